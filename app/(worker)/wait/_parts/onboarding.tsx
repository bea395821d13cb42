import { useState, type ReactNode, type SubmitEvent } from "react";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { Button } from "../../../_ui/button.tsx";
import { Card } from "../../../_ui/card.tsx";
import { Callout } from "../../../_ui/tone.tsx";
import { Choices } from "../../_parts/choices.tsx";
import { takeFocus } from "../../_parts/intro.tsx";
import { Prose } from "../../_parts/prose.tsx";
import type { RoomProps } from "./props.ts";

interface OnboardingProps extends RoomProps {
  onboarding: NonNullable<WorkerState["onboarding"]>;
}

/** Consent first, then the tutorial with its questions. A task may have either without the other. */
export function Onboarding({ stay, view, onboarding }: OnboardingProps): ReactNode {
  const { consentHtml, tutorialHtml, questions, triesLeft } = onboarding;
  const [agreed, setAgreed] = useState(false);
  const [sending, setSending] = useState(false);
  const [wrong, setWrong] = useState(false);
  // A double click must not use up two tries.
  const disabled = sending || view.link !== "online";

  async function send(consent: boolean, answers: number[] = []): Promise<void> {
    setSending(true);
    setWrong(false);
    const reply = await stay.ask("onboard", { consent, answers });
    setWrong(reply?.passed === false);
    setSending(false);
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    void send(true, [...new FormData(event.currentTarget).values()].map(Number));
  }

  if (consentHtml !== null && !agreed) {
    const isOnlyStep = tutorialHtml === null && questions.length === 0;
    return (
      <Card title="Your consent">
        <Prose html={consentHtml} />
        <div className="mt-4 flex flex-wrap gap-2">
          <Button
            variant="primary"
            disabled={disabled}
            onClick={() => (isOnlyStep ? void send(true) : setAgreed(true))}
          >
            I agree
          </Button>
          <Button disabled={disabled} onClick={() => void send(false)}>
            I do not agree
          </Button>
        </div>
      </Card>
    );
  }
  return (
    <Card
      title={
        <span ref={agreed ? takeFocus : null} tabIndex={-1} className="outline-none">
          How this task works
        </span>
      }
    >
      {/* Answers that were given to other questions must not carry over. */}
      <form key={JSON.stringify(questions)} onSubmit={submit} onChange={() => setWrong(false)} className="grid gap-4">
        {tutorialHtml !== null && <Prose html={tutorialHtml} />}
        {questions.map((question, index) => (
          <Choices key={index} name={`question-${index}`} {...question} />
        ))}
        {wrong && <Callout tone="bad">Not every answer was right. Read the text again, and change an answer.</Callout>}
        <div className="flex flex-wrap items-center gap-3">
          <Button type="submit" variant="primary" disabled={disabled || wrong}>
            {questions.length > 0 ? "Check my answers" : "Start waiting"}
          </Button>
          {questions.length > 0 && (
            <p className="text-sm text-muted">
              {triesLeft === 1 ? "This is your last try." : `${triesLeft} tries left.`}
            </p>
          )}
        </div>
      </form>
    </Card>
  );
}
