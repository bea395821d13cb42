import type { ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";
import { Button } from "../../../_ui/button.tsx";
import { formatDuration, plural } from "../../../_ui/format.ts";
import { Callout } from "../../../_ui/tone.tsx";
import { ANSWER_ENDINGS } from "../../_parts/endings.ts";
import type { View } from "../_stay/view.ts";
import type { RoomProps } from "./props.ts";

const LETDOWNS: Record<NonNullable<View["letdown"]>, string> = {
  full: "Enough workers went this time.",
  noGroup: "Not enough people accepted to form a group.",
  expired: "The time for that task ran out.",
  missed: "The time for that task ran out.",
  cancelled: "The requester called that task off.",
  paused: "The requester put that task on hold.",
  closed: "That task is no longer open.",
};

export function Notices({ stay, view, state }: RoomProps): ReactNode {
  const { task, misses } = state;
  const { letdown, problem } = view;
  const online = view.link === "online";
  const answered = view.answered && ANSWER_ENDINGS[view.answered];
  const missedCall = state.missedCall && state.phase === "waiting" && !view.call && !view.group;

  return (
    <>
      {!online && (
        <Callout tone="warn">
          <strong>The connection is lost, and this page is reconnecting.</strong> What you have earned is safe.
          {task.graceMs > 0 &&
            ` If you are back within ${formatDuration(task.graceMs)}, you keep your place and the gap counts as waiting.`}
        </Callout>
      )}
      {problem && <Callout tone="bad">{problem}</Callout>}
      {answered && (
        <Callout tone="good">
          <strong>{answered[0]}.</strong> {answered[1]}
        </Callout>
      )}
      {state.lostGroup && !answered && (
        <Callout>
          <strong>Your last group could not go on.</strong> That is not your fault, and you are paid for it as if you
          had finished.
        </Callout>
      )}
      {missedCall && (
        <Callout tone="warn">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p>
              <strong>You missed an alert.</strong> The task may still have room.
            </p>
            <Button variant="primary" disabled={!online} onClick={() => void stay.ask("present", {})}>
              I'm here
            </Button>
          </div>
        </Callout>
      )}
      {letdown && !missedCall && (
        <Callout>
          <strong>{LETDOWNS[letdown]}</strong> You keep your place, and you are still paid to wait.
        </Callout>
      )}
      {misses > 0 && task.maxMisses > 0 && (
        <Callout tone="neutral">
          You have missed {plural(misses, "alert")}. At {task.maxMisses} your wait ends, and you keep what you earned.
        </Callout>
      )}
      {task.paused && !task.rehearsal && state.phase === "waiting" && (
        <Callout tone="neutral">The requester has paused new tasks for now. You are still paid to wait.</Callout>
      )}
      {task.announcement && (
        <Callout>
          <strong>Message from the requester:</strong>{" "}
          <span dir={directionOf(task.announcement)} className="block">
            {task.announcement}
          </span>
        </Callout>
      )}
    </>
  );
}
