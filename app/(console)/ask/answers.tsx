import type { ReactNode } from "react";
import type { AskView } from "@/lib/contract/asks.ts";
import { directionOf } from "@/lib/contract/direction.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Badge, Callout, type Tone } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { Problem } from "../_shared/widgets/states.tsx";

const ENDINGS: Record<NonNullable<AskView["ending"]> | "open", [Tone, string]> = {
  open: ["info", "Asking"],
  answered: ["good", "Answered"],
  deadline: ["warn", "Out of time"],
  cancelled: ["neutral", "Cancelled"],
  failed: ["bad", "Failed"],
};

function seconds(ms: number): string {
  return `${(ms / 1_000).toFixed(1)} s`;
}

function summaryOf({ answers, count, answering, skipped, costCents, currency }: AskView): string {
  const last = answers.at(-1);
  const parts = [
    `${answers.length} of ${plural(count, "answer")}${last ? ` in ${seconds(last.afterMs)}` : ""}`,
    answering > 0 && `${answering} answering`,
    skipped > 0 && `${skipped} skipped`,
    formatMoney(costCents, currency),
  ];
  return parts.filter(Boolean).join(" · ");
}

/** One ask, with what has come in so far. */
export function Answers({ ask }: { ask: AskView }): ReactNode {
  const cancel = useAction(() => api.cancelFire({ id: ask.id }));
  const [tone, label] = ENDINGS[ask.ending ?? "open"];
  const simulated = ask.answers.filter((answer) => answer.simulated).length;
  return (
    <Card className="space-y-3">
      <div className="flex items-start justify-between gap-3">
        <h2 dir={directionOf(ask.prompt)} className="line-clamp-4 font-semibold wrap-anywhere whitespace-pre-wrap">
          {ask.prompt}
        </h2>
        <Badge tone={tone}>{label}</Badge>
      </div>
      {ask.choices ? <Tally ask={ask} choices={ask.choices} /> : <Texts ask={ask} />}
      {ask.reported > 0 && <Callout tone="warn">{plural(ask.reported, "worker")} reported this question.</Callout>}
      {ask.reason && <Callout tone="neutral">{ask.reason}</Callout>}
      <div className="flex flex-wrap items-center gap-2 text-sm text-muted">
        <p className="mr-auto">{summaryOf(ask)}</p>
        {simulated > 0 && <Badge>{simulated} simulated</Badge>}
        {ask.state === "open" && !cancel.result && (
          <Button size="small" aria-disabled={cancel.pending} onClick={() => cancel.run()}>
            Ask nobody more
          </Button>
        )}
      </div>
      <Problem error={cancel.error} />
    </Card>
  );
}

function Tally({ ask: { tally, count }, choices }: { ask: AskView; choices: string[] }): ReactNode {
  return (
    <ul aria-label="Tally" className="space-y-2 text-sm">
      {choices.map((choice) => (
        <li key={choice}>
          <div className="flex justify-between gap-3">
            <span dir={directionOf(choice)} className="wrap-anywhere">
              {choice}
            </span>{" "}
            <span className="font-medium tabular-nums">{tally[choice]}</span>
          </div>
          <div aria-hidden className="mt-1 h-2 overflow-hidden rounded-full bg-sunken">
            <div
              className="h-full rounded-full bg-accent motion-safe:transition-[width]"
              style={{ width: `${(100 * (tally[choice] ?? 0)) / count}%` }}
            />
          </div>
        </li>
      ))}
    </ul>
  );
}

function Texts({ ask: { answers } }: { ask: AskView }): ReactNode {
  return (
    <ul aria-label="Answers" className="divide-y divide-line text-sm empty:hidden">
      {answers.map(({ id, answer, afterMs }) => (
        <li key={id} className="flex justify-between gap-3 py-1.5">
          <span dir={directionOf(answer ?? "")} className="wrap-anywhere whitespace-pre-wrap">
            {answer ?? <em className="text-muted">Erased</em>}
          </span>
          <span className="shrink-0 text-muted tabular-nums">{seconds(afterMs)}</span>
        </li>
      ))}
    </ul>
  );
}
