import { Refusal } from "../../contract/errors.ts";
import { studyIdOf } from "../../contract/platform.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { currencyProblem } from "../../platforms/prolific/currency.ts";
import { ProlificError } from "../../platforms/prolific/errors.ts";
import { figuresOf, phaseOf, readStudy, type Reading } from "../../platforms/prolific/reading.ts";
import { isOutOfScreenOuts, keepScreenOutsAhead } from "../../platforms/prolific/screen-outs.ts";
import { closedReason } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { backOffMs } from "../../rules/money/payouts.ts";
import { planPlaces, type Recruiter } from "../../rules/recruiting/places.ts";
import { stateAfter, type StudyState } from "../../rules/recruiting/study-control.ts";
import { toRecruiter } from "../../store/money/rows.ts";
import { claimDuty } from "../../store/server/duties.ts";
import type { Job } from "../../support/job.ts";
import { startProlificJob } from "../payouts/prolific-job.ts";
import type { Core } from "../pool/core.ts";
import { followClosedStudies, releasePlaces } from "./closed-studies.ts";
import { withPlaces } from "./places.ts";
import { Overtaken, StaysClosed, StudySwitch } from "./study-switch.ts";
import { createStudy } from "./study.ts";

// Each round reads the study afresh and asks only for absolute totals and states, so a round that is cut short or
// repeated buys nothing twice.

export const ROUND_MS = { usual: 5_000, tight: 1_000 };
const LONGEST_PAUSE_MS = 60_000;
/** A round follows at once, and goes on for as long as a study has places to let go. */
const OFF = { state: "off", activity: null, why: null, onTheWay: 0, nextRunAt: 0 } as const;
const PAUSED_BY_PERSON =
  "The study was paused on Prolific, so nobody is recruited. To go on, start it there, or start the recruiter again.";

type Findings = Partial<Recruiter>;

export function startRecruiters(core: Core): Job[] {
  return startProlificJob(core, "recruiter", async (api) => {
    const due = await core.db.read.recruiter.findMany({ where: { nextRunAt: { lte: core.clock.now() } } });
    if (due.length === 0 || !(await claimDuty(core.db, "recruiter", core.lease))) return;
    for (const recruiter of due.map(toRecruiter)) {
      const startedAt = core.clock.now();
      const findings = await round(core, api, recruiter).then(
        (found) => ({ problem: null, failures: 0, nextRunAt: startedAt + ROUND_MS.usual, ...found }),
        (error: unknown) => afterFailure(recruiter, error, core.clock.now()),
      );
      // If the requester has changed something meanwhile, another round follows at once.
      const { taskId, state, target, studyId } = recruiter;
      await core.db.write((tx) =>
        tx.recruiter.updateMany({ where: { taskId, state, target, studyId }, data: findings }),
      );
    }
  });
}

function afterFailure({ failures, state, studyId }: Recruiter, error: unknown, now: number): Findings {
  if (error instanceof Overtaken) return {};
  if (!(error instanceof Refusal)) throw error;
  if (state === "off") return { nextRunAt: now + LONGEST_PAUSE_MS };
  const problem = error.message;
  const failure = error instanceof ProlificError ? error : undefined;
  // Asking again would not mend a study that Prolific will not create, or no longer has.
  if ((studyId === null && failure?.refused) || (state === "stopping" && failure?.httpStatus === 404)) {
    return { ...OFF, problem };
  }
  const pauseMs = Math.max(ROUND_MS.usual, backOffMs(failures + 1, failure?.retryAfterMs ?? 0, LONGEST_PAUSE_MS));
  return { activity: "blocked", problem, failures: failures + 1, nextRunAt: now + pauseMs };
}

