import { Refusal } from "../../contract/errors.ts";
import { prolificApi, ProlificApi } from "../../platforms/prolific/api.ts";
import { factsOf } from "../../platforms/prolific/codes.ts";
import { currencyOf, currencyProblem } from "../../platforms/prolific/currency.ts";
import { readWaves, type TaskReading } from "../../platforms/prolific/submissions.ts";
import type { Participant } from "../../rules/model/participant.ts";
import type { Task, Wave } from "../../rules/model/records.ts";
import { waveOfStudy } from "../../rules/model/waves.ts";
import { presentSubmission, type Submission } from "../../rules/money/approvals.ts";
import { paidTwiceCents } from "../../rules/money/reward.ts";
import { applySighting, type Sighting } from "../../rules/recruiting/submissions.ts";
import type { Queries } from "../../store/database.ts";
import { loadTask } from "../../store/pool/drafts.ts";
import { loadParticipantsById } from "../../store/pool/history.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { unqueueReward } from "./owed-rewards.ts";

// Keeps the participants' records in step with what Prolific shows of their submissions.

/** Each may end a stay, and write to the ledger. */
const RECORDS_PER_COMMIT = 250;
/** These stay true even once their study cannot be read. */
const FINAL: readonly (string | null)[] = ["approved", "screenedOut", "returned"];

type Known = Pick<Participant, "id" | "workerKey" | "wave" | "submissionId" | "verified"> & {
  readonly submissionStage: string | null;
  readonly studyRewardCents: number | null;
};

export function prolificWaves({ waves }: Task): Wave[] {
  return waves.filter(({ platform }) => platform?.kind === "prolific");
}

function loadKnown({ db }: Core, taskId: string, waves: readonly number[]): Promise<Known[]> {
  return db.read.participant.findMany({
    where: { taskId, wave: { in: [...waves] }, origin: { not: "simulated" } },
    select: {
      id: true,
      workerKey: true,
      wave: true,
      submissionId: true,
      verified: true,
      submissionStage: true,
      studyRewardCents: true,
    },
  });
}

/** The key under which one person's submissions in one wave are found. */
export function caseKeyOf({ wave, workerKey }: { readonly wave: number; readonly workerKey: string }): string {
  return `${wave} ${workerKey}`;
}

export function byCase(submissions: readonly Submission[]): Map<string, Submission[]> {
  const cases = new Map<string, Submission[]>();
  for (const each of submissions) cases.set(caseKeyOf(each), [...(cases.get(caseKeyOf(each)) ?? []), each]);
  return cases;
}

/** One approval in a study pays a person, whichever of their submissions it is on. */
function sightingOf(participant: Known, submissions: readonly Submission[]): Sighting {
  const submission =
    submissions.find(({ stage }) => stage === "approved") ?? presentSubmission({ participant, submissions });
  return {
    submissionStage: submission?.stage ?? "missing",
    studyRewardCents: submission?.rewardCents ?? participant.studyRewardCents,
  };
}

interface Sighted {
  readonly participant: Participant;
  readonly sighting: Sighting;
  readonly unsentCents: number;
}

async function loadSighted(tx: Queries, news: readonly (readonly [Known, Sighting])[]): Promise<Sighted[]> {
  const records = await loadParticipantsById(
    tx,
    news.map(([{ id }]) => id),
  );
  const byId = new Map(records.map((participant) => [participant.id, participant]));
  const sighted: Sighted[] = [];
  for (const [{ id, submissionId }, sighting] of news) {
    const participant = byId.get(id);
    // They may have entered with another submission since.
    if (participant?.submissionId !== submissionId) continue;
    const twice = sighting.submissionStage === "approved" ? paidTwiceCents(participant, sighting.studyRewardCents) : 0;
    sighted.push({ participant, sighting, unsentCents: twice > 0 ? await unqueueReward(tx, participant, twice) : 0 });
  }
  return sighted;
}

