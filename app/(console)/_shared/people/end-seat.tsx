import { useState, type ReactNode } from "react";
import { api } from "../server/api.ts";
import { ConfirmButton } from "../widgets/dialog.tsx";
import { SelectField } from "../forms/fields.tsx";

const OUTCOMES = [
  ["failed", "They did not finish"],
  ["completed", "They finished"],
] as const;

const CONSEQUENCES = {
  failed: "The seat goes to someone else if its fire still wants one. You then decide on their reward.",
  completed: "They earn the seat pay and the reward.",
};

/** For a worker who has gone, or whose task page could not report. */
export function EndSeat({ id, workerId }: { id: string; workerId: string }): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof CONSEQUENCES>("failed");
  return (
    <ConfirmButton
      label="End seat"
      aria-label={`End seat of ${workerId}`}
      size="small"
      title={`End the seat of ${workerId}?`}
      confirmLabel="End seat"
      onConfirm={() => api.endSeat({ id, outcome })}
    >
      <SelectField
        label="Outcome"
        hint={CONSEQUENCES[outcome]}
        options={OUTCOMES}
        value={outcome}
        onChange={setOutcome}
      />
      <p className="text-muted">Their entry link then leads them to their receipt and their code.</p>
    </ConfirmButton>
  );
}