async function round(core: Core, api: ProlificApi, recruiter: Recruiter): Promise<Findings> {
  const { studyId, state } = recruiter;
  const nextRunAt = await followClosedStudies(core, api, recruiter);
  if (state === "off") return { problem: recruiter.problem, nextRunAt };
  const closed = closedReason(await core.pools.look(recruiter.taskId));
  if (closed !== null || state === "stopping") {
    const figures = studyId === null ? {} : await stopStudy(core, api, recruiter, studyId);
    const why = closed === "budget" ? "the budget ran out" : "the task closed";
    return { ...OFF, ...figures, problem: state === "stopping" ? null : `Recruiting stopped because ${why}.` };
  }
  if (studyId === null) {
    await createStudy(core, api, recruiter);
    return {};
  }
  const reading = await readStudy(api, studyId);
  const places = reading.study.total_available_places;
  const studyState = stateAfter(recruiter, {
    phase: phaseOf(reading),
    places,
    isOutOfScreenOuts: isOutOfScreenOuts(reading),
  });
  let why: Findings = { problem: "Recruiting stopped because the study was stopped on Prolific." };
  try {
    if (studyState !== "stoppedByPerson") return await steer(core, api, recruiter, reading, studyState);
  } catch (error) {
    if (!(error instanceof StaysClosed)) throw error;
    why = { studyState: "final", problem: error.message };
  }
  return { ...OFF, ...(await stopStudy(core, api, recruiter, studyId)), ...why };
}

/** Why the budget cannot vouch for this study, if it cannot. */
function obstacleOf({ task, settings }: Draft, { study, currency }: Reading): string | null {
  if (settings.budgetCents === null) return "The task has no budget. Set one to go on recruiting.";
  if (studyIdOf(settings.platform) !== study.id)
    return "The task's platform names another study. Stop the recruiter, or change it back.";
  if ((settings.basePayCents ?? 0) < study.reward) {
    return `The task's base pay is below the study's reward of ${study.reward} cents. Raise it to go on recruiting.`;
  }
  return currencyProblem(task, currency);
}

/** Commits the places to the budget first, and only then buys them. */
async function steer(
  core: Core,
  api: ProlificApi,
  recruiter: Recruiter,
  reading: Reading,
  studyState: StudyState,
): Promise<Findings> {
  const phase = phaseOf(reading);
  const studySwitch = new StudySwitch(core, api, recruiter, reading.study);
  if (studyState !== recruiter.studyState) await studySwitch.remember(studyState);
  const { total, activity, why, isTight, onTheWay, problem } = await withPlaces(
    core,
    recruiter.taskId,
    reading,
    (draft, counted) => {
      // Only a new place is sure to reopen a study that has ended, and with it come all its free ones.
      const reopening = phase === "ended" && counted.taken < counted.total;
      const places = reopening ? { ...counted, total: counted.total + 1 } : counted;
      const problem = studyState === "pausedByPerson" ? PAUSED_BY_PERSON : obstacleOf(draft, reading);
      const target = problem === null && closedReason(draft) === null ? recruiter.target : 0;
      return { ...planPlaces(draft, target, places), onTheWay: places.awaited.length, problem };
    },
  );

  await keepScreenOutsAhead(api, reading, total);
  if (activity === "recruiting") await studySwitch.open(phase, total);
  else if (phase === "open") await studySwitch.pause();
  return {
    state: "on",
    places: studySwitch.study.total_available_places,
    ...figuresOf(reading),
    activity: problem === null ? activity : "blocked",
    why: problem ?? why,
    onTheWay,
    problem,
    ...(isTight && { nextRunAt: core.clock.now() + ROUND_MS.tight }),
  };
}

/** Once nobody more can start, the budget lets go of the places that were not taken. */
async function stopStudy(core: Core, api: ProlificApi, recruiter: Recruiter, studyId: string): Promise<Findings> {
  const { status } = await api.getStudy(studyId);
  if (status === "PUBLISHING" || status === "SCHEDULED") {
    throw new Refusal("conflict", "Prolific is about to publish the study. It will be stopped as soon as it can be.");
  }
  if (status === "ACTIVE" || status === "PAUSED") await api.transitionStudy(studyId, "STOP");
  const reading = await readStudy(api, studyId);
  await releasePlaces(core, recruiter.taskId, reading);
  return figuresOf(reading);
}
