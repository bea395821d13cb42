// Once somebody has waited `matchSeconds` for a full group, a smaller one will do.
import { DEFAULT_MATCH_SECONDS } from "../../contract/settings.ts";
import { matchShort } from "../groups/matcher.ts";
import { countsOf, membersOf, openRoles } from "../groups/roles.ts";
import type { Draft } from "../model/draft.ts";
import { isForming } from "../model/fire-states.ts";
import { LEFTOVER_MS } from "../model/lobby.ts";
import { startsAt } from "../model/order.ts";
import { toMs, type Fire, type Stay } from "../model/records.ts";
import { byPlace, waitEndsAt } from "../people/stay.ts";

/** When this worker has waited long enough for a full group. It leaves time for a call before their wait ends. */
export function matchEndsAt(draft: Draft, stay: Stay): number {
  const { standingRule, alertSeconds } = draft.settings;
  const since = Math.max(stay.waitingSince ?? stay.startedAt ?? draft.now, startsAt(draft) ?? 0);
  const lastCallAt = waitEndsAt(stay) - toMs(alertSeconds);
  const leftOverAt = (draft.task.lobby.fullSince ?? Infinity) + LEFTOVER_MS;
  const at = Math.min(since + toMs(standingRule?.matchSeconds ?? DEFAULT_MATCH_SECONDS), lastCallAt, leftOverAt);
  return Math.max(since, at);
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
