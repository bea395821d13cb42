import { useEffect, useRef, useState, type ReactNode } from "react";
import type { PayoutView } from "@/lib/contract/pay.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Badge, Callout, type Tone } from "../../_ui/tone.tsx";
import { api, refresh, useApi } from "../_shared/server/api.ts";
import { CopyButton } from "../_shared/widgets/copy-button.tsx";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { Pager, usePaging } from "../_shared/widgets/pager.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { EmptyState, WhenLoaded } from "../_shared/widgets/states.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { Approvals } from "./approvals.tsx";
import { Payments } from "./payments.tsx";

const STATES: Record<Exclude<PayoutView["state"], "failed">, [Tone, string]> = {
  sending: ["info", "Sending"],
  confirming: ["info", "Waiting for Prolific"],
  byHand: ["warn", "To be paid by hand"],
  unclear: ["bad", "Needs your decision"],
  done: ["good", "Done"],
};

function statusOf({ state, stillDue, pendingApprovals, payments, approved }: PayoutView): [Tone, string] {
  if (state === "done" && stillDue + pendingApprovals > 0) return ["info", "Not finished yet"];
  if (state !== "failed") return STATES[state];
  return [stillDue > 0 ? "warn" : "neutral", payments.paid + approved > 0 ? "Partly paid" : "Not paid"];
}

export function Payouts({ task }: { task: TaskView }): ReactNode {
  const paging = usePaging(5);
  const payouts = useApi("listPayouts", { task: task.name, ...paging.page }, { refreshMs: 2_000, keepPrevious: true });
  // What is due is read seldom, but must not lag behind a payout that has moved on.
  const stages = payouts.data?.items.map(({ state, stillDue }) => `${state} ${stillDue > 0}`).join();
  const seenStages = useRef(stages);
  useEffect(() => {
    if (seenStages.current !== undefined && seenStages.current !== stages) void refresh();
    seenStages.current = stages;
  }, [stages]);
  return (
    <Card title="Payouts">
      <WhenLoaded value={payouts}>
        {({ items, total }) => (
          <>
            {total === 0 && <EmptyState title="No payouts yet">Start one under “Still due”.</EmptyState>}
            <ul aria-label="Payouts" className="space-y-3 empty:hidden">
              {items.map((payout) => (
                <Payout key={payout.id} payout={payout} />
              ))}
            </ul>
            <Pager label="payouts" paging={paging} total={total} />
          </>
        )}
      </WhenLoaded>
    </Card>
  );
}

function progressOf(payout: PayoutView): string {
  const { method, payments, approved, pendingApprovals, leftForReview, stillDue, feeCents, currency } = payout;
  const onTheWay = payments.sending + payments.sent;
  const total = Object.values(payments).reduce((sum, count) => sum + count, 0);
  return [
    total > 0 && `${payments.paid} of ${total} paid ${method === "hand" ? "by hand" : "through Prolific"}`,
    onTheWay > 0 && `${onTheWay} on the way`,
    payments.unclear > 0 && `${payments.unclear} unclear`,
    payments.failed > 0 && `${payments.failed} not paid, and owed again`,
    approved > 0 && `${plural(approved, "submission")} approved`,
    pendingApprovals > 0 && `${plural(pendingApprovals, "approval")} pending`,
    leftForReview > 0 && `${leftForReview} left for review`,
    stillDue > 0 && `${plural(stillDue, "worker")} still due`,
    feeCents > 0 && `${formatMoney(feeCents, currency)} in fees`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function Payout({ payout }: { payout: PayoutView }): ReactNode {
  const [open, setOpen] = useState<"payments" | "approvals">();
  const { state, workers, cents, currency, payments, problem } = payout;
  const [tone, label] = statusOf(payout);
  const close = (): void => setOpen(undefined);
  return (
    <li className="space-y-2 border-t border-line pt-3 text-sm">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <p className="font-medium">
          {workers === 0 ? "No bonuses" : `${formatMoney(cents, currency)} to ${plural(workers, "worker")}`}
        </p>
        <Badge tone={tone}>{label}</Badge>
        <p className="text-muted sm:ml-auto">{formatMoment(payout.createdAt)}</p>
      </div>
      {(state === "sending" || state === "confirming") && workers > 0 && (
        <progress
          aria-label="Payments sent"
          className="w-full accent-accent"
          max={workers}
          value={workers - payments.queued}
        />
      )}
      <p role="status" className="text-muted">
        {progressOf(payout)}
      </p>
      {problem && (
        <Callout tone="warn">
          {state === "sending" ? `${problem} The payout goes on shortly, and sends nothing twice.` : problem}
        </Callout>
      )}
      {state === "byHand" && (
        <p>Pay this list once, for example as a bulk bonus on Prolific, and then mark it as paid.</p>
      )}
      <div className="flex flex-wrap gap-2">
        {state === "byHand" && <ByHand payout={payout} />}
        {workers > 0 && (
          <Button
            size="small"
            variant={state === "unclear" ? "primary" : "secondary"}
            onClick={() => setOpen("payments")}
          >
            {state === "unclear" ? "Decide" : "Show payments"}
          </Button>
        )}
        {payout.approved + payout.pendingApprovals + payout.leftForReview > 0 && (
          <Button size="small" onClick={() => setOpen("approvals")}>
            Show approvals
          </Button>
        )}
      </div>
      {open === "payments" && <Payments payout={payout} onClose={close} />}
      {open === "approvals" && <Approvals payout={payout} onClose={close} />}
    </li>
  );
}

function ByHand({ payout: { id, payments } }: { payout: PayoutView }): ReactNode {
  const workers = plural(payments.byHand, "worker");
  return (
    <>
      <CopyButton
        label="Copy list"
        variant="primary"
        size="small"
        text={async () => (await api.exportPayout({ id })).text()}
      />
      <a href={`/api/payouts/${id}/bonuses.csv`} download className={buttonClass({ size: "small" })}>
        Download the list
      </a>
      <IfAllowed to="resolvePayout">
        <ConfirmButton
          label="Mark as paid"
          size="small"
          title={`Have you paid the ${workers} on this list?`}
          confirmLabel="Yes, they are paid"
          onConfirm={() => api.resolvePayout({ id, paid: true })}
        >
          <p>This sends no money. It records that you have, and cannot be undone.</p>
        </ConfirmButton>
        <ConfirmButton
          label="Cancel"
          size="small"
          title="Cancel this payout?"
          confirmLabel="Cancel the payout"
          onConfirm={() => api.resolvePayout({ id, paid: false })}
        >
          <p>
            The pay of {workers} is owed again. If you have paid any of them, mark those under “Show payments” first.
          </p>
        </ConfirmButton>
      </IfAllowed>
    </>
  );
}
