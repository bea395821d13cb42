import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import { toMs, workerKeyOf, type Entry, type Participant, type Seat, type Stay, type Terms } from "../model/records.ts";
import { isTakingPart } from "../model/standing.ts";
import { refusalByTag, takeHeldPlace, whyNoRoom } from "./capacity.ts";
import { joinTags } from "./entry-questions.ts";
import { hasNewSubmission, identify, refuseStranger } from "./identity.ts";
import { countedMisses, FRESH_PART, newParticipant, updateParticipant, whereabouts } from "./participant.ts";
import { blankStay } from "./stay.ts";
import { hasMovedOn, offeredTerms, UNPAID } from "./terms.ts";

/** What the database knows of a worker, beyond this task's record of them. */
export interface WorkerHistory {
  readonly nextNumber: number;
  /** An open stay in another task. */
  readonly elsewhere: Pick<Stay, "id" | "taskId"> | null;
  readonly banned: boolean;
  readonly allowed: boolean;
  readonly tags: readonly string[];
}

export interface Arrival {
  /** The stay whose page shows where the worker is. */
  readonly stayId: string;
  /** Why they cannot wait again, if that page is their receipt. */
  readonly refusal?: Refusal;
}

export type Admission = Arrival | { readonly elsewhere: Pick<Stay, "id" | "taskId"> };

/**
 * Leads a worker to their wait or their seat, or else gives them a new stay. One who cannot have that is led to their
 * receipt, or refused if they have none. `barred` is a reason from outside the task why no wait may begin.
 */
export function admit(draft: Draft, entry: Entry, history: WorkerHistory, barred?: Refusal): Admission {
  const found = draft.participants.find(workerKeyOf(entry.workerId));
  if (found) refuseStranger(draft, found, entry);
  const known = found && !startsAfresh(draft, found, entry) ? found : undefined;
  if (barred && (!known || hasNewSubmission(known, entry))) throw barred;
  if (found && !known && isTakingPart(found)) {
    throw new Refusal("waiting_elsewhere", "You are still in this task's earlier study. Finish there, then come back.");
  }

  const participant = known && !barred ? identify(draft, known, entry) : known;
  if (participant && isTakingPart(participant)) return { stayId: whereabouts(participant) };
  const terms = termsOnEntry(draft, entry, participant);
  const refusal = barred ?? whyNotAdmitted(draft, entry, history, terms, participant);
  if (refusal) {
    if (!participant?.endReason) throw refusal;
    return { stayId: whereabouts(participant), refusal };
  }
  if (history.elsewhere) return { elsewhere: history.elsewhere };
  const { origin, verified, submissionId } = entry;
  const afresh = found && !known && { ...FRESH_PART, origin, verified, submissionId, waitedBeforeMs: found.waitedMs };
  return { stayId: openStay(draft, entry, history, { ...afresh, terms }) };
}

/** Gives the worker of an ended seat a new stay, on the terms that they have, if the pool will take them back. */
export function returnToPool(draft: Draft, seat: Seat, history: WorkerHistory): Seat {
  const participant = draft.participantOf(seat);
  if (isTakingPart(participant) || history.elsewhere) return seat;
  const { terms, verified, submissionId } = participant;
  const { workerId, params, origin, leaveBy } = draft.stays.get(seat.id);
  const entry = { workerId, params, origin, verified, submissionId, leaveBy, tentative: false };
  if (whyNotAdmitted(draft, entry, history, terms, participant)) return seat;
  return draft.seats.update(seat, { nextStayId: openStay(draft, entry, history, { terms }) });
}

/** Each study has a reward of its own to earn, and an imported past has none. */
function startsAfresh({ settings }: Draft, participant: Participant, entry: Entry): boolean {
  if (participant.origin === "import") return true;
  return hasNewSubmission(participant, entry) && hasMovedOn(settings, participant.terms);
}

