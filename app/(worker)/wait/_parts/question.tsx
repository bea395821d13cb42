import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import type { AnswerReply, Question } from "@/lib/contract/asks.ts";
import { ANSWER_LENGTH } from "@/lib/contract/answer-length.ts";
import { directionOf } from "@/lib/contract/direction.ts";
import type { TaskBrief } from "@/lib/contract/stays.ts";
import { Button } from "../../../_ui/button.tsx";
import { formatMoney } from "../../../_ui/format.ts";
import { Callout } from "../../../_ui/tone.tsx";
import { Intro, takeFocus } from "../../_parts/intro.tsx";
import { Countdown } from "../../_parts/time.tsx";
import { sendAnswer, watchSeat } from "../_stay/answering.ts";
import { nudge, stayAwake } from "../_stay/attention.ts";

/** What has been typed is sent this long before the last call ends, so that it arrives in time. */
const TRAVEL_MS = 1_000;

interface QuestionProps {
  question: Question;
  task: TaskBrief;
  /** Its seat has ended, and the page has only to ask where to go next. */
  isOver: boolean;
  onDone: (reply: AnswerReply) => void;
}

/** An ask's question. It is drawn in the waiting page, so that no page has to load and the sound stays on. */
export function QuestionPage({ question, task, isOver, onDone }: QuestionProps): ReactNode {
  const { seatToken, prompt, imageUrl, choices } = question;
  const [progress, setProgress] = useState<"sending" | "delayed" | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const [lastCallAt, setLastCallAt] = useState<number | null>(null);
  const isSent = useRef(false);
  const typed = useRef("");

  const send = useCallback(
    (answer: string | null, report = false): void => {
      if (isSent.current) return;
      isSent.current = true;
      setProgress("sending");
      void sendAnswer(seatToken, { answer, report }, () => setProgress("delayed")).then((reply) => {
        if (typeof reply !== "string") {
          onDone(reply);
          return;
        }
        isSent.current = false;
        setProgress(null);
        setProblem(reply);
      });
    },
    [seatToken, onDone],
  );
  useEffect(() => {
    const lastCall = (leftMs: number): void => setLastCallAt(performance.now() + leftMs);
    // To an ended seat, this only asks where to go next.
    return watchSeat(seatToken, { lastCall, ended: () => send(typed.current.trim() || null) });
  }, [seatToken, send]);
  // In a last call, a half-typed answer earns the pay.
  useEffect(() => {
    if (lastCallAt === null) return undefined;
    const sendTyped = (): void => {
      if (typed.current.trim()) send(typed.current);
    };
    const timer = setTimeout(sendTyped, lastCallAt - TRAVEL_MS - performance.now());
    return () => clearTimeout(timer);
  }, [lastCallAt, send]);
  useEffect(stayAwake, []);
  useEffect(() => {
    if (!isOver) nudge("A question is waiting", "Go to its tab now.");
  }, [isOver]);

  if (isOver) return <Intro title="That question is closed">One moment…</Intro>;
  const busy = progress !== null;
  return (
    <>
      <p className="text-sm text-muted">
        A question from{" "}
        <span dir={directionOf(task.name)} className="font-medium text-ink">
          {task.name}
        </span>
        {task.seatPayCents > 0 && `, for ${formatMoney(task.seatPayCents, task.currency)}`}
      </p>
      <h1
        ref={takeFocus}
        tabIndex={-1}
        dir={directionOf(prompt)}
        className={`font-semibold tracking-tight whitespace-pre-wrap outline-none ${prompt.length > 200 ? "text-lg" : "text-2xl"}`}
      >
        {prompt}
      </h1>
      {imageUrl && <Picture url={imageUrl} />}
      {choices ? (
        <ChoiceButtons choices={choices} busy={busy} onAnswer={send} />
      ) : (
        <TextAnswer busy={busy} onAnswer={send} onType={(text) => (typed.current = text)} />
      )}
      {lastCallAt !== null && !busy && (
        <Callout tone="warn">
          This question is closing. Answer within <Countdown endsAt={lastCallAt} /> to be paid for it.
        </Callout>
      )}
      {problem && <Callout tone="bad">{problem}</Callout>}
      {progress === "delayed" && (
        <Callout tone="warn">The connection is lost. Keep this page open: it keeps trying.</Callout>
      )}
      <div className="flex flex-wrap items-center gap-2 border-t border-line pt-3">
        <Button size="small" aria-disabled={busy} onClick={() => send(null)}>
          Skip
        </Button>
        <Button size="small" variant="quiet" aria-disabled={busy} onClick={() => send(null, true)}>
          Report this question
        </Button>
        {lastCallAt === null && <p className="text-sm text-muted">Neither counts against you.</p>}
      </div>
    </>
  );
}

