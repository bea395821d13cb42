// One who has waited `matchSeconds` and is in no group that could form goes to the rule's `fallbackUrl`, by a fire of
// their own. It counts towards neither the order nor a condition.
import type { StandingRule } from "../../contract/settings.ts";
import { matchGroups } from "../groups/matcher.ts";
import { countsOf, membersOf, openRoles } from "../groups/roles.ts";
import { groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { enqueue, isFallback, stopFire, wantsWorkers, type FireOrder } from "../model/fire-states.ts";
import { workerKeyOf, type Stay } from "../model/records.ts";
import { affordableSeats } from "../money/budget.ts";
import { byPlace, isAvailable } from "../people/stay.ts";
import { eligibleStays } from "./eligibility.ts";
import { findShortGroup, isLikelyThere, isOverdue } from "./short-groups.ts";
import { lacksBudgetForGroup, nextFireOf, ruleInForce } from "./standing-rule.ts";

const FALLBACK_SECONDS = 120;

/** Nobody goes alone twice, though `returnToPool` brings them back. */
export function hasFallback(draft: Draft, stay: Stay): boolean {
  const { seats, groups } = draft.participantOf(stay);
  return draft.settings.standingRule?.fallbackUrl !== undefined && seats <= groups.length;
}

function orderFor({ fallbackUrl = "", track, timeLimitSeconds, ...rule }: StandingRule, { workerId }: Stay): FireOrder {
  const { noticeClosedTab, noticeWhenSafe } = rule;
  // What is said of the groups' pages need not hold for this one.
  const tracking = track && { track, timeLimitSeconds, noticeWhenSafe: noticeClosedTab ?? noticeWhenSafe };
  return {
    url: fallbackUrl,
    mode: "race",
    count: 1,
    options: { ...tracking, fallback: true, workerIds: [workerId], maxAttempts: 1, expiresInSeconds: FALLBACK_SECONDS },
  };
}

/** Those of the workers who would be in a group if all who are likely there accepted now. */
function groupable(draft: Draft, rule: StandingRule, stays: readonly Stay[]): Set<Stay> {
  if (groupsLeft(draft) === 0 || lacksBudgetForGroup(draft, rule)) return new Set();
  const fire = nextFireOf(rule);
  const roles = openRoles(fire);
  const present = stays.filter(isLikelyThere).sort(byPlace);
  const groups = matchGroups(
    membersOf(draft, present, roles, rule.meetOnce),
    countsOf(roles),
    groupsLeft(draft),
    () => 0,
  );
  const full = new Set(groups.flat().map(({ stay }) => stay));
  const rest = groups.length < groupsLeft(draft) ? present.filter((stay) => !full.has(stay)) : [];
  return new Set([...full, ...(findShortGroup(draft, fire, rest)?.flat() ?? [])]);
}

export function applyFallback(draft: Draft): void {
  const rule = draft.settings.standingRule?.fallbackUrl === undefined ? null : ruleInForce(draft);
  if (!rule) return;
  const stays = draft.stays.filter(isAvailable);
  const overdue = stays.filter((stay) => hasFallback(draft, stay) && isOverdue(draft, stay));
  const grouped = overdue.length > 0 ? groupable(draft, rule, eligibleStays(draft, nextFireOf(rule))) : new Set<Stay>();
  const alone = new Map(overdue.filter((stay) => !grouped.has(stay)).map((stay) => [stay.workerKey, stay]));
  for (const fire of draft.fires.filter((each) => isFallback(each) && wantsWorkers(each))) {
    const workerKey = workerKeyOf(fire.options.workerIds?.[0] ?? "");
    if (!alone.delete(workerKey)) stopFire(draft, fire, "cancelled", "They have a group, or are no longer waiting.");
  }
  for (const stay of alone.values()) if (affordableSeats(draft, rule) > 0) enqueue(draft, orderFor(rule, stay));
}
