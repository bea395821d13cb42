import type { StandingRule } from "../../contract/settings.ts";
import type { Draft } from "../model/draft.ts";
import type { Fire, Lobby, Task } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";

// The standing rule's count of its groups.

const DEFAULT_MAX_FAILURES = 10;
const MAX_REASON_LENGTH = 300;

export function newLobby(since: number): Lobby {
  return { since, draws: 0, whole: [], failureStreak: 0 };
}

export function seedOf({ id, lobby }: Task, rule: StandingRule): string {
  return rule.seed ?? `${id}-${lobby.since}`;
}

export function groupsIn({ whole }: Lobby, condition: string): number {
  return whole.find(([name]) => name === condition)?.[1] ?? 0;
}

/** Counts a group that has gone, or with -1 takes back one that has broken. */
export function countGroup(draft: Draft, { options, position, condition }: Fire, step: 1 | -1): void {
  const { lobby, groupsSent } = draft.task;
  if (!options.byRule || position <= lobby.since) return;
  const others = lobby.whole.filter(([name]) => name !== condition);
  const whole = condition === null ? others : [...others, [condition, groupsIn(lobby, condition) + step] as const];
  draft.updateTask({
    groupsSent: groupsSent + step,
    lobby: { ...lobby, whole, draws: lobby.draws + Number(step > 0) },
  });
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