async function record(core: Core, taskId: string, sightings: readonly (readonly [Known, Sighting])[]): Promise<void> {
  const news = sightings.filter(
    ([known, seen]) =>
      known.submissionStage !== seen.submissionStage || known.studyRewardCents !== seen.studyRewardCents,
  );
  for await (const slice of slicesOf(news, RECORDS_PER_COMMIT)) {
    await core.pools.run(taskId, {
      isFact: true,
      prepare: (tx) => loadSighted(tx, slice),
      decide(draft, { prepared: sighted }) {
        draft.recall({ participants: sighted.map(({ participant }) => participant) });
        for (const { participant, sighting, unsentCents } of sighted)
          applySighting(draft, draft.participants.get(participant.id), sighting, unsentCents);
      },
    });
  }
}

/** Takes in one list of a wave's submissions. Whoever is not on it may have come since, and is left alone. */
export async function recordListed(
  core: Core,
  taskId: string,
  wave: number,
  submissions: readonly Submission[],
): Promise<void> {
  const cases = byCase(submissions);
  const sightings = (await loadKnown(core, taskId, [wave])).map(
    (known) => [known, sightingOf(known, cases.get(caseKeyOf(known)) ?? [])] as const,
  );
  await record(
    core,
    taskId,
    sightings.filter(([, { submissionStage }]) => submissionStage !== "missing"),
  );
}

/** A study that cannot be read is no reason to hold back wages: the bonus calls then speak for themselves. */
async function checkCurrency(api: ProlificApi, task: Task, { studies }: TaskReading): Promise<void> {
  for (const study of studies.values()) {
    const problem = currencyProblem(task, await currencyOf(api, study));
    if (problem) throw new Refusal("conflict", `${problem} Convert the amounts, and pay them by hand.`);
  }
}

/** A wave whose people all entered while Prolific was down has not learnt what its study pays. */
async function recordStudies(core: Core, task: Task, { studies }: TaskReading): Promise<void> {
  for (const study of studies.values()) {
    if (waveOfStudy(task, study.id)?.study !== null) continue;
    await core.pools.run(task.id, {
      isFact: true,
      decide(draft) {
        const wave = waveOfStudy(draft.task, study.id);
        if (wave) draft.updateWave(wave.number, { study: factsOf(study) });
      },
    });
  }
}

/** Reads every wave of the task on Prolific, and takes in what has changed there. */
export async function catchUpWithProlific(core: Core, api: ProlificApi, taskId: string): Promise<Submission[]> {
  const task = await loadTask(core.db.read, taskId);
  const waves = prolificWaves(task);
  const people = await loadKnown(
    core,
    taskId,
    waves.map(({ number }) => number),
  );
  const entered = new Map(
    people.flatMap((known) => (known.submissionId ? [[known.submissionId, known] as const] : [])),
  );
  const reading = await readWaves(api, waves, entered);
  await checkCurrency(api, task, reading);
  await recordStudies(core, task, reading);
  const cases = byCase(reading.submissions);
  const sightings = people.flatMap((known): [Known, Sighting][] => {
    const sighting = sightingOf(known, cases.get(caseKeyOf(known)) ?? []);
    if (sighting.submissionStage !== "missing" || !reading.unreadWaves.has(known.wave)) return [[known, sighting]];
    return FINAL.includes(known.submissionStage) ? [] : [[known, { ...sighting, submissionStage: "unreadable" }]];
  });
  await record(core, taskId, sightings);
  return reading.submissions;
}

/** The same, where the stored records will do if Prolific cannot be read. Returns why it could not. */
export async function tryToCatchUp(core: Core, taskId: string): Promise<string | null> {
  const api = prolificApi(core.config, { timeoutMs: 10_000 });
  try {
    if (api) await catchUpWithProlific(core, api, taskId);
    return null;
  } catch (error) {
    if (error instanceof Refusal && error.code !== "unavailable") return error.message;
    throw error;
  }
}
