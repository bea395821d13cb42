import type { Outcome } from "../../contract/participants.ts";
import type { SeatState } from "../../contract/seats.ts";
import type { EndReason } from "../../contract/stays.ts";
import type { Origin, Params } from "./records.ts";

/** What a worker's page promised. A change of settings applies to those who enter later. */
export interface Terms {
  readonly payCentsPerHour: number;
  readonly basePayCents: number | null;
  /** Left out when the platform pays. */
  readonly rewardPaidBy?: "requester";
  readonly rewardAfterMs: number;
  readonly seatPayCents: number;
  /** Left out when the task has no payoffs. */
  readonly maxPayoffCents?: number;
  readonly quickBonusCents: number;
  readonly quickBonusMs: number;
  readonly maxMisses: number;
  /** The terms of stored format 1, under which only declining consent forfeits the reward. */
  readonly alwaysRewarded?: true;
}

/** How far a submission has come on Prolific. */
export type Stage = "underWay" | "submitted" | "approved" | "screenedOut" | "returned" | "timedOut" | "rejected";

/**
 * What a person may claim, from least to most. `screenOut` is the small sum for one who was turned away. `atTask` is the
 * reward of one who went to an untracked task, whose page gives them the code.
 */
export const CLAIMS = ["unearned", "withheld", "undecided", "screenOut", "atTask", "earned"] as const;

export type Claim = (typeof CLAIMS)[number];

/** The claims that somebody has to pay. */
export const PAYABLE: Claim[] = ["screenOut", "atTask", "earned"];

/** How a payable claim ended: the platform was seen to pay it, the requester says that it did, or the ledger owes it. */
export type Settlement = "platform" | "hand" | "owed";

/** Who they are, as far as their platform tells. */
interface Identity {
  readonly workerId: string;
  readonly workerKey: string;
  readonly origin: Origin;
  readonly verified: boolean | null;
  readonly submissionId: string | null;
  /** As last read, with what its study pays. `missing` is not theirs in this wave, and `unreadable` is in a study that Prolific would not show. */
  readonly submissionStage: Stage | "missing" | "unreadable" | null;
  readonly studyRewardCents: number | null;
}

/** What spans the task. A person's record in a later wave starts with a copy of it. */
export interface Background {
  readonly consentedAt: number | null;
  /** Null for a consent from before versions were kept. */
  readonly consentVersion: number | null;
  /** Has passed the task's consent and questions, and is not asked again. */
  readonly onboarded: boolean;
  readonly tutorialTries: number;
  /** The choice that they made at each entry question, by the question's name, and the tags that those gave. */
  readonly answers: Params;
  readonly entryTags: readonly string[];
  readonly misses: readonly number[];
  /** They had a seat in an earlier wave. */
  readonly seatedBefore: boolean;
  /** The unfinished fires in which they have had a seat. */
  readonly seatedIn: readonly string[];
  /** Every group that they have been in, by its fire. */
  readonly groups: readonly string[];
  /** What rounding up has given beyond their time. See `contract/wages.ts`. */
  readonly prepaidShares: number;
}

/** Where they are now. */
interface Progress {
  /** When they could first be fired. */
  readonly readyAt: number | null;
  /** Their latest stay, which is open while they are `waiting`. */
  readonly stayId: string;
  readonly waiting: boolean;
  /** Of the latest stay that began and has ended. */
  readonly endReason: EndReason | null;
  /** Those that began. */
  readonly stays: number;
  readonly seats: number;
  /** Their working seats: one at most, except in data from format 1. */
  readonly working: number;
  readonly seatId: string | null;
  readonly seatState: SeatState | null;
  /** The questions in a row that they have taken, and neither answered nor skipped. */
  readonly unanswered: number;
}

/** Of the stays and seats that have ended. The amounts mirror the ledger. */
interface Totals {
  /** It includes `tutorialMs`. */
  readonly waitedMs: number;
  readonly tutorialMs: number;
  readonly waitCents: number;
  readonly extraCents: number;
  readonly baseCents: number;
  readonly rewardCents: number;
  readonly payoffCents: number;
}

/** What has come of their part. `people/outcomes.ts` raises the first two, and `money/reward.ts` follows the claim. */
export interface Result {
  readonly outcome: Outcome | null;
  readonly claim: Claim;
  readonly settlement: Settlement | null;
}

/** One worker's part in one wave of a task. */
export interface Participant extends Identity, Background, Progress, Totals, Result {
  readonly id: string;
  readonly taskId: string;
  /** An imported past is wave 0. */
  readonly wave: number;
  readonly createdAt: number;
  readonly terms: Terms;
}

export function isTakingPart({ waiting, working }: Participant): boolean {
  return waiting || working > 0;
}

export function hasEarnedReward({ claim }: Participant): boolean {
  return claim === "earned" || claim === "atTask";
}

/** Has a claim that nobody is known to have paid, and that the ledger does not owe. */
export function isUnsettled({ claim, settlement }: Participant): boolean {
  return PAYABLE.includes(claim) && settlement === null;
}

/** As much of the reward in their terms as the ledger does not have. */
export function unbookedCents({ terms, baseCents, rewardCents }: Participant): number {
  return Math.max(0, (terms.basePayCents ?? 0) - baseCents - rewardCents);
}

/** Is taking part, or has money set aside. Processes keep only these in memory. */
export function isActive(participant: Participant): boolean {
  return isTakingPart(participant) || (participant.claim === "undecided" && unbookedCents(participant) > 0);
}

/** Of one worker's records in order of wave, the one that their id alone means. A mail scanner's visit hides none. */
export function latestRecord(records: readonly Participant[]): Participant | undefined {
  return records.find(isTakingPart) ?? records.findLast(({ endReason }) => endReason !== null) ?? records.at(-1);
}

/** How the name begins that stands for an erased worker. */
export const ERASED = "erased-";
