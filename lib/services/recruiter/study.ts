import type { NewStudy } from "../../contract/recruiter.ts";
import { describeTerms } from "../../contract/terms.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { platformWith, settingOf } from "../../platforms/prolific/codes.ts";
import { draftOf } from "../../platforms/prolific/draft.ts";
import type { Task } from "../../rules/model/records.ts";
import { changeSettings } from "../../rules/engine/task.ts";
import type { Recruiter } from "../../rules/recruiting/places.ts";
import { offeredTerms } from "../../rules/people/terms.ts";
import { newId } from "../../support/ids.ts";
import type { Core } from "../pool/core.ts";
import type { Links } from "../views/links.ts";
import { taskBrief } from "../views/worker.ts";

export function studyIdOf(task: Task): string | undefined {
  return settingOf(task).studyId;
}

/** The study to create, as JSON. Its link and its terms are those of the task once that is on Prolific. */
export function describeStudy(links: Links, task: Task, study: NewStudy): string {
  const onProlific = { ...task, settings: { ...task.settings, platform: settingOf(task) } };
  const terms = describeTerms(taskBrief(onProlific, offeredTerms(onProlific.settings)));
  return JSON.stringify(draftOf(onProlific, study, { entryUrl: links.entry(onProlific), terms }));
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
      if (prepared.count > 0) changeSettings(pool, { platform: platformWith(pool.task, study, { madeHere: true }) });
    },
  });
}
