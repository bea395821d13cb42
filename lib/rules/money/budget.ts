import type { TaskSettings } from "../../contract/settings.ts";
import type { SpendView } from "../../contract/tasks.ts";
import type { Draft } from "../engine/draft.ts";
import { wantsWorkers } from "../dispatch/fire-states.ts";
import { earnedSoFar, HOUR_MS, paidMsAt } from "./earnings.ts";

/** The higher of Prolific's two fees, so that a budget errs on the safe side. */
const PROLIFIC_FEE_PERCENT = 42.8;
/** The pool is dismissed this long before the money is gone, so that a late timer does not overspend. */
const MARGIN_MS = 500;

export function feePercentOf({ feePercent, platform }: TaskSettings): number {
  return feePercent ?? (platform?.kind === "prolific" ? PROLIFIC_FEE_PERCENT : 0);
}

export function feeFactor(settings: TaskSettings): number {
  return 1 + feePercentOf(settings) / 100;
}

/** Before fees. A share is what a cent an hour earns in a millisecond, which keeps the sums in whole numbers. */
interface Commitments {
  readonly shares: number;
  readonly centsPerHour: number;
}

/** The most that the task can owe if it stops now. A dropped worker counts as coming back, and so as paid for the gap. */
function commitments(draft: Draft, newcomers = 0, newcomersWithBase = 0): Commitments {
  const { task, settings, now } = draft;
  let cents = task.earnedCents + task.baseCents + newcomers;
  let centsPerHour = newcomers * settings.payCentsPerHour;
  let waitShares = 0;
  let baseDue = newcomersWithBase;
  for (const stay of draft.openStays()) {
    if (stay.origin === "simulated") continue;
    // One cent covers the stay's rounding.
    cents += 1;
    waitShares += paidMsAt(stay, now) * stay.payCentsPerHour;
    if (stay.startedAt === null && !stay.basePaid) baseDue += 1;
    if (stay.breakSince === null) centsPerHour += stay.payCentsPerHour;
  }
  cents += Math.max(baseDue, task.placesBought - task.basePaidCount) * (settings.basePayCents ?? 0);
  for (const fire of draft.liveFires()) {
    const free = wantsWorkers(fire) && fire.mode !== "ready" ? fire.places - fire.sent : 0;
    cents += free * settings.quickBonusCents + (fire.options.track ? (free + fire.working) * settings.seatPayCents : 0);
  }
  return { shares: cents * HOUR_MS + waitShares, centsPerHour };
}

/** Until the pool must be dismissed: Infinity while nothing burns, and below zero once it is too late. */
function msLeft({ settings }: Draft, { shares, centsPerHour }: Commitments): number {
  if (settings.budgetCents === null) return Infinity;
  const spare = Math.floor((settings.budgetCents * HOUR_MS) / feeFactor(settings)) - shares;
  if (centsPerHour === 0) return spare < 0 ? -Infinity : Infinity;
  return Math.floor(spare / centsPerHour) - MARGIN_MS;
}

/** When the pool must be dismissed for the budget to hold, or null if that time is not in sight. */
export function budgetEndsAt(draft: Draft): number | null {
  if (draft.settings.budgetCents === null) return null;
  const left = msLeft(draft, commitments(draft));
  return left === Infinity ? null : draft.now + Math.max(0, left);
}

export function isOverBudget(draft: Draft): boolean {
  return budgetEndsAt(draft) === draft.now;
}

export function canAffordNewcomer(draft: Draft, basePaid: boolean): boolean {
  return draft.settings.budgetCents === null || msLeft(draft, commitments(draft, 1, basePaid ? 0 : 1)) > 0;
}

export function spendOf(draft: Draft): SpendView {
  const { task, settings, now } = draft;
  const factor = feeFactor(settings);
  const committed = commitments(draft);
  const left = msLeft(draft, committed);
  const earnedCents = draft.openStays().reduce((sum, stay) => sum + earnedSoFar(stay, now).payCents, task.earnedCents);
  return {
    earnedCents,
    spentCents: Math.round((earnedCents + task.baseCents) * factor),
    committedCents: Math.round((committed.shares / HOUR_MS) * factor),
    burnCentsPerHour: Math.round(committed.centsPerHour * factor),
    secondsLeft: left === Infinity ? null : Math.max(0, left) / 1_000,
  };
}