function Picture({ url }: { url: string }): ReactNode {
  const [failed, setFailed] = useState(false);
  if (failed)
    return <Callout tone="warn">The picture did not load. If you need it to answer, report the question.</Callout>;
  // Its height is fixed, so that the buttons do not move under a finger when it arrives.
  return (
    <img
      src={url}
      alt="The picture that the question is about"
      referrerPolicy="no-referrer"
      onError={() => setFailed(true)}
      className="h-[min(40vh,20rem)] w-full rounded-xl border border-line bg-sunken object-contain"
    />
  );
}

interface AnswerProps {
  busy: boolean;
  onAnswer: (answer: string) => void;
}

const KEYS = "1234567890";

function ChoiceButtons({ choices, busy, onAnswer }: AnswerProps & { choices: string[] }): ReactNode {
  useEffect(() => {
    const onKey = ({ key, repeat, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
      const choice = choices.find((_, index) => KEYS[index] === key);
      if (choice !== undefined && !(repeat || ctrlKey || metaKey || altKey)) onAnswer(choice);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [choices, onAnswer]);

  return (
    <div role="group" aria-label="Choices" className="flex flex-col gap-2">
      {choices.map((choice, index) => (
        <Button
          key={choice}
          size="large"
          aria-disabled={busy}
          aria-keyshortcuts={KEYS[index]}
          onClick={() => onAnswer(choice)}
          className="py-2 text-start"
        >
          <span dir={directionOf(choice)} className="grow">
            {choice}
          </span>
          <kbd aria-hidden className="rounded border border-line px-1.5 text-sm text-muted pointer-coarse:hidden">
            {KEYS[index]}
          </kbd>
        </Button>
      ))}
    </div>
  );
}

function TextAnswer({ busy, onAnswer, onType }: AnswerProps & { onType: (text: string) => void }): ReactNode {
  const [text, setText] = useState("");
  const isEmpty = text.trim() === "";
  const submit = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    if (!isEmpty) onAnswer(text);
  };

  return (
    <form onSubmit={submit} className="flex flex-col gap-2">
      <textarea
        ref={takeFocus}
        aria-label="Your answer"
        dir="auto"
        rows={3}
        maxLength={ANSWER_LENGTH}
        value={text}
        readOnly={busy}
        onChange={({ target: { value } }) => {
          setText(value);
          onType(value);
        }}
        onKeyDown={(event) => {
          // In Japanese or Chinese, Enter also picks a word. Safari shows that only by this code.
          // eslint-disable-next-line @typescript-eslint/no-deprecated -- It has no successor that Safari sets.
          const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
          if (event.key === "Enter" && !event.shiftKey && !isComposing) submit(event);
        }}
        className="rounded-lg border border-edge bg-surface p-3 text-base"
      />
      <Button type="submit" variant="primary" size="large" aria-disabled={busy || isEmpty}>
        Send
      </Button>
      <p className="text-sm text-muted">Or press Enter. Up to {ANSWER_LENGTH.toLocaleString("en")} characters.</p>
    </form>
  );
}
