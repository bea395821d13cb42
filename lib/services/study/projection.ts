import { meanOfSteps, PUBLISHED, publishedDropoutRate } from "../../contract/published.ts";
import { balancesRoles } from "../../contract/screening.ts";
import type { StandingRule } from "../../contract/settings.ts";
import type { ProjectionView } from "../../contract/study.ts";
import type { SetAside } from "../../contract/tasks.ts";
import { groupsLeft } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { startsAt } from "../../rules/model/order.ts";
import type { Task } from "../../rules/model/records.ts";
import { presentWave, screenOutCentsOf } from "../../rules/model/waves.ts";
import { feeFactor, feePercentOf, spendOf, withFees } from "../../rules/money/budget.ts";
import { leadMsOf } from "../../rules/people/start-time.ts";
import { breakOutlook } from "../../rules/recruiting/breaks.ts";
import { estimateGame, rolesOf, shareFitting } from "../../rules/recruiting/experience.ts";
import { planLobby } from "../../rules/recruiting/lobby-size.ts";
import { estimateArrivalsPerMinute } from "../../rules/recruiting/pool-size.ts";
import { supplyOf } from "../../rules/recruiting/supply.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";

const LATEST = 500;
/** Fewer people than this tell nothing of a rate. */
const ENOUGH = 10;

/** Of those who got through the first steps. It is null until enough have. */
async function arrivalsOf({ db }: Core, taskId: string): Promise<number | null> {
  const ready = await db.read.participant.findMany({
    where: { taskId, readyAt: { not: null } },
    select: { readyAt: true },
    orderBy: { version: "desc" },
    take: LATEST,
  });
  const times = ready.map(({ readyAt }) => Number(readyAt)).sort((a, b) => a - b);
  return times.length < ENOUGH ? null : estimateArrivalsPerMinute(times);
}

/** What a finisher wins: half of the most, until enough have shown it. */
async function usualPayoffOf({ db }: Core, { id: taskId, settings }: Task): Promise<number> {
  const mostCents = settings.maxPayoffCents ?? 0;
  if (mostCents === 0) return 0;
  const seats = await db.read.seat.findMany({
    where: { taskId, state: "completed" },
    select: { payoffCents: true, claimedCents: true },
    orderBy: { version: "desc" },
    take: LATEST,
  });
  const known = seats.flatMap(({ payoffCents, claimedCents }) => payoffCents ?? claimedCents ?? []);
  const total = known.reduce((sum, cents) => sum + Math.min(cents, mostCents), 0);
  return Math.round(known.length < ENOUGH ? mostCents / 2 : total / known.length);
}

/** The share of people for whom the scarcest role leaves no partners. */
function surplusRateOf({ task }: Draft, rule: StandingRule): number {
  const usable = rolesOf(rule).map(
    (role) => (shareFitting(task.lobby.experience, rule, role) * rule.groupSize) / role.count,
  );
  return Math.min(0.99, Math.max(0, 1 - Math.min(...usable)));
}

/** Without tracking, nobody is seen to drop out, and so nobody is made up for. */
function dropoutRateOf(draft: Draft): number {
  const rule = draft.settings.standingRule;
  if (!rule) return publishedDropoutRate(2);
  return rule.track ? estimateGame(draft, rule).dropoutRate : 0;
}

/** What has been spent, and what the groups that are still wanted will add. */
export async function projectionOf(core: Core, taskName: string): Promise<ProjectionView> {
  const { task } = await lookAtTask(core, taskName);
  const [arrivals, payoffCents] = [await arrivalsOf(core, task.id), await usualPayoffOf(core, task)];
  const pool = await lookAtTask(core, taskName);
  const { settings } = pool;
  const { standingRule: rule, payCentsPerHour } = settings;
  const { passed, completed, dropouts } = pool.task.lobby.experience;
  const { lossRate, medianMs } = supplyOf(pool, []).steps;
  const inputs = {
    groups: groupsLeft(pool),
    groupSize: rule?.groupSize ?? 2,
    minGroupSize: rule?.minGroupSize,
    arrivalsPerMinute: arrivals ?? PUBLISHED.arrivalsPerMinute * (1 - lossRate),
    lossRate: Math.min(0.9, lossRate),
    surplusRate: rule ? surplusRateOf(pool, rule) : 0,
    dropoutRate: dropoutRateOf(pool),
    replacesDropouts: rule?.track === true && (rule.onDropout ?? "replace") === "replace",
    earlyMinutes: Math.min(leadMsOf(settings), Math.max(0, (startsAt(pool) ?? 0) - pool.now)) / 60_000,
    entryMinutes: meanOfSteps(medianMs) / 60_000,
    payCentsPerHour,
    basePayCents: settings.basePayCents ?? 0,
    seatPayCents: rule && !rule.track ? 0 : settings.seatPayCents,
    payoffCents,
    maxPayoffCents: settings.maxPayoffCents ?? 0,
    screenOutCents: (balancesRoles(settings) ? screenOutCentsOf(task, presentWave(task)) : null) ?? undefined,
    feePercent: feePercentOf(settings),
  };
  const isShown = {
    arrivalsPerMinute: arrivals !== null,
    dropoutRate: completed + dropouts >= ENOUGH,
    entryMinutes: passed >= ENOUGH,
  };
  const guessed = (["arrivalsPerMinute", "dropoutRate", "entryMinutes"] as const).filter((name) => !isShown[name]);
  if (!rule) return { inputs, guessed, projectedCents: null, leastCents: null, budgetCents: null };

  const rest = planLobby(inputs);
  const { spentCents, setAside } = spendOf(pool);
  const heldFor = (purpose: SetAside["for"]): number => setAside.find((each) => each.for === purpose)?.cents ?? 0;
  // The rewards of those who wait are in `spentCents`, and in the plan too.
  const present = pool.openStays().filter((stay) => stay.startedAt !== null).length;
  const twiceCents = Math.min(present, inputs.groups * inputs.groupSize) * inputs.basePayCents * feeFactor(settings);
  const soFarCents = spentCents + heldFor("workingSeats") + heldFor("undecided") - Math.round(twiceCents);
  const likelyPayoffs = Math.min(heldFor("payoffs"), withFees(settings, pool.task.heldPayoffs.count * payoffCents));
  const { expected, people } = breakOutlook(pool, rule);
  const madeUp = planLobby({
    ...inputs,
    groups: expected,
    groupSize: people,
    minGroupSize: Math.min(people, inputs.minGroupSize ?? people),
  });
  return {
    inputs,
    guessed,
    projectedCents: soFarCents + likelyPayoffs + rest.costCents + madeUp.costCents,
    leastCents: soFarCents + rest.leastCents,
    budgetCents: soFarCents + heldFor("payoffs") + rest.budgetCents + madeUp.budgetCents,
  };
}
