import { useState, type ReactNode } from "react";
import type { SeatDecision, SeatView } from "@/lib/contract/seats.ts";
import { SelectField } from "../forms/fields.tsx";
import { api } from "../server/api.ts";
import { IfAllowed } from "../server/rights.tsx";
import { ConfirmButton } from "../widgets/dialog.tsx";

const OUTCOMES = [
  ["failed", "They dropped out"],
  ["released", "They could not finish, through no fault of theirs"],
  ["completed", "They finished"],
] as const;

const CONSEQUENCES = {
  failed: "You then decide on their reward. The others in their group are not blamed.",
  released: "They are paid as if they had finished.",
  completed: "They earn the seat pay and the reward.",
};

type Whose = Pick<SeatView, "id" | "workerId">;

function OutcomeField(field: {
  value: SeatDecision;
  onChange: (outcome: SeatDecision) => void;
  from?: number;
}): ReactNode {
  const { from, ...select } = field;
  return <SelectField label="Outcome" hint={CONSEQUENCES[field.value]} options={OUTCOMES.slice(from)} {...select} />;
}

/** For a worker who has gone, or whose task page could not report. */
export function EndSeat({ id, workerId }: Whose): ReactNode {
  const [outcome, setOutcome] = useState<SeatDecision>("failed");
  return (
    <ConfirmButton
      label="End seat"
      aria-label={`End seat of ${workerId}`}
      size="small"
      title={`End the seat of ${workerId}?`}
      confirmLabel="End seat"
      onConfirm={() => api.endSeat({ id, outcome })}
    >
      <OutcomeField value={outcome} onChange={setOutcome} />
      <p className="text-muted">A page with seat.js leads them to their receipt. So does their entry link.</p>
    </ConfirmButton>
  );
}

/** For one who was taken for a dropout, and was none. */
export function PutRight({ id, workerId }: Whose): ReactNode {
  const [outcome, setOutcome] = useState<SeatDecision>("released");
  return (
    <IfAllowed to="grantReward">
      <ConfirmButton
        label="Not their fault"
        aria-label={`Not the fault of ${workerId}`}
        size="small"
        title={`Pay ${workerId} in full?`}
        confirmLabel="Pay them in full"
        onConfirm={() => api.endSeat({ id, outcome })}
      >
        <OutcomeField from={1} value={outcome} onChange={setOutcome} />
        <p className="text-muted">This cannot be undone.</p>
      </ConfirmButton>
    </IfAllowed>
  );
}
