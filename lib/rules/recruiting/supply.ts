// Who is on their way to a group, and how likely each is to get there.
import { meanOfSteps } from "../../contract/published.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import { hasFallback } from "../dispatch/fallback.ts";
import { matchEndsAt } from "../dispatch/short-groups.ts";
import type { Draft } from "../model/draft.ts";
import type { Stay } from "../model/records.ts";
import { isResponsive, returnsToPool, waitEndsAt } from "../people/stay.ts";
import { chanceAfter, estimateFirstSteps, hasAllTags, type FirstSteps, type Progress } from "./experience.ts";

/** Someone who has a place on the platform and has not opened the link. */
export interface Awaited {
  readonly sinceMs: number;
  /** They are still reading the study's page. */
  readonly isReserved: boolean;
}

export interface Prospect {
  readonly chance: number;
  /** Once their tags are known. */
  readonly stay?: Stay;
  readonly isReady: boolean;
  /** A cautious guess. */
  readonly readyInMs: number;
}

export interface Supply {
  readonly prospects: readonly Prospect[];
  readonly steps: FirstSteps;
  /** The chance that someone who takes a place now gets as far as waiting. */
  readonly newcomerChance: number;
}

/** No published figure tells these: the share who take a place and never come, and how long the others take. */
const NEVER_COME = 0.06;
const COMING_MS = { reserved: 90_000, started: 45_000 };
/** What is left of someone's chance while their page is away, or once they have let a call go by. */
const ABSENT = 0.35;

/** Someone who has said nothing for this long since a call went by has most likely walked away. */
const WALKED_AWAY = { afterMs: 60_000, chance: 0.15 };
/** About four in five get through the first steps in this many times the median. */
const SLOW = 1.5;
/** Below this chance, someone is stuck and no longer counted on. */
const STUCK = 0.3;

export function isCountedOn({ chance }: Prospect): boolean {
  return chance >= STUCK;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function chanceOfComing({ sinceMs, isReserved }: Awaited): number {
  const coming = (1 - NEVER_COME) * Math.exp(-sinceMs / (isReserved ? COMING_MS.reserved : COMING_MS.started));
  return coming / (coming + NEVER_COME);
}

function chanceOfBeingThere(draft: Draft, stay: Stay): number {
  if (stay.startedAt === null) return 1;
  const missedAt = draft.participantOf(stay).misses.find((at) => at > stay.answeredAt);
  if (missedAt !== undefined) return draft.now - missedAt >= WALKED_AWAY.afterMs ? WALKED_AWAY.chance : ABSENT;
  return isResponsive(stay) && stay.phase !== "break" ? 1 : ABSENT;
}

/** Those who are ready count for nothing if their wait ends, or they go to the fallback, before a group could be ready. */
function withoutLeavers(draft: Draft, prospects: readonly Prospect[], newcomerMs: number): readonly Prospect[] {
  const { groupSize = 1, minGroupSize = groupSize } = draft.settings.standingRule ?? {};
  const times = prospects.filter(isCountedOn).map(({ readyInMs }) => readyInMs);
  const groupInMs = times.sort((a, b) => a - b)[minGroupSize - 1] ?? newcomerMs;
  const leavesAt = (stay: Stay): number => (hasFallback(draft, stay) ? matchEndsAt(draft, stay) : waitEndsAt(stay));
  return prospects.filter(
    ({ isReady, stay }) => !isReady || !stay || groupInMs === 0 || leavesAt(stay) >= draft.now + groupInMs,
  );
}

/** With `returnToPool`, those who are at the task come back. */
function returning(draft: Draft): Prospect[] {
  const seats = returnsToPool(draft) ? draft.seats.filter(({ state }) => state === "working") : [];
  return seats.map(() => ({ chance: 0.9, isReady: false, readyInMs: 0 }));
}

export function supplyOf(draft: Draft, awaited: readonly Awaited[]): Supply {
  const stays = draft.openStays().filter(({ tentative }) => !tentative);
  const progressOf = ({ startedAt, answeredAt }: Stay): Progress => ({
    elapsedMs: draft.now - (startedAt ?? draft.now),
    answeredMs: Math.max(0, answeredAt - (startedAt ?? Infinity)),
  });
  const steps = estimateFirstSteps(draft, stays.filter(({ phase }) => phase === "tutorial").map(progressOf));
  const slowMs = SLOW * steps.medianMs;
  const prospectOf = (stay: Stay): Prospect => {
    const participant = draft.participantOf(stay);
    const isReady = stay.phase !== "tutorial" && participant.readyAt !== null;
    const chance = isReady ? 1 : chanceAfter(steps, progressOf(stay));
    return {
      chance: chance * chanceOfBeingThere(draft, stay),
      stay: hasAllTags(draft, participant) ? stay : undefined,
      isReady,
      readyInMs: isReady ? 0 : Math.max(slowMs - progressOf(stay).elapsedMs, steps.medianMs / 4),
    };
  };
  const passes = 1 - steps.lossRate;
  const coming = awaited.map((each) => ({
    chance: chanceOfComing(each) * passes,
    isReady: false,
    readyInMs: slowMs,
  }));
  return {
    prospects: withoutLeavers(draft, [...stays.map(prospectOf), ...coming, ...returning(draft)], slowMs),
    steps,
    newcomerChance: (1 - NEVER_COME) * passes,
  };
}

/** What one more recruit costs before they wait: the reward, and the first steps of all who are lost on the way. */
export function recruitCents({ settings }: Draft, { steps }: Supply): number {
  const stepsMs = meanOfSteps(steps.medianMs) / (1 - steps.lossRate);
  return (settings.basePayCents ?? 0) + (stepsMs * settings.payCentsPerHour) / HOUR_MS;
}
