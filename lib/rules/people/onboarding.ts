import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import type { Stay } from "../model/records.ts";
import { earnedSoFar } from "../money/earnings.ts";
import { giveConsent } from "./consent.ts";
import { unansweredBy } from "./entry-questions.ts";
import { updateParticipant } from "./participant.ts";
import { endStay } from "./stay.ts";

export interface LastStep {
  readonly consent: boolean;
  /** To the quiz. */
  readonly answers: readonly number[];
  /** Whether they heard the chime, where the task checks that. */
  readonly heard?: boolean;
}

/** Takes the last of a worker's first steps, and says whether they are through. */
export function onboard(draft: Draft, stay: Stay, { consent, answers, heard }: LastStep): boolean {
  const { onboarding } = draft.settings;
  const participant = draft.participantOf(stay);
  if (stay.phase !== "tutorial" || !onboarding) return participant.onboarded;
  if (consent && participant.onboarded) {
    // They are here only because the form has changed.
    giveConsent(draft, stay);
    leaveTutorial(draft, stay);
    return true;
  }
  if (!consent || (onboarding.soundCheck && heard === false)) {
    endStay(draft, stay, consent ? "noSound" : "declinedConsent");
    return false;
  }
  if (unansweredBy(draft.settings, participant).length > 0 || (onboarding.soundCheck && !heard)) {
    throw new Refusal("conflict", "There is another step before you can start. Please do that first.");
  }
  // A form that has changed since they agreed in this stay is not the one that they read.
  if ((participant.consentedAt ?? -1) < (stay.startedAt ?? 0)) giveConsent(draft, stay);
  else draft.stays.update(stay, { answeredAt: draft.now, checkEndsAt: null });
  const passed = onboarding.questions.every((question, index) => answers[index] === question.answer);
  const { tutorialTries } = updateParticipant(draft, stay, {
    onboarded: passed,
    tutorialTries: participant.tutorialTries + Number(!passed),
  });
  if (passed) leaveTutorial(draft, stay);
  else if (tutorialTries >= onboarding.maxTries) endStay(draft, stay, "failedTutorial");
  return passed;
}

export function leaveTutorial(draft: Draft, stay: Stay): void {
  const { readyAt, tutorialMs } = draft.participantOf(stay);
  draft.stays.update(stay, { phase: "waiting", readySince: draft.now, waitingSince: draft.now });
  updateParticipant(draft, stay, {
    readyAt: readyAt ?? draft.now,
    tutorialMs: tutorialMs + earnedSoFar(stay, draft.now).paidMs,
  });
}
