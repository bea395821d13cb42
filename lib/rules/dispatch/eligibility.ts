import type { EligibilityView, Ineligibility } from "../../contract/fires.ts";
import type { Draft } from "../model/draft.ts";
import { workerKeyOf, type Fire, type Stay } from "../model/records.ts";
import { shortRoles } from "../groups/matcher.ts";
import { countsOf, hasTags, membersOf, openRoles } from "../groups/roles.ts";
import { isResponsive } from "../people/stay.ts";

const keySets = new WeakMap<readonly string[], ReadonlySet<string>>();

function isListed(workerIds: readonly string[], stay: Stay): boolean {
  let keys = keySets.get(workerIds);
  if (!keys) keySets.set(workerIds, (keys = new Set(workerIds.map(workerKeyOf))));
  return keys.has(stay.workerKey);
}

/** Why a worker is not among those whom the fire asks for, or null if they are. */
export function whyNotWanted(draft: Draft, fire: Fire, stay: Stay): Ineligibility | null {
  const { tags, workerIds, roles } = fire.options;
  if (workerIds && !isListed(workerIds, stay)) return "notNamed";
  if (!hasTags(stay, tags) || (roles && !openRoles(fire).some((role) => hasTags(stay, role.tags)))) return "missingTag";
  if (fire.excludedKeys.length > 0 && isListed(fire.excludedKeys, stay)) return "excluded";
  if (fire.sent + fire.vacancies.length === 0) return null;
  const { seatedIn, groups } = draft.participantOf(stay);
  if (seatedIn.includes(fire.id)) return "alreadySeated";
  return fire.metGroups.some((group) => groups.includes(group)) ? "excluded" : null;
}

/** Why an open stay cannot take a seat in this fire right now, or null if it can. */
export function whyIneligible(draft: Draft, fire: Fire, stay: Stay): Ineligibility | null {
  if (!isResponsive(stay)) return "away";
  if (stay.phase === "tutorial") return "inTutorial";
  if (stay.phase === "break") return "onBreak";
  return whyNotWanted(draft, fire, stay);
}

export function eligibleStays(draft: Draft, fire: Fire): Stay[] {
  return draft.stays.filter((stay) => whyIneligible(draft, fire, stay) === null);
}

export function tallyEligibility(draft: Draft, fire: Fire): EligibilityView {
  const tally: EligibilityView = { eligible: 0, ineligible: {} };
  for (const stay of draft.openStays()) {
    if (stay.startedAt === null) continue;
    const reason = whyIneligible(draft, fire, stay);
    if (reason === null) tally.eligible += 1;
    else tally.ineligible[reason] = (tally.ineligible[reason] ?? 0) + 1;
  }
  const { roles } = fire.options;
  if (!roles) return tally;
  const short = shortRoles(membersOf(draft, eligibleStays(draft, fire), roles), countsOf(roles));
  return { ...tally, shortRoles: short.flatMap((role) => roles[role]?.name ?? []) };
}
