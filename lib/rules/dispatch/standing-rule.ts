import type { LobbyView } from "../../contract/groups.ts";
import type { StandingRule } from "../../contract/settings.ts";
import { drawCondition, sharesOf } from "../groups/conditions.ts";
import { matchGroups, shortRoles } from "../groups/matcher.ts";
import { countGroup, groupsIn, seedOf } from "../groups/progress.ts";
import { countsOf, hasTags, membersOf, openRoles } from "../groups/roles.ts";
import { closedReason, groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { blankFire, enqueue, isForming, openCall, wantsWorkers, type FireOrder } from "../model/fire-states.ts";
import type { Fire } from "../model/records.ts";
import { affordableSeats } from "../money/budget.ts";
import { eligibleStays } from "./eligibility.ts";

// A standing rule has one fire open at a time, for its next group. That fire invites workers for all the groups that
// could form, and since an alert belongs to the worker, those who are left over when it goes carry on into the next.

const RULE_FIRE_SECONDS = 120;

function orderOf(rule: StandingRule): FireOrder {
  const { url, groupSize, maxGroups, conditions, seed, closeWhenDone, ...options } = rule;
  return {
    url,
    mode: "together",
    count: groupSize,
    // `alertCount` serves when a seat is to be refilled.
    options: { ...options, byRule: true, alertCount: groupSize, expiresInSeconds: RULE_FIRE_SECONDS },
  };
}

function nextFireOf(rule: StandingRule): Fire {
  return { ...blankFire(0), ...orderOf(rule), places: rule.groupSize };
}

function isAffordable(draft: Draft, rule: StandingRule): boolean {
  return affordableSeats(draft, rule) >= rule.groupSize;
}

/** Opens the fire of the rule's next group, if it wants one and the budget allows. */
export function openNextGroup(draft: Draft): Fire | undefined {
  const rule = draft.settings.standingRule;
  if (!rule || groupsLeft(draft) === 0 || !isAffordable(draft, rule)) return undefined;
  return openCall(draft, enqueue(draft, orderOf(rule)));
}

/** "Whenever a group could form, call for it." */
export function applyStandingRule(draft: Draft): void {
  const rule = draft.settings.standingRule;
  if (!rule || draft.task.paused || groupsLeft(draft) === 0 || closedReason(draft) !== null) return;
  if (draft.liveFires().some((fire) => isForming(fire) && wantsWorkers(fire))) return;
  const fire = nextFireOf(rule);
  const roles = openRoles(fire);
  const members = membersOf(draft, eligibleStays(draft, fire), roles, rule.meetOnce);
  if (matchGroups(members, countsOf(roles), 1, () => 0).length > 0) openNextGroup(draft);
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

export function lobbyOf(draft: Draft): LobbyView | null {
  const { task } = draft;
  const rule = task.settings.standingRule;
  if (!rule) return null;
  const { conditions = [], roles = [] } = rule;
  const seed = seedOf(task, rule);
  const groups = conditions.map(({ name }) => groupsIn(task.lobby, name));
  const targets = sharesOf(
    conditions,
    groups.reduce((sum, count) => sum + count, groupsLeft(draft)),
    seed,
  );
  const wantsMore = groupsLeft(draft) > 0;
  const waiting = roles.length > 0 ? eligibleStays(draft, nextFireOf(rule)) : [];
  const members = roles.length > 0 && wantsMore && membersOf(draft, waiting, roles);
  const isUnderWay = ({ options, position, broken, working }: Fire): boolean =>
    options.byRule === true && position > task.lobby.since && !broken && working > 0;
  const isCalling = draft.liveFires().some((fire) => isForming(fire) && wantsWorkers(fire));
  return {
    seed,
    conditions: conditions.map(({ name }, index) => ({
      name,
      groups: groups[index] ?? 0,
      target: targets[index] ?? 0,
    })),
    underWay: draft.liveFires().filter(isUnderWay).length,
    broken: Math.max(0, task.lobby.draws - task.groupsSent),
    roles: roles.map(({ name, count, tags }) => ({
      name,
      count,
      waiting: waiting.filter((stay) => hasTags(stay, tags)).length,
    })),
    shortRoles: members ? shortRoles(members, countsOf(roles)).flatMap((role) => roles[role]?.name ?? []) : [],
    overBudget: wantsMore && !isCalling && !isAffordable(draft, rule),
  };
}
