import { Refusal } from "../../contract/errors.ts";
import type { NewStudy, RecruiterView } from "../../contract/recruiter.ts";
import { NO_TOKEN, requireProlificApi } from "../../platforms/prolific/api.ts";
import { platformWith } from "../../platforms/prolific/codes.ts";
import { currencyProblem } from "../../platforms/prolific/currency.ts";
import { reachProblem } from "../../platforms/prolific/reach.ts";
import { figuresOf, phaseOf, readStudy, type Reading } from "../../platforms/prolific/reading.ts";
import { warningsOf } from "../../platforms/prolific/warnings.ts";
import { changeSettings } from "../../rules/engine/task.ts";
import { closedReason } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { canAffordStudy, countWaiting, type Places, type Recruiter } from "../../rules/recruiting/places.ts";
import { stateOnStart } from "../../rules/recruiting/study-control.ts";
import type { Queries } from "../../store/database.ts";
import { toRecruiter } from "../../store/money/rows.ts";
import { loadTask, lockTask } from "../../store/pool/drafts.ts";
import { wallTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";
import { countPlaces } from "./places.ts";
import { describeStudy, studyIdOf } from "./study.ts";

export interface Start {
  target?: number;
  studyId?: string;
  study?: NewStudy;
}

const FRESH = {
  studyState: null,
  draft: null,
  draftName: null,
  places: 0,
  onTheWay: 0,
  activity: null,
  problem: null,
  failures: 0,
  rewardCents: null,
  usualSeconds: null,
  limitSeconds: null,
};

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
  const recruiter = await loadRecruiter(core.db.read, pool.task.id);
  const { state, target, activity, studyId, places, onTheWay, problem } = recruiter;
  const isPresentStudy = studyId === null ? state !== "off" : studyId === studyIdOf(pool.task);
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
    pausedOnProlific: isPausedOnProlific(recruiter),
    warnings: isPresentStudy ? warningsOf(pool.task, recruiter) : [],
    hasToken,
  };
}

function isPausedOnProlific({ state, studyState }: Recruiter): boolean {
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
  const unreachable = reachProblem(core.config);
  if (unreachable) throw new Refusal("conflict", unreachable);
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
  const studyId = reading?.study.id ?? null;
  const sameStudy = studyId !== null && studyId === recruiter.studyId;
  if (recruiter.state !== "off" && !(sameStudy && isPausedOnProlific(recruiter))) {
    throw new Refusal("conflict", "The recruiter is running already. Change its target, or stop it first.");
  }
  const target = start.target ?? recruiter.target;
  if (target === 0) throw new Refusal("invalid_request", "target: must be at least 1 to start.");
  const ofOtherTasks = { studyId, taskId: { not: taskId }, state: { not: "off" } };
  if (studyId !== null && (await tx.recruiter.count({ where: ofOtherTasks })) > 0) {
    throw new Refusal("conflict", "studyId: another task is recruiting through this study. Stop that recruiter first.");
  }
  const earlierPlaces = sameStudy ? recruiter.earlierPlaces : task.placesHeld;
  const ofNewStudy = start.study && {
    draft: describeStudy(core.links, task, start.study),
    rewardCents: task.settings.basePayCents,
    usualSeconds: start.study.estimatedMinutes * 60,
  };
  const ofAttachedStudy = reading && {
    studyState: stateOnStart(phaseOf(reading)),
    places: reading.study.total_available_places,
    ...figuresOf(reading),
  };
  await saveRecruiter(tx, recruiter, {
    ...FRESH,
    ...ofNewStudy,
    ...ofAttachedStudy,
    state: "starting",
    target,
    studyId,
    earlierPlaces,
    nextRunAt: 0,
  });
  if (!reading) return { total: 1, taken: 0, unclaimed: 0, givenUp: 0, onTheWay: 0, earlier: earlierPlaces };
  return countPlaces(tx, { taskId, earlierPlaces }, reading, wallTime(core.clock));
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
function attach(draft: Draft, { study, currency }: Reading): void {
  const problem = currencyProblem(draft.task, currency);
  if (problem) throw new Refusal("conflict", `${problem} Change the task's currency, or use another study.`);
  const platform = platformWith(draft.task, study, { madeHere: false });
  changeSettings(draft, { platform, basePayCents: Math.ceil(study.reward) });
}

function noBudget(): Refusal {
  return new Refusal("conflict", "The recruiter cannot start without a budget. Set the task's budget first.");
}

function checkReady(draft: Draft, places: Places): void {
  const { budgetCents, basePayCents } = draft.settings;
  if (budgetCents === null) throw noBudget();
  if (closedReason(draft) !== null) {
    throw new Refusal("task_closed", "This task has closed. Reopen it, or raise its budget, first.");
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
