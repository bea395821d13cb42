import type { AskRequest } from "../../contract/asks.ts";
import type { FireMode, FireRequest, FireState } from "../../contract/fires.ts";
import type { PlatformSetting } from "../../contract/platform.ts";
import type { ScriptFinding } from "../../contract/seats.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { EndReason, StayPhase } from "../../contract/stays.ts";
import type { Lobby } from "./lobby.ts";

// Each record mirrors a table. Times are milliseconds since 1970 on the server's clock; money is cents.

/** What Prolific says of a study. */
export interface StudyFacts {
  /** For a child of a quota study, the parent's. */
  readonly id: string;
  readonly rewardCents: number;
  /** What its screen-out code pays, if it has one. */
  readonly screenOutCents: number | null;
  /** Its codes that pay the reward with nobody's review. */
  readonly approvingCodes: readonly string[];
  readonly rejectsFast: boolean;
}

/** One study on a platform. Whoever entered through it keeps its codes, whatever the task moves on to. */
export interface Wave {
  readonly number: number;
  readonly platform: PlatformSetting | null;
  /** Null until Prolific has been asked. */
  readonly study: StudyFacts | null;
  readonly entered: boolean;
  /** How many of its participants have their reward in the ledger. */
  readonly rewards: number;
  /** How many rewards the budget answers for: see `heldPlaces`. Null unless the recruiter has used the study. */
  readonly places: number | null;
}

/** What a task's latest asks have shown. See `asks/pace.ts`. */
export interface Asking {
  /** How long each answer took, in an ask with what deadline. */
  readonly answers: readonly (readonly [at: number, tookMs: number, deadlineMs: number])[];
  /** Those who were cut short, and until when their page is expected to bring them back. */
  readonly returning: readonly (readonly [seatId: string, until: number])[];
}

export interface Task {
  readonly id: string;
  readonly name: string;
  readonly settings: TaskSettings;
  /** A `rehearsal` is a passing copy of a task. Neither it nor a `deleted` one can be named or listed. */
  readonly origin: "requester" | "link" | "demo" | "import" | "rehearsal" | "deleted";
  readonly paused: boolean;
  readonly outOfBudget: boolean;
  readonly hasAllowList: boolean;
  readonly poolLow: boolean;
  readonly announcement: string | null;
  readonly missesClearedAt: number;
  /** The standing rule's groups, without those that broke. */
  readonly groupsSent: number;
  readonly lobby: Lobby;
  /** Numbers places in line, fires and calls, which can share a millisecond. */
  readonly sequence: number;
  /** Ledger totals, kept here so that the budget needs no query. */
  readonly earnedCents: number;
  readonly baseCents: number;
  /** Never empty. Newcomers enter the last. */
  readonly waves: readonly Wave[];
  /** What its latest task URLs have shown of `seat.js`. */
  readonly scriptFindings: readonly ScriptFinding[];
  /** The seats whose payoff is still open, and the sum of their `heldCents`. */
  readonly heldPayoffs: { readonly count: number; readonly cents: number };
  readonly asking: Asking;
  /** The consent forms that have been replaced, by version. See `people/consent.ts`. */
  readonly pastConsentForms: readonly string[];
  /** The task that a rehearsal is a copy of. */
  readonly sourceId: string | null;
  /** Has open stays or unfinished fires, and so deadlines. */
  readonly active: boolean;
  /** When the requester closed it, and when they put it away. */
  readonly closedAt: number | null;
  readonly archivedAt: number | null;
  /** Counts commits. Every row carries the version that last wrote it. */
  readonly version: number;
  readonly createdAt: number;
  readonly updatedAt: number;
}

export const HIDDEN_ORIGINS: Task["origin"][] = ["rehearsal", "deleted"];

export type Origin = "link" | "legacy" | "simulated" | "import";

export type Params = readonly (readonly [name: string, value: string])[];

/** How a worker came in, as their link and their platform tell it. */
export interface Entry {
  readonly workerId: string;
  readonly params: Params;
  readonly origin: Origin;
  readonly verified: boolean | null;
  readonly submissionId: string | null;
  /** The last moment at which the platform still leaves time for the task. */
  readonly leaveBy: number | null;
  /** A link was fetched, perhaps by a mail scanner. Until its page connects, it holds no place and no money. */
  readonly tentative: boolean;
}

/** A stay's paid time. */
interface Meter {
  readonly startedAt: number | null;
  readonly endedAt: number | null;
  readonly payCentsPerHour: number;
  /** The participant's, when the stay began. */
  readonly prepaidShares: number;
  readonly maxWaitMs: number;
  readonly breakMs: number;
  readonly breakSince: number | null;
  /** Set once, when the stay ends. */
  readonly paidMs: number;
  readonly payCents: number;
}

/** Whether the page is connected, and whether anybody is at it. */
interface Presence {
  /** Both are set while the stay is online. */
  readonly processId: string | null;
  readonly connectionId: string | null;
  readonly seenAt: number;
  readonly droppedAt: number | null;
  /** The connection is open, but has stopped answering. */
  readonly quiet: boolean;
  readonly answeredAt: number;
  readonly checkEndsAt: number | null;
}

