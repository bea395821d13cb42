import { Refusal } from "../../contract/errors.ts";
import type { NewStudy, RecruiterView } from "../../contract/recruiter.ts";
import { NO_TOKEN, requireProlificApi } from "../../platforms/prolific/api.ts";
import { currencyProblem } from "../../platforms/prolific/currency.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";
import { closedReason } from "../../rules/engine/closing.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import { canAffordStudy, countWaiting, type Places, type Recruiter } from "../../rules/money/recruiting.ts";
import { changeSettings } from "../../rules/engine/task.ts";
import type { Queries } from "../../store/database.ts";
import { toRecruiter } from "../../store/money-rows.ts";
import { loadTask, lockTask } from "../../store/pools.ts";
import { countPlaces, readStudy, type Reading } from "./places.ts";
import { draftOf, platformWith, studyIdOf } from "./study.ts";

export interface Start {
  target?: number;
  studyId?: string;
  study?: NewStudy;
}

const FRESH = { draft: null, draftName: null, places: 0, onTheWay: 0, activity: null, problem: null, failures: 0 };

async function loadRecruiter(q: Queries, taskId: string): Promise<Recruiter> {
  const row = await q.recruiter.findUnique({ where: { taskId } });
  if (row) return toRecruiter(row);
  return { ...FRESH, taskId, state: "off", target: 0, studyId: null, earlierPlaces: 0, nextRunAt: null };
}

async function saveRecruiter(tx: Queries, recruiter: Recruiter, changes: Partial<Recruiter>): Promise<void> {
  const { taskId } = recruiter;
  await tx.recruiter.upsert({ where: { taskId }, create: { ...recruiter, ...changes }, update: changes });
}

export async function getRecruiter(core: Core, taskName: string): Promise<RecruiterView> {
  const pool = await lookAtTask(core, taskName);
  const waiting = countWaiting(pool);
  const { state, target, activity, studyId, places, onTheWay, problem } = await loadRecruiter(
    core.db.read,
    pool.task.id,
  );
  const hasToken = core.config.PROLIFIC_API_TOKEN !== undefined;
  const stalled = state !== "off" && !hasToken;
  return {
    state,
    target,
    activity,
    studyId,
    places,
    waiting,
    onTheWay,
    problem: stalled ? NO_TOKEN : problem,
    hasToken,
  };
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
    await saveRecruiter(tx, recruiter, { ...changesOf(recruiter), ...(recruiter.state !== "off" && { nextRunAt: 0 }) });
  });
  return getRecruiter(core, taskName);
}

export function setTarget(core: Core, taskName: string, target: number): Promise<RecruiterView> {
  return change(core, taskName, () => ({ target }));
}

export function stopRecruiter(core: Core, taskName: string): Promise<RecruiterView> {
  return change(core, taskName, ({ state }) => (state === "off" ? {} : { state: "stopping" }));
}

/** Checks and records the start. The background rounds create, publish and buy. */
export async function startRecruiter(core: Core, taskName: string, start: Start): Promise<RecruiterView> {
  const { task } = await lookAtTask(core, taskName);
  if (task.settings.budgetCents === null) throw noBudget();
  const api = requireProlificApi(core.config);
  const studyId = start.study ? null : (start.studyId ?? studyIdOf(task));
  if (studyId === undefined) {
    throw new Refusal(
      "invalid_request",
      "studyId: is missing. Name a study to attach, or describe a new one in study.",
    );
  }
  const reading = studyId === null ? null : await readStudy(api, studyId);

  await core.pools.run(task.id, {
    prepare: (tx) => recordStart(tx, core, task.id, start, reading),
    decide(draft, { prepared: places }) {
      checkStudyMayChange(draft, studyId);
      if (reading) attach(draft, reading);
      checkReady(draft, places);
    },
  });
  return getRecruiter(core, taskName);
}

/** What is written here is rolled back if the checks that follow refuse. */
async function recordStart(
  tx: Queries,
  core: Core,
  taskId: string,
  start: Start,
  reading: Reading | null,
): Promise<Places> {
  const task = await loadTask(tx, taskId);
  const recruiter = await loadRecruiter(tx, taskId);
  if (recruiter.state !== "off") {
    throw new Refusal("conflict", "The recruiter is running already. Change its target, or stop it first.");
  }
  const target = start.target ?? recruiter.target;
  if (target === 0) throw new Refusal("invalid_request", "target: must be at least 1 to start.");
  const studyId = reading?.study.id ?? null;
  if (studyId !== null && (await tx.recruiter.count({ where: { studyId, state: { not: "off" } } })) > 0) {
    throw new Refusal("conflict", "studyId: another task is recruiting through this study. Stop that recruiter first.");
  }
  const sameStudy = studyId !== null && studyId === recruiter.studyId;
  const earlierPlaces = sameStudy ? recruiter.earlierPlaces : task.placesHeld;
  const draft = start.study ? JSON.stringify(draftOf(core.links, task, start.study)) : null;
  await saveRecruiter(tx, recruiter, {
    ...FRESH,
    state: "starting",
    target,
    studyId,
    draft,
    earlierPlaces,
    nextRunAt: 0,
  });
  if (!reading) return { total: 1, taken: 0, unclaimed: 0, givenUp: 0, onTheWay: 0, earlier: earlierPlaces };
  return countPlaces(tx, { taskId, earlierPlaces }, reading, core.clock.now());
}

/** A task has one completion code, and those who came through its present study still need that one. */
function checkStudyMayChange(draft: Draft, studyId: string | null): void {
  if ((studyIdOf(draft.task) ?? studyId) === studyId) return;
  if (draft.openStayCount > 0 || draft.liveFires().some((fire) => fire.working > 0)) {
    throw new Refusal(
      "conflict",
      "Workers from the task's present study are still here. Let them finish, or dismiss them.",
    );
  }
}

/** The budget counts the reward as base pay, so the study's reward becomes the task's. */
function attach(draft: Draft, { study }: Reading): void {
  const problem = currencyProblem(draft.task, study);
  if (problem) throw new Refusal("conflict", `${problem} Change the task's currency, or use another study.`);
  changeSettings(draft, { platform: platformWith(draft.task, study), basePayCents: Math.ceil(study.reward) });
}

function noBudget(): Refusal {
  return new Refusal("conflict", "The recruiter cannot start without a budget. Set the task's budget first.");
}

function checkReady(draft: Draft, places: Places): void {
  const { budgetCents, basePayCents } = draft.settings;
  if (budgetCents === null) throw noBudget();
  if (closedReason(draft) !== null) {
    throw new Refusal("task_closed", "This task has closed. Raise its budget or move its closing time first.");
  }
  if (!basePayCents) throw new Refusal("conflict", "A study needs a reward. Set the task's base pay first.");
  if (!canAffordStudy(draft, places)) {
    throw new Refusal(
      "over_budget",
      `The budget does not cover the rewards of the study's places (${places.total}) and one worker's longest wait, ` +
        "with fees. Raise it, shorten the longest wait, or use a study with fewer places.",
    );
  }
}
