import { factsOf } from "../../platforms/prolific/codes.ts";
import type { Reading } from "../../platforms/prolific/reading.ts";
import { holdsPlace, isUnderWay } from "../../platforms/prolific/replies.ts";
import { toSubmissions } from "../../platforms/prolific/submissions.ts";
import { waitAllowedMs } from "../../platforms/prolific/time-limit.ts";
import { Draft } from "../../rules/model/draft.ts";
import { ERASED, type Participant } from "../../rules/model/participant.ts";
import { waveOfStudy } from "../../rules/model/waves.ts";
import type { Places } from "../../rules/recruiting/places.ts";
import type { Queries } from "../../store/database.ts";
import { loadTask } from "../../store/pool/drafts.ts";
import { wallTime } from "../../support/clock.ts";
import { recordListed } from "../payouts/sightings.ts";
import type { Core } from "../pool/core.ts";

/** Someone who has not opened the link this long after starting is not counted on any more. */
const ON_THE_WAY_MS = 5 * 60_000;
/** Prolific keeps a reserved place this long, and only then does its taker have to start. */
const RESERVED_MS = 10 * 60_000;
/** The claims whose whole reward is in the ledger, or set aside. */
const COUNTED = ["undecided", "atTask", "earned"];

type Entrant = Pick<Participant, "submissionId" | "waiting" | "working"> & { readonly claim: string };

/** Matches submissions with participants. An `erased` record has lost its submission, and the ledger still has its reward. */
export function placesOf(
  { study, submissions }: Pick<Reading, "study" | "submissions">,
  rows: readonly Entrant[],
  erased: number,
  now: number,
): Omit<Places, "wave"> {
  const isCounted = new Map(
    rows.map(({ submissionId, waiting, working, claim }) => [
      submissionId,
      waiting || working > 0 || COUNTED.includes(claim),
    ]),
  );
  const taken = submissions.filter(holdsPlace);
  const uncounted = taken.filter(({ id }) => !isCounted.get(id));
  // One who has submitted all the same is paid by Prolific unless the researcher steps in.
  const givenUp = uncounted.filter((submission) => isCounted.has(submission.id) && isUnderWay(submission));
  const awaited = uncounted
    .filter((submission) => !isCounted.has(submission.id) && isUnderWay(submission))
    .map(({ status, started_at }) => ({
      sinceMs: Math.max(0, now - (Date.parse(started_at ?? "") || now)),
      isReserved: status === "RESERVED",
    }))
    .filter(({ sinceMs, isReserved }) => sinceMs < (isReserved ? RESERVED_MS : ON_THE_WAY_MS));
  return {
    total: study.total_available_places,
    taken: taken.length,
    unclaimed: Math.max(0, uncounted.length - givenUp.length - erased),
    givenUp: givenUp.length,
    awaited,
  };
}

/** It runs under the task's lock, so nobody is counted twice. */
export async function countPlaces(
  tx: Queries,
  taskId: string,
  reading: Reading,
  now: number,
): Promise<Omit<Places, "wave">> {
  const rows = await tx.participant.findMany({
    where: { taskId, submissionId: { not: null } },
    select: { submissionId: true, waiting: true, working: true, claim: true },
  });
  const wave = waveOfStudy(await loadTask(tx, taskId), reading.study.id)?.number ?? -1;
  const erased = await tx.participant.count({
    where: {
      taskId,
      wave,
      workerKey: { startsWith: ERASED },
      claim: { in: COUNTED },
      settlement: { in: ["platform", "hand"] },
    },
  });
  return placesOf(reading, rows, erased, now);
}

/** Takes a reading into the task's records, and then has `decide` act on the study's places. */
export async function withPlaces<Result>(
  core: Core,
  taskId: string,
  reading: Reading,
  decide: (draft: Draft, places: Places) => Result,
): Promise<Result> {
  const { study, submissions } = reading;
  const known = waveOfStudy(await loadTask(core.db.read, taskId), study.id);
  if (known) await recordListed(core, taskId, known.number, toSubmissions(submissions, study, known.number));
  const { result } = await core.pools.run(taskId, {
    prepare: (tx) => countPlaces(tx, taskId, reading, wallTime(core.clock)),
    decide(draft, { prepared }) {
      const wave = waveOfStudy(draft.task, study.id)?.number ?? null;
      if (wave !== null) draft.updateWave(wave, { study: factsOf(study) });
      const { platform } = draft.settings;
      const limit = study.maximum_allowed_time;
      const allowedMs = limit && platform?.kind === "prolific" ? waitAllowedMs(platform, limit) : undefined;
      return decide(draft, { ...prepared, wave, allowedMs });
    },
  });
  return result;
}
