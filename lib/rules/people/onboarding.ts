import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import type { Stay } from "../model/records.ts";
import { earnedSoFar } from "../money/earnings.ts";
import { unansweredBy } from "./entry-questions.ts";
import { updateParticipant } from "./participant.ts";
import { endStay } from "./stay.ts";

export function giveConsent(draft: Draft, stay: Stay): void {
  if (stay.phase !== "tutorial") return;
  draft.stays.update(stay, { answeredAt: draft.now, checkEndsAt: null });
  if (!draft.settings.onboarding?.consent || draft.participantOf(stay).consentedAt !== null) return;
  updateParticipant(draft, stay, { consentedAt: draft.now });
}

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
  if (!consent || (onboarding.soundCheck && heard === false)) {
    endStay(draft, stay, consent ? "noSound" : "declinedConsent");
    return false;
  }
  if (unansweredBy(draft.settings, participant).length > 0 || (onboarding.soundCheck && !heard)) {
    throw new Refusal("conflict", "There is another step before you can start. Please do that first.");
  }
  giveConsent(draft, stay);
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
