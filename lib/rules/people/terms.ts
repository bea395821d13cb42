import { alwaysPaysReward } from "../../contract/platform.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { Participant, Terms } from "../model/participant.ts";
import { toMs, type Entry, type Task } from "../model/records.ts";
import { presentWave } from "../model/waves.ts";

/** On Prolific, where anyone can take a place, a reward for leaving at once would be an invitation to do so. */
const PROLIFIC_REWARD_AFTER_SECONDS = 300;

/** Those who enter under the same settings share one object. */
const offered = new WeakMap<TaskSettings, Terms>();

/** What the task offers to those who enter now. A study pays its own reward, even if the settings name a lower one. */
export function offeredTerms(task: Pick<Task, "id" | "settings" | "waves">): Terms {
  const { settings } = task;
  const isProlific = settings.platform?.kind === "prolific";
  const terms = offered.get(settings) ?? {
    payCentsPerHour: settings.payCentsPerHour,
    basePayCents: settings.basePayCents,
    ...(settings.rewardPaidBy === "requester" &&
      settings.basePayCents &&
      !alwaysPaysReward(settings.platform) && { rewardPaidBy: "requester" }),
    rewardAfterMs: toMs(settings.rewardAfterSeconds ?? (isProlific ? PROLIFIC_REWARD_AFTER_SECONDS : 0)),
    seatPayCents: settings.seatPayCents,
    ...(Boolean(settings.maxPayoffCents) && { maxPayoffCents: settings.maxPayoffCents ?? 0 }),
    quickBonusCents: settings.quickBonusCents,
    quickBonusMs: toMs(settings.quickBonusSeconds),
    maxMisses: settings.maxMisses,
  };
  offered.set(settings, terms);
  const studyCents = presentWave(task).study?.rewardCents ?? 0;
  // A budget must count it even if the settings name none, since it is owed if Prolific does not pay it.
  const namedCents = terms.basePayCents || (settings.budgetCents === null ? Infinity : 0);
  return namedCents < studyCents ? { ...terms, basePayCents: studyCents } : terms;
}

/** Whoever begins a wait by the link reads the terms of the day, but keeps a reward to which they have some claim. */
export function termsOnEntry(task: Task, { origin }: Entry, participant: Participant | undefined): Terms {
  const terms = offeredTerms(task);
  if (origin === "simulated") return { ...UNPAID, maxMisses: terms.maxMisses };
  if (!participant?.terms.basePayCents || (participant.claim === "unearned" && participant.baseCents === 0))
    return terms;
  return { ...terms, basePayCents: participant.terms.basePayCents, rewardPaidBy: participant.terms.rewardPaidBy };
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
};

export function promisesMoney(terms: Terms): boolean {
  const { payCentsPerHour, basePayCents, seatPayCents, quickBonusCents, maxPayoffCents = 0 } = terms;
  return payCentsPerHour + (basePayCents ?? 0) + seatPayCents + quickBonusCents + maxPayoffCents > 0;
}
