import type { ReactNode } from "react";
import { ineligibility, type EligibilityView, type Ineligibility } from "@/lib/contract/fires.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { messageOf, useApi } from "../_shared/api.ts";
import type { Order } from "./order.ts";

const REASONS: Record<Ineligibility, string> = {
  away: "away",
  inTutorial: "in the tutorial",
  onBreak: "on a break",
  missingTag: "without the tags",
  notNamed: "not named",
  excluded: "in the earlier fire",
  alreadySeated: "already seated",
};

/** Those who have a place in the pool, but whom no fire can reach. */
export function absentOf({ away, inTutorial, onBreak }: TaskView): EligibilityView["ineligible"] {
  return { away, inTutorial, onBreak };
}

export function describeIneligible(counts: EligibilityView["ineligible"]): string {
  return ineligibility.options
    .flatMap((reason) => (counts[reason] ? [`${counts[reason].toLocaleString("en")} ${REASONS[reason]}`] : []))
    .join(", ");
}

/** How many could take this fire now, and why the others could not. */
export function Eligibility({ task, order }: { task: TaskView; order: Order }): ReactNode {
  const { tags, workerIds, count } = order;
  const excludeWorkersOf = order.excludeWorkers ? order.after : undefined;
  const narrowed = (tags ?? workerIds ?? excludeWorkersOf) !== undefined;
  const asked = useApi("checkEligibility", narrowed ? { task: task.name, tags, workerIds, excludeWorkersOf } : null, {
    refreshMs: 1_000,
    keepPrevious: true,
  });
  if (narrowed && asked.error !== undefined) return <p className="text-sm text-bad">{messageOf(asked.error)}</p>;

  const tally = narrowed ? asked.data : { eligible: task.online, ineligible: absentOf(task) };
  if (!tally) return <p className="text-sm text-muted">Counting who is eligible…</p>;
  const others = describeIneligible(tally.ineligible);
  return (
    <p className="text-sm text-muted">
      {tally.eligible.toLocaleString("en")} eligible now.
      {others && ` Not eligible: ${others}.`}
      {count !== "all" && count > tally.eligible && " The fire will wait for newcomers until it expires."}
    </p>
  );
}
