import { useState, type ReactNode, type SubmitEvent } from "react";
import type { WorkerMessage } from "@/lib/contract/socket.ts";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { Button } from "../../../_ui/button.tsx";
import { Card } from "../../../_ui/card.tsx";
import { Callout } from "../../../_ui/tone.tsx";
import { Choices } from "../../_parts/choices.tsx";
import { takeFocus } from "../../_parts/intro.tsx";
import { Prose } from "../../_parts/prose.tsx";
import type { RoomProps } from "./props.ts";
import { SoundCheck } from "./sound-check.tsx";

interface OnboardingProps extends RoomProps {
  onboarding: NonNullable<WorkerState["onboarding"]>;
}

function Step({ title, isFirst, children }: { title: string; isFirst: boolean; children: ReactNode }): ReactNode {
  const heading = (
    <span key={title} ref={isFirst ? null : takeFocus} tabIndex={-1} className="outline-none">
      {title}
    </span>
  );
  return <Card title={heading}>{children}</Card>;
}

function answersOf(event: SubmitEvent<HTMLFormElement>): number[] {
  event.preventDefault();
  return [...new FormData(event.currentTarget).values()].map(Number);
}

/** Consent, entry questions, the sound check, then the tutorial with its quiz. A task may have any of them. */
export function Onboarding({ stay, view, onboarding }: OnboardingProps): ReactNode {
  const { consentHtml, entryQuestions, soundCheck, tutorialHtml, questions, triesLeft } = onboarding;
  const [agreed, setAgreed] = useState(false);
  const [heard, setHeard] = useState(false);
  const [sending, setSending] = useState(false);
  const [wrong, setWrong] = useState(false);
  // A double click must not use up two tries.
  const disabled = sending || view.link !== "online";
  const hasTutorial = tutorialHtml !== null || questions.length > 0;
  const needsSound = soundCheck && !heard;
  const isFirst = !agreed && !heard;

  function act(steps: () => Promise<unknown>): void {
    setSending(true);
    void steps().finally(() => setSending(false));
  }

  async function finish(last: Partial<WorkerMessage<"onboard">> = {}): Promise<void> {
    const reply = await stay.ask("onboard", { consent: true, heard: soundCheck || undefined, ...last });
    setWrong(reply?.passed === false);
  }

  async function agree(): Promise<void> {
    if (entryQuestions.length === 0 && !needsSound && !hasTutorial) await finish();
    else setAgreed((await stay.ask("consent", {})) !== null);
  }

  async function answerEntry(answers: number[]): Promise<void> {
    const reply = await stay.ask("answerEntry", { answers });
    if (reply?.passed && !needsSound && !hasTutorial) await finish();
  }

  if (consentHtml !== null && !agreed) {
    return (
      <Step title="Your consent" isFirst>
        <Prose html={consentHtml} />
        <div className="mt-4 flex flex-wrap gap-2">
          <Button variant="primary" disabled={disabled} onClick={() => act(agree)}>
            I agree
          </Button>
          <Button disabled={disabled} onClick={() => act(() => finish({ consent: false }))}>
            I do not agree
          </Button>
        </div>
      </Step>
    );
  }
  if (entryQuestions.length > 0) {
    const submit = (answers: number[]): void => act(() => answerEntry(answers));
    return (
      <Step title="About you" isFirst={isFirst}>
        {/* Answers that were given to other questions must not carry over. */}
        <form
          key={JSON.stringify(entryQuestions)}
          onSubmit={(event) => submit(answersOf(event))}
          className="grid gap-4"
        >
          <p className="text-sm text-muted">There are no right answers, and you cannot change yours later.</p>
          {entryQuestions.map((question, index) => (
            <Choices key={index} name={`entry-${index}`} {...question} />
          ))}
          <Button type="submit" variant="primary" className="justify-self-start" disabled={disabled}>
            Go on
          </Button>
        </form>
      </Step>
    );
  }
  if (needsSound) {
    const onDone = (didHear: boolean): void =>
      didHear && hasTutorial ? setHeard(true) : act(() => finish({ heard: didHear }));
    return (
      <Step title="Can you hear this?" isFirst={isFirst}>
        <SoundCheck disabled={disabled} onDone={onDone} />
      </Step>
    );
  }
  const submit = (answers: number[]): void => act(() => finish({ answers }));
  return (
    <Step title="How this task works" isFirst={isFirst}>
      <form
        key={JSON.stringify(questions)}
        onSubmit={(event) => submit(answersOf(event))}
        onChange={() => setWrong(false)}
        className="grid gap-4"
      >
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
    </Step>
  );
}
