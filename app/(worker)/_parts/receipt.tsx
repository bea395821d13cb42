import type { ReactNode } from "react";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatClock, formatMoney } from "../../_ui/format.ts";
import { ENDINGS, SEAT_ENDINGS } from "./endings.ts";
import { Exit } from "./exit.tsx";
import { Intro, takeFocus } from "./intro.tsx";
import { Rows, type Row } from "./rows.tsx";

interface ReceiptProps {
  state: WorkerState;
  receipt: NonNullable<WorkerState["receipt"]>;
}

export function Receipt({ state, receipt }: ReceiptProps): ReactNode {
  const { code, reason, seatState, extraCents, taskUrl, exit } = receipt;
  const { name, currency, basePayCents } = state.task;
  const [title, text] = (seatState && SEAT_ENDINGS[seatState]) ?? ENDINGS[reason];

  const rows: Row[] = [
    ["Task", name],
    ["Worker id", state.workerId],
    ["Time waited", formatClock(state.waitedMs)],
    ["Wait pay", formatMoney(state.payCents, currency)],
  ];
  if (extraCents > 0) rows.push(["Task pay and bonus", formatMoney(extraCents, currency)]);
  if (basePayCents !== null && reason !== "neverConnected" && reason !== "declinedConsent") {
    rows.push(["Base pay, paid once", formatMoney(basePayCents, currency)]);
  }
  rows.push(["Receipt code", <code className="select-all">{code}</code>]);

  return (
    <>
      <Intro title={title} ref={takeFocus}>
        {text} {taskUrl && "If you have not finished it, you can go back to it."}
      </Intro>
      {taskUrl && (
        <a href={taskUrl} className={buttonClass({ variant: "primary", size: "large" })}>
          Go to the task
        </a>
      )}
      {exit && <Exit {...exit} />}
      <Card title="Your receipt">
        <Rows rows={rows} />
      </Card>
      <p className="text-sm text-muted">
        The requester has a record of this pay. Keep the code: they can look it up if you have a question.
        {!taskUrl && !exit && " You can close this page."}
      </p>
    </>
  );
}
