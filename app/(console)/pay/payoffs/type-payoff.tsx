import { useState, type ReactNode } from "react";
import type { SeatView } from "@/lib/contract/seats.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../../_ui/button.tsx";
import { formatMoney } from "../../../_ui/format.ts";
import { MoneyField } from "../../_shared/forms/number-fields.tsx";
import { api } from "../../_shared/server/api.ts";
import { IfAllowed } from "../../_shared/server/rights.tsx";
import { ConfirmDialog } from "../../_shared/widgets/dialog.tsx";

interface OfSeat {
  task: TaskView;
  seat: SeatView;
}

export function mostCentsOf({ task, seat }: OfSeat): number {
  return Math.max(seat.maxPayoffCents, task.maxPayoffCents ?? 0);
}

/** The requester's own figure for one seat, in place of its claim or of what is booked. */
export function TypePayoff({ task, seat }: OfSeat): ReactNode {
  const [open, setOpen] = useState(false);
  const verb = seat.payoffCents === null ? "Enter" : "Correct";
  return (
    <IfAllowed to="bookPayoffs">
      <Button
        size="small"
        variant="quiet"
        aria-label={`${verb} the payoff of ${seat.workerId}`}
        onClick={() => setOpen(true)}
      >
        {verb}
      </Button>
      {open && <PayoffDialog task={task} seat={seat} onClose={() => setOpen(false)} />}
    </IfAllowed>
  );
}

function PayoffDialog({ task, seat, onClose }: OfSeat & { onClose: () => void }): ReactNode {
  const { id: seatId, workerId, claimedCents, payoffCents } = seat;
  const mostCents = mostCentsOf({ task, seat });
  const [cents, setCents] = useState(payoffCents ?? (claimedCents === null ? null : Math.min(claimedCents, mostCents)));
  const money = (amount: number): string => formatMoney(amount, task.currency);
  const claim = claimedCents === null ? "" : `Their page claimed ${money(claimedCents)}. `;
  return (
    <ConfirmDialog
      title={`Payoff of ${workerId}`}
      confirmLabel="Book the payoff"
      onConfirm={() => api.bookPayoffs({ task: task.name, payoffs: [{ seatId, cents: cents ?? 0 }] })}
      onClose={onClose}
    >
      <MoneyField
        label="Payoff"
        hint={`${claim}The most is ${money(mostCents)}. What is in a payout cannot be taken back.`}
        required
        currency={task.currency}
        maxCents={mostCents}
        value={cents}
        onChange={setCents}
      />
    </ConfirmDialog>
  );
}
