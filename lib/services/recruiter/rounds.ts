import { Refusal } from "../../contract/errors.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { currencyProblem } from "../../platforms/prolific/currency.ts";
import { ProlificError } from "../../platforms/prolific/errors.ts";
import { figuresOf, phaseOf, readStudy, type Reading } from "../../platforms/prolific/reading.ts";
import { closedReason } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { backOffMs } from "../../rules/money/payouts.ts";
import { holdTakenPlaces, planPlaces, type Recruiter } from "../../rules/recruiting/places.ts";
import { applyReturns } from "../../rules/recruiting/returns.ts";
import { stateAfter, type StudyState } from "../../rules/recruiting/study-control.ts";
import { claimDuty } from "../../store/server/duties.ts";
import { toRecruiter } from "../../store/money/rows.ts";
import type { Job } from "../../support/job.ts";
import { startProlificJob } from "../payouts/prolific-job.ts";
import { wallTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { countPlaces, returnedIds } from "./places.ts";
import { Overtaken, StudySwitch } from "./study-switch.ts";
import { createStudy, studyIdOf } from "./study.ts";

// Each round reads the study afresh and asks only for absolute totals and states, so a round that is cut short or
// repeated buys nothing twice.

const ROUND_MS = 5_000;
const LONGEST_PAUSE_MS = 60_000;
const OFF = { state: "off", activity: null, onTheWay: 0, nextRunAt: null } as const;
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
        (found) => ({ problem: null, failures: 0, nextRunAt: startedAt + ROUND_MS, ...found }),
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
  const problem = error.message;
  const failure = error instanceof ProlificError ? error : undefined;
  // Asking again would not mend a study that Prolific will not create, or no longer has.
  if ((studyId === null && failure?.refused) || (state === "stopping" && failure?.httpStatus === 404)) {
    return { ...OFF, problem };
  }
  const pauseMs = Math.max(ROUND_MS, backOffMs(failures + 1, failure?.retryAfterMs ?? 0, LONGEST_PAUSE_MS));
  return { activity: "blocked", problem, failures: failures + 1, nextRunAt: now + pauseMs };
}

async function round(core: Core, api: ProlificApi, recruiter: Recruiter): Promise<Findings> {
  const { studyId, state } = recruiter;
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
  const studyState = stateAfter(recruiter, { phase: phaseOf(reading), places: reading.study.total_available_places });
  if (studyState !== "stoppedByPerson") return steer(core, api, recruiter, reading, studyState);
  const figures = await stopStudy(core, api, recruiter, studyId);
  return { ...OFF, ...figures, problem: "Recruiting stopped because the study was stopped on Prolific." };
}

/** Why the budget cannot vouch for this study, if it cannot. */
function obstacleOf({ task, settings }: Draft, { study, currency }: Reading): string | null {
  if (settings.budgetCents === null) return "The task has no budget. Set one to go on recruiting.";
  if (studyIdOf(task) !== study.id)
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
  const { result } = await core.pools.run(recruiter.taskId, {
    prepare: (tx) => countPlaces(tx, recruiter, reading, wallTime(core.clock)),
    decide(draft, { prepared: counted }) {
      applyReturns(draft, returnedIds(reading));
      // Only a new place is sure to reopen a study that has ended, and with it come all its free ones.
      const reopening = phase === "ended" && counted.taken < counted.total;
      const places = reopening ? { ...counted, total: counted.total + 1 } : counted;
      const problem = studyState === "pausedByPerson" ? PAUSED_BY_PERSON : obstacleOf(draft, reading);
      const target = problem === null && closedReason(draft) === null ? recruiter.target : 0;
      return { ...planPlaces(draft, target, places), onTheWay: places.onTheWay, problem };
    },
  });
  const { total, activity, onTheWay, problem } = result;

  if (activity === "recruiting") await studySwitch.open(phase, total);
  else if (phase === "open") await studySwitch.pause();
  return {
    state: "on",
    places: studySwitch.study.total_available_places,
    ...figuresOf(reading),
    activity: problem === null ? activity : "blocked",
    onTheWay,
    problem,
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
  await core.pools.run(recruiter.taskId, {
    prepare: (tx) => countPlaces(tx, recruiter, reading, wallTime(core.clock)),
    decide: (draft, { prepared: places }) => holdTakenPlaces(draft, places),
  });
  return figuresOf(reading);
}
