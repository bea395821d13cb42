import { Refusal } from "../../contract/errors.ts";
import type { Outcome } from "../../contract/participants.ts";
import type { EndReason } from "../../contract/stays.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import type { Draft } from "../model/draft.ts";
import { workerKeyOf, type Stay } from "../model/records.ts";
import { earn, earnedSoFar, presentUntil } from "../money/earnings.ts";
import { isScreenOut } from "./outcomes.ts";
import { updateParticipant } from "./participant.ts";

// entering → (tutorial →) waiting ⇄ break, and from any of these → ended; only waiting → sent.

export function isOnline(stay: Stay): boolean {
  return stay.connectionId !== null;
}

/** Online, and answering. Only these are counted and sent. */
export function isResponsive(stay: Stay): boolean {
  return isOnline(stay) && !stay.quiet;
}

/** Free to be fired. */
export function isAvailable(stay: Stay): boolean {
  return stay.phase === "waiting" && isResponsive(stay);
}

/** When the longest wait, or the platform's time limit, ends a stay that takes no more breaks. */
export function waitEndsAt({ startedAt, breakMs, maxWaitMs, leaveBy }: Stay): number {
  return Math.min((startedAt ?? Infinity) + breakMs + maxWaitMs, leaveBy ?? Infinity);
}

/** Whether those who finish a seat come back to wait. */
export function returnsToPool({ settings }: Draft): boolean {
  return settings.returnToPool && !settings.oncePerWorker;
}

export function byPlace(a: Stay, b: Stay): number {
  return a.place - b.place;
}

/** The one way in which a stay ends: it fixes the pay, enters it in the ledger, and adds it to the person's part. */
export function endStay(draft: Draft, { id }: Pick<Stay, "id">, reason: EndReason): void {
  const open = draft.stays.get(id);
  if (open.endedAt !== null) return;
  // A link that has only stalled gets the benefit of the doubt.
  const stay = open.quiet ? draft.stays.update(open, { quiet: false }) : open;
  const { paidMs, payCents } = earnedSoFar(stay, draft.now);
  draft.closeStay(stay, {
    phase: reason === "sent" ? "sent" : "ended",
    endReason: reason,
    endedAt: presentUntil(stay, draft.now),
    paidMs,
    payCents,
    processId: null,
    connectionId: null,
  });
  const before = draft.participantOf(stay);
  const outcome = outcomeOf(stay, reason);
  const totals = {
    waiting: false,
    endReason: outcome === "neverConnected" ? before.endReason : reason,
    waitedMs: before.waitedMs + paidMs,
    tutorialMs: before.tutorialMs + (stay.phase === "tutorial" ? paidMs : 0),
    waitCents: before.waitCents + earn(draft, before, stay.id, "wait", payCents),
    prepaidShares: before.prepaidShares + payCents * HOUR_MS - paidMs * stay.payCentsPerHour,
  };
  updateParticipant(draft, stay, totals, outcome);
}

/** One who is sent has no outcome yet: their seat decides it. */
function outcomeOf({ startedAt, phase }: Stay, reason: EndReason): Outcome | undefined {
  if (reason === "sent" || reason === "imported") return undefined;
  if (reason === "noRoom" || (startedAt === null && !isScreenOut(reason))) return "neverConnected";
  const ranOut = reason === "maxWait" || reason === "platformTimeLimit";
  return ranOut && phase === "tutorial" ? "stepsUnfinished" : reason;
}

/** Whom to dismiss: the longest-waiting first, and those who are online before those who are not. */
export function firstToDismiss(draft: Draft, count: number | "all", workerIds?: readonly string[]): Stay[] {
  const named = workerIds && new Set(workerIds.map(workerKeyOf));
  return draft
    .openStays()
    .filter((stay) => !named || named.has(stay.workerKey))
    .sort((a, b) => Number(isResponsive(b)) - Number(isResponsive(a)) || byPlace(a, b))
    .slice(0, count === "all" ? undefined : count);
}

/** Dismisses those of the stays that are still open, and returns how many of them had begun to wait. */
export function dismiss(draft: Draft, chosen: readonly Pick<Stay, "id">[]): number {
  const open = chosen.flatMap(({ id }) => draft.stays.find(id) ?? []).filter(({ endedAt }) => endedAt === null);
  for (const stay of open) endStay(draft, stay, "dismissed");
  return open.filter((stay) => stay.startedAt !== null).length;
}

/** Gives up whatever the worker had promised: a place in a group, an offered seat, attention. */
export function withdrawn({ task }: Draft, { callState, lapsedTurn }: Stay): Partial<Stay> {
  const keeps = callState !== "held" && callState !== "attentive";
  return {
    // An offer carried the URL, so it is never made again.
    callState: callState === "offered" ? "passed" : keeps ? callState : null,
    lapsedTurn: callState === "offered" ? task.sequence : lapsedTurn,
    attentiveUntil: null,
    checkEndsAt: null,
  };
}

export function startBreak(draft: Draft, stay: Stay): void {
  if (draft.settings.maxBreakSeconds === 0) throw new Refusal("forbidden", "This task does not allow breaks.");
  if (stay.phase === "waiting")
    draft.stays.update(stay, { ...withdrawn(draft, stay), phase: "break", breakSince: draft.now });
}

export function endBreak(draft: Draft, stay: Stay): void {
  if (stay.phase !== "break" || stay.breakSince === null) return;
  draft.stays.update(stay, {
    phase: "waiting",
    breakMs: stay.breakMs + draft.now - stay.breakSince,
    breakSince: null,
    readySince: draft.now,
    waitingSince: draft.now,
    answeredAt: draft.now,
  });
}

const NONE: readonly never[] = [];

/** A stay on which nothing has happened yet, and that belongs to nobody. */
export function blankStay(now: number): Stay {
  return {
    id: "",
    taskId: "",
    participantId: "",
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
    prepaidShares: 0,
    maxWaitMs: 0,
    leaveBy: null,
    tentative: false,
    breakMs: 0,
    breakSince: null,
    paidMs: 0,
    payCents: 0,
    processId: null,
    connectionId: null,
    seenAt: now,
    droppedAt: null,
    quiet: false,
    readySince: now,
    waitingSince: null,
    lapsedTurn: 0,
    callState: null,
    callFireId: null,
    callAt: 0,
    responseMs: null,
    attentiveUntil: null,
    answeredAt: now,
    checkEndsAt: null,
    tags: NONE,
  };
}
