import type { LobbyView } from "../../contract/groups.ts";
import type { WorkerState } from "../../contract/stays.ts";
import { eligibleStays } from "../../rules/dispatch/eligibility.ts";
import { hasFallback } from "../../rules/dispatch/fallback.ts";
import { matchEndsAt } from "../../rules/dispatch/short-groups.ts";
import { lacksBudgetForGroup, nextFireOf, urlsOfRule } from "../../rules/dispatch/standing-rule.ts";
import { sharesOf } from "../../rules/groups/conditions.ts";
import { choose, shortRoles } from "../../rules/groups/matcher.ts";
import { groupsIn, seedOf } from "../../rules/groups/progress.ts";
import { countsOf, hasTags, membersOf } from "../../rules/groups/roles.ts";
import { groupsLeft } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { isForming } from "../../rules/model/fire-states.ts";
import { startsAt } from "../../rules/model/order.ts";
import type { Fire, Stay } from "../../rules/model/records.ts";
import { isAvailable } from "../../rules/people/stay.ts";
import { demandOf } from "../../rules/recruiting/demand.ts";
import { rolesOf } from "../../rules/recruiting/experience.ts";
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

  const { places, why } = demandOf(draft, rule);
  return {
    seed,
    conditions: conditions.map(({ name }, index) => ({
      name,
      groups: groups[index] ?? 0,
      target: targets[index] ?? 0,
      formerNames: task.lobby.renamed.flatMap(([former, present]) => (present === name ? former : [])),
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
    demand: { placesToAdd: places, why },
    overBudget: lacksBudgetForGroup(draft, rule),
  };
}

const neededIn = new WeakMap<Draft, { revision: number; needed: number | null }>();

/** How many more the next group lacks. It is worked out once for all the pages of a commit. */
export function neededForNextGroup(draft: Draft): number | null {
  const rule = draft.settings.standingRule;
  if (!rule || groupsLeft(draft) === 0) return null;
  const known = neededIn.get(draft);
  if (known?.revision === draft.revision) return known.needed;
  const roles = rolesOf(rule);
  const stays = draft.stays.filter((stay) => isAvailable(stay) && hasTags(stay, rule.tags));
  const usable = rule.roles ? choose(membersOf(draft, stays, roles), countsOf(roles)).length : stays.length;
  const needed = Math.max(0, rule.groupSize - usable);
  neededIn.set(draft, { revision: draft.revision, needed });
  return needed;
}

export function lobbyForWorker(draft: Draft, stay: Stay): WorkerState["lobby"] {
  const rule = draft.settings.standingRule;
  if (!rule || stay.endedAt !== null) return null;
  const startsInMs = (startsAt(draft) ?? 0) - draft.now;
  const { groupSize, minGroupSize = groupSize } = rule;
  const needed = neededForNextGroup(draft);
  const mayGoAlone = hasFallback(draft, stay);
  const hasLimit = stay.phase === "waiting" && (mayGoAlone || (minGroupSize < groupSize && needed !== null));
  return {
    needed,
    startsInMs: startsInMs > 0 ? startsInMs : null,
    startAt: startsInMs > 0 ? (rule.startAt ?? null) : null,
    matchLeftMs: hasLimit ? Math.max(0, matchEndsAt(draft, stay) - draft.now) : null,
    minGroupSize: minGroupSize < groupSize ? minGroupSize : null,
    hasFallback: mayGoAlone,
  };
}
