import type { LobbyView } from "../../contract/groups.ts";
import { eligibleStays } from "../../rules/dispatch/eligibility.ts";
import { isAffordable, nextFireOf, urlsOfRule } from "../../rules/dispatch/standing-rule.ts";
import { sharesOf } from "../../rules/groups/conditions.ts";
import { shortRoles } from "../../rules/groups/matcher.ts";
import { groupsIn, seedOf } from "../../rules/groups/progress.ts";
import { countsOf, hasTags, membersOf } from "../../rules/groups/roles.ts";
import { groupsLeft } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { isForming, wantsWorkers } from "../../rules/model/fire-states.ts";
import type { Fire } from "../../rules/model/records.ts";
import { noticesClosedTabs } from "../../rules/seats/script.ts";

/** How far a standing rule has come. */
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
  const isUnderWay = (fire: Fire): boolean =>
    fire.options.byRule === true && fire.position > task.lobby.since && !fire.broken && !isForming(fire);
  const underWay = draft.liveFires().filter(isUnderWay).length;
  const isCalling = draft.liveFires().some((fire) => isForming(fire) && wantsWorkers(fire));
  return {
    seed,
    conditions: conditions.map(({ name }, index) => ({
      name,
      groups: groups[index] ?? 0,
      target: targets[index] ?? 0,
    })),
    underWay,
    finished: task.groupsSent - underWay,
    noticesClosedTabs: urlsOfRule(rule).every((url) => noticesClosedTabs(draft, { ...nextFireOf(rule), url })),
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
