import type { TaskSettings } from "../../contract/settings.ts";
import type { SetAside, SpendView } from "../../contract/tasks.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import { wantsWorkers } from "../dispatch/fire-states.ts";
import type { Draft } from "../engine/draft.ts";
import type { Participant, Terms } from "../engine/model.ts";
import { unbookedCents } from "../people/participant.ts";
import { earnedSoFar, paidMsAt } from "./earnings.ts";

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

/** A worker who is about to enter, and what their reward would add. */
interface Newcomer {
  readonly terms: Terms;
  readonly rewardCents: number;
}

/** The most that the task can owe if it stops now, before fees. */
interface Commitments {
  /** What is promised, beyond the ledger and the time waited so far. */
  readonly promised: Record<Exclude<SetAside["for"], "waiting"> | "takingPart", { count: number; cents: number }>;
  /** Everything, in the shares of `contract/wages.ts`. */
  readonly shares: number;
  readonly centsPerHour: number;
}

/** A dropped worker counts as coming back, and so as paid for the gap. An open seat may go to whoever costs most. */
function commitments(draft: Draft, newcomer?: Newcomer): Commitments {
  const { task, settings, now } = draft;
  const promised: Commitments["promised"] = {
    takingPart: { count: 0, cents: 0 },
    rewards: { count: 0, cents: 0 },
    undecided: { count: 0, cents: 0 },
    places: { count: 0, cents: 0 },
    openSeats: { count: 0, cents: 0 },
    workingSeats: { count: 0, cents: 0 },
  };
  const promise = (purpose: keyof typeof promised, count: number, centsEach: number): void => {
    if (centsEach === 0) return;
    promised[purpose].count += count;
    promised[purpose].cents += count * centsEach;
  };
  let [shares, centsPerHour, waiting, seatCents, quickCents] = [0, 0, 0, 0, 0];
  const expect = (terms: Terms, burning: boolean): void => {
    waiting += 1;
    if (burning) centsPerHour += terms.payCentsPerHour;
    seatCents = Math.max(seatCents, terms.seatPayCents);
    quickCents = Math.max(quickCents, terms.quickBonusCents);
  };

  for (const participant of draft.participants.filter(({ live, origin }) => live && origin !== "simulated")) {
    const stay = participant.waiting ? draft.stays.get(participant.stayId) : undefined;
    const purpose = stay?.startedAt === null ? "rewards" : stay || participant.working ? "takingPart" : "undecided";
    promise(purpose, 1, unbookedCents(participant));
    promise("workingSeats", participant.working, participant.terms.seatPayCents);
    if (!stay) continue;
    expect(participant.terms, stay.startedAt !== null && stay.breakSince === null);
    shares += paidMsAt(stay, now) * stay.payCentsPerHour;
  }
  if (newcomer) expect(newcomer.terms, true);
  const takesPlace = newcomer !== undefined && newcomer.rewardCents > 0 && task.placesHeld > 0;
  promise("rewards", 1, newcomer?.rewardCents ?? 0);
  promise("places", task.placesHeld - Number(takesPlace), settings.basePayCents ?? 0);
  if (waiting === 0) [seatCents, quickCents] = [settings.seatPayCents, settings.quickBonusCents];
  for (const fire of draft.fires.filter((each) => wantsWorkers(each) && each.mode !== "ready")) {
    promise("openSeats", fire.places - fire.sent, quickCents + (fire.options.track ? seatCents : 0));
  }

  // One cent covers each stay's rounding.
  const certainCents = task.earnedCents + task.baseCents + waiting;
  const cents = Object.values(promised).reduce((sum, each) => sum + each.cents, certainCents);
  return { promised, shares: shares + cents * HOUR_MS, centsPerHour };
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

export function canAffordNewcomer(draft: Draft, terms: Terms, participant: Participant | undefined): boolean {
  if (draft.settings.budgetCents === null) return true;
  // A reward that awaits the requester's decision is counted already.
  const countedCents = participant?.live ? unbookedCents(participant) : 0;
  const rewardCents = participant?.basePaid ? 0 : (terms.basePayCents ?? 0) - countedCents;
  return msLeft(draft, commitments(draft, { terms, rewardCents })) > 0;
}

export function spendOf(draft: Draft): SpendView {
  const { task, settings, now } = draft;
  const withFees = (cents: number): number => Math.round(cents * feeFactor(settings));
  const committed = commitments(draft);
  const left = msLeft(draft, committed);
  const stays = draft.openStays();
  const earnedCents = stays.reduce((sum, stay) => sum + earnedSoFar(stay, now).payCents, task.earnedCents);
  const { takingPart, ...promised } = committed.promised;
  const spentCents = withFees(earnedCents + task.baseCents + takingPart.cents);
  const committedCents = withFees(committed.shares / HOUR_MS);

  const setAside = Object.entries(promised).map(([purpose, { count, cents }]): SetAside => {
    return { for: purpose as SetAside["for"], count, cents: withFees(cents) };
  });
  const restCents = setAside.reduce((rest, each) => rest - each.cents, committedCents - spentCents);
  setAside.push({ for: "waiting", count: stays.length, cents: restCents });
  return {
    earnedCents,
    spentCents,
    committedCents,
    setAside: setAside.filter(({ count, cents }) => count > 0 && cents > 0),
    burnCentsPerHour: withFees(committed.centsPerHour),
    secondsLeft: left === Infinity ? null : Math.max(0, left) / 1_000,
  };
}
