import type { RecruiterView } from "../../contract/recruiter.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import { waitPayCents } from "../../contract/wages.ts";
import type { Draft } from "../model/draft.ts";
import { orderOfLobby, startsAt } from "../model/order.ts";
import { toMs } from "../model/records.ts";
import { waveOf } from "../model/waves.ts";
import { countedRewards, feeFactor, heldPlaces, spendOf } from "../money/budget.ts";
import { paidMsAt } from "../money/earnings.ts";
import { leadMsOf, outlastsLimit } from "../people/start-time.ts";
import { returnsToPool } from "../people/stay.ts";
import { type Demand, demandOf, nobody, whyNobodyIsUsable } from "./demand.ts";
import type { StudyState } from "./study-control.ts";
import type { Awaited } from "./supply.ts";

export const NO_TARGET = -1;

/** What a study's warnings go by. Each is null until it is known. */
export interface StudyFigures {
  readonly rewardCents: number | null;
  /** How long its participants take, as far as is known. */
  readonly usualSeconds: number | null;
  readonly limitSeconds: number | null;
}

/** Keeps a task's pool filled from one Prolific study. */
export interface Recruiter extends StudyFigures {
  readonly taskId: string;
  /** `starting` lasts until a round has steered the study. */
  readonly state: RecruiterView["state"];
  /** `NO_TARGET` for a lobby that recruits by its demand alone. */
  readonly target: number;
  readonly studyId: string | null;
  /** Null until the study has been read. */
  readonly studyState: StudyState | null;
  /** The study to create, as JSON, until it has an id. */
  readonly draft: string | null;
  /** Set before the study is created, so that it can be found after a crash. */
  readonly draftName: string | null;
  /** The rest is what the last round found. */
  readonly places: number;
  readonly onTheWay: number;
  readonly activity: RecruiterView["activity"];
  readonly why: string | null;
  readonly problem: string | null;
  readonly failures: number;
  /** Null once it is off, and none of its studies has a place that could still come free. */
  readonly nextRunAt: number | null;
}

/** A study's places. Each may cost a reward, whether or not its taker ever connects. */
export interface Places {
  /** Of the study, or null for one that is still to be created. */
  readonly wave: number | null;
  readonly total: number;
  readonly taken: number;
  /** Taken by someone who may be paid the reward, though no participant's record counts it. */
  readonly unclaimed: number;
  /** Taken by someone who has ended with no reward. Once they return it, it is free for another. */
  readonly givenUp: number;
  /** Taken by someone who is still expected. */
  readonly awaited: readonly Awaited[];
  /** How long the study's time limit lets someone wait, if that is known. */
  readonly allowedMs?: number | undefined;
}

export interface Plan {
  readonly total: number;
  readonly activity: "recruiting" | "atTarget" | "budget";
  readonly why: string;
  /** Returns have freed more places than are needed, so the study must be paused the moment that enough are taken. */
  readonly isTight: boolean;
}

/** Those who are in the pool, or will be without any recruiting. */
export function countWaiting(draft: Draft): number {
  const staying = draft.openStays().filter((stay) => stay.origin !== "simulated" && stay.phase !== "break").length;

  if (!returnsToPool(draft)) return staying;
  // Without an end to it, a worker who closed the task's tab would be expected for a day.
  const since = draft.now - toMs(draft.settings.maxWaitSeconds);
  return staying + draft.seats.filter((seat) => seat.state === "working" && seat.takenAt > since).length;
}

/** The places that can cost a reward while the study is open: each free one can be taken, and each returned one again. */
function atStakeOpen({ unclaimed, givenUp, total, taken }: Places): number {
  return unclaimed + givenUp + Math.max(0, total - taken);
}

function heldFor(draft: Draft, { wave }: Places): number {
  return wave === null ? 0 : heldPlaces(waveOf(draft.task, { wave }), draft.tally());
}

function hold(draft: Draft, { wave }: Places, held: number): void {
  if (wave === null) return;
  draft.updateWave(wave, { places: held + countedRewards(waveOf(draft.task, { wave }), draft.tally()) });
}

/** Once nobody more can start, the budget lets go of the other places. */
export function holdTakenPlaces(draft: Draft, places: Places): void {
  if (places.unclaimed > 0) hold(draft, places, places.unclaimed);
  else if (places.wave !== null) draft.updateWave(places.wave, { places: 0 });
}

/** The wait that the budget must cover for each recruit. In a lobby only those are bought who will soon be sent. */
function plannedWaitMs(draft: Draft): number {
  const { settings } = draft;
  const longestMs = toMs(settings.maxWaitSeconds);
  const untilStartMs = Math.min(leadMsOf(settings), Math.max(0, (startsAt(draft) ?? 0) - draft.now));
  return untilStartMs + (orderOfLobby(settings) ? Math.min(longestMs, leadMsOf(settings)) : longestMs);
}

function seatCents({ seatPayCents, quickBonusCents, maxPayoffCents }: TaskSettings): number {
  return seatPayCents + quickBonusCents + (maxPayoffCents ?? 0);
}

