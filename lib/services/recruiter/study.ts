import type { PlatformChange } from "../../contract/platform.ts";
import type { NewStudy } from "../../contract/recruiter.ts";
import { screensPeopleOut, usesScreenOut } from "../../contract/screening.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import { describeTerms } from "../../contract/terms.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { factsOf, platformWith, screenOutOf, settingOf } from "../../platforms/prolific/codes.ts";
import { draftOf } from "../../platforms/prolific/draft.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { Study } from "../../platforms/prolific/replies.ts";
import { changeSettings } from "../../rules/engine/task.ts";
import { Draft } from "../../rules/model/draft.ts";
import type { Task } from "../../rules/model/records.ts";
import { newWave, presentWave } from "../../rules/model/waves.ts";
import type { Recruiter } from "../../rules/recruiting/places.ts";
import { newId } from "../../support/ids.ts";
import type { Core } from "../pool/core.ts";
import type { Links } from "../views/links.ts";
import { taskBrief } from "../views/worker.ts";

const NO_SCREEN_OUTS =
  "Nothing was published: Prolific would not give the study a paid screen-out, which only some workspaces have. " +
  "Without one, its rules forbid turning people away by an entry question or a tag cap. Remove those, or ask Prolific " +
  "for screen-outs and start a new study. Starting this study as it is publishes it all the same.";

/** Prolific's fields for the study, and for a task that screens people out, those to use if it may not. */
type StoredDraft = Record<string, unknown> & { withoutScreenOut?: object };

/** The study to create, as JSON. Its link and its terms are those of the task once that is on this study. */
export function describeStudy(links: Links, task: Task, study: NewStudy): string {
  const { taskMinutes, screenOutCents } = settingOf(task);
  const fieldsWith = (screenOutCode?: string): object => {
    const platform = { kind: "prolific", taskMinutes, screenOutCode, screenOutCents } as const;
    const onProlific = { ...task, settings: { ...task.settings, platform }, waves: [newWave(1, platform)] };
    return draftOf(onProlific, study, {
      entryUrl: links.entry(onProlific),
      terms: describeTerms(taskBrief(onProlific)),
    });
  };
  const plain = fieldsWith();
  return JSON.stringify(usesScreenOut(task.settings) ? { ...fieldsWith("any"), withoutScreenOut: plain } : plain);
}

/** Makes the study that of the present wave, or of a new one, and has the budget answer for its places. */
export function adoptStudy(draft: Draft, study: Study, patch: Partial<TaskSettings>, change?: PlatformChange): void {
  changeSettings(draft, patch, change);
  // Going back to a wave keeps its codes, and those that were read from the study are better.
  changeSettings(draft, patch);
  const { number, places } = presentWave(draft.task);
  draft.updateWave(number, { study: factsOf(study), places: places ?? 0 });
}

/** That a workspace has no paid screen-outs shows only in its refusing a draft that it takes without one. */
async function createDraft(
  api: ProlificApi,
  fields: object,
  fallback: object | undefined,
  name: string,
): Promise<Study> {
  const study = await orRefusal(api.createDraft({ ...fields, internal_name: name }));
  if (!(study instanceof ProlificError)) return study;
  if (!fallback) throw study;
  return api.createDraft({ ...fallback, internal_name: name });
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
  const { withoutScreenOut, ...fields } = JSON.parse(draft ?? "{}") as StoredDraft;
  const study = lost ? await api.getStudy(lost.id) : await createDraft(api, fields, withoutScreenOut, draftName);
  const mustHaveOne = screensPeopleOut((await core.pools.look(taskId)).settings);
  const held = withoutScreenOut && mustHaveOne && !screenOutOf(study) && { state: "off", problem: NO_SCREEN_OUTS };

  await core.pools.run(taskId, {
    prepare: (tx) =>
      tx.recruiter.updateMany({ where, data: { studyId: study.id, draft: null, nextRunAt: 0, ...held } }),
    decide(pool, { prepared }) {
      if (prepared.count > 0)
        adoptStudy(pool, study, { platform: platformWith(pool.task, study, { madeHere: true }) }, "newWave");
    },
  });
}
