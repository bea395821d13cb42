import type { TaskSettings } from "../../contract/settings.ts";
import type { SetAside, SpendView } from "../../contract/tasks.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import type { Draft } from "../model/draft.ts";
import { hasTaskPage, wantsWorkers } from "../model/fire-states.ts";
import { unbookedCents, type Participant, type Terms } from "../model/participant.ts";
import { toMs, type Task, type Wave } from "../model/records.ts";
import { add, Tally, type Sum } from "../model/tally.ts";
import { presentWave } from "../model/waves.ts";
import { earnedSoFar } from "./earnings.ts";
import { highestPayoffCents } from "./payoffs.ts";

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

export function withFees(settings: TaskSettings, cents: number): number {
  return Math.round(cents * feeFactor(settings));
}

/** The wave's rewards that its participants' own records count. */
export function countedRewards(wave: Wave, tally: Tally): number {
  return wave.rewards + (tally.byWave.get(wave.number) ?? 0);
}

/** Places bought on the platform whose reward no record counts. One who enters takes theirs over by being counted. */
export function heldPlaces(wave: Wave, tally: Tally): number {
  return Math.max(0, (wave.places ?? 0) - countedRewards(wave, tally));
}

function placeCents(task: Task, wave: Wave): number {
  const offeredCents = task.settings.basePayCents ?? 0;
  return Math.max(wave.study?.rewardCents ?? offeredCents, wave === presentWave(task) ? offeredCents : 0);
}

/** A worker who is about to enter, and what their reward would add. */
interface Newcomer {
  readonly terms: Terms;
  readonly wave: number;
  readonly rewardCents: number;
}

/** The most that the task can owe if it stops now, before fees. */
interface Commitments {
  /** What is promised, beyond the ledger and the time waited so far. */
  readonly promised: Record<Exclude<SetAside["for"], "waiting"> | "takingPart", Sum>;
  /** What one more seat would add: an untracked one, and a tracked one. */
  readonly seatCents: readonly [number, number];
  /** Everything, in the shares of `contract/wages.ts`. */
  readonly shares: number;
  readonly centsPerHour: number;
}

/** An open seat may go to whoever of those present costs most. */
function commitments(draft: Draft, newcomer?: Newcomer): Commitments {
  const { task, settings, now } = draft;
  const tally = draft.tally();
  if (newcomer) tally.expect(newcomer.terms, 1);
  const { takingPart, undecided, workingSeats, waiting } = tally;
  const centsPerHour = tally.centsPerHour + (newcomer?.terms.payCentsPerHour ?? 0);
  const rewards = add(tally.rewards, 1, newcomer?.rewardCents ?? 0);
  if (newcomer && newcomer.rewardCents > 0) tally.byWave.count(newcomer.wave, 1);
  const places = { count: 0, cents: 0 };
  for (const wave of task.waves) add(places, heldPlaces(wave, tally), placeCents(task, wave));

  const quickCents = waiting > 0 ? tally.quickPrices.highest() : settings.quickBonusCents;
  const trackedCents = quickCents + (waiting > 0 ? tally.seatPrices.highest() : settings.seatPayCents);
  const payoffCents = highestPayoffCents(draft, tally);
  const openSeats = { count: 0, cents: 0 };
  for (const fire of draft.fires.filter((each) => wantsWorkers(each) && each.mode !== "ready")) {
    const payCents = fire.options.track ? trackedCents : quickCents;
    add(openSeats, fire.places - fire.sent, payCents + (hasTaskPage(fire) ? payoffCents : 0));
  }

  const promised = { takingPart, rewards, undecided, places, openSeats, workingSeats, payoffs: task.heldPayoffs };
  // One cent covers each stay's rounding.
  const certainCents = task.earnedCents + task.baseCents + waiting;
  const cents = Object.values(promised).reduce((sum, each) => sum + each.cents, certainCents);
  const shares = tally.waitedShares(now) + cents * HOUR_MS;
  return { promised, seatCents: [quickCents + payoffCents, trackedCents + payoffCents], shares, centsPerHour };
}

function spareShares({ settings }: Draft, { shares }: Commitments): number {
  return Math.floor(((settings.budgetCents ?? Infinity) * HOUR_MS) / feeFactor(settings)) - shares;
}

/** How many more seats the budget covers, leaving enough for the pool to wait while they are filled. */
export function affordableSeats(draft: Draft, { track }: { track?: boolean }): number {
  if (draft.settings.budgetCents === null) return Infinity;
  const committed = commitments(draft);
  const cents = committed.seatCents[track ? 1 : 0];
  const waitShares = committed.centsPerHour * (toMs(draft.settings.alertSeconds) + MARGIN_MS);
  return cents === 0
    ? Infinity
    : Math.max(0, Math.floor((spareShares(draft, committed) - waitShares) / (cents * HOUR_MS)));
}

/** Until the pool must be dismissed: Infinity while nothing burns, and below zero once it is too late. */
function msLeft(draft: Draft, committed: Commitments): number {
  const { centsPerHour } = committed;
  const spare = spareShares(draft, committed);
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
  const wave = participant?.wave ?? presentWave(draft.task).number;
  const unbooked = participant ? unbookedCents({ ...participant, terms }) : (terms.basePayCents ?? 0);
  // A reward that awaits the requester's decision is counted already.
  const rewardCents = participant?.claim === "undecided" ? unbooked - unbookedCents(participant) : unbooked;
  return msLeft(draft, commitments(draft, { terms, wave, rewardCents })) > 0;
}

export function spendOf(draft: Draft): SpendView {
  const { task, settings, now } = draft;
  const committed = commitments(draft);
  const left = msLeft(draft, committed);
  const stays = draft.openStays().filter(({ tentative }) => !tentative);
  const earnedCents = stays.reduce((sum, stay) => sum + earnedSoFar(stay, now).payCents, task.earnedCents);
  const { takingPart, ...promised } = committed.promised;
  const spentCents = withFees(settings, earnedCents + task.baseCents + takingPart.cents);
  const committedCents = withFees(settings, committed.shares / HOUR_MS);

  const setAside = Object.entries(promised).map(([purpose, { count, cents }]): SetAside => {
    return { for: purpose as SetAside["for"], count, cents: withFees(settings, cents) };
  });
  const restCents = setAside.reduce((rest, each) => rest - each.cents, committedCents - spentCents);
  setAside.push({ for: "waiting", count: stays.length, cents: restCents });
  return {
    earnedCents,
    spentCents,
    committedCents,
    setAside: setAside.filter(({ count, cents }) => count > 0 && cents > 0),
    seatCents: withFees(settings, committed.seatCents[1]),
    burnCentsPerHour: withFees(settings, committed.centsPerHour),
    secondsLeft: left === Infinity ? null : Math.max(0, left) / 1_000,
  };
}
