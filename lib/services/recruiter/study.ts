import { randomBytes } from "node:crypto";
import { Refusal } from "../../contract/errors.ts";
import type { NewStudy } from "../../contract/recruiter.ts";
import type { SettingOf } from "../../platforms/platform.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { DEFAULT_TASK_MINUTES, MARGIN_MINUTES } from "../../platforms/prolific/entry.ts";
import type { Study } from "../../platforms/prolific/replies.ts";
import type { Core } from "../pool/core.ts";
import type { Task } from "../../rules/engine/model.ts";
import type { Recruiter } from "../../rules/money/recruiting.ts";
import { changeSettings } from "../../rules/engine/task.ts";
import { newId } from "../../support/ids.ts";
import type { Links } from "../views/links.ts";

const LONGEST_LIMIT_MINUTES = 24 * 60 - 1;
/** For reading Prolific's page and opening the link, before the wait begins. */
const ARRIVAL_MINUTES = 5;

type Setting = SettingOf<"prolific">;

function settingOf({ settings: { platform } }: Task): Setting {
  return platform?.kind === "prolific" ? platform : { kind: "prolific" };
}

export function studyIdOf(task: Task): string | undefined {
  return settingOf(task).studyId;
}

/** The task's platform once it uses this study. Codes belong to a study, so another study's are dropped. */
export function platformWith(task: Task, study: Study): Setting {
  const { studyId = study.id, taskMinutes, ...typed } = settingOf(task);
  const codeOf = (type: string, own: string | undefined): string | undefined => {
    const codes = (study.completion_codes ?? []).filter((each) => each.code_type === type).map((each) => each.code);
    return codes.find((code) => code === own) ?? codes[0] ?? (studyId === study.id ? own : undefined);
  };
  const completionCode = codeOf("COMPLETED", typed.completionCode);
  if (completionCode === undefined) {
    throw new Refusal("conflict", "The study has no completion code. Add one on Prolific, or in the task's platform.");
  }
  const noConsentCode = codeOf("NO_CONSENT", typed.noConsentCode);
  return { kind: "prolific", studyId: study.id, completionCode, noConsentCode, taskMinutes };
}

function completionCode(type: string, action: object): object {
  return { code: randomBytes(5).toString("hex").toUpperCase(), code_type: type, actions: [action] };
}

/** What Prolific needs to create the study. It has one place until the budget holds more. */
export function draftOf(links: Links, task: Task, study: NewStudy): object {
  const { settings } = task;
  const platform = settingOf(task);
  const minutes = study.estimatedMinutes;
  const shortestLimit = 2 + 2 * minutes + 2 * Math.sqrt(minutes);
  const longestStay = settings.maxWaitSeconds / 60 + (platform.taskMinutes ?? DEFAULT_TASK_MINUTES) + MARGIN_MINUTES;
  return {
    name: study.name,
    description: study.description,
    project: study.projectId,
    external_study_url: links.entry({ ...task, settings: { ...settings, platform } }),
    prolific_id_option: "url_parameters",
    total_available_places: 1,
    estimated_completion_time: minutes,
    maximum_allowed_time: Math.min(
      LONGEST_LIMIT_MINUTES,
      Math.ceil(Math.max(shortestLimit, ARRIVAL_MINUTES + longestStay)),
    ),
    reward: settings.basePayCents,
    // A phone stops a page that is in the background, and the alert is a sound.
    device_compatibility: ["desktop"],
    peripheral_requirements: ["audio"],
    naivety_distribution_rate: 0,
    completion_codes: [
      completionCode("COMPLETED", { action: "MANUALLY_REVIEW" }),
      completionCode("NO_CONSENT", { action: "REQUEST_RETURN", return_reason: "Did not consent" }),
    ],
  };
}

/**
 * Creates the recruiter's study as a draft, which costs nothing and admits nobody. Only a study whose id is in the
 * database is ever published, and a draft whose reply was lost is found again by its name.
 */
export async function createStudy(core: Core, api: ProlificApi, recruiter: Recruiter): Promise<void> {
  const { taskId, draft } = recruiter;
  const where = { taskId, draft, studyId: null, state: "starting" };
  const draftName = recruiter.draftName ?? `retainer-${newId()}`;
  const lost = recruiter.draftName && (await api.listDrafts()).find((each) => each.internal_name === draftName);
  if (!lost) {
    const claim = { where: { ...where, draftName: recruiter.draftName }, data: { draftName } };
    if ((await core.db.write((tx) => tx.recruiter.updateMany(claim))).count === 0) return;
  }
  const fields = { ...(JSON.parse(draft ?? "{}") as object), internal_name: draftName };
  const study = lost ? await api.getStudy(lost.id) : await api.createDraft(fields);

  await core.pools.run(taskId, {
    prepare: (tx) => tx.recruiter.updateMany({ where, data: { studyId: study.id, draft: null, nextRunAt: 0 } }),
    decide(pool, { prepared }) {
      if (prepared.count > 0) changeSettings(pool, { platform: platformWith(pool.task, study) });
    },
  });
}
