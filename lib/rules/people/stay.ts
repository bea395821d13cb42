import { Refusal } from "../../contract/errors.ts";
import type { EndReason } from "../../contract/stays.ts";
import type { Draft } from "../engine/draft.ts";
import { workerKeyOf, type Stay } from "../engine/model.ts";
import { earn, earnedSoFar, presentUntil } from "../money/earnings.ts";

// entering → (tutorial →) waiting ⇄ break, and from any of these → ended; only waiting → sent.

export function isOnline(stay: Stay): boolean {
  return stay.connectionId !== null;
}

/** Online, and free to be fired. */
export function isAvailable(stay: Stay): boolean {
  return stay.phase === "waiting" && isOnline(stay);
}

export function byPlace(a: Stay, b: Stay): number {
  return a.place - b.place;
}

/** The one way in which a stay ends: it fixes the pay and enters it in the ledger. */
export function endStay(draft: Draft, { id }: Pick<Stay, "id">, reason: EndReason): Stay {
  const stay = draft.stays.get(id);
  if (stay.endedAt !== null) return stay;
  const { paidMs, payCents } = earnedSoFar(stay, draft.now);
  earn(draft, stay, "wait", payCents);
  return draft.closeStay(stay, {
    phase: reason === "sent" ? "sent" : "ended",
    endReason: reason,
    endedAt: presentUntil(stay, draft.now),
    paidMs,
    payCents,
    processId: null,
    connectionId: null,
  });
}

/** Dismisses the longest-waiting first, and those who are online before those who are not. */
export function dismiss(draft: Draft, count: number | "all", workerIds?: readonly string[]): number {
  const named = workerIds && new Set(workerIds.map(workerKeyOf));
  const chosen = draft
    .openStays()
    .filter((stay) => !named || named.has(stay.workerKey))
    .sort((a, b) => Number(isOnline(b)) - Number(isOnline(a)) || byPlace(a, b))
    .slice(0, count === "all" ? undefined : count);
  for (const stay of chosen) endStay(draft, stay, "dismissed");
  return chosen.filter((stay) => stay.startedAt !== null).length;
}

/** Gives up whatever the worker had promised: a place in a group, an offered seat, attention. */
export function withdrawn(stay: Stay): Partial<Stay> {
  const keeps = stay.callState !== "held" && stay.callState !== "attentive";
  return {
    // An offer carried the URL, so it is never made again.
    callState: stay.callState === "offered" ? "passed" : keeps ? stay.callState : null,
    attentiveUntil: null,
    checkEndsAt: null,
  };
}

export function startBreak(draft: Draft, stay: Stay): void {
  if (draft.settings.maxBreakSeconds === 0) throw new Refusal("forbidden", "This task does not allow breaks.");
  if (stay.phase === "waiting") draft.stays.update(stay, { ...withdrawn(stay), phase: "break", breakSince: draft.now });
}

export function endBreak(draft: Draft, stay: Stay): void {
  if (stay.phase !== "break" || stay.breakSince === null) return;
  draft.stays.update(stay, {
    phase: "waiting",
    breakMs: stay.breakMs + draft.now - stay.breakSince,
    breakSince: null,
    readySince: draft.now,
    answeredAt: draft.now,
  });
}

/** Takes a worker's consent and quiz answers, and says whether they are through. */
export function onboard(draft: Draft, stay: Stay, consent: boolean, answers: readonly number[]): boolean {
  const { onboarding } = draft.settings;
  if (stay.phase !== "tutorial" || !onboarding) return stay.onboarded;
  if (!consent) {
    endStay(draft, stay, "declinedConsent");
    return false;
  }
  if (onboarding.questions.every((question, index) => answers[index] === question.answer)) {
    draft.stays.update(stay, { phase: "waiting", onboarded: true, readySince: draft.now, answeredAt: draft.now });
    return true;
  }
  const { tutorialTries } = draft.stays.update(stay, { tutorialTries: stay.tutorialTries + 1 });
  if (tutorialTries >= onboarding.maxTries) endStay(draft, stay, "failedTutorial");
  return false;
}
