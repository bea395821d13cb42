import { useState, type ReactNode } from "react";
import type { ErrorBody } from "@/lib/contract/errors.ts";
import { Button } from "../../../_ui/button.tsx";
import { Callout } from "../../../_ui/tone.tsx";
import type { RoomProps } from "./props.ts";

/** Returns what went wrong, if anything did. */
async function call(token: string): Promise<string | null> {
  try {
    const response = await fetch("/api/rehearsals/call", { method: "POST", body: JSON.stringify({ token }) });
    return response.ok ? null : ((await response.json()) as ErrorBody).error.message;
  } catch {
    return "The server cannot be reached. Try again.";
  }
}

/** All that a rehearsal's page has beyond a real one's. */
export function Rehearsal({ stay, state }: RoomProps): ReactNode {
  const [problem, setProblem] = useState<string | null>(null);
  return (
    <Callout>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="min-w-48 flex-1">
          <strong>This is a rehearsal.</strong> {problem ?? "Nothing is paid, and no real worker is here."}
        </p>
        {state.task.paused && state.phase === "waiting" && (
          <Button onClick={() => void call(stay.token).then(setProblem)}>Call me to the task</Button>
        )}
      </div>
    </Callout>
  );
}
