import type { ReactNode } from "react";
import type { ErrorCode } from "@/lib/contract/errors.ts";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { paymentLine, rewardName } from "@/lib/contract/terms.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatClock, formatMoney } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { endingOf } from "./endings.ts";
import { Exit } from "./exit.tsx";
import { Intro, takeFocus } from "./intro.tsx";
import { whyNoNewWait } from "./no-new-wait.ts";
import { Rows, type Row } from "./rows.tsx";

interface ReceiptProps {
  state: WorkerState;
  receipt: NonNullable<WorkerState["receipt"]>;
  /** Why the entry link led here, and not to a new wait. */
  refused?: ErrorCode;
}

export function Receipt({ state, receipt, refused }: ReceiptProps): ReactNode {
  const { taskUrl, resumeUrl, exit, returnSubmission } = receipt;
  const [title, text] = endingOf(receipt, state);
  const onward = taskUrl ?? resumeUrl;
  const note = refused && whyNoNewWait(refused);

  return (
    <>
      <Intro title={title} ref={takeFocus}>
        {text} {taskUrl && "If you have not finished it, you can go back to it."}
      </Intro>
      {note && <Callout tone="neutral">{note}</Callout>}
      <RewardAdvice state={state} receipt={receipt} />
      {state.task.rehearsal && <RehearsalEnd exit={exit} />}
      {exit && !state.task.rehearsal && <Exit {...exit} givesUp={returnSubmission} />}
      {onward && (
        <a href={onward} className={buttonClass({ variant: exit ? "secondary" : "primary", size: "large" })}>
          {taskUrl || state.ending === "sent" ? "Go to the task" : "Go on where you are now"}
        </a>
      )}
      <Card title="Your receipt">
        <Rows rows={rowsOf(state, receipt.code)} />
      </Card>
      <p className="text-sm text-muted">
        {!returnSubmission && paymentLine(state.task)} Keep the code: the requester can look it up if you have a
        question.
        {!onward && !exit && " You can close this page."}
      </p>
    </>
  );
}

/** The platform would not know the previewer, so the way out is shown and not taken. */
function RehearsalEnd({ exit }: Pick<ReceiptProps["receipt"], "exit">): ReactNode {
  return (
    <Callout>
      <strong>This was a rehearsal, and nothing is paid.</strong>{" "}
      {exit ? (
        <>
          A worker would now go back to {exit.platform}: <code>{exit.url}</code>
        </>
      ) : (
        "A worker would be sent nowhere from here."
      )}
    </Callout>
  );
}

function RewardAdvice({ state, receipt }: ReceiptProps): ReactNode {
  const reward = rewardName(state.task);
  if (receipt.returnSubmission) {
    return (
      <Callout tone="warn">
        <strong>Please return your submission on Prolific.</strong> This part does not earn {reward}, and a return does
        not count against you. {!receipt.exit && "On Prolific, open your submissions and choose Return. "}
        {state.totals.waitCents > 0 && "The requester still owes you the pay below, as a bonus."}
      </Callout>
    );
  }
  if (reward === null || state.reward !== "undecided") return null;
  return <Callout>As the task was not finished, the requester decides whether you get {reward}.</Callout>;
}

const REWARD_WORDS = {
  open: "Still to earn",
  undecided: "The requester decides",
  none: "Not earned",
  earned: "Earned",
};

/** All of the person's stays in the task, so that any of their receipts has the same total. */
function rowsOf({ workerId, task, totals, reward }: WorkerState, code: string): Row[] {
  const money = (cents: number): string => formatMoney(cents, task.currency);
  const baseCents = reward === "earned" ? totals.baseCents : 0;
  const rows: Row[] = [
    ["Task", task.name],
    ["Worker id", <span translate="no">{workerId}</span>],
    ["Time waited", formatClock(totals.waitedMs)],
    ["Wait pay", money(totals.waitCents)],
  ];
  if (totals.extraCents > 0) rows.push(["Task pay and bonus", money(totals.extraCents)]);
  if (rewardName(task) !== null) rows.push(["Reward", baseCents > 0 ? money(baseCents) : REWARD_WORDS[reward]]);
  rows.push(
    ["Total", <strong className="text-lg">{money(totals.waitCents + totals.extraCents + baseCents)}</strong>],
    [
      "Receipt code",
      <code translate="no" className="select-all">
        {code}
      </code>,
    ],
  );
  return rows;
}
