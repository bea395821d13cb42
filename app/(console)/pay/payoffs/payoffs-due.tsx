import { useState, type ReactNode } from "react";
import type { OpenPayoffs, PayoffsReply } from "@/lib/contract/payoffs.ts";
import type { SeatView } from "@/lib/contract/seats.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../../_ui/button.tsx";
import { formatMoney, plural } from "../../../_ui/format.ts";
import { Callout } from "../../../_ui/tone.tsx";
import { SeatStatus } from "../../_shared/people/seat-status.tsx";
import { WorkerLink } from "../../_shared/people/worker-link.tsx";
import { api, useAction, useApi } from "../../_shared/server/api.ts";
import { IfAllowed } from "../../_shared/server/rights.tsx";
import { ConfirmButton } from "../../_shared/widgets/dialog.tsx";
import { Pager, usePaging } from "../../_shared/widgets/pager.tsx";
import { Problem } from "../../_shared/widgets/states.tsx";
import { PayoffFile } from "./payoff-file.tsx";
import { mostCentsOf, TypePayoff } from "./type-payoff.tsx";

const TITLE = "Payoffs to decide";

/** The part of "Still due" for what people won in the task itself. */
export function PayoffsDue({ task, refreshMs }: { task: TaskView; refreshMs: number }): ReactNode {
  const paging = usePaging(10);
  const { data: open, error } = useApi(
    "listPayoffs",
    { task: task.name, ...paging.page },
    { refreshMs, keepPrevious: true },
  );
  const [done, setDone] = useState<PayoffsReply>();
  const accept = useAction(async (upTo: string) =>
    setDone(await api.bookPayoffs({ task: task.name, acceptClaims: true, upTo })),
  );
  if (!open) return <Problem error={error} />;
  const { items, total, claims, claimedCents, cutShort, upTo } = open;
  if (total === 0 && !task.maxPayoffCents && !done) return null;

  const money = (cents: number): string => formatMoney(cents, task.currency);
  return (
    <div role="group" aria-label={TITLE} className="space-y-2 border-t border-line pt-3 text-sm">
      <div>
        <h3 className="flex justify-between gap-3 font-semibold">
          {total > 0 ? `${TITLE} (${total.toLocaleString("en")})` : "No payoffs to decide"}
          {claims > 0 && <span className="whitespace-nowrap tabular-nums">{money(claimedCents)} claimed</span>}
        </h3>
        <p className="text-muted">{adviceOn(open)}</p>
        {claims > 0 && cutShort > 0 && (
          <p className="text-muted">
            Accepting books nothing for {plural(cutShort, "seat")} cut short with no claim. Enter any winnings first.
          </p>
        )}
      </div>
      {total > 0 && (
        <ul className="divide-y divide-line">
          {items.map((seat) => (
            <Row key={seat.id} task={task} seat={seat} />
          ))}
        </ul>
      )}
      <Pager label="payoffs" paging={paging} total={total} />
      <IfAllowed
        to="bookPayoffs"
        otherwise={total > 0 && "Your key may not book payoffs. The admin does that from this page."}
      >
        <div className="flex flex-wrap gap-2">
          {claims > 0 && (
            <Button size="small" variant="primary" aria-disabled={accept.pending} onClick={() => accept.run(upTo)}>
              Accept the claims
            </Button>
          )}
          <PayoffFile task={task} onBooked={setDone} />
          {total > claims && <RestWonNothing task={task} open={open} onBooked={setDone} />}
        </div>
      </IfAllowed>
      <Problem error={accept.error} />
      {done && (
        <Callout tone="good">
          Booked {plural(done.booked, "payoff")}.
          {done.cents !== 0 && ` You owe ${money(Math.abs(done.cents))} ${done.cents > 0 ? "more" : "less"}.`}
        </Callout>
      )}
    </div>
  );
}

function adviceOn({ total, claims }: OpenPayoffs): string {
  if (total === 0) return "To correct one that is booked, choose the worker below.";
  return claims > 0
    ? "A claim comes from the worker’s browser, so they could have changed it. Your tool’s export checks it."
    : "No page reported what they won. Nothing is owed until it is booked.";
}

function Row({ task, seat }: { task: TaskView; seat: SeatView }): ReactNode {
  const { workerId, state, claimedCents } = seat;
  const mostCents = mostCentsOf({ task, seat });
  const money = (cents: number): string => formatMoney(cents, task.currency);
  return (
    <li className="flex items-center gap-x-3 py-1.5">
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2">
        <WorkerLink workerId={workerId} />
        {state !== "completed" && state !== "sent" && <SeatStatus {...seat} />}
        {claimedCents !== null && claimedCents > mostCents && (
          <span className="text-warn">claimed {money(claimedCents)}, above the cap</span>
        )}
      </div>
      <TypePayoff task={task} seat={seat} />
      <p className="min-w-16 text-right whitespace-nowrap text-muted tabular-nums">
        {claimedCents === null ? "No claim" : money(Math.min(claimedCents, mostCents))}
      </p>
    </li>
  );
}

interface RestProps {
  task: TaskView;
  open: OpenPayoffs;
  onBooked: (reply: PayoffsReply) => void;
}

function RestWonNothing({ task, open: { total, claims, upTo }, onBooked }: RestProps): ReactNode {
  return (
    <ConfirmButton
      size="small"
      label="The rest won nothing"
      title={`Book nothing for ${plural(total - claims, "seat")} with no claim?`}
      confirmLabel="Yes, they won nothing"
      onConfirm={() => api.bookPayoffs({ task: task.name, restWonNothing: true, upTo }).then(onBooked)}
    >
      <p>
        They keep all their other pay, and the budget stops setting a payoff aside. You can raise any of them later.
      </p>
    </ConfirmButton>
  );
}
