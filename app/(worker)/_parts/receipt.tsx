import type { ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";
import type { ErrorCode } from "@/lib/contract/errors.ts";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { paymentLine, rewardName } from "@/lib/contract/terms.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatClock, formatMoney } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { AtTask } from "./at-task.tsx";
import { ConsentLink } from "./consent-link.tsx";
import { endingOf, isPaidScreenOut } from "./endings.ts";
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
  if (taskUrl && receipt.atTask) return <AtTask taskUrl={taskUrl} atTask={receipt.atTask} />;
  const [title, text] = endingOf(receipt, state);
  const onward = taskUrl ?? resumeUrl;
  const note = refused && !isPaidScreenOut(state) && whyNoNewWait(refused);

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
        <Rows rows={rowsOf(state, receipt)} />
      </Card>
      <p className="text-sm text-muted">
        {howPaid(state, receipt)} Keep the code: the requester can look it up if you have a question.
        {!onward && !exit && " You can close this page."}
      </p>
      <ConsentLink url={state.consentUrl} />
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
        {state.totals.waitCents > 0 && "You keep the pay below, as a bonus from the requester."}
      </Callout>
    );
  }
  const advice = reward && adviceOn(reward, state, receipt);
  return advice && <Callout>{advice}</Callout>;
}

function adviceOn(reward: string, state: WorkerState, { exit, paidAsBonus }: ReceiptProps["receipt"]): string | null {
  const { task, totals, ending } = state;
  const sum = formatMoney(totals.baseCents, task.currency);
  if (paidAsBonus)
    return `What your platform will not pay of the ${sum}, the requester sends with your other pay. If your submission is still open, return it.`;
  if (isPaidScreenOut(state)) return `You get ${sum} from Prolific in place of ${reward}.`;
  if (state.reward === "undecided") {
    const later = exit ? "" : " Open this page again later to see their decision.";
    return `As the task was not finished, the requester decides whether you get ${reward}.${later}`;
  }
  if (task.platform !== "connect" || !exit || ending === "completed" || ending === "sent") return null;
  return `However Connect lists your part, you ${state.rewarded ? "still get all of" : "do not get"} ${reward}.`;
}

/** The terms' line on payment is about the reward, which not everyone gets from their platform. */
function howPaid({ task, totals, reward }: WorkerState, receipt: ReceiptProps["receipt"]): string | null {
  if (receipt.returnSubmission || receipt.paidAsBonus) return null;
  if (reward !== "none") return paymentLine(task);
  return totals.waitCents + totals.extraCents + totals.payoffCents > 0
    ? "The requester sends your wait pay afterwards."
    : null;
}

const REWARD_WORDS = {
  open: "Still to earn",
  undecided: "The requester decides",
  none: "Not earned",
  earned: "Earned",
};

/** All of the person's stays in the wave, so that any of their receipts has the same total. */
function rowsOf(state: WorkerState, { code, openPayoff }: ReceiptProps["receipt"]): Row[] {
  const { workerId, task, totals, reward } = state;
  const money = (cents: number): string => formatMoney(cents, task.currency);
  const { baseCents } = totals;
  const rows: Row[] = [
    [
      "Task",
      <bdi key="task" dir={directionOf(task.name)}>
        {task.name}
      </bdi>,
    ],
    ["Worker id", <span translate="no">{workerId}</span>],
    ["Time waited", formatClock(totals.waitedMs)],
    ["Wait pay", money(totals.waitCents)],
  ];
  if (totals.extraCents > 0) rows.push(["Task pay and bonus", money(totals.extraCents)]);
  if (totals.payoffCents > 0) rows.push(["Won in the task", money(totals.payoffCents)]);
  if (openPayoff) {
    const { claimedCents } = openPayoff;
    rows.push([
      "Winnings to come",
      `${claimedCents === null ? "Any are added" : money(claimedCents)} once the requester has checked them`,
    ]);
  }
  if (isPaidScreenOut(state)) rows.push(["Screen-out pay", money(baseCents)]);
  else if (rewardName(task) !== null) rows.push(["Reward", baseCents > 0 ? money(baseCents) : REWARD_WORDS[reward]]);
  rows.push(
    [
      "Total",
      <strong className="text-lg">
        {money(totals.waitCents + totals.extraCents + totals.payoffCents + baseCents)}
      </strong>,
    ],
    [
      "Receipt code",
      <code translate="no" className="select-all">
        {code}
      </code>,
    ],
  );
  return rows;
}
