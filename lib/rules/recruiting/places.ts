import type { RecruiterView } from "../../contract/recruiter.ts";
import { waitPayCents } from "../../contract/wages.ts";
import type { Draft } from "../model/draft.ts";
import { toMs } from "../model/records.ts";
import { waveOf } from "../model/waves.ts";
import { countedRewards, feeFactor, heldPlaces, spendOf } from "../money/budget.ts";
import { paidMsAt } from "../money/earnings.ts";
import type { StudyState } from "./study-control.ts";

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
  readonly onTheWay: number;
}

export interface Plan {
  readonly total: number;
  readonly activity: "recruiting" | "atTarget" | "budget";
}

/** Those who are in the pool, or will be without any recruiting. */
export function countWaiting(draft: Draft): number {
  const staying = draft.openStays().filter((stay) => stay.origin !== "simulated" && stay.phase !== "break").length;
  const { returnToPool, oncePerWorker, maxWaitSeconds } = draft.settings;
  if (!returnToPool || oncePerWorker) return staying;
  // Without an end to it, a worker who closed the task's tab would be expected for a day.
  const since = draft.now - toMs(maxWaitSeconds);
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

/** The most that one recruit can earn in a stay, with a cent for rounding. */
function recruitPayCents({ settings }: Draft): number {
  const waitCents = waitPayCents(toMs(settings.maxWaitSeconds), settings.payCentsPerHour);
  return waitCents + settings.seatPayCents + settings.quickBonusCents + (settings.maxPayoffCents ?? 0) + 1;
}

/** What the budget has left, before fees, if everyone who is here or on their way waits as long as they may. */
function spareCents(draft: Draft, places: Places): number {
  const { settings, now } = draft;
  const unheld = atStakeOpen(places) - heldFor(draft, places);
  let spare = ((settings.budgetCents ?? 0) - spendOf(draft).committedCents - 1) / feeFactor(settings);
  spare -= unheld * (settings.basePayCents ?? 0) + places.onTheWay * recruitPayCents(draft);
  for (const stay of draft.openStays()) {
    if (stay.startedAt === null) spare -= recruitPayCents(draft);
    else spare -= waitPayCents(stay.maxWaitMs - paidMsAt(stay, now), stay.payCentsPerHour);
  }
  return spare;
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
  const needed = target - countWaiting(draft) - places.onTheWay;
  if (needed <= 0 || !canAffordStudy(draft, places)) {
    // Free places that were never held stay so: holding them now could dismiss the pool.
    hold(draft, places, Math.max(places.unclaimed, Math.min(atStakeOpen(places), heldFor(draft, places))));
    return { total: places.total, activity: needed <= 0 ? "atTarget" : "budget" };
  }
  const free = Math.max(0, places.total - places.taken);
  const payCents = recruitPayCents(draft);
  const spare = spareCents(draft, places) - Math.min(needed, free) * payCents;
  const affordable = Math.floor(spare / (payCents + (draft.settings.basePayCents ?? 0)));
  const added = Math.max(0, Math.min(needed - free, affordable));
  const total = places.taken + free + added;
  hold(draft, places, atStakeOpen(places) + added);
  return { total, activity: free + added > 0 ? "recruiting" : "budget" };
}
