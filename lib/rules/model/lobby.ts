/** What a lobby's own people have shown. See `recruiting/experience.ts`. */
export interface Experience {
  /** Those who got through the first steps, the sum of the logarithms of their times, and those who were lost there. */
  readonly passed: number;
  readonly stepsLogSum: number;
  readonly lost: number;
  /** Those whose tags became known, and how many of them could fill each role. */
  readonly known: number;
  readonly fitting: readonly (readonly [role: string, people: number])[];
  /** The seats that completed and those that dropped out, with the time of the former and of all that have ended. */
  readonly completed: number;
  readonly dropouts: number;
  readonly completedMs: number;
  readonly playedMs: number;
}

/** What a standing rule remembers, from when it was turned on. */
export interface Lobby {
  /** Fires at or before this position belong to an earlier rule. */
  readonly since: number;
  /** How many groups have formed, broken ones included. Each has a draw of its own. */
  readonly draws: number;
  /** The condition of each name, with its groups that have not broken. */
  readonly whole: readonly (readonly [condition: string, groups: number])[];
  readonly renamed: readonly (readonly [former: string, present: string])[];
  /** Seats that failed since one last completed. */
  readonly failureStreak: number;
  /** Why the rule has paused the task, until it is resumed. */
  readonly pauseReason?: string;
  readonly experience: Experience;
  /** Since when no group has been wanted. */
  readonly fullSince: number | null;
  /** One more who waited would not be worth their pay, so nobody enters. */
  readonly hasEnough: boolean;
}

/** How long everyone is kept after the last group has gone: enough for a page that fails at once to show it. */
export const LEFTOVER_MS = 60_000;

export function newLobby(since: number): Lobby {
  const people = { passed: 0, stepsLogSum: 0, lost: 0, known: 0, fitting: [] };
  const experience = { ...people, completed: 0, dropouts: 0, completedMs: 0, playedMs: 0 };
  return { since, draws: 0, whole: [], renamed: [], failureStreak: 0, experience, fullSince: null, hasEnough: false };
}
