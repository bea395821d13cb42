import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanView } from "@/lib/contract/plan.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { Chart } from "../_shared/widgets/chart.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";

const percent = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });
const figure = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });

export function PlanResult({ task, plan, currency }: { task: string; plan: PlanView; currency: string }): ReactNode {
  const adopt = useAction((target: number) => api.setRecruiterTarget({ task, target }));
  const money = (cents: number): string => formatMoney(cents, currency);
  const points = plan.curve.map((option) => ({ x: option.missRate, cost: option.costCentsPerHour })).reverse();

  return (
    <>
      <Stats>
        <Stat
          label="Pool size"
          value={figure.format(plan.poolSize)}
          note={`${figure.format(plan.idleWorkers)} idle on average`}
        />
        <Stat label="Cost an hour" value={money(plan.costCentsPerHour)} note="Wait pay, base pay and fees" />
        <Stat label="Miss rate" value={percent.format(plan.missRate)} note="Of fires find too few workers" />
        <Stat
          label="Expected wait"
          value={`${figure.format(plan.expectedWaitSeconds)} s`}
          note="Averaged over all fires"
        />
      </Stats>
      <Card>
        <Chart
          title="Cost an hour against miss rate"
          summary="Each dot is a pool size. The dashed line marks the smallest that is enough."
          points={points}
          series={[{ key: "cost", label: "Cost an hour" }]}
          formatX={(rate) => percent.format(rate)}
          formatY={money}
          markX={plan.missRate}
          heightPx={240}
          dots
        />
        <div className="mt-4 space-y-3">
          <IfAllowed to="setRecruiterTarget">
            <Button variant="primary" disabled={adopt.pending} onClick={() => adopt.run(plan.poolSize)}>
              Make {figure.format(plan.poolSize)} the recruiter’s target
            </Button>
          </IfAllowed>
          <Problem error={adopt.error} />
          {adopt.result && (
            <Callout tone="good">
              The target is now {plural(adopt.result.target, "worker")}. Start or watch the recruiter on the{" "}
              <Link className="link" href={taskPath("/recruit", task)}>
                Recruit page
              </Link>
              .
            </Callout>
          )}
        </div>
      </Card>
    </>
  );
}