/** What one recruit may earn beside the reward, with a cent for rounding. */
function recruitPayCents(draft: Draft): number {
  return waitPayCents(plannedWaitMs(draft), draft.settings.payCentsPerHour) + seatCents(draft.settings) + 1;
}

/** What the budget has left, before fees, once all who are here or on their way have had that wait. */
function spareCents(draft: Draft, places: Places): number {
  const { settings, now } = draft;
  const isLobby = orderOfLobby(settings) !== null;
  const unheld = atStakeOpen(places) - heldFor(draft, places);
  let spare = ((settings.budgetCents ?? 0) - spendOf(draft).committedCents - 1) / feeFactor(settings);
  spare -= unheld * (settings.basePayCents ?? 0) + places.awaited.length * recruitPayCents(draft);
  for (const stay of draft.openStays()) {
    const leftMs = Math.min(stay.maxWaitMs - paidMsAt(stay, now), isLobby ? plannedWaitMs(draft) : Infinity);
    if (stay.startedAt === null) spare -= recruitPayCents(draft);
    else spare -= waitPayCents(leftMs, stay.payCentsPerHour) + (isLobby ? seatCents(settings) : 0);
  }
  return spare;
}

/** How many more to recruit. For a lobby the target is only a ceiling on how many are in at once. */
function demandFor(draft: Draft, target: number, { awaited, allowedMs = Infinity }: Places): Demand {
  if (outlastsLimit(draft, { leaveBy: draft.now + allowedMs }) && whyNobodyIsUsable(draft) === null)
    return nobody("The study's time limit would run out before the start, so recruiting begins later.");
  const rule = orderOfLobby(draft.settings);
  const present = countWaiting(draft) + awaited.length;
  if (!rule) {
    const unusable = whyNobodyIsUsable(draft);
    const places = unusable ? 0 : Math.max(0, target - present);
    const why = unusable ?? `The target is ${Math.max(0, target)}, and ${present} are waiting or on their way.`;
    return { places, members: 0, usable: 0, why };
  }
  const demand = demandOf(draft, rule, awaited);
  const ceiling = Math.min(target === NO_TARGET ? Infinity : target, draft.settings.maxPoolSize ?? Infinity);
  if (demand.places > 0 && ceiling < (rule.minGroupSize ?? rule.groupSize))
    return nobody(`At most ${ceiling} may be in at once, which is too few for a group.`);
  // Those who are stuck or cannot be used must not keep out the ones for whom the rest are waiting.
  const poolRoom = (draft.settings.maxPoolSize ?? Infinity) - draft.openStayCount - awaited.length;
  const room = Math.min(poolRoom, ceiling - Math.min(present, demand.usable));
  if (demand.places === 0 || room > 0) return { ...demand, places: Math.min(demand.places, Math.max(0, room)) };
  return nobody(`At most ${ceiling} may be in at once.`);
}

/** As many of the places as the budget covers. Where that is short of the order, nobody is bought for part of a group. */
function placesToBuy(draft: Draft, { places, members, usable }: Demand, affordable: number): number {
  const { groupSize = 1 } = orderOfLobby(draft.settings) ?? {};
  if (affordable >= places || usable + affordable >= members) return Math.min(places, affordable);
  return Math.max(0, affordable - ((usable + affordable) % groupSize));
}

/** Whether the budget covers the rewards of all of a study's places, and the wait of one more recruit. */
export function canAffordStudy(draft: Draft, places: Places): boolean {
  return spareCents(draft, places) >= recruitPayCents(draft);
}

/**
 * Decides how many places the study should have and whether it should be open, and holds their rewards in the
 * budget. The study is open only while every one of its places is held.
 */
export function planPlaces(draft: Draft, target: number, places: Places): Plan {
  const demand = demandFor(draft, target, places);
  const { places: needed, why } = demand;
  const free = Math.max(0, places.total - places.taken);
  const payCents = recruitPayCents(draft);
  const spare = spareCents(draft, places);
  const usableFree = Math.min(needed, free, Math.max(0, Math.floor(spare / payCents)));
  const affordable = Math.floor(
    (spare - Math.min(needed, free) * payCents) / (payCents + (draft.settings.basePayCents ?? 0)),
  );
  const buying = placesToBuy(draft, demand, usableFree + Math.max(0, Math.min(needed - free, affordable)));
  const added = Math.max(0, buying - free);
  if (buying === 0) {
    // Free places that were never held stay so: holding them now could dismiss the pool.
    hold(draft, places, Math.max(places.unclaimed, Math.min(atStakeOpen(places), heldFor(draft, places))));
    const closed = { total: places.total, isTight: false };
    if (needed === 0) return { ...closed, activity: "atTarget", why };
    return {
      ...closed,
      activity: "budget",
      why: `The budget does not cover ${demand.members - demand.usable > 1 ? "another group" : "another place"}.`,
    };
  }
  hold(draft, places, atStakeOpen(places) + added);
  return { total: places.taken + free + added, activity: "recruiting", why, isTight: free > buying };
}
