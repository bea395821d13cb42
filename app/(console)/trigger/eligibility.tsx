import type { ReactNode } from "react";
import { ineligibility, type EligibilityView, type Ineligibility } from "@/lib/contract/fires.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { messageOf, useApi } from "../_shared/server/api.ts";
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

export function describeShortage(roles: readonly string[]): string {
  return `Too few are here for the ${roles.length > 1 ? "roles" : "role"} ${new Intl.ListFormat("en").format(roles.map((role) => `“${role}”`))}.`;
}

/** How many could take this fire now, and why the others could not. */
export function Eligibility({ task, order }: { task: TaskView; order: Order }): ReactNode {
  const { tags, workerIds, count } = order;
  const excludeWorkersOf = order.excludeWorkers ? order.after : undefined;
  // A role is counted once it has a name.
  const roles = order.roles?.every(({ name }) => name.trim()) ? order.roles : undefined;
  const narrowed = (tags ?? workerIds ?? roles ?? excludeWorkersOf) !== undefined;
  const asked = useApi(
    "checkEligibility",
    narrowed ? { task: task.name, tags, workerIds, roles, excludeWorkersOf } : null,
    {
      refreshMs: 1_000,
      keepPrevious: true,
    },
  );
  if (narrowed && asked.error !== undefined) return <p className="text-sm text-bad">{messageOf(asked.error)}</p>;

  const tally: EligibilityView | undefined = narrowed
    ? asked.data
    : { eligible: task.online, ineligible: absentOf(task) };
  if (!tally) return <p className="text-sm text-muted">Counting who is eligible…</p>;
  const others = describeIneligible(tally.ineligible);
  return (
    <p className="text-sm text-muted">
      {tally.eligible.toLocaleString("en")} eligible now.
      {others && ` Not eligible: ${others}.`}
      {tally.shortRoles?.length ? ` ${describeShortage(tally.shortRoles)}` : ""}
      {count !== "all" && count > tally.eligible && " The fire will wait for newcomers until it expires."}
    </p>
  );
}