/** Whoever begins a wait by the link reads the terms of the day. The reward stays that of their study. */
function termsOnEntry({ settings }: Draft, { origin }: Entry, participant: Participant | undefined): Terms {
  const terms = offeredTerms(settings);
  if (origin === "simulated") return { ...UNPAID, maxMisses: terms.maxMisses };
  if (!participant) return terms;
  const { basePayCents, study } = participant.terms;
  if (participant.verified && hasMovedOn(settings, participant.terms)) return { ...terms, basePayCents, study };
  return participant.basePaid && basePayCents !== terms.basePayCents ? { ...terms, basePayCents } : terms;
}

function whyNotAdmitted(
  draft: Draft,
  entry: Entry,
  history: WorkerHistory,
  terms: Terms,
  participant: Participant | undefined,
): Refusal | undefined {
  // What a worker did in an earlier study of the task still counts against them.
  const past = draft.participants.find(workerKeyOf(entry.workerId));
  return (
    refusalByList(draft, history) ??
    (past && refusalByPast(draft, past, terms)) ??
    whyNoRoom(draft, entry, terms, participant) ??
    refusalByTag(draft, joinTags(history.tags, past?.entryTags ?? []))
  );
}

function refusalByList({ task }: Draft, history: WorkerHistory): Refusal | undefined {
  if (history.banned) {
    return new Refusal("banned", "You cannot take part in this task. If that is a mistake, contact its requester.");
  }
  if (!task.hasAllowList || history.allowed) return undefined;
  return new Refusal("not_allowed", "This task is for invited workers only. If you were invited, tell its requester.");
}

function refusalByPast(draft: Draft, participant: Participant, { maxMisses }: Terms): Refusal | undefined {
  const { oncePerWorker, onboarding, missExpirySeconds } = draft.settings;
  if (oncePerWorker && participant.seats > 0) {
    return new Refusal("already_took_part", "You have already taken part in this task, and it can be done only once.");
  }
  if (onboarding && !participant.onboarded && participant.tutorialTries >= onboarding.maxTries) {
    return new Refusal(
      "tutorial_failed",
      "You have used all your tries at this task's questions, so you cannot enter.",
    );
  }
  if (onboarding?.entryQuestions && participant.endReason === "screenedOut") {
    return new Refusal("screened_out", "By your earlier answers, this task is not for you.");
  }
  const oldest = maxMisses > 0 ? countedMisses(draft, participant).at(-maxMisses) : undefined;
  if (oldest === undefined) return undefined;
  const minutes = Math.ceil((oldest + toMs(missExpirySeconds) - draft.now) / 60_000);
  return new Refusal("too_many_misses", `You missed too many alerts. You can enter again in ${minutes} min.`);
}

function openStay(
  draft: Draft,
  entry: Entry,
  history: WorkerHistory,
  changes: Partial<Participant> & { terms: Terms },
): string {
  const workerKey = workerKeyOf(entry.workerId);
  const known = draft.participants.find(workerKey);
  // The history was read before this transaction, in which they may have had another stay.
  const latestNumber = (known && draft.stays.find(known.stayId))?.number ?? -1;
  const stay = draft.openStay({
    ...blankStay(draft.now),
    ...entry,
    // They are vouched for already if their platform cannot be asked just now.
    verified:
      entry.submissionId !== null && entry.submissionId === known?.submissionId ? known.verified : entry.verified,
    id: draft.moment.newId(),
    taskId: draft.task.id,
    workerKey,
    openKey: workerKey,
    number: Math.max(history.nextNumber, latestNumber + 1),
    tags: joinTags(history.tags, known?.entryTags ?? []),
  });
  const before = known ?? draft.participants.put(newParticipant(stay, changes.terms));
  const after = updateParticipant(draft, stay, {
    ...changes,
    stayId: stay.id,
    waiting: true,
    seatedIn: before.seatedIn.filter((fireId) => draft.fires.find(fireId)?.finishedAt === null),
  });
  if (!entry.tentative) takeHeldPlace(draft, after);
  return stay.id;
}
