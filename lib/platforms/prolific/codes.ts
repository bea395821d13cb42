import { randomBytes } from "node:crypto";
import { Refusal } from "../../contract/errors.ts";
import type { StudyFacts, Task } from "../../rules/model/records.ts";
import type { SettingOf } from "../platform.ts";
import type { CompletionCode, Study } from "./replies.ts";

type Setting = SettingOf<"prolific">;
type Use = "completionCode" | "unusedCode" | "noConsentCode" | "returnCode";

/** A new study's code for each way out. None approves by itself: a payout does that, for those who earned it. */
const NEW_CODES: Record<Use, { type: string; action: { action: string; return_reason?: string } }> = {
  completionCode: { type: "COMPLETED", action: { action: "MANUALLY_REVIEW" } },
  unusedCode: { type: "OTHER", action: { action: "MANUALLY_REVIEW" } },
  noConsentCode: { type: "NO_CONSENT", action: { action: "REQUEST_RETURN", return_reason: "Did not consent" } },
  returnCode: { type: "OTHER", action: { action: "REQUEST_RETURN", return_reason: "Did not finish the study" } },
};

const SCREEN_OUT = "FIXED_SCREEN_OUT_PAYMENT";
/** Prolific pauses a study whose screen-outs are used up, so it has this many beyond one for each place. */
export const SPARE_SCREEN_OUTS = 5;

function randomCode(): string {
  return randomBytes(5).toString("hex").toUpperCase();
}

/** The researcher's code is for a payout to complete the submission of one who never came back. No worker sees it. */
export function newCodes(screenOutCents: number | null): CompletionCode[] {
  const screenOut = { action: SCREEN_OUT, fixed_screen_out_reward: screenOutCents, slots: 1 + SPARE_SCREEN_OUTS };
  const approve = { action: "AUTOMATICALLY_APPROVE" };
  return [
    ...Object.values(NEW_CODES).map(({ type, action }) => ({ code: randomCode(), code_type: type, actions: [action] })),
    { code: randomCode(), code_type: "DEFAULT_RESEARCHER", actor: "researcher", actions: [approve] },
    ...(screenOutCents === null ? [] : [{ code: randomCode(), code_type: "SCREENED_OUT", actions: [screenOut] }]),
  ];
}

/** A study has one paid screen-out at most. */
export function screenOutOf({ completion_codes: codes }: Study): { code: string; cents: number; slots: number } | null {
  const found = codes?.find((code) => does(code, SCREEN_OUT));
  const { fixed_screen_out_reward: cents, slots } = found?.actions?.find(({ action }) => action === SCREEN_OUT) ?? {};
  return found?.code && cents ? { code: found.code, cents: Math.ceil(cents), slots: slots ?? Infinity } : null;
}

/** A code with which the researcher can submit for a participant, and that pays the whole reward. */
export function researcherCodeOf({ completion_codes: codes }: Study): string | null {
  const pays = (code: CompletionCode): boolean =>
    does(code, "AUTOMATICALLY_APPROVE") && !does(code, "DYNAMIC_PAYMENT", SCREEN_OUT);
  return codes?.find((code) => code.actor === "researcher" && pays(code))?.code ?? null;
}

export function factsOf(study: Study): StudyFacts {
  const approving = study.completion_codes?.filter(
    (code) => code.actor !== "researcher" && does(code, "AUTOMATICALLY_APPROVE"),
  );
  return {
    id: study.id,
    rewardCents: Math.ceil(study.reward),
    screenOutCents: screenOutOf(study)?.cents ?? null,
    approvingCodes: approving?.flatMap(({ code }) => code ?? []) ?? [],
    rejectsFast: study.submissions_config?.auto_rejection_categories?.includes("EXCEPTIONALLY_FAST") ?? false,
  };
}

export function settingOf({ settings: { platform } }: Task): Setting {
  return platform?.kind === "prolific" ? platform : { kind: "prolific" };
}

function does({ actions }: CompletionCode, ...names: string[]): boolean {
  return (actions ?? []).some(({ action }) => names.includes(action));
}

/** A code must not take the reward from those who earned it, nor give it to those who did not. */
function isSafeFor(use: Use, code: CompletionCode): boolean {
  if (!code.code || code.actor === "researcher") return false;
  return use === "completionCode" || use === "unusedCode"
    ? !does(code, "REQUEST_RETURN", SCREEN_OUT, "DYNAMIC_PAYMENT")
    : !does(code, "AUTOMATICALLY_APPROVE", SCREEN_OUT);
}

/** What a researcher means by an OTHER code is known only if it does nothing but ask for a return. */
function isMeantFor(use: Use, code: CompletionCode, madeHere: boolean): boolean {
  if (code.code_type !== NEW_CODES[use].type) return false;
  if (use === "returnCode") return code.actions?.length === 1 && does(code, "REQUEST_RETURN");
  return use !== "unusedCode" || madeHere;
}

/** The task's platform once it uses this study. A code that the requester chose stays, if the study has it. */
export function platformWith(task: Task, study: Study, { madeHere }: { madeHere: boolean }): Setting {
  const chosen = settingOf(task);
  const listed = study.completion_codes ?? [];
  const codeFor = (use: Use): string | undefined => {
    // Codes belong to a study, so those chosen for another are dropped.
    if (listed.length === 0) return (chosen.studyId ?? study.id) === study.id ? chosen[use] : undefined;
    const safe = listed.filter((code) => isSafeFor(use, code));
    if (safe.some(({ code }) => code === chosen[use])) return chosen[use];
    const meant = safe.filter((code) => isMeantFor(use, code, madeHere));
    // Every other way out can do without a code, but finishers cannot.
    return meant.length === 1 || use === "completionCode" ? (meant[0]?.code ?? undefined) : undefined;
  };
  const completionCode = codeFor("completionCode");
  if (completionCode === undefined) {
    throw new Refusal(
      "conflict",
      "The study has no completion code for those who finish. Add one on Prolific, and name it in the task's platform.",
    );
  }
  const screenOut = screenOutOf(study);
  return {
    ...chosen,
    studyId: study.id,
    completionCode,
    unusedCode: codeFor("unusedCode"),
    noConsentCode: codeFor("noConsentCode"),
    returnCode: codeFor("returnCode"),
    screenOutCode: screenOut?.code,
    screenOutCents: screenOut?.cents,
  };
}
