import type { ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { Intro, takeFocus } from "../../_parts/intro.tsx";
import { Countdown } from "../../_parts/time.tsx";
import { LobbySituation } from "./lobby.tsx";
import type { RoomProps } from "./props.ts";

/** Where the worker stands, and what happens next. */
export function Situation(props: RoomProps): ReactNode {
  return (
    <div aria-live="polite" className="flex flex-col gap-3">
      {describe(props)}
    </div>
  );
}

function describe({ stay, view, state }: RoomProps): ReactNode {
  const { group, stateAt } = view;
  const online = view.link === "online";

  if (state.phase === "tutorial") {
    return (
      <Intro title="Before you start">
        {state.payCentsPerHour > 0 && "This time is paid. "}You can be called to a task once you are through.
      </Intro>
    );
  }
  if (state.breakLeftMs !== null) {
    return (
      <>
        <Intro title="You are on a break">
          You get no alerts and no pay, and you keep your place. Come back within{" "}
          <Countdown endsAt={stateAt + state.breakLeftMs} />, or your wait ends.
        </Intro>
        <Button
          ref={takeFocus}
          variant="primary"
          size="large"
          disabled={!online}
          onClick={() => void stay.ask("break", { on: false })}
        >
          End my break
        </Button>
      </>
    );
  }
  if (group) {
    return (
      <>
        <Intro title="Waiting for your group">
          {group.accepted} of {group.needed} have accepted. Stay on this page: the task opens by itself when the group
          is complete. The others have <Countdown endsAt={group.endsAt} /> to join.
        </Intro>
        <div aria-hidden className="h-2 overflow-hidden rounded-full bg-line">
          <div className="h-full bg-accent" style={{ width: `${(100 * group.accepted) / group.needed}%` }} />
        </div>
      </>
    );
  }
  if (state.attentiveForMs !== null && online) {
    return (
      <Intro title="Keep watching this page">
        A task may open by itself at any moment in the next <Countdown endsAt={stateAt + state.attentiveForMs} />.
      </Intro>
    );
  }
  if (state.lobby) return <LobbySituation lobby={state.lobby} stateAt={stateAt} />;
  return (
    <Intro title="Waiting for a task">
      Keep this page open; you can work in another tab. When a task is ready, you get an alert or it opens here.
    </Intro>
  );
}
