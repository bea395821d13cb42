import { ProlificApi } from "./api.ts";
import { screenOutOf, SPARE_SCREEN_OUTS } from "./codes.ts";
import { orRefusal, ProlificError } from "./errors.ts";
import type { Reading } from "./reading.ts";
import { holdsPlace, isUnderWay } from "./replies.ts";
import { stageOf } from "./submissions.ts";

// A study pauses when its paid screen-outs are used up, and nothing tells that pause from a person's.

function usedOf({ submissions }: Reading): number {
  return submissions.filter((each) => stageOf(each) === "screenedOut").length;
}

export function isOutOfScreenOuts(reading: Reading): boolean {
  return usedOf(reading) >= (screenOutOf(reading.study)?.slots ?? Infinity);
}

/** Sees to it that everyone who is in the study, or can still take one of its places, could be screened out. */
export async function keepScreenOutsAhead(api: ProlificApi, reading: Reading, places: number): Promise<void> {
  const screenOut = screenOutOf(reading.study);
  const finished = reading.submissions.filter((each) => holdsPlace(each) && !isUnderWay(each)).length;
  const needed = usedOf(reading) + Math.max(1, places - finished);
  if (!screenOut || screenOut.slots >= needed) return;
  const refusal = await orRefusal(api.setScreenOutSlots(reading.study.id, screenOut.code, needed + SPARE_SCREEN_OUTS));
  // Until they are used up, a refusal must not keep the study from being steered.
  if (refusal instanceof ProlificError && isOutOfScreenOuts(reading)) throw refusal;
}
