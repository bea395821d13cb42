"use client";

import Script from "next/script";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { Button } from "../../_ui/button.tsx";
import { Callout } from "../../_ui/tone.tsx";
import { Choices } from "../_parts/choices.tsx";
import { takeFocus } from "../_parts/intro.tsx";

/** What `seat.js` adds to the page. */
declare const Retainer: Record<"complete" | "fail", (info: unknown) => Promise<void>>;

const MOODS = ["Cheerful", "Gloomy", "Hard to say"];

export function SampleTask({ tracked }: { tracked: boolean }): ReactNode {
  const [ready, setReady] = useState(!tracked);
  const [done, setDone] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);

  function finish(how: keyof typeof Retainer, info: object): void {
    setDone(true);
    if (tracked) Retainer[how](info).catch((error: unknown) => setProblem((error as Error).message));
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    finish("complete", { mood: MOODS[Number(new FormData(event.currentTarget).get("mood"))] });
  }

  if (problem !== null) return <Callout tone="bad">{problem}</Callout>;
  if (done) {
    return (
      <p ref={takeFocus} tabIndex={-1} className="outline-none">
        Thank you! {tracked ? "Sending your answer…" : "That was the whole task."}
      </p>
    );
  }
  return (
    <form onSubmit={submit} className="grid gap-4">
      {tracked && <Script src="/seat.js" onReady={() => setReady(true)} />}
      <Choices name="mood" prompt="How does this sound? “The sun came out just as we arrived.”" choices={MOODS} />
      <div className="flex flex-wrap gap-2">
        <Button type="submit" variant="primary" disabled={!ready}>
          Finish the task
        </Button>
        {tracked && (
          <Button disabled={!ready} onClick={() => finish("fail", { reason: "The worker gave up." })}>
            I cannot do this task
          </Button>
        )}
      </div>
    </form>
  );
}
