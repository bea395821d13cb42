import { Refusal } from "../../contract/errors.ts";
import { leastRewardCents, leastScreenOutCents, lowRewardWarning } from "../../contract/minimum-pay.ts";
import { studyIdOf } from "../../contract/platform.ts";
import type { NewStudy, RecruiterView } from "../../contract/recruiter.ts";
import { screensPeopleOut } from "../../contract/screening.ts";
import { formatMoney } from "../../contract/words.ts";
import { requireProlificApi } from "../../platforms/prolific/api.ts";
import { platformWith } from "../../platforms/prolific/codes.ts";
import { currencyProblem } from "../../platforms/prolific/currency.ts";
import { reachProblem } from "../../platforms/prolific/reach.ts";
import { figuresOf, phaseOf, readStudy, type Reading } from "../../platforms/prolific/reading.ts";
import { closedReason } from "../../rules/model/closure.ts";
import { Draft } from "../../rules/model/draft.ts";
import { orderOfLobby } from "../../rules/model/order.ts";
import type { Participant } from "../../rules/model/participant.ts";
import { workerKeyOf, type Task } from "../../rules/model/records.ts";
import { presentWave, waveOfStudy } from "../../rules/model/waves.ts";
import { canAffordStudy, NO_TARGET, type Places } from "../../rules/recruiting/places.ts";
import { stateOnStart } from "../../rules/recruiting/study-control.ts";
import type { Queries } from "../../store/database.ts";
import { loadTask } from "../../store/pool/drafts.ts";
import { wallTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { FRESH, getRecruiter, isPausedOnProlific, loadRecruiter, saveRecruiter } from "./control.ts";
import { countPlaces } from "./places.ts";
import { adoptStudy, describeStudy } from "./study.ts";

export interface Start {
  target?: number | null;
  studyId?: string;
  study?: NewStudy;
}

/** Checks and records the start. The background rounds create, publish and buy. */
export async function startRecruiter(core: Core, taskName: string, start: Start): Promise<RecruiterView> {
  const { task } = await lookAtTask(core, taskName);
  if (task.settings.budgetCents === null) throw noBudget();
  const api = requireProlificApi(core.config);
  const unreachable = reachProblem(core.config);
  if (unreachable) throw new Refusal("conflict", unreachable);
  const studyId = start.study ? null : (start.studyId ?? studyIdOf(task.settings.platform));
  if (studyId === undefined) {
    throw new Refusal(
      "invalid_request",
      "studyId: is missing. Name a study to attach, or describe a new one in study.",
    );
  }
  if (start.study) checkReward(task, start.study);
  const reading = studyId === null ? null : await readStudy(api, studyId);

  await core.pools.run(task.id, {
    prepare: async (tx) => ({
      places: await recordStart(tx, core, task.id, start, reading),
      entrants: await tx.participant.findMany({
        where: { taskId: task.id },
        select: { wave: true, workerKey: true, submissionId: true },
      }),
    }),
    decide(draft, { prepared: { places, entrants } }) {
      if (reading) attach(draft, reading, entrants);
      checkReady(draft, { ...places, wave: reading && presentWave(draft.task).number });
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
): Promise<Omit<Places, "wave">> {
  const task = await loadTask(tx, taskId);
  const recruiter = await loadRecruiter(tx, taskId);
  const studyId = reading?.study.id ?? null;
  const sameStudy = studyId !== null && studyId === recruiter.studyId;
  if (recruiter.state !== "off" && !(sameStudy && isPausedOnProlific(recruiter))) {
    throw new Refusal("conflict", "The recruiter is running already. Change its target, or stop it first.");
  }
  const isOrder = orderOfLobby(task.settings) !== null;
  const target = start.target === undefined ? recruiter.target || NO_TARGET : (start.target ?? NO_TARGET);
  if (target === 0 || (target === NO_TARGET && !isOrder))
    throw new Refusal("invalid_request", "target: must be at least 1 to start.");
  const ofOtherTasks = { studyId, taskId: { not: taskId }, state: { not: "off" } };
  if (studyId !== null && (await tx.recruiter.count({ where: ofOtherTasks })) > 0) {
    throw new Refusal("conflict", "studyId: another task is recruiting through this study. Stop that recruiter first.");
  }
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
  await saveRecruiter(core, tx, recruiter, {
    ...FRESH,
    ...ofNewStudy,
    ...ofAttachedStudy,
    state: "starting",
    target,
    studyId,
    nextRunAt: 0,
  });
  if (!reading) return { total: 1, taken: 0, unclaimed: 0, givenUp: 0, awaited: [] };
  return countPlaces(tx, taskId, reading, wallTime(core.clock));
}

/** The budget counts the reward as base pay, so the study's reward becomes the task's. */
function attach(
  draft: Draft,
  { study, submissions, currency }: Reading,
  entrants: readonly Pick<Participant, "wave" | "workerKey" | "submissionId">[],
): void {
  const problem = currencyProblem(draft.task, currency);
  if (problem) throw new Refusal("conflict", `${problem} Change the task's currency, or use another study.`);
  const platform = platformWith(draft.task, study, { madeHere: false });
  const present = presentWave(draft.task);
  // A wave that names no study is this study's if its people came through it.
  const theirs = new Set(submissions.flatMap((each) => [each.id, workerKeyOf(each.participant_id)]));
  const isTheirs =
    studyIdOf(present.platform) === undefined &&
    entrants.some((each) => each.wave === present.number && theirs.has(each.submissionId ?? each.workerKey));
  const change = waveOfStudy(draft.task, study.id) ? undefined : isTheirs ? "correction" : "newWave";
  adoptStudy(draft, study, { platform, basePayCents: Math.ceil(study.reward) }, change);
}

/** Prolific would refuse the draft, and by then the requester may have walked away. */
function checkReward({ settings }: Task, { estimatedMinutes }: NewStudy): void {
  const { basePayCents, currency, platform } = settings;
  if (!basePayCents) return;
  const tooLow = lowRewardWarning(basePayCents, estimatedMinutes * 60, currency);
  const least = formatMoney(leastRewardCents(estimatedMinutes * 60, currency), currency);
  if (tooLow) throw new Refusal("conflict", `${tooLow} Raise the reward to at least ${least}.`);
  const screenOutCents = (platform?.kind === "prolific" && platform.screenOutCents) || leastScreenOutCents(currency);
  if (
    screensPeopleOut(settings) &&
    (screenOutCents >= basePayCents || screenOutCents < leastScreenOutCents(currency))
  ) {
    const leastScreenOut = formatMoney(leastScreenOutCents(currency), currency);
    throw new Refusal(
      "conflict",
      `A paid screen-out must be at least ${leastScreenOut}, and less than the reward. Change one.`,
    );
  }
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
