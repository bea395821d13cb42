import { z } from "zod";
import type { ErrorBody } from "./errors.ts";
import { flag, id, paging, taskName, type Page } from "./fields.ts";
import type { FireView } from "./fires.ts";
import { LIMITS } from "./limits.ts";
import type { StayView, TaskBrief, WorkerState } from "./stays.ts";
import type { TaskView } from "./tasks.ts";

/** Messages that need no payload accept any. */
const nothing = z.unknown();

/** The index of each question's choice. */
const answers = z.array(z.int()).max(LIMITS.questions).default([]);

export const workerMessages = {
  claim: z.object({ fireId: id }, "must be an object with a fireId"),
  leave: nothing,
  present: nothing,
  break: z.object({ on: flag }),
  consent: nothing,
  answerEntry: z.object({ answers }),
  onboard: z.object({ consent: flag, answers, heard: flag.optional() }),
};

export type WorkerMessage<Name extends keyof typeof workerMessages> = z.input<(typeof workerMessages)[Name]>;

export type ClaimReply = { outcome: "sent"; url: string } | { outcome: "held" | "full" | "closed" };
export type Done = { ok: true };
export type OnboardReply = { passed: boolean };

export interface WorkerReplies {
  claim: ClaimReply;
  leave: Done;
  present: Done;
  break: Done;
  consent: Done;
  answerEntry: OnboardReply;
  onboard: OnboardReply;
}

/** Every message is acknowledged, with its reply or with an error. */
export type WorkerToServer = {
  [Name in keyof WorkerReplies]: (
    message: WorkerMessage<Name>,
    acknowledge: (reply: WorkerReplies[Name] | ErrorBody) => void,
  ) => void;
};

export type AlertKind = "race" | "together" | "ready";
export type AlertClosedReason = "full" | "expired" | "cancelled" | "missed" | "paused" | "closed";

/** It stands while any place is open for the worker. Claiming it takes the oldest such place, of whichever fire. */
export interface Alert {
  fireId: string;
  expiresInMs: number;
  kind: AlertKind;
  /** The task reports its outcome, so completing it earns the worker's `seatPayCents`. */
  tracked?: true;
}

export interface Held {
  fireId: string;
  accepted: number;
  needed: number;
  expiresInMs: number;
}

/**
 * `offer`: a seat that needs no click, and that lapses unless confirmed, by acknowledging the event or by `claim`.
 * A page should claim, and leave only when the reply is `sent`: a tab that wakes late then stays where it is.
 */
export type Go = { url: string; kind: "seat" | "exit" } | { url: string; kind: "offer"; fireId: string };

export interface ServerToWorker {
  state: (state: WorkerState) => void;
  /** The task's settings, pause or announcement changed. */
  task: (task: TaskBrief) => void;
  /** The state's `lobby.needed` changed. */
  needed: (needed: number | null) => void;
  alert: (alert: Alert) => void;
  /** The worker has accepted, and the group is not complete yet. Repeated as the group changes. */
  held: (held: Held) => void;
  alertClosed: (closed: { fireId: string; reason: AlertClosedReason }) => void;
  go: (go: Go, confirm?: () => void) => void;
  /** Another tab has taken over the stay. The server then disconnects this one. */
  replaced: () => void;
}

export const CONSOLE_NAMESPACE = "/console";

export const watchRequest = z.object({ task: taskName, ...paging });

export interface TaskSnapshot {
  task: TaskView;
  /** Longest-waiting first. */
  workers: Page<StayView>;
  /** Unfinished fires in the order they are served, then the latest finished ones. */
  fires: FireView[];
}

export interface ConsoleToServer {
  /** Replaces what this socket watched before. */
  watch: (request: z.input<typeof watchRequest>, acknowledge: (reply: Done | ErrorBody) => void) => void;
}

export interface ServerToConsole {
  snapshot: (snapshot: TaskSnapshot) => void;
}
