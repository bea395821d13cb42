import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import type { AlertKind } from "@/lib/contract/socket.ts";
import { Button } from "../../../_ui/button.tsx";
import { formatMoney } from "../../../_ui/format.ts";
import { Callout } from "../../../_ui/tone.tsx";
import { Countdown } from "../../_parts/time.tsx";
import { ring } from "../_stay/attention.ts";
import type { RoomProps } from "./props.ts";

interface Words {
  title: string;
  text: string;
  action: string;
}

const WORDS: Record<AlertKind | "check", Words> = {
  race: { title: "A task is ready", text: "The first workers to accept get it.", action: "Accept" },
  together: { title: "A group task is ready", text: "It starts once enough people have accepted.", action: "Accept" },
  ready: {
    title: "Get ready",
    text: "A task is about to start. Accept, then watch this page: it opens by itself.",
    action: "Accept",
  },
  check: { title: "Still there?", text: "Let us know, so that this does not count as a miss.", action: "I'm here" },
};

/** Whatever needs the worker's answer right now: a call, or a check that they are there. */
export function Alert({ stay, view, state }: RoomProps): ReactNode {
  const { call, stateAt } = view;
  const online = view.link === "online";

  if (call && call.kind !== "offer") {
    const progress = online ? "Accepted. One moment…" : "Reconnecting. Your answer goes out if there is still time.";
    const words = WORDS[call.kind];
    const { seatPayCents, currency } = state.task;
    const pay = call.tracked && seatPayCents > 0 ? ` Completing it pays ${formatMoney(seatPayCents, currency)}.` : "";
    return (
      <Prompt
        key={call.fireId}
        {...words}
        text={words.text + pay}
        endsAt={call.endsAt}
        progress={call.accepted ? progress : null}
        onAnswer={() => stay.accept()}
      />
    );
  }
  if (state.checkExpiresInMs === null || !online) return null;
  return (
    <Prompt
      {...WORDS.check}
      endsAt={stateAt + state.checkExpiresInMs}
      progress={null}
      onAnswer={() => void stay.ask("present", {})}
    />
  );
}

interface PromptProps extends Words {
  endsAt: number;
  /** What became of the answer, once it is given. */
  progress: string | null;
  onAnswer: () => void;
}

/** A modal dialog whose one button has the focus. Escape quiets it, and leaves the button on the page. */
function Prompt({ title, text, action, endsAt, progress, onAnswer }: PromptProps): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [putAside, setPutAside] = useState(false);
  const ringing = !putAside && progress === null;

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  useEffect(() => (ringing ? ring(title, text) : undefined), [ringing, title, text]);

  if (putAside) {
    return (
      <Callout>
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p>
            <strong className="mr-2">{title}</strong> {progress ?? <Countdown endsAt={endsAt} />}
          </p>
          <Button variant="primary" disabled={progress !== null} onClick={onAnswer}>
            {action}
          </Button>
        </div>
      </Callout>
    );
  }
  return (
    <dialog
      ref={dialog}
      aria-labelledby={`${id}title`}
      aria-describedby={`${id}text`}
      onClose={() => setPutAside(true)}
      className="m-auto w-[min(26rem,100%-2rem)] rounded-2xl border border-edge bg-surface p-6 text-center text-ink shadow-2xl backdrop:bg-[#000a]"
    >
      <h2 id={`${id}title`} className="text-2xl font-semibold tracking-tight">
        {title}
      </h2>
      <p id={`${id}text`} className="mt-1.5 text-muted">
        {text}
      </p>
      <p className="my-5 text-5xl">
        <Countdown endsAt={endsAt} />
      </p>
      <Button variant="primary" size="large" className="w-full" aria-disabled={progress !== null} onClick={onAnswer}>
        {action}
      </Button>
      <p role="status" className="mt-3 text-sm text-muted">
        {progress ?? "Or press Enter."}
      </p>
    </dialog>
  );
}
