import { studyIdOf } from "../../contract/platform.ts";
import type { RecruiterView } from "../../contract/recruiter.ts";
import { requireRights } from "../../contract/rights.ts";
import { NO_TOKEN } from "../../platforms/prolific/api.ts";
import { ruleWarnings } from "../../platforms/prolific/rules.ts";
import { warningsOf } from "../../platforms/prolific/warnings.ts";
import { presentWave } from "../../rules/model/waves.ts";
import { countWaiting, NO_TARGET, type Recruiter } from "../../rules/recruiting/places.ts";
import type { Queries } from "../../store/database.ts";
import { toRecruiter } from "../../store/money/rows.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";

export const FRESH = {
  studyState: null,
  draft: null,
  draftName: null,
  places: 0,
  onTheWay: 0,
  activity: null,
  why: null,
  problem: null,
  failures: 0,
  rewardCents: null,
  usualSeconds: null,
  limitSeconds: null,
};

export async function loadRecruiter(q: Queries, taskId: string): Promise<Recruiter> {
  const row = await q.recruiter.findUnique({ where: { taskId } });
  if (row) return toRecruiter(row);
  return { ...FRESH, taskId, state: "off", target: 0, studyId: null, nextRunAt: null };
}

/** Anyone may stop a recruiter. To start it, or to set its target, buys places. */
export async function saveRecruiter(
  { caller }: Core,
  tx: Queries,
  recruiter: Recruiter,
  changes: Partial<Recruiter>,
): Promise<void> {
  if (changes.target !== undefined || changes.state === "starting")
    requireRights(caller, { pays: true, spends: "recruiting" });
  const { taskId } = recruiter;
  await tx.recruiter.upsert({ where: { taskId }, create: { ...recruiter, ...changes }, update: changes });
}

export async function getRecruiter(core: Core, taskName: string): Promise<RecruiterView> {
  const pool = await lookAtTask(core, taskName);
  const waiting = countWaiting(pool);
  const recruiter = await loadRecruiter(core.db.read, pool.task.id);
  const { state, target, activity, studyId, places, onTheWay, problem } = recruiter;
  const isPresentStudy = studyId === null ? state !== "off" : studyId === studyIdOf(pool.settings.platform);
  const hasToken = core.config.PROLIFIC_API_TOKEN !== undefined;
  const stalled = state !== "off" && !hasToken;
  return {
    state,
    target: Math.max(0, target),
    hasTarget: target !== NO_TARGET,
    why: recruiter.why,
    activity,
    studyId,
    places,
    waiting,
    onTheWay,
    problem: stalled ? NO_TOKEN : problem,
    pausedOnProlific: isPausedOnProlific(recruiter),
    needsNewWave: isPresentStudy && recruiter.studyState === "final",
    warnings: isPresentStudy ? warningsOf(pool.task, recruiter) : ruleWarnings(pool.settings, presentWave(pool.task)),
    hasToken,
  };
}

export function isPausedOnProlific({ state, studyState }: Recruiter): boolean {
  return (state === "on" || state === "starting") && studyState === "pausedByPerson";
}

/** Changes the recruiter under the task's lock, and has a running one act on it at once. */
async function change(
  core: Core,
  taskName: string,
  changesOf: (recruiter: Recruiter) => Partial<Recruiter>,
): Promise<RecruiterView> {
  const taskId = await taskIdOf(core, taskName);
  await core.db.write(async (tx) => {
    await lockTask(tx, core.db.kind, taskId);
    const recruiter = await loadRecruiter(tx, taskId);
    await saveRecruiter(core, tx, recruiter, {
      ...changesOf(recruiter),
      ...(recruiter.state !== "off" && { nextRunAt: 0 }),
    });
  });
  return getRecruiter(core, taskName);
}

export function setTarget(core: Core, taskName: string, target: number | null): Promise<RecruiterView> {
  return change(core, taskName, () => ({ target: target ?? NO_TARGET }));
}

export function stopRecruiter(core: Core, taskName: string): Promise<RecruiterView> {
  return change(core, taskName, ({ state }) => (state === "off" ? {} : { state: "stopping" }));
}
