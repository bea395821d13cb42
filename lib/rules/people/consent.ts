// Consent is to one version of a task's form. Versions count from 1, and a text that comes back has its old number.
import type { TaskSettings } from "../../contract/settings.ts";
import type { Draft } from "../model/draft.ts";
import type { Participant } from "../model/participant.ts";
import type { Stay, Task } from "../model/records.ts";
import { updateParticipant } from "./participant.ts";

function formOf({ onboarding }: TaskSettings): string | undefined {
  return onboarding?.consent || undefined;
}

/** Null if the task has no form. */
function presentVersion({ settings, pastConsentForms }: Task): number | null {
  const form = formOf(settings);
  return form === undefined ? null : pastConsentForms.indexOf(form) + 1 || pastConsentForms.length + 1;
}

export function formOfVersion({ settings, pastConsentForms }: Task, version: number): string | undefined {
  return pastConsentForms[version - 1] ?? formOf(settings);
}

/** Keeps the form that a change of settings has replaced, if anyone can have agreed to it. */
export function keepReplacedForm(draft: Draft, before: TaskSettings): void {
  const { pastConsentForms, waves } = draft.task;
  // Where people came before there was any form, having none counts as the first version.
  const form = formOf(before) ?? (pastConsentForms.length === 0 ? "" : undefined);
  if (form === undefined || form === (formOf(draft.settings) ?? "") || pastConsentForms.includes(form)) return;
  if (waves.some(({ entered }) => entered)) draft.updateTask({ pastConsentForms: [...pastConsentForms, form] });
}

/** Whoever got through the first steps before versions were kept, or in LegionTools, is taken to have had the first. */
export function lacksConsent(task: Task, { consentedAt, consentVersion, onboarded }: Participant): boolean {
  const version = presentVersion(task);
  return version !== null && ((consentedAt === null && !onboarded) || (consentVersion ?? 1) !== version);
}

export function giveConsent(draft: Draft, stay: Stay): void {
  if (stay.phase !== "tutorial") return;
  draft.stays.update(stay, { answeredAt: draft.now, checkEndsAt: null });
  if (lacksConsent(draft.task, draft.participantOf(stay)))
    updateParticipant(draft, stay, { consentedAt: draft.now, consentVersion: presentVersion(draft.task) });
}
