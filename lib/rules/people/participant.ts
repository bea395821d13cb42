import type { Outcome } from "../../contract/participants.ts";
import { Draft } from "../model/draft.ts";
import type { Background, Participant, Terms } from "../model/participant.ts";
import { toMs, type Stay } from "../model/records.ts";
import { bookReward } from "../money/reward.ts";
import { resultAfter } from "./outcomes.ts";
import { standingOf } from "./standing.ts";

const NONE: readonly never[] = [];

function backgroundOf(earlier: Participant | undefined): Background {
  return {
    consentedAt: earlier?.consentedAt ?? null,
    consentVersion: earlier?.consentVersion ?? null,
    onboarded: earlier?.onboarded ?? false,
    tutorialTries: earlier?.tutorialTries ?? 0,
    answers: earlier?.answers ?? NONE,
    entryTags: earlier?.entryTags ?? NONE,
    misses: earlier?.misses ?? NONE,
    seatedBefore: earlier !== undefined && hasHadSeat(earlier),
    seatedIn: earlier?.seatedIn ?? NONE,
    groups: earlier?.groups ?? NONE,
    prepaidShares: earlier?.prepaidShares ?? 0,
  };
}

/** The record of a worker whose first stay in the wave this is. `earlier` is their record in the wave before. */
export function newParticipant(stay: Stay, wave: number, terms: Terms, earlier?: Participant): Participant {
  const { participantId: id, taskId, workerId, workerKey, origin, createdAt, verified, submissionId } = stay;
  return {
    id,
    taskId,
    wave,
    createdAt,
    terms,
    workerId,
    workerKey,
    origin,
    verified,
    submissionId,
    submissionStage: null,
    studyRewardCents: null,
    ...backgroundOf(earlier),
    readyAt: null,
    stayId: stay.id,
    waiting: false,
    endReason: null,
    stays: 0,
    seats: 0,
    working: 0,
    seatId: null,
    seatState: null,
    unanswered: 0,
    waitedMs: 0,
    tutorialMs: 0,
    waitCents: 0,
    extraCents: 0,
    baseCents: 0,
    rewardCents: 0,
    payoffCents: 0,
    outcome: null,
    claim: "unearned",
    settlement: null,
  };
}

/** A participant, or a stay or a seat of theirs. */
type Whose = Participant | { readonly participantId: string };

/**
 * The only way in which a participant changes, so that a reward is in the ledger from the moment it is earned. `outcome`
 * is what has just happened to them, if anything has.
 */
export function updateParticipant(
  draft: Draft,
  who: Whose,
  patch: Partial<Participant>,
  outcome?: Outcome,
): Participant {
  const changed = draft.participants.update({ id: "participantId" in who ? who.participantId : who.id }, patch);
  // A write is what sends the page its state.
  if (changed.waiting) draft.stays.update({ id: changed.stayId }, {});
  const judged = outcome ? draft.participants.update(changed, resultAfter(draft.task, changed, outcome)) : changed;
  return bookReward(draft, judged);
}

export function hasHadSeat({ seats, seatedBefore }: Participant): boolean {
  return seats > 0 || seatedBefore;
}

/** The stay whose page shows where they are: at their task, or else at their latest wait. */
export function whereabouts(participant: Participant): string {
  const atTask = participant.seatState === "working" || standingOf(participant).wayOut === "task";
  return (atTask && participant.seatId) || participant.stayId;
}

export function countedMisses({ task, now }: Pick<Draft, "task" | "now">, { misses }: Participant): readonly number[] {
  if (misses.length === 0) return misses;
  const since = Math.max(now - toMs(task.settings.missExpirySeconds), task.missesClearedAt);
  return misses.filter((missedAt) => missedAt > since);
}
