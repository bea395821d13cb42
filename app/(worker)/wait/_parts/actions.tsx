import { useState, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { Card } from "../../../_ui/card.tsx";
import { formatDuration } from "../../../_ui/format.ts";
import { takeFocus } from "../../_parts/intro.tsx";
import { IfLeft } from "./if-left.tsx";
import type { RoomProps } from "./props.ts";

/** Taking a break, and leaving. Neither can be pressed offline, so neither happens later by surprise. */
export function Actions({ stay, view, state }: RoomProps): ReactNode {
  const [leaving, setLeaving] = useState<"no" | "asking" | "declined">("no");
  const offline = view.link !== "online";
  const { maxBreakMs } = state.task;

  if (leaving === "asking") {
    return (
      <Card title="Leave now?">
        <IfLeft view={view} state={state} />
        <div className="mt-3 flex flex-wrap gap-2">
          <Button variant="danger" disabled={offline} onClick={() => void stay.ask("leave", {})}>
            Yes, leave
          </Button>
          <Button ref={takeFocus} onClick={() => setLeaving("declined")}>
            Keep waiting
          </Button>
        </div>
      </Card>
    );
  }
  return (
    <div className="flex flex-wrap items-center gap-2">
      <Button ref={leaving === "declined" ? takeFocus : null} disabled={offline} onClick={() => setLeaving("asking")}>
        Leave and get paid
      </Button>
      {state.phase === "waiting" && maxBreakMs > 0 && (
        <>
          <Button disabled={offline} onClick={() => void stay.ask("break", { on: true })}>
            Take a break
          </Button>
          <p className="text-sm text-muted">A break is unpaid, up to {formatDuration(maxBreakMs)}.</p>
        </>
      )}
    </div>
  );
}
