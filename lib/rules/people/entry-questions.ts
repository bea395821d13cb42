import { Refusal } from "../../contract/errors.ts";
import type { EntryQuestion } from "../../contract/onboarding.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { Draft } from "../model/draft.ts";
import type { Participant } from "../model/participant.ts";
import type { Stay } from "../model/records.ts";
import { updateParticipant } from "./participant.ts";
import { endStay } from "./stay.ts";

/** An answer stands, so that nobody can try the choices in turn. */
export function unansweredBy({ onboarding }: TaskSettings, { answers }: Participant): EntryQuestion[] {
  return (onboarding?.entryQuestions ?? []).filter(({ name }) => !answers.some(([answered]) => answered === name));
}

export function joinTags(some: readonly string[], more: readonly string[]): readonly string[] {
  return more.length === 0 ? some : [...new Set([...some, ...more])];
}

/** Whether one more worker with these tags would take the pool past a cap. */
export function isCapped(draft: Draft, tags: readonly string[]): boolean {
  const countOf = (tag: string): number =>
    draft.stays.filter((stay) => stay.endedAt === null && !stay.tentative && stay.tags.includes(tag)).length;
  return draft.settings.tagCaps.some(({ tag, max }) => tags.includes(tag) && countOf(tag) >= max);
}

/** Takes a worker's choices, by their index, and says whether the worker may go on. */
export function answerEntry(draft: Draft, stay: Stay, indexes: readonly number[]): boolean {
  const participant = draft.participantOf(stay);
  const questions = unansweredBy(draft.settings, participant);
  if (stay.phase !== "tutorial" || questions.length === 0) return stay.endedAt === null;
  if (draft.settings.onboarding?.consent && participant.consentedAt === null) {
    throw new Refusal("conflict", "Read the consent form first. Reload the page to see it.");
  }
  const chosen = questions.map(({ name, choices }, at) => {
    const choice = indexes.length === questions.length ? choices[indexes[at] ?? -1] : undefined;
    if (!choice) throw new Refusal("invalid_request", "The questions have changed. Please answer them again.");
    return { name, ...choice };
  });
  const tags = chosen.flatMap(({ tag }) => tag ?? []);
  const isFull = isCapped(
    draft,
    tags.filter((tag) => !stay.tags.includes(tag)),
  );
  updateParticipant(draft, stay, {
    answers: [...participant.answers, ...chosen.map(({ name, text }) => [name, text] as const)],
    entryTags: joinTags(participant.entryTags, tags),
  });
  draft.stays.update(stay, { tags: joinTags(stay.tags, tags), answeredAt: draft.now, checkEndsAt: null });
  const reason = chosen.some(({ screenOut }) => screenOut) ? "screenedOut" : isFull ? "tagFull" : null;
  if (reason) endStay(draft, stay, reason);
  return reason === null;
}
