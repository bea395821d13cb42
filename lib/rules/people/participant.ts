import type { Draft } from "../model/draft.ts";
import { toMs, type Participant, type Stay, type Terms } from "../model/records.ts";
import { isTakingPart, standingOf, unbookedCents } from "../model/standing.ts";
import { earn } from "../money/earnings.ts";

const NONE: readonly never[] = [];

/** What a person starts with, in the task or in a later study of it. */
export const FRESH_PART = {
  endReason: null,
  seatId: null,
  seatState: null,
  completed: false,
  rewarded: false,
  basePaid: false,
  withheld: false,
} as const satisfies Partial<Participant>;

/** The record of a worker whose first stay this is. */
export function newParticipant(stay: Stay, terms: Terms): Participant {
  const { id, taskId, workerId, workerKey, origin, createdAt, verified, submissionId } = stay;
  return {
    id,
    taskId,
    workerId,
    workerKey,
    origin,
    createdAt,
    verified,
    submissionId,
    terms,
    consentedAt: null,
    onboarded: false,
    tutorialTries: 0,
    answers: NONE,
    entryTags: NONE,
    readyAt: null,
    misses: NONE,
    stayId: id,
    waiting: false,
    seats: 0,
    working: 0,
    seatedIn: NONE,
    groups: NONE,
    waitedMs: 0,
    tutorialMs: 0,
    waitedBeforeMs: 0,
    waitCents: 0,
    prepaidShares: 0,
    extraCents: 0,
    baseCents: 0,
    live: false,
    ...FRESH_PART,
  };
}

/** The only way in which a participant changes, so that a reward is in the ledger from the moment it is earned. */
export function updateParticipant(
  draft: Draft,
  who: { readonly workerKey: string },
  patch: Partial<Participant>,
): Participant {
  const participant = draft.participants.update(who, patch);
  const { reward, rewarded } = standingOf(participant);
  const dueCents = unbookedCents(participant);
  const bookedCents = rewarded ? earn(draft, participant, participant.stayId, "base", dueCents) : 0;
  const live = isTakingPart(participant) || (reward === "undecided" && dueCents > 0);
  // A write is what sends the page its state.
  if (participant.waiting) draft.stays.update({ id: participant.stayId }, {});
  if (bookedCents === 0 && rewarded === participant.rewarded && live === participant.live) return participant;
  const basePaid = participant.basePaid || bookedCents > 0;
  return draft.participants.update(participant, {
    rewarded,
    live,
    basePaid,
    baseCents: participant.baseCents + bookedCents,
  });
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
