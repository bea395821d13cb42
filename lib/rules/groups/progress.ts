import type { Condition } from "../../contract/groups.ts";
import type { StandingRule } from "../../contract/settings.ts";
import { plural } from "../../contract/words.ts";
import type { Draft } from "../model/draft.ts";
import type { Lobby } from "../model/lobby.ts";
import { updateLobby } from "../model/order.ts";
import type { Fire, Task } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";

// The standing rule's count of its groups.

const DEFAULT_MAX_FAILURES = 10;
const MAX_REASON_LENGTH = 300;

export function seedOf({ id, lobby }: Task, rule: StandingRule): string {
  return rule.seed ?? `${id}-${lobby.since}`;
}

export function groupsIn({ whole }: Lobby, condition: string): number {
  return whole.find(([name]) => name === condition)?.[1] ?? 0;
}

/** Counts a group that has gone, or with -1 takes back one that has broken. */
export function countGroup(draft: Draft, { options, position, condition: drawn }: Fire, step: 1 | -1): void {
  const { lobby, groupsSent } = draft.task;
  const condition = lobby.renamed.find(([former]) => former === drawn)?.[1] ?? drawn;
  if (!options.byRule || position <= lobby.since) return;
  const others = lobby.whole.filter(([name]) => name !== condition);
  const whole = condition === null ? others : [...others, [condition, groupsIn(lobby, condition) + step] as const];
  draft.updateTask({
    groupsSent: groupsSent + step,
    lobby: { ...lobby, whole, draws: lobby.draws + Number(step > 0) },
  });
}

/**
 * A condition that has taken the place of another in the list, under a name that has no groups yet, is that one renamed.
 * It keeps the count, or the rule would draw it far beyond its share.
 */
export function followRenames(draft: Draft, before: readonly Condition[], after: readonly Condition[]): void {
  const lacking = (some: readonly Condition[], others: readonly Condition[]): string[] =>
    some.map(({ name }) => name).filter((name) => !others.some((other) => other.name === name));
  const [dropped, added] = [lacking(before, after), lacking(after, before)];
  if (dropped.length !== added.length) return;
  for (const [index, former] of dropped.entries()) {
    const { lobby } = draft.task;
    const present = added[index] ?? former;
    if (groupsIn(lobby, former) === 0 || groupsIn(lobby, present) > 0) continue;
    const rename = (name: string): string => (name === former ? present : name);
    updateLobby(draft, {
      whole: lobby.whole.filter(([name]) => name !== present).map(([name, groups]) => [rename(name), groups]),
      renamed: [...lobby.renamed, [former, former] as const]
        .map(([old, name]) => [old, rename(name)] as const)
        .filter(([old, name]) => old !== name),
    });
  }
}

/** Groups that count towards the order, but towards none of its conditions. */
export function conditionWarnings({ settings, lobby }: Task): string[] {
  const conditions = settings.standingRule?.conditions;
  const isOrphan = ([name, groups]: Lobby["whole"][number]): boolean =>
    groups > 0 && conditions?.every((condition) => condition.name !== name) === true;
  return lobby.whole
    .filter(isOrphan)
    .map(
      ([name, groups]) =>
        `The condition "${name}" is no longer in the rule, and had ${plural(groups, "whole group")}. ` +
        "They count towards the order, but not towards any other condition's share.",
    );
}

export function seatsAtWork(draft: Draft): number {
  return draft.fires.filter(({ options }) => options.byRule === true).reduce((sum, { working }) => sum + working, 0);
}

/**
 * Where broken groups are made up by new ones, a page that fails everyone would drain the pool. In a long game the first
 * seats to end are all dropouts, so failures tell only once they outnumber those who are still at work.
 */
export function countOutcome(draft: Draft, { options }: Fire, failed: boolean): void {
  const { lobby } = draft.task;
  if (!options.byRule || (!failed && lobby.failureStreak === 0)) return;
  const failureStreak = failed ? lobby.failureStreak + 1 : 0;
  draft.updateTask({ lobby: { ...lobby, failureStreak } });
  if (failureStreak >= maxFailuresOf(options) && failureStreak > seatsAtWork(draft))
    pauseRule(draft, `Too many seats failed in a row (${failureStreak}).`);
}

export function maxFailuresOf({ maxFailures = DEFAULT_MAX_FAILURES }: Fire["options"]): number {
  return maxFailures;
}

/** The next group would meet the same broken page. Resuming starts the rule again. */
export function pauseRule(draft: Draft, why: string, seat?: Seat): void {
  const said = seat?.state === "fatal" ? reasonIn(seat) : "";
  const pauseReason = said ? `${why.replace(/\.$/, "")}: "${said}"` : why;
  draft.updateTask({ paused: true, lobby: { ...draft.task.lobby, failureStreak: 0, pauseReason } });
}

export function resume(draft: Draft): void {
  const { pauseReason, ...lobby } = draft.task.lobby;
  draft.updateTask({ paused: false, lobby });
}

/** A page gives its reason as its whole info, or under `reason`. */
function reasonIn({ info }: Seat): string {
  const given: unknown = JSON.parse(info ?? "null");
  const reason = typeof given === "object" && given !== null && "reason" in given ? given.reason : given;
  // PostgreSQL refuses a NUL, and half a character, in JSON.
  return typeof reason === "string"
    ? reason
        .slice(0, MAX_REASON_LENGTH)
        .replace(/[\p{Cc}\p{Cs}]+/gu, " ")
        .trim()
    : "";
}
