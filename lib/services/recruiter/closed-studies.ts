import { studyIdOf } from "../../contract/platform.ts";
import { ProlificApi } from "../../platforms/prolific/api.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import { readStudy, type Reading } from "../../platforms/prolific/reading.ts";
import { stageOf } from "../../platforms/prolific/submissions.ts";
import { heldPlaces } from "../../rules/money/budget.ts";
import { holdTakenPlaces, type Recruiter } from "../../rules/recruiting/places.ts";
import type { Core } from "../pool/core.ts";
import { withPlaces } from "./places.ts";

// A study that recruits no more still has people in it. Each gives their place up or takes its reward in the end, so it
// is read until then, and the budget holds just what can still be spent.

const WHILE_UNDER_WAY_MS = 15_000;
/** Only the researcher can change a submission that awaits review. */
const WHILE_UNREVIEWED_MS = 600_000;

/** Holds the places that are taken, lets go of the rest, and returns how soon that may change. */
export async function releasePlaces(core: Core, taskId: string, reading: Reading): Promise<number> {
  const unclaimed = await withPlaces(core, taskId, reading, (draft, places) => {
    holdTakenPlaces(draft, places);
    return places.unclaimed;
  });
  const stages = reading.submissions.map(stageOf);
  if (stages.includes("underWay")) return WHILE_UNDER_WAY_MS;
  return unclaimed > 0 && stages.includes("submitted") ? WHILE_UNREVIEWED_MS : Infinity;
}

/**
 * Reads the studies that the recruiter has left, and returns when to do so next, if ever. While it runs another, only
 * those that hold money are worth the calls.
 */
export async function followClosedStudies(core: Core, api: ProlificApi, recruiter: Recruiter): Promise<number | null> {
  const { taskId, state } = recruiter;
  const pool = await core.pools.look(taskId);
  const tally = pool.tally();
  let pauseMs = Infinity;
  for (const wave of pool.task.waves) {
    const studyId = studyIdOf(wave.platform);
    if (studyId === undefined || wave.places === null) continue;
    if (state !== "off" && (studyId === recruiter.studyId || heldPlaces(wave, tally) === 0)) continue;
    const reading = await orRefusal(readStudy(api, studyId));
    if (!(reading instanceof ProlificError)) pauseMs = Math.min(pauseMs, await releasePlaces(core, taskId, reading));
    else if (reading.httpStatus === 404)
      await core.pools.run(taskId, { decide: (draft) => draft.updateWave(wave.number, { places: 0 }) });
  }
  return pauseMs === Infinity ? null : core.clock.now() + pauseMs;
}
