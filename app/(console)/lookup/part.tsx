import Link from "next/link";
import type { ReactNode } from "react";
import type { ApprovalState, PartView, PaymentState } from "@/lib/contract/pay.ts";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { Badge, type Tone } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/server/api.ts";
import { EndingBadge, hasPaidScreenOut } from "../_shared/people/ending.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { RewardActions } from "../participants/reward-actions.tsx";

type Fact = [label: string, value: string | false | null];

const PAYMENTS: Record<PaymentState, string> = {
  queued: "about to be sent",
  sending: "being sent",
  sent: "sent, and not yet seen to arrive",
  byHand: "set aside, and not yet marked as paid",
  unclear: "unclear: decide it on the Pay page",
  paid: "paid",
  failed: "not paid, and owed again",
};

const APPROVALS: Record<ApprovalState, string> = {
  pending: "A payout will see to it",
  sending: "Being approved",
  sent: "Being approved",
  approved: "Approved on Prolific",
  owed: "Could not be approved, so the reward is sent as a bonus",
  review: "Left for you to review on Prolific",
};

function verdictOf({ payCents, paidCents, owedCents, unclearCents }: PartView): [Tone, string] {
  if (payCents === 0) return ["neutral", "No pay to send"];
  if (paidCents >= payCents) return ["good", "Paid"];
  if (unclearCents > 0) return ["bad", "Unclear"];
  return owedCents > 0 ? ["warn", paidCents > 0 ? "Partly paid" : "Not paid yet"] : ["info", "On its way"];
}

const SETTLEMENTS = { platform: "Paid by their platform", hand: "Marked as paid", owed: "Part of their pay" };

function rewardOf({ reward, approval, rewardPaid, baseCents }: PartView): string {
  if (rewardPaid) return approval === "approved" ? APPROVALS.approved : SETTLEMENTS[rewardPaid];
  if (approval) return APPROVALS[approval];
  if (baseCents > 0) return "Still due: see the Pay tab";
  return { open: "Still to earn", undecided: "You decide", none: "Not earned", earned: "Earned" }[reward];
}

function Facts({ label, facts }: { label: string; facts: Fact[] }): ReactNode {
  return (
    <div className="min-w-0">
      <h3 className="mb-1 text-xs font-medium text-muted">{label}</h3>
      <dl className="divide-y divide-line text-sm">
        {facts.map(
          ([name, value], index) =>
            value && (
              <div key={index} className="flex justify-between gap-4 py-1.5">
                <dt className="max-w-1/2 shrink-0 wrap-anywhere text-muted">{name}</dt>
                <dd className="text-right wrap-anywhere">{value}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}

/** A worker's whole story in one wave of a task, which leads with whether they were paid. */
export function Part({ part }: { part: PartView }): ReactNode {
  const money = (cents: number): string => formatMoney(cents, part.currency);
  const task = useApi("getTask", { task: part.task }).data;
  const reward = hasPaidScreenOut(part) ? "Screen-out" : "Reward";
  const [tone, verdict] = verdictOf(part);
  const story: Fact[] = [
    ["Entered", formatMoment(part.enteredAt)],
    ["Consented", part.consentedAt && formatMoment(part.consentedAt)],
    ...Object.entries(part.answers).map(([name, answer]): Fact => [`Answered “${name}”`, answer]),
    ["First steps", part.tutorialMs > 0 && formatDuration(part.tutorialMs)],
    ["Waited", formatDuration(part.waitingMs) + (part.waiting ? ", and is waiting now" : "")],
    ["Group", part.groupId],
    ["Condition", part.condition],
    ["Role", part.role],
    ["Submission", part.submissionId],
  ];
  const account: Fact[] = [
    ["Wait pay", money(part.waitCents)],
    ["Seat pay and bonuses", part.extraCents > 0 && money(part.extraCents)],
    ["Payoff", part.payoffCents > 0 && money(part.payoffCents)],
    [`${reward} in their pay`, part.rewardCents > 0 && money(part.rewardCents)],
    ["Adjustments", part.adjustmentCents !== 0 && money(part.adjustmentCents)],
    ...part.payments.map(({ at, cents, method, state }): Fact => {
      return [
        formatMoment(at),
        `${money(cents)} ${method === "hand" ? "by hand" : "through Prolific"}, ${PAYMENTS[state]}`,
      ];
    }),
    ["Still owed", part.owedCents > 0 && money(part.owedCents)],
    [part.baseCents > 0 ? `${reward} of ${money(part.baseCents)}` : reward, rewardOf(part)],
  ];
  const title = (
    <span className="flex flex-wrap items-center gap-2">
      <Link href={taskPath("/pay", part.task)} prefetch={false} className="link wrap-anywhere">
        {part.task}
      </Link>
      {task && task.waves.length > 1 && <span>Wave {part.wave}</span>}
      <EndingBadge {...part} />
    </span>
  );
  return (
    <Card title={title} actions={task && <RewardActions task={task} participant={part} />}>
      <p className="mb-4 flex flex-wrap items-center gap-x-3">
        <span className="text-3xl font-semibold tracking-tight tabular-nums">{money(part.payCents)}</span>{" "}
        <Badge tone={tone}>{verdict}</Badge>{" "}
        {part.baseCents > 0 && (
          <span className="text-sm text-muted">
            and a {reward.toLowerCase()} of {money(part.baseCents)}
            {part.rewardPaid === null && ", still due"}
          </span>
        )}
      </p>
      <div className="grid gap-x-10 gap-y-4 md:grid-cols-2">
        <Facts label="Their money" facts={account} />
        <Facts label="Their part" facts={story} />
      </div>
    </Card>
  );
}
