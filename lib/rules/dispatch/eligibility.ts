import type { EligibilityView, Ineligibility } from "../../contract/fires.ts";
import type { Draft } from "../engine/draft.ts";
import { workerKeyOf, type Fire, type FireOptions, type Stay } from "../engine/model.ts";
import { isOnline } from "../people/stay.ts";

export type Audience = Pick<Fire, "id" | "excludedKeys"> & { options: Pick<FireOptions, "tags" | "workerIds"> };

const keySets = new WeakMap<readonly string[], ReadonlySet<string>>();

function isListed(workerIds: readonly string[], stay: Stay): boolean {
  let keys = keySets.get(workerIds);
  if (!keys) keySets.set(workerIds, (keys = new Set(workerIds.map(workerKeyOf))));
  return keys.has(stay.workerKey);
}

/** Why an open stay cannot take a seat in this fire, or null if it can. */
export function whyIneligible(draft: Draft, fire: Audience, stay: Stay): Ineligibility | null {
  const { tags, workerIds } = fire.options;
  if (!isOnline(stay)) return "away";
  if (stay.phase === "tutorial") return "inTutorial";
  if (stay.phase === "break") return "onBreak";
  if (workerIds && !isListed(workerIds, stay)) return "notNamed";
  if (tags?.some((tag) => !stay.tags.includes(tag))) return "missingTag";
  if (fire.excludedKeys.length > 0 && isListed(fire.excludedKeys, stay)) return "excluded";
  if (draft.participantOf(stay).seatedIn.includes(fire.id)) return "alreadySeated";
  return null;
}

export function eligibleStays(draft: Draft, fire: Audience): Stay[] {
  return draft.stays.filter((stay) => whyIneligible(draft, fire, stay) === null);
}

export function tallyEligibility(draft: Draft, fire: Audience): EligibilityView {
  const tally: EligibilityView = { eligible: 0, ineligible: {} };
  for (const stay of draft.openStays()) {
    if (stay.startedAt === null) continue;
    const reason = whyIneligible(draft, fire, stay);
    if (reason === null) tally.eligible += 1;
    else tally.ineligible[reason] = (tally.ineligible[reason] ?? 0) + 1;
  }
  return tally;
}
