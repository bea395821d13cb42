// What needs the requester, so that a study can be left alone until something does. It asks no platform.
import { type AttentionItem, attentionItem } from "../../contract/attention.ts";
import { plural } from "../../contract/words.ts";
import { lacksBudgetForGroup } from "../../rules/dispatch/standing-rule.ts";
import { seatsAtWork } from "../../rules/groups/progress.ts";
import { closedReason, groupsLeft } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { orderOfLobby, startsAt } from "../../rules/model/order.ts";
import type { Task } from "../../rules/model/records.ts";
import { UNSETTLED } from "../../rules/money/approvals.ts";
import { spendOf } from "../../rules/money/budget.ts";
import { hasRewardToFollow } from "../../rules/people/due.ts";
import { demandOf } from "../../rules/recruiting/demand.ts";
import { type Recruiter, countWaiting } from "../../rules/recruiting/places.ts";
import type { Database } from "../../store/database.ts";
import { toParticipant } from "../../store/pool/rows.ts";
import { countDue } from "../payouts/due.ts";
import { awaitingPayoff } from "../payouts/payoffs.ts";
import type { Core } from "../pool/core.ts";
import { taskIdOf } from "../pool/tasks.ts";
import { loadRecruiter } from "../recruiter/control.ts";

/** Time enough to see a notification and raise the budget. */
const BUDGET_WARNING_SECONDS = 15 * 60;

type Finding = Omit<AttentionItem, "kind"> | undefined;

/** A pause of the requester's own matters only while people are paid to sit through it. */
function paused(pool: Draft): Finding {
  const { paused: isPaused, lobby } = pool.task;
  const count = countWaiting(pool);
  if (!isPaused || closedReason(pool) !== null || (lobby.pauseReason === undefined && count === 0)) return undefined;
  const why = lobby.pauseReason === undefined ? "" : ` ${lobby.pauseReason.replace(/\.?$/, ".")}`;
  return { count, message: `The task is paused, with ${count} waiting.${why} Resume it, or close it.` };
}

function stuckRecruiter(pool: Draft, { state, activity, problem, why, onTheWay }: Recruiter): Finding {
  if (closedReason(pool) !== null) return undefined;
  const count = countWaiting(pool);
  if (problem !== null) return { count, message: `The recruiter cannot go on. ${problem}` };
  const isWanted = orderOfLobby(pool.settings) !== null && groupsLeft(pool) > 0 && !pool.task.paused;
  const isIdle = state === "on" && activity === "atTarget" && count + onTheWay + seatsAtWork(pool) === 0;
  // What it found in its last round may be out of date, so the demand must agree.
  const rule = isWanted && isIdle && pool.now >= (startsAt(pool) ?? 0) ? pool.settings.standingRule : null;
  const demand = rule && demandOf(pool, rule);
  if (!demand || demand.why !== why || demand.places > 0) return undefined;
  return { count, message: `Groups are still wanted, and nobody is being recruited. ${why}` };
}

function shortBudget(pool: Draft, { state, activity }: Recruiter): Finding {
  const count = countWaiting(pool);
  const say = (what: string): Finding => ({ count, message: `${what} Raise it, or close the task.` });
  const closed = closedReason(pool);
  if (closed === "budget") return say("The budget has run out, and everyone was dismissed with their pay.");
  if (closed !== null) return undefined;
  const rule = pool.settings.standingRule;

  if (rule && lacksBudgetForGroup(pool, rule)) return say("The budget does not cover another group.");
  if (state === "on" && activity === "budget") return say("The budget does not cover more recruits.");
  const { secondsLeft } = spendOf(pool);
  const isRunningOut = count > 0 && secondsLeft !== null && secondsLeft < BUDGET_WARNING_SECONDS;
  return isRunningOut ? say(`The budget runs out in about ${Math.ceil(secondsLeft / 60)} min.`) : undefined;
}

async function countUndecided({ db }: Core, task: Task): Promise<number> {
  const where = { taskId: task.id, claim: "undecided", waiting: false, working: 0 };
  return (await db.read.participant.findMany({ where })).filter((row) => hasRewardToFollow(task, toParticipant(row)))
    .length;
}

const dueCounts = new WeakMap<Database, Map<string, { stamp: string; count: Promise<number> }>>();

/** While people wait or work, more is owed all the time. Afterwards it is counted once for each state of the books. */
async function countStillDue(core: Core, task: Task): Promise<number> {
  if (task.active) return 0;
  const { read } = core.db;
  const payments = await read.payment.groupBy({
    by: ["state"],
    where: { taskId: task.id },
    _count: true,
    _sum: { cents: true },
    orderBy: { state: "asc" },
  });
  const approving = await read.approval.count({ where: { state: { in: UNSETTLED }, payout: { taskId: task.id } } });
  const stamp = JSON.stringify([task.version, payments, approving]);
  const known = dueCounts.get(core.db) ?? new Map<string, { stamp: string; count: Promise<number> }>();
  dueCounts.set(core.db, known);
  const kept = known.get(task.id);
  const count = kept?.stamp === stamp ? kept.count : countDue(core, task.id);
  known.set(task.id, { stamp, count });
  return count.catch((error: unknown) => {
    known.delete(task.id);
    throw error;
  });
}

export async function attentionOf(core: Core, taskName: string): Promise<AttentionItem[]> {
  const { read } = core.db;
  const taskId = await taskIdOf(core, taskName);
  const recruiter = await loadRecruiter(read, taskId);
  const pool = await core.pools.look(taskId);
  const { task } = pool;
  const ofPool = {
    paused: paused(pool),
    recruiter: stuckRecruiter(pool, recruiter),
    budget: shortBudget(pool, recruiter),
  };

  const counted = (count: number, noun: string, rest: string): Finding =>
    count > 0 ? { count, message: `${plural(count, noun)} ${rest}` } : undefined;
  const unclear = await read.payment.count({ where: { taskId, state: "unclear" } });
  const payoffs = await read.seat.count({ where: awaitingPayoff(taskId) });
  const findings: Record<AttentionItem["kind"], Finding> = {
    ...ofPool,
    unclear: counted(unclear, "payment", "may or may not have arrived. Look on Prolific, and say which."),
    undecided: counted(await countUndecided(core, task), "reward", "to grant or withhold."),
    payoffs: counted(payoffs, "payoff", "to accept or enter."),
    due: counted(await countStillDue(core, task), "participant", "still to pay."),
  };
  return attentionItem.shape.kind.options.flatMap((kind) => (findings[kind] ? { kind, ...findings[kind] } : []));
}
