import { studyIdOf } from "../../contract/platform.ts";
import type { Participant, Stage } from "../../rules/model/participant.ts";
import { workerKeyOf, type Wave } from "../../rules/model/records.ts";
import type { Submission } from "../../rules/money/approvals.ts";
import type { ProlificApi } from "./api.ts";
import { researcherCodeOf } from "./codes.ts";
import { orRefusal, ProlificError } from "./errors.ts";
import type { ListedSubmission, Study } from "./replies.ts";

const STAGES: Readonly<Partial<Record<string, Stage>>> = {
  "AWAITING REVIEW": "submitted",
  APPROVED: "approved",
  "PARTIALLY APPROVED": "approved",
  RETURNED: "returned",
  "TIMED-OUT": "timedOut",
  REJECTED: "rejected",
  "SCREENED OUT": "screenedOut",
};

/** A status that is not known here decides nothing, like that of a submission which is still under way. */
export function stageOf({ status }: { status: string }): Stage {
  return STAGES[status] ?? "underWay";
}

/** `study` is null if Prolific would not show it. */
export function toSubmissions(listed: readonly ListedSubmission[], study: Study | null, wave: number): Submission[] {
  const ofStudy = { rewardCents: study && Math.ceil(study.reward), researcherCode: study && researcherCodeOf(study) };
  return listed.map((each) => ({
    id: each.id,
    workerId: each.participant_id,
    workerKey: workerKeyOf(each.participant_id),
    stage: stageOf(each),
    wave,
    ...ofStudy,
  }));
}

/** What Prolific has of a task. */
export interface TaskReading {
  readonly submissions: Submission[];
  /** By id. */
  readonly studies: Map<string, Study>;
  /** Waves whose study Prolific no longer shows, as after it was deleted. */
  readonly unreadWaves: Set<number>;
}

/**
 * The submissions of all these waves. `entered` gives the wave of each submission that someone entered with. One of
 * those that no list has is looked up, since it may be in a child of a quota study, or in a wave that names no study.
 */
export async function readWaves(
  api: ProlificApi,
  waves: readonly Wave[],
  entered: ReadonlyMap<string, Pick<Participant, "wave" | "verified">>,
): Promise<TaskReading> {
  const found = new Map<string, Submission>();
  const studies = new Map<string, Study>();
  const unreadWaves = new Set<number>();
  const take = async (studyId: string, listed: readonly ListedSubmission[], wave: number): Promise<void> => {
    const study = await orRefusal(api.getStudy(studyId));
    if (!(study instanceof ProlificError)) studies.set(studyId, study);
    for (const each of toSubmissions(listed, studies.get(studyId) ?? null, wave)) {
      if (!found.has(each.id)) found.set(each.id, { ...each, wave: entered.get(each.id)?.wave ?? wave });
    }
  };

  const named = new Map<string, number>();
  for (const { platform, number: wave } of waves) {
    const studyId = studyIdOf(platform);
    if (studyId === undefined) continue;
    named.set(studyId, wave);
    const listed = await orRefusal(api.listSubmissions(studyId));
    if (!(listed instanceof ProlificError)) await take(studyId, listed, wave);
    else if (wave === waves.at(-1)?.number) throw listed;
    else unreadWaves.add(wave);
  }

  const listedStudies = new Set(named.keys());
  const foreign = new Set<string>();
  for (const [id, { wave, verified }] of entered) {
    if (found.has(id) || (foreign.has(id) && !verified) || unreadWaves.has(wave)) continue;
    const missing = await orRefusal(api.getSubmission(id));
    if (missing instanceof ProlificError || listedStudies.has(missing.study_id)) continue;
    // Another study is listed as well, which spares a look-up for each of its participants.
    const siblings = await orRefusal(api.listSubmissions(missing.study_id));
    // One who was verified came through a study of this wave, whichever the wave names now.
    const isOwn = verified === true || ![...named.values()].includes(wave);
    const owner = named.get(missing.parent_study_id ?? "") ?? (isOwn ? wave : undefined);
    if (siblings instanceof ProlificError || owner !== undefined) listedStudies.add(missing.study_id);
    if (siblings instanceof ProlificError) continue;
    if (owner === undefined) for (const sibling of siblings) foreign.add(sibling.id);
    else await take(missing.study_id, siblings, owner);
  }
  return { submissions: [...found.values()], studies, unreadWaves };
}
