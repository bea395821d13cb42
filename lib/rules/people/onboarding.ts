import type { Draft } from "../engine/draft.ts";
import type { Stay } from "../engine/model.ts";
import { earnedSoFar } from "../money/earnings.ts";
import { updateParticipant } from "./participant.ts";
import { endStay } from "./stay.ts";

/** Takes a worker's consent and quiz answers, and says whether they are through. */
export function onboard(draft: Draft, stay: Stay, consent: boolean, answers: readonly number[]): boolean {
  const { onboarding } = draft.settings;
  const participant = draft.participantOf(stay);
  if (stay.phase !== "tutorial" || !onboarding) return participant.onboarded;
  if (!consent) {
    endStay(draft, stay, "declinedConsent");
    return false;
  }
  const passed = onboarding.questions.every((question, index) => answers[index] === question.answer);
  const { tutorialTries } = updateParticipant(draft, stay, {
    consentedAt: participant.consentedAt ?? (onboarding.consent ? draft.now : null),
    onboarded: passed,
    tutorialTries: participant.tutorialTries + Number(!passed),
  });
  draft.stays.update(stay, { answeredAt: draft.now, checkEndsAt: null });
  if (passed) leaveTutorial(draft, stay);
  else if (tutorialTries >= onboarding.maxTries) endStay(draft, stay, "failedTutorial");
  return passed;
}

export function leaveTutorial(draft: Draft, stay: Stay): void {
  const { readyAt, tutorialMs } = draft.participantOf(stay);
  draft.stays.update(stay, { phase: "waiting", readySince: draft.now });
  updateParticipant(draft, stay, {
    readyAt: readyAt ?? draft.now,
    tutorialMs: tutorialMs + earnedSoFar(stay, draft.now).paidMs,
  });
}
