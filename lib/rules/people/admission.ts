import { Refusal } from "../../contract/errors.ts";
import { canAffordNewcomer } from "../money/budget.ts";
import { closedReason } from "../engine/closing.ts";
import type { Draft } from "../engine/draft.ts";
import { countedMisses, hasTooManyMisses } from "./misses.ts";
import { toMs, workerKeyOf, type Stay } from "../engine/model.ts";
import { endStay, isOnline } from "./stay.ts";

export type Entry = Pick<Stay, "workerId" | "params" | "origin" | "verified" | "submissionId" | "leaveBy">;

/** What the database knows of a worker, beyond the pool. */
export interface WorkerHistory {
  readonly nextNumber: number;
  /** The worker's latest stay in this task. */
  readonly previous: Stay | null;
  /** An open stay in another task. */
  readonly elsewhere: Pick<Stay, "id" | "taskId"> | null;
  readonly banned: boolean;
  readonly allowed: boolean;
  readonly tags: readonly string[];
}

export type Admission = { stay: Stay } | { elsewhere: Pick<Stay, "id" | "taskId"> };

/** Gives the worker their open stay, or a new one, or refuses before any pay has started. */
export function admit(draft: Draft, entry: Entry, history: WorkerHistory): Admission {
  const previous = draft.stayOf(workerKeyOf(entry.workerId)) ?? history.previous;
  if (previous?.endedAt === null) return { stay: previous };
  const refusal = refusalOfWorker(draft, history, previous) ?? refusalOfPool(draft, entry, previous);
  if (refusal) throw refusal;
  if (history.elsewhere) return { elsewhere: history.elsewhere };
  return { stay: draft.openStay(newStay(draft, entry, history, previous)) };
}

/** Frees a worker to enter another task, unless they are still on this one's page. */
export function releaseForAnotherTask(draft: Draft, stay: Stay): void {
  if (isOnline(stay)) {
    throw new Refusal(
      "waiting_elsewhere",
      "You are already waiting for another task, and can wait for only one at a time. " +
        'Close that page or choose "Leave and get paid" on it, then open this link again.',
    );
  }
  endStay(draft, stay, "switchedTask");
}

function refusalOfWorker(draft: Draft, history: WorkerHistory, previous: Stay | null): Refusal | undefined {
  const { settings, task } = draft;
  if (history.banned) {
    return new Refusal("banned", "You cannot take part in this task. If that is a mistake, contact its requester.");
  }
  if (task.hasAllowList && !history.allowed) {
    return new Refusal(
      "not_allowed",
      "This task is for invited workers only. If you were invited, tell its requester.",
    );
  }
  if (!previous) return undefined;
  if (settings.oncePerWorker && previous.hadSeat) {
    return new Refusal("already_took_part", "You have already taken part in this task, and it can be done only once.");
  }
  if (settings.onboarding && !previous.onboarded && previous.tutorialTries >= settings.onboarding.maxTries) {
    return new Refusal(
      "tutorial_failed",
      "You have used all your tries at this task's questions, so you cannot enter.",
    );
  }
  if (hasTooManyMisses(draft, previous)) {
    const oldest = countedMisses(draft, previous).at(-settings.maxMisses) ?? draft.now;
    const minutes = Math.ceil((oldest + toMs(settings.missExpirySeconds) - draft.now) / 60_000);
    return new Refusal("too_many_misses", `You missed too many alerts. You can enter again in ${minutes} min.`);
  }
  return undefined;
}

function refusalOfPool(draft: Draft, entry: Entry, previous: Stay | null): Refusal | undefined {
  const { maxPoolSize } = draft.settings;
  if (closedReason(draft) !== null) {
    return new Refusal("task_closed", "This task has closed and takes no more workers. You can close this page.");
  }
  if (entry.leaveBy !== null && entry.leaveBy <= draft.now) {
    return new Refusal("task_closed", "Too little of your platform's time limit is left to wait for this task.");
  }
  if (maxPoolSize !== null && draft.openStayCount >= maxPoolSize) {
    return new Refusal("pool_full", "Enough workers are waiting for this task. Try again in a few minutes.");
  }
  if (!canAffordNewcomer(draft, previous?.basePaid ?? false)) {
    return new Refusal("over_budget", "This task has no budget for another worker. Try again later.");
  }
  return undefined;
}

function newStay(draft: Draft, entry: Entry, history: WorkerHistory, previous: Stay | null): Stay {
  const workerKey = workerKeyOf(entry.workerId);
  return {
    ...blankStay(draft.now),
    ...entry,
    id: draft.moment.newId(),
    taskId: draft.task.id,
    workerKey,
    openKey: workerKey,
    number: Math.max(history.nextNumber, (previous?.number ?? -1) + 1),
    tags: history.tags,
    ...(previous && {
      misses: countedMisses(draft, previous),
      seatedIn: previous.seatedIn.filter((fireId) => draft.fires.find(fireId)?.finishedAt === null),
      hadSeat: previous.hadSeat,
      onboarded: previous.onboarded,
      tutorialTries: previous.tutorialTries,
      basePaid: previous.basePaid,
    }),
  };
}

const NONE: readonly never[] = [];

/** A stay on which nothing has happened yet, and that belongs to nobody. */
export function blankStay(now: number): Stay {
  return {
    id: "",
    taskId: "",
    workerId: "",
    workerKey: "",
    openKey: null,
    number: 0,
    phase: "entering",
    place: 0,
    params: NONE,
    origin: "link",
    verified: null,
    submissionId: null,
    createdAt: now,
    startedAt: null,
    endedAt: null,
    endReason: null,
    payCentsPerHour: 0,
    maxWaitMs: 0,
    leaveBy: null,
    breakMs: 0,
    breakSince: null,
    paidMs: 0,
    payCents: 0,
    processId: null,
    connectionId: null,
    seenAt: now,
    droppedAt: null,
    readySince: now,
    call: 0,
    callState: null,
    callAt: 0,
    responseMs: null,
    attentiveUntil: null,
    answeredAt: now,
    checkEndsAt: null,
    tags: NONE,
    misses: NONE,
    seatedIn: NONE,
    hadSeat: false,
    onboarded: false,
    tutorialTries: 0,
    basePaid: false,
  };
}
