import type { RewardPayer } from "@/lib/contract/participants.ts";
import type { PlatformSetting } from "@/lib/contract/platform.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";

// The platform form holds every field of every platform, so that saving keeps those that it does not show.

const BLANK = {
  kind: "link" as PlatformSetting["kind"],
  signed: false,
  completionUrl: "",
  partialUrl: "",
  studyId: "",
  completionCode: "",
  unusedCode: "",
  noConsentCode: "",
  returnCode: "",
  screenOutCode: "",
  screenOutCents: null as number | null,
  taskMinutes: null as number | null,
};

export type Values = typeof BLANK & { rewardPaidBy: RewardPayer };

export function valuesOf({ platform, rewardPaidBy }: TaskView): Values {
  return { ...BLANK, ...platform, rewardPaidBy };
}

export function settingOf({ kind, ...values }: Values): PlatformSetting {
  const given = (text: string): string | undefined => text.trim() || undefined;
  const completionUrl = given(values.completionUrl);
  if (kind === "link") return { kind, completionUrl, signed: values.signed };
  if (kind === "connect") return { kind, completionUrl, partialUrl: given(values.partialUrl) };
  if (kind === "sona") return { kind, completionUrl };
  // Prolific shows the id only as the end of the study's address, and the code also inside the completion URL.
  const codeOf = (text: string): string | undefined => given(/[?&]cc=([^&#]+)/.exec(text)?.[1] ?? text);
  return {
    kind,
    studyId: given(/\/studies\/(\w+)/.exec(values.studyId)?.[1] ?? values.studyId),
    completionCode: codeOf(values.completionCode),
    unusedCode: codeOf(values.unusedCode),
    noConsentCode: codeOf(values.noConsentCode),
    returnCode: codeOf(values.returnCode),
    screenOutCode: codeOf(values.screenOutCode),
    screenOutCents: values.screenOutCents ?? undefined,
    taskMinutes: values.taskMinutes ?? undefined,
  };
}

/** Whether the platform, the study or any way back differs. Other changes cannot be a new wave. */
export function changesStudy(before: Values, after: Values): boolean {
  const studyOf = (values: Values): string =>
    JSON.stringify(settingOf({ ...values, signed: false, taskMinutes: null, screenOutCents: null }));
  return studyOf(before) !== studyOf(after);
}
