import { Refusal } from "../../contract/errors.ts";
import { Draft } from "../model/draft.ts";
import { hasEarnedReward, isTakingPart, latestRecord, type Participant } from "../model/participant.ts";
import { workerKeyOf, type Entry, type Stay, type StudyFacts } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { presentWave, screenOutCentsOf, waveOf, withNewWave } from "../model/waves.ts";
import { joinTags } from "./entry-questions.ts";
import {
  hasNewSubmission,
  identify,
  isFromAnotherStudy,
  isGivenUp,
  isOwn,
  refuseStranger,
  submissionEnded,
} from "./identity.ts";
import { newParticipant, updateParticipant, whereabouts } from "./participant.ts";
import { SCREEN_OUTS, whyNotAdmitted, whyScreenedOut, type Applicant, type WorkerHistory } from "./refusals.ts";
import { blankStay, endStay } from "./stay.ts";
import { termsOnEntry } from "./terms.ts";

export interface Arrival {
  /** The stay whose page shows where the worker is. */
  readonly stayId: string;
  readonly participantId: string;
  /** Why they cannot wait again, if that page is their receipt. */
  readonly refusal?: Refusal;
}

export type Admission = Arrival | { readonly elsewhere: Pick<Stay, "id" | "taskId"> };

/** What a worker's link and their platform tell, beyond who the worker is. */
export interface Provenance {
  /** The wave that the link is for. Default the present one. */
  readonly wave?: number;
  readonly study?: StudyFacts;
  /** A reason from outside the task why no wait may begin. */
  readonly barred?: Refusal;
}

function earlierWave(): Refusal {
  return new Refusal("task_closed", "This link is for an earlier study of this task, which takes no more workers.");
}

function arrivalOf(participant: Participant, refusal?: Refusal): Arrival {
  return { stayId: whereabouts(participant), participantId: participant.id, refusal };
}

/**
 * Leads a worker to their wait or their seat, or else gives them a new stay. One who cannot have that is led to their
 * receipt, or refused if they have none.
 */
export function admit(draft: Draft, entry: Entry, history: WorkerHistory, from: Provenance = {}): Admission {
  const present = presentWave(draft.task);
  const wave = waveOf(draft.task, { wave: from.wave ?? present.number });
  const workerKey = workerKeyOf(entry.workerId);
  const latest = latestRecord(draft.recordsOf(workerKey));
  const known = draft.recordsOf(workerKey).find((record) => record.wave === wave.number);
  const ended = known && isGivenUp(known, entry) ? submissionEnded() : undefined;
  const barred = from.barred ?? (wave === present ? ended : earlierWave());
  if (known && !barred && isFromAnotherStudy(wave, known, entry, from.study)) {
    if (history.elsewhere) return { elsewhere: history.elsewhere };
    draft.updateTask({ waves: withNewWave(draft.task.waves, wave.platform) });
    return admit(draft, entry, history, { study: from.study });
  }
  const holder = known ?? latest;
  if (holder) refuseStranger(wave, holder, entry);
  if (barred && known && hasNewSubmission(known, entry)) throw barred;
  // What an entry knows of the study may be older than what the wave does.
  if (from.study && !barred && wave.study === null) draft.updateWave(wave.number, { study: from.study });

  const participant = known && !barred ? identify(draft, known, entry) : known;
  // A link with no submission may be the very one by which they entered an earlier wave.
  const isSameLink = latest !== undefined && latest !== known && entry.submissionId === null && isOwn(latest, entry);
  const reachable = [...(participant ? [participant] : []), ...(isSameLink ? [latest] : [])];
  const takingPart = reachable.find(isTakingPart);
  if (takingPart) return arrivalOf(takingPart);

  const terms = termsOnEntry(draft.task, entry, participant);
  const applicant = { entry, history, terms, records: draft.recordsOf(workerKey), participant };
  const screenOut = whyScreenedOut(draft, applicant);
  const isPaid = screenOutCentsOf(draft.task, waveOf(draft.task, { wave: wave.number })) !== null && !entry.tentative;
  const unpaidScreenOut = isPaid && (participant?.claim ?? "unearned") === "unearned" ? undefined : screenOut;
  const refusal = barred ?? whyNotAdmitted(draft, applicant) ?? (unpaidScreenOut && SCREEN_OUTS[unpaidScreenOut]());
  if (refusal) {
    const withReceipt = reachable.find((record) => record.endReason !== null || hasEarnedReward(record));
    if (!withReceipt) throw refusal;
    return arrivalOf(withReceipt, refusal);
  }
  if (history.elsewhere) return { elsewhere: history.elsewhere };
  const stay = openStay(draft, applicant);
  if (from.study) updateParticipant(draft, stay, { studyRewardCents: from.study.rewardCents });
  if (screenOut) endStay(draft, stay, screenOut);
  return { stayId: stay.id, participantId: stay.participantId };
}

/** Gives the worker of an ended seat a new stay, on the terms that they have, if the pool will take them back. */
export function returnToPool(draft: Draft, seat: Seat, history: WorkerHistory): Seat {
  const participant = draft.participantOf(seat);
  const { terms, verified, submissionId } = participant;
  const { workerId, params, origin, leaveBy } = draft.stays.get(seat.id);
  const entry = { workerId, params, origin, verified, submissionId, leaveBy, tentative: false };
  const applicant = { entry, history, terms, records: draft.recordsOf(seat.workerKey), participant };
  if (history.elsewhere ?? whyNotAdmitted(draft, applicant) ?? whyScreenedOut(draft, applicant)) return seat;
  return draft.seats.update(seat, { nextStayId: openStay(draft, applicant).id });
}

function openStay(draft: Draft, { entry, history, terms, records, participant }: Applicant): Stay {
  const workerKey = workerKeyOf(entry.workerId);
  const earlier = participant ?? records.at(-1);
  // The history was read before this transaction, in which they may have had another stay.
  const numbers = records.map(({ stayId }) => (draft.stays.find(stayId)?.number ?? -1) + 1);
  const id = draft.moment.newId();
  const stay = draft.openStay({
    ...blankStay(draft.now),
    ...entry,
    // They are vouched for already if their platform cannot be asked just now.
    verified:
      entry.submissionId !== null && entry.submissionId === participant?.submissionId
        ? participant.verified
        : entry.verified,
    id,
    taskId: draft.task.id,
    participantId: participant?.id ?? id,
    workerKey,
    openKey: workerKey,
    number: Math.max(history.nextNumber, ...numbers),
    tags: joinTags(history.tags, earlier?.entryTags ?? []),
  });
  const wave = presentWave(draft.task);
  const { seatedIn } = participant ?? draft.addParticipant(newParticipant(stay, wave.number, terms, earlier));
  if (!participant && !wave.entered) draft.updateWave(wave.number, { entered: true });
  updateParticipant(draft, stay, {
    terms,
    stayId: id,
    waiting: true,
    seatedIn: seatedIn.filter((fireId) => draft.fires.find(fireId)?.finishedAt === null),
  });
  return stay;
}
