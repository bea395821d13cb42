import { randomBytes } from "node:crypto";
import { Refusal } from "../../contract/errors.ts";
import type { Task } from "../../rules/model/records.ts";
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

export function newCodes(): CompletionCode[] {
  return Object.values(NEW_CODES).map(({ type, action }) => ({
    code: randomBytes(5).toString("hex").toUpperCase(),
    code_type: type,
    actions: [action],
  }));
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
    ? !does(code, "REQUEST_RETURN", "FIXED_SCREEN_OUT_PAYMENT", "DYNAMIC_PAYMENT")
    : !does(code, "AUTOMATICALLY_APPROVE");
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
  return {
    ...chosen,
    studyId: study.id,
    completionCode,
    unusedCode: codeFor("unusedCode"),
    noConsentCode: codeFor("noConsentCode"),
    returnCode: codeFor("returnCode"),
  };
}