/**
 * `held` has accepted, and waits for a group. `offered` has a seat to confirm, and `passed` did not confirm it.
 * `ignored` had not answered an invitation when it was withdrawn, and `missed` let an alert run out.
 */
export type CallState = "invited" | "held" | "offered" | "attentive" | "ignored" | "missed" | "passed";

/** What the fires have asked of a worker, and what they answered. An alert to everyone leaves no trace here. */
interface Response {
  /** No alert's countdown starts before this. */
  readonly readySince: number;
  /** Since when they have been free for a group, without a break. */
  readonly waitingSince: number | null;
  /** Fires whose `turn` is no later have had their chance with this worker, and ask no more. */
  readonly lapsedTurn: number;
  readonly callState: CallState | null;
  readonly callFireId: string | null;
  readonly callAt: number;
  readonly responseMs: number | null;
  readonly attentiveUntil: number | null;
}

/** One spell of paid waiting. Its parts share a row, so that a command writes one row for each worker. */
export interface Stay extends Entry, Meter, Presence, Response {
  /** Also the code on the receipt. */
  readonly id: string;
  readonly taskId: string;
  readonly participantId: string;
  readonly workerKey: string;
  /** `workerKey` while the stay is open. Its unique index allows a worker one open stay. */
  readonly openKey: string | null;
  readonly number: number;
  readonly phase: StayPhase;
  readonly place: number;
  readonly createdAt: number;
  readonly endReason: EndReason | null;
  /** A copy of what the task's lists say of the worker. */
  readonly tags: readonly string[];
}

export type FireOptions = Omit<FireRequest, "url" | "count" | "mode" | "startAt" | "after"> & {
  readonly all?: true;
  readonly byRule?: true;
  readonly minGroupSize?: number;
  /** It sends one worker whom the rule could not group. */
  readonly fallback?: true;
  readonly holdSeconds?: number;
  readonly ask?: AskRequest;
  /** From then on younger fires are served first, unless it has begun to fill. */
  readonly givesWayAt?: number;
};

/** A place whose worker failed or finished, waiting for its next attempt. */
export interface Vacancy {
  readonly number: number;
  readonly attempt: number;
}

export interface Fire {
  readonly id: string;
  readonly taskId: string;
  readonly position: number;
  readonly url: string | null;
  readonly mode: FireMode;
  readonly options: FireOptions;
  readonly state: FireState;
  readonly reason: string | null;
  readonly count: number;
  /** `count`, or less once a smaller group has gone at the deadline. */
  readonly places: number;
  readonly sent: number;
  readonly held: number;
  readonly working: number;
  readonly completed: number;
  readonly failed: number;
  readonly failureStreak: number;
  readonly vacancies: readonly Vacancy[];
  readonly afterId: string | null;
  /** Calls nobody: it waits for the fire `afterId` to finish, or is an ask with too little time left. */
  readonly blocked: boolean;
  readonly excludedKeys: readonly string[];
  readonly idempotencyKey: string | null;
  readonly requestHash: string | null;
  /** The key that ordered it, if that has a daily cap, and what it takes of the cap. See `money/allowance.ts`. */
  readonly keyId: string | null;
  readonly keyMills: number;

  readonly condition: string | null;
  /** The group has lost a member who is not replaced. */
  readonly broken: boolean;
  /** With `meetOnce`: the earlier groups of those who have gone, from which no replacement may come. */
  readonly metGroups: readonly string[];

  /** From the task's sequence: `call` when it opens, and `turn` then and again when its clock starts. */
  readonly call: number;
  readonly turn: number;
  readonly openedAt: number | null;
  /** Null while no seat is free to alert for. */
  readonly alertingSince: number | null;
  /** Null until it is the oldest that wants workers. */
  readonly expiresAt: number | null;
  /** While set, workers who finish or leave are replaced. */
  readonly keepFilledUntil: number | null;
  readonly createdAt: number;
  readonly startAt: number | null;
  /** It has its result, though a seat may still be working for its pay. Only an ask ends before it finishes. */
  readonly endedAt: number | null;
  readonly finishedAt: number | null;
}

/** `base` is the reward that the platform pays. Every other kind is owed to the worker, and `reward` is the rest of it. */
export type LedgerKind = "wait" | "base" | "reward" | "seat" | "quick" | "payoff" | "adjustment";

export interface LedgerEntry {
  /** `stayId:kind` for earnings, so that nothing is earned twice. */
  readonly id: string;
  readonly taskId: string;
  readonly stayId: string | null;
  readonly workerId: string;
  readonly workerKey: string;
  readonly wave: number;
  readonly kind: LedgerKind;
  readonly cents: number;
  readonly reason: string | null;
  readonly createdAt: number;
}

/** Ids match whatever their letter case. */
export function workerKeyOf(workerId: string): string {
  return workerId.normalize("NFC").toLowerCase();
}

export function toMs(seconds: number): number {
  return Math.round(seconds * 1_000);
}

/** PostgreSQL gives the keys of JSON back in an order of its own. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  return [...Object.keys(a), ...Object.keys(b).filter((key) => !(key in a))].every((key) => isSameJson(a[key], b[key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
