import type { ReactNode } from "react";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { Callout } from "../../_ui/tone.tsx";
import { Intro, takeFocus } from "./intro.tsx";

type Receipt = NonNullable<WorkerState["receipt"]>;

/** The way on, and the way out, for one who has opened their link again from a task that may have stranded them. */
export function AtTask({ taskUrl, atTask }: { taskUrl: string; atTask: NonNullable<Receipt["atTask"]> }): ReactNode {
  const { text, message, leaveUrl, isLeavingPaid } = atTask;
  return (
    <>
      <Intro title="Your task is still open" ref={takeFocus}>
        {text ?? "You can go back to it."}
      </Intro>
      {message && (
        <Callout>
          <strong>Message from the requester:</strong> {message}
        </Callout>
      )}
      <a href={taskUrl} className={buttonClass({ variant: "primary", size: "large" })}>
        Go back to the task
      </a>
      <a href={leaveUrl} className={buttonClass({ size: "large" })}>
        {isLeavingPaid ? "Leave with my pay" : "I cannot go on"}
      </a>
      <p className="text-sm text-muted">
        {isLeavingPaid
          ? "If you leave, you are paid as if you had finished."
          : "If you stop, you keep your wait pay. Unless we know that someone else left first, the requester decides on the rest."}
      </p>
    </>
  );
}
