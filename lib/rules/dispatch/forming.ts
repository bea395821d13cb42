import { choose, matchGroups } from "../groups/matcher.ts";
import { seedOf } from "../groups/progress.ts";
import { seeded } from "../groups/random.ts";
import { countsOf, membersOf, openRoles } from "../groups/roles.ts";
import { groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { isForming } from "../model/fire-states.ts";
import type { Fire, Stay } from "../model/records.ts";
import { byPlace } from "../people/stay.ts";
import { eligibleStays } from "./eligibility.ts";
import { takeSeat } from "./seats.ts";
import { findShortGroup, isLikelyThere } from "./short-groups.ts";
import { openNextGroup, registerGroup } from "./standing-rule.ts";

/** Up to `most` groups for the fire's open places, each in the order of its seats. */
export function findGroups(draft: Draft, fire: Fire, stays: readonly Stay[], most = 1): Stay[][] {
  if (stays.length < fire.places - fire.sent) return [];
  const { task } = draft;
  const rule = isForming(fire) ? task.settings.standingRule : null;
  const random = rule ? seeded(seedOf(task, rule), "roles", task.lobby.draws) : seeded(fire.id, fire.call);
  const roles = openRoles(fire);
  // In order of waiting, so that the deal owes nothing to who clicked first.
  const members = membersOf(draft, fire.options.roles ? stays.toSorted(byPlace) : stays, roles, fire.options.meetOnce);
  return matchGroups(members, countsOf(roles), most, random).map((group) => group.map(({ stay }) => stay));
}

/** Those of them who could all have one of the fire's open places. */
export function usefulTo(draft: Draft, fire: Fire, stays: readonly Stay[]): Stay[] {
  const roles = openRoles(fire);
  return choose(membersOf(draft, stays, roles), countsOf(roles)).map(({ stay }) => stay);
}

/** Sends a group if these workers make one, and for a standing rule all that they make. Each goes in one commit. */
export function sendGroups(draft: Draft, first: Fire, stays: readonly Stay[]): boolean {
  const groups = findGroups(draft, first, stays, isForming(first) ? groupsLeft(draft) : 1);
  for (const [index, group] of groups.entries()) {
    const fire = index === 0 ? first : openNextGroup(draft);
    if (!fire) break;
    sendGroup(draft, fire, group);
  }
  return groups.length > 0;
}

/** Nearly all who will answer an alert have done so by then. */
const ANSWER_MS = 20_000;

/** Sends those who have accepted as a short group, unless someone who could make it larger may still answer. */
export function sendShortGroup(draft: Draft, fire: Fire, accepted: readonly Stay[]): boolean {
  const byRole = findShortGroup(draft, fire, accepted);
  if (!byRole) return false;
  const group = byRole.flat();
  const mayAnswer = (stay: Stay): boolean => {
    const since = stay.callState === "invited" ? stay.callAt : Math.max(stay.readySince, fire.openedAt ?? 0);
    return !accepted.includes(stay) && isLikelyThere(stay) && !draft.dueOrWakeBy(since + ANSWER_MS);
  };
  const hoped = findShortGroup(draft, fire, [...accepted, ...eligibleStays(draft, fire).filter(mayAnswer)]);
  if ((hoped?.flat().length ?? 0) > group.length) return false;
  const roles = fire.options.roles?.map((role, index) => ({ ...role, count: byRole[index]?.length ?? 0 }));
  sendGroup(draft, draft.fires.update(fire, { places: group.length, options: { ...fire.options, roles } }), group);
  return true;
}

export function sendGroup(draft: Draft, fire: Fire, group: readonly Stay[]): void {
  if (isForming(fire)) registerGroup(draft, fire);
  const pasts = fire.options.meetOnce ? group.flatMap((stay) => draft.participantOf(stay).groups) : [];
  draft.fires.update(fire, {
    held: 0,
    metGroups: [...fire.metGroups, ...pasts],
    vacancies: fire.options.roles ? fire.vacancies.toSorted((a, b) => a.number - b.number) : fire.vacancies,
  });
  for (const stay of group) takeSeat(draft, fire, stay);
}
