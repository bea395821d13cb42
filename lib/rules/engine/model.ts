import type { FireMode, FireRequest, FireState, SeatState } from "../../contract/fires.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { EndReason, StayPhase } from "../../contract/stays.ts";

// Each record mirrors a table. Times are milliseconds since 1970 on the server's clock; money is cents.

export interface Task {
  readonly id: string;
  readonly name: string;
  readonly settings: TaskSettings;
  readonly origin: "requester" | "link" | "demo" | "import";
  readonly paused: boolean;
  readonly outOfBudget: boolean;
  readonly hasAllowList: boolean;
  readonly poolLow: boolean;
  readonly announcement: string | null;
  readonly missesClearedAt: number;
  readonly groupsSent: number;
  /** Numbers places in line, fires and calls, which can share a millisecond. */
  readonly sequence: number;
  /** Ledger totals, kept here so that the budget needs no query. */
  readonly earnedCents: number;
  readonly baseCents: number;
  readonly basePaidCount: number;
  /** Places bought on the platform. Those not yet taken hold their base pay in the budget. */
  readonly placesBought: number;
  /** Has open stays or unfinished fires, and so deadlines. */
  readonly active: boolean;
  /** Counts commits. Every row carries the version that last wrote it. */
  readonly version: number;
  readonly createdAt: number;
  readonly updatedAt: number;
}

/** A worker's part in one call: one spell of a fire looking for workers. */
export type CallState = "invited" | "held" | "offered" | "attentive" | "missed" | "passed";

export type Params = readonly (readonly [name: string, value: string])[];

export interface Stay {
  /** Also the code on the receipt. */
  readonly id: string;
  readonly taskId: string;
  readonly workerId: string;
  readonly workerKey: string;
  /** `workerKey` while the stay is open. Its unique index allows a worker one open stay. */
  readonly openKey: string | null;
  readonly number: number;
  readonly phase: StayPhase;
  readonly place: number;
  readonly params: Params;
  readonly origin: "link" | "legacy" | "simulated" | "import";
  readonly verified: boolean | null;
  readonly submissionId: string | null;

  readonly createdAt: number;
  readonly startedAt: number | null;
  readonly endedAt: number | null;
  readonly endReason: EndReason | null;
  readonly payCentsPerHour: number;
  readonly maxWaitMs: number;
  /** The last moment at which the platform still leaves time for the task. */
  readonly leaveBy: number | null;
  readonly breakMs: number;
  readonly breakSince: number | null;
  /** Set once, when the stay ends. */
  readonly paidMs: number;
  readonly payCents: number;

  /** Both are set while the stay is online. */
  readonly processId: string | null;
  readonly connectionId: string | null;
  readonly seenAt: number;
  readonly droppedAt: number | null;

  /** No alert's countdown starts before this. */
  readonly readySince: number;
  readonly call: number;
  readonly callState: CallState | null;
  readonly callAt: number;
  readonly responseMs: number | null;
  readonly attentiveUntil: number | null;
  readonly answeredAt: number;
  readonly checkEndsAt: number | null;

  readonly tags: readonly string[];
  /** The rest is handed on to the worker's next stay in the same task. */
  readonly misses: readonly number[];
  readonly seatedIn: readonly string[];
  readonly hadSeat: boolean;
  readonly onboarded: boolean;
  readonly tutorialTries: number;
  readonly basePaid: boolean;
}

export type FireOptions = Omit<FireRequest, "url" | "count" | "mode" | "startAt" | "after"> & {
  readonly all?: true;
  readonly byRule?: true;
  readonly holdSeconds?: number;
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
  /** Waiting for the fire `afterId` to finish. */
  readonly blocked: boolean;
  readonly excludedKeys: readonly string[];
  readonly idempotencyKey: string | null;
  readonly requestHash: string | null;

  readonly call: number;
  readonly openedAt: number | null;
  /** Null while no seat is free to alert for. */
  readonly alertingSince: number | null;
  readonly expiresAt: number | null;
  /** While set, workers who finish or leave are replaced. */
  readonly keepFilledUntil: number | null;
  readonly createdAt: number;
  readonly startAt: number | null;
  readonly finishedAt: number | null;
}

export interface Seat {
  /** The stay's id, so that a stay cannot take two seats. */
  readonly id: string;
  readonly taskId: string;
  readonly fireId: string;
  readonly workerId: string;
  readonly workerKey: string;
  readonly number: number;
  readonly attempt: number;
  readonly state: SeatState;
  readonly responseMs: number | null;
  readonly extraCents: number;
  readonly takenAt: number;
  readonly heardUntil: number | null;
  readonly endedAt: number | null;
  /** JSON text. */
  readonly info: string | null;
  readonly nextStayId: string | null;
}

/** `base` is paid by the recruiting platform itself; every other kind is owed to the worker. */
export type LedgerKind = "wait" | "base" | "seat" | "quick" | "adjustment";

export interface LedgerEntry {
  /** `stayId:kind` for earnings, so that nothing is earned twice. */
  readonly id: string;
  readonly taskId: string;
  readonly stayId: string | null;
  readonly workerId: string;
  readonly workerKey: string;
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
