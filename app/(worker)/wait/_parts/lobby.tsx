import type { ReactNode } from "react";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { Intro } from "../../_parts/intro.tsx";
import { Countdown, inOwnZone, useNow } from "../../_parts/time.tsx";

type Lobby = NonNullable<WorkerState["lobby"]>;

/** What takes the place of a full group once the worker has waited long enough for one. */
function otherwise({ needed, minGroupSize, hasFallback }: Lobby): string | null {
  if (minGroupSize === null || needed === null) return hasFallback ? "you get a task to do alone" : null;
  const short = `you can start with as few as ${minGroupSize}`;
  return hasFallback ? `${short}, or else get a task to do alone` : short;
}

/** Where a worker stands who waits for a standing rule's group. */
export function LobbySituation({ lobby, stateAt }: { lobby: Lobby; stateAt: number }): ReactNode {
  const { needed, startsInMs, startAt, matchLeftMs } = lobby;
  const sinceMs = useNow() - stateAt;
  if (startAt !== null && startsInMs !== null && sinceMs < startsInMs) {
    return (
      <Intro title="Waiting for the start">
        It starts in <Countdown endsAt={stateAt + startsInMs} />, at {inOwnZone(startAt)}. Keep this page open: you get
        an alert, and can do something else until then.
      </Intro>
    );
  }
  const lack =
    needed === 0
      ? "Enough people are here."
      : `${needed ?? 0} more ${needed === 1 ? "person is" : "people are"} needed.`;
  return (
    <Intro title="Waiting for a group">
      {needed === null ? "All groups have gone, and you are kept in case one breaks." : lack} Keep this page open: you
      get an alert.{" "}
      {matchLeftMs !== null &&
        otherwise(lobby) !== null &&
        (sinceMs < matchLeftMs ? (
          <>
            If there is no full group in <Countdown endsAt={stateAt + matchLeftMs} />, {otherwise(lobby)}.
          </>
        ) : (
          <>From now on, {otherwise(lobby)}.</>
        ))}
    </Intro>
  );
}
