import { Refusal } from "../../contract/errors.ts";
import { studyIdOf } from "../../contract/platform.ts";
import type { Draft } from "../model/draft.ts";
import { isTakingPart, type Participant } from "../model/participant.ts";
import type { Entry, Stay, StudyFacts, Wave } from "../model/records.ts";
import { updateParticipant, whereabouts } from "./participant.ts";
import { endStay, isResponsive } from "./stay.ts";

// Who is who, when an id alone proves nothing. What a platform has vouched for is never opened or displaced by less.

/** Whether an entry or a stay is the participant's own. The submission that was verified once serves as its own proof. */
export function isOwn(participant: Participant, entry: Pick<Entry, "verified" | "submissionId">): boolean {
  return !participant.verified || entry.verified === true || entry.submissionId === participant.submissionId;
}

export function refuseStranger({ platform }: Wave, participant: Participant, entry: Entry): void {
  // Other platforms have no means to tell them from others.
  if (platform?.kind !== "prolific" || isOwn(participant, entry)) return;
  throw new Refusal(
    "not_verified",
    "This link could not be checked, and is not the one that this id entered with. " +
      "Open the study from your platform's page again, in a minute.",
  );
}

export function hasNewSubmission(participant: Participant, { submissionId }: Entry): boolean {
  return submissionId !== null && submissionId !== participant.submissionId;
}

/** Takes in what a later entry proves: a new submission, or a check that could not be made before. */
export function identify(draft: Draft, known: Participant, entry: Entry): Participant {
  const isNew = hasNewSubmission(known, entry);
  if (!isNew && (known.verified || !entry.verified)) return known;
  const { verified, params, leaveBy } = entry;
  const submissionId = entry.submissionId ?? known.submissionId;
  if (isNew && verified && known.verified === false) {
    // Someone else may have begun that wait, under a submission that they made up.
    if (known.waiting) endStay(draft, { id: known.stayId }, "left");
  } else if (isTakingPart(known)) {
    draft.stays.update({ id: whereabouts(known) }, { verified, submissionId, leaveBy, ...(isNew && { params }) });
  }
  return updateParticipant(draft, known, { verified, submissionId, ...(isNew && { submissionStage: null }) });
}

/** Frees a worker to enter another task. Refuses if they are still on this one's page, or if less vouches for the entry. */
export function releaseForAnotherTask(draft: Draft, stay: Stay, entry: Entry): Refusal | undefined {
  const advantage = Number(entry.verified === true) - Number(stay.verified === true);
  if (stay.endedAt === null && !stay.tentative && (advantage < 0 || (advantage === 0 && isResponsive(stay)))) {
    return new Refusal(
      "waiting_elsewhere",
      "You are already waiting for another task, and can wait for only one at a time. " +
        "Leave that one on its page, then open this link again.",
    );
  }
  endStay(draft, stay, "switchedTask");
  return undefined;
}

export function submissionEnded(): Refusal {
  return new Refusal(
    "not_verified",
    "Your submission on Prolific has ended, so you cannot wait again. What you earned by waiting is kept.",
  );
}

/** Whether the entry's submission was seen to be over, which holds even if Prolific cannot be asked now. */
export function isGivenUp(known: Participant, entry: Entry): boolean {
  const { submissionStage: stage } = known;
  return !hasNewSubmission(known, entry) && (stage === "returned" || stage === "timedOut");
}

/** In a wave that names no study, one of its people coming through another is the only sign of a second study. */
export function isFromAnotherStudy(wave: Wave, known: Participant, entry: Entry, study?: StudyFacts): boolean {
  if (studyIdOf(wave.platform) !== undefined || !wave.study || !study || isTakingPart(known)) return false;
  return (
    entry.verified === true && known.verified === true && hasNewSubmission(known, entry) && study.id !== wave.study.id
  );
}
