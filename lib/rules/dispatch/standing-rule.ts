import type { StandingRule } from "../../contract/settings.ts";
import { drawCondition } from "../groups/conditions.ts";
import { matchGroups } from "../groups/matcher.ts";
import { countGroup, groupsIn, seedOf } from "../groups/progress.ts";
import { countsOf, membersOf, openRoles } from "../groups/roles.ts";
import { closedReason, groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { blankFire, enqueue, isForming, openCall, wantsWorkers, type FireOrder } from "../model/fire-states.ts";
import { startsAt } from "../model/order.ts";
import type { Fire } from "../model/records.ts";
import { affordableSeats } from "../money/budget.ts";
import { eligibleStays } from "./eligibility.ts";
import { findShortGroup, isLikelyThere } from "./short-groups.ts";

// A standing rule has one fire open at a time, for its next group. That fire invites workers for all the groups that
// could form, and since an alert belongs to the worker, those who are left over when it goes carry on into the next.

const RULE_FIRE_SECONDS = 120;

function orderOf(rule: StandingRule): FireOrder {
  const { url, groupSize, maxGroups, conditions, seed, closeWhenDone, ...rest } = rule;
  const { matchSeconds, fallbackUrl, startAt, ...options } = rest;
  return {
    url,
    mode: "together",
    count: groupSize,
    // `alertCount` serves when a seat is to be refilled.
    options: { ...options, byRule: true, alertCount: groupSize, expiresInSeconds: RULE_FIRE_SECONDS },
  };
}

export function nextFireOf(rule: StandingRule): Fire {
  return { ...blankFire(0), ...orderOf(rule), places: rule.groupSize };
}

export function isAffordable(draft: Draft, rule: StandingRule): boolean {
  return affordableSeats(draft, rule) >= rule.groupSize;
}

export function isCallingGroup(draft: Draft): boolean {
  return draft.liveFires().some((fire) => isForming(fire) && wantsWorkers(fire));
}

/** Another group is wanted, and the budget keeps the rule from calling it. */
export function lacksBudgetForGroup(draft: Draft, rule: StandingRule): boolean {
  return groupsLeft(draft) > 0 && !isCallingGroup(draft) && !isAffordable(draft, rule);
}

/** Opens the fire of the rule's next group, if it wants one and the budget allows. */
export function openNextGroup(draft: Draft): Fire | undefined {
  const rule = draft.settings.standingRule;
  if (!rule || groupsLeft(draft) === 0 || !isAffordable(draft, rule)) return undefined;
  return openCall(draft, enqueue(draft, orderOf(rule)));
}

/** The standing rule, while it may call people. */
export function ruleInForce(draft: Draft): StandingRule | null {
  const rule = draft.settings.standingRule;
  if (!rule || draft.task.paused || closedReason(draft) !== null) return null;
  const start = startsAt(draft);
  return start === null || draft.dueOrWakeBy(start) ? rule : null;
}

/** "Whenever a group could form, call for it." */
export function applyStandingRule(draft: Draft): void {
  const rule = ruleInForce(draft);
  if (!rule || groupsLeft(draft) === 0) return;
  const isCalling = isCallingGroup(draft);
  if (isCalling && rule.minGroupSize === undefined) return;
  const fire = nextFireOf(rule);
  const stays = eligibleStays(draft, fire);
  // Asked first, so that the rules run again when the next one's time is up.
  const short = findShortGroup(draft, fire, stays.filter(isLikelyThere));
  if (isCalling) return;
  const roles = openRoles(fire);
  const members = membersOf(draft, stays, roles, rule.meetOnce);
  if (short || matchGroups(members, countsOf(roles), 1, () => 0).length > 0) openNextGroup(draft);
}

/** Counts a group that has formed, and only now draws its condition, so that who is in it cannot depend on that. */
export function registerGroup(draft: Draft, fire: Fire): Fire {
  const { task } = draft;
  const rule = task.settings.standingRule;
  const condition =
    rule?.conditions &&
    drawCondition(rule.conditions, {
      seed: seedOf(task, rule),
      number: task.lobby.draws,
      groups: rule.conditions.map(({ name }) => groupsIn(task.lobby, name)),
      groupsLeft: groupsLeft(draft),
    });
  const drawn = draft.fires.update(fire, { condition: condition?.name ?? null, url: condition?.url ?? fire.url });
  countGroup(draft, drawn, 1);
  return drawn;
}

/** Every URL that the rule can send a group to. The fallback is no group's. */
export function urlsOfRule(rule: StandingRule | null): string[] {
  return rule ? (rule.conditions?.map(({ url }) => url ?? rule.url) ?? [rule.url]) : [];
}
