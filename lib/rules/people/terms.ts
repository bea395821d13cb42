import type { TaskSettings } from "../../contract/settings.ts";
import { toMs, type Terms } from "../model/records.ts";

/** On Prolific, where anyone can take a place, a reward for leaving at once would be an invitation to do so. */
const PROLIFIC_REWARD_AFTER_SECONDS = 300;

/** Those who enter under the same settings share one object. */
const offered = new WeakMap<TaskSettings, Terms>();

/** What the task offers to those who enter now. */
export function offeredTerms(settings: TaskSettings): Terms {
  const study = settings.platform?.kind === "prolific" ? settings.platform : null;
  const terms = offered.get(settings) ?? {
    payCentsPerHour: settings.payCentsPerHour,
    basePayCents: settings.basePayCents,
    rewardAfterMs: toMs(settings.rewardAfterSeconds ?? (study ? PROLIFIC_REWARD_AFTER_SECONDS : 0)),
    seatPayCents: settings.seatPayCents,
    quickBonusCents: settings.quickBonusCents,
    quickBonusMs: toMs(settings.quickBonusSeconds),
    maxMisses: settings.maxMisses,
    study,
  };
  offered.set(settings, terms);
  return terms;
}

/** For simulated and imported workers. */
export const UNPAID: Terms = {
  payCentsPerHour: 0,
  basePayCents: null,
  rewardAfterMs: 0,
  seatPayCents: 0,
  quickBonusCents: 0,
  quickBonusMs: 0,
  maxMisses: 0,
  study: null,
};

export function promisesMoney({ payCentsPerHour, basePayCents, seatPayCents, quickBonusCents }: Terms): boolean {
  return payCentsPerHour + (basePayCents ?? 0) + seatPayCents + quickBonusCents > 0;
}

/** Whether the task now uses another Prolific study than the one in these terms. */
export function hasMovedOn({ platform }: TaskSettings, { study }: Terms): boolean {
  const studyId = platform?.kind === "prolific" ? platform.studyId : undefined;
  return studyId !== undefined && study?.studyId !== undefined && study.studyId !== studyId;
}
