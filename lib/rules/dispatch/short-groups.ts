// Once somebody has waited `matchSeconds` for a full group, a smaller one will do.
import { DEFAULT_MATCH_SECONDS } from "../../contract/settings.ts";
import { matchShort } from "../groups/matcher.ts";
import { countsOf, membersOf, openRoles } from "../groups/roles.ts";
import type { Draft } from "../model/draft.ts";
import { isForming } from "../model/fire-states.ts";
import { startsAt } from "../model/order.ts";
import { toMs, type Fire, type Stay } from "../model/records.ts";
import { byPlace } from "../people/stay.ts";

/** When this worker has waited long enough for a full group. */
export function matchEndsAt(draft: Draft, { waitingSince, startedAt }: Stay): number {
  const { matchSeconds = DEFAULT_MATCH_SECONDS } = draft.settings.standingRule ?? {};
  return Math.max(waitingSince ?? startedAt ?? draft.now, startsAt(draft) ?? 0) + toMs(matchSeconds);
}

export function isOverdue(draft: Draft, stay: Stay): boolean {
  return draft.dueOrWakeBy(matchEndsAt(draft, stay));
}

/** They have not let their last alert run out. */
export function isLikelyThere({ callState }: Stay): boolean {
  return callState !== "missed" && callState !== "passed";
}

/** The largest group that these workers make, role by role, if one of its members is overdue. */
export function findShortGroup(draft: Draft, fire: Fire, stays: readonly Stay[]): Stay[][] | null {
  const { minGroupSize, meetOnce } = fire.options;
  if (minGroupSize === undefined || !isForming(fire)) return null;
  const overdue = stays.filter((stay) => isOverdue(draft, stay));
  if (overdue.length === 0) return null;
  const roles = openRoles(fire);
  const inOrder = stays.toSorted((a, b) => matchEndsAt(draft, a) - matchEndsAt(draft, b) || byPlace(a, b));
  const byRole = matchShort(membersOf(draft, inOrder, roles, meetOnce), countsOf(roles), minGroupSize);
  return byRole?.flat().some(({ stay }) => overdue.includes(stay))
    ? byRole.map((members) => members.map(({ stay }) => stay))
    : null;
}
