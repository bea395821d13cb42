import type { Draft } from "../model/draft.ts";
import { toMs, type Stay } from "../model/records.ts";
import { confirmEntry } from "../people/capacity.ts";
import { lacksConsent } from "../people/consent.ts";
import { updateParticipant } from "../people/participant.ts";
import { longestWaitMs } from "../people/start-time.ts";
import { endStay, isOnline, isResponsive, withdrawn } from "../people/stay.ts";
import { alertOf } from "./alerts.ts";

/** How long an entry link's token waits for its page to connect. */
const ENTRY_MS = 120_000;

export interface Connection {
  readonly processId: string;
  readonly connectionId: string;
}

/** A socket takes the stay, from another socket if need be. The first one starts the pay clock. */
export function connect(draft: Draft, entered: Stay, connection: Connection): void {
  const stay = entered.tentative && entered.endedAt === null ? confirmEntry(draft, entered) : entered;
  if (stay.endedAt !== null) return;
  const { now } = draft;
  const online = { ...connection, seenAt: now, droppedAt: null, quiet: false };
  // Nobody is paid to wait while they hold a seat. Only data from format 1 has such a stay.
  if (draft.participantOf(stay).working > 0) endStay(draft, stay, "alreadyTookPart");
  else if (stay.startedAt === null) draft.stays.update(stay, { ...online, ...begin(draft, stay) });
  else comeBack(draft, stay, online);
}

/** A reload or a stall carries on with the same countdown. An alert that began or ended meanwhile starts afresh. */
function comeBack(draft: Draft, stay: Stay, online: Partial<Stay>): void {
  const back = draft.stays.update(stay, online);
  if (isResponsive(stay)) return;
  const alert = alertOf(draft, back);
  // A stalled connection delivers its alert late, but does deliver it.
  const wasShown = alert !== null && (stay.quiet || alert.startedAt <= stay.seenAt);
  const isAsked = stay.checkEndsAt !== null && stay.checkEndsAt > draft.now;
  if (wasShown ? alert.endsAt <= draft.now : !isAsked) draft.stays.update(stay, { readySince: draft.now });
}

/** The connection has stopped answering. It keeps its alert and its place in a group, but is not counted or sent. */
export function goQuiet(draft: Draft, stay: Stay, connectionId: string, heardAt: number): void {
  if (stay.connectionId !== connectionId || stay.quiet) return;
  draft.stays.update(stay, { quiet: true, seenAt: Math.max(stay.seenAt, Math.min(heardAt, draft.now)) });
}

export function hearAgain(draft: Draft, stay: Stay, connectionId: string): void {
  if (stay.connectionId === connectionId && stay.quiet) comeBack(draft, stay, { quiet: false });
}

function begin(draft: Draft, stay: Stay): Partial<Stay> {
  const { now, settings } = draft;
  const participant = draft.participantOf(stay);
  const { terms, onboarded, readyAt, prepaidShares, stays } = participant;
  const hasSteps = !onboarded || lacksConsent(draft.task, participant);
  const inTutorial = settings.onboarding !== null && hasSteps && stay.origin !== "simulated";
  updateParticipant(draft, stay, { stays: stays + 1, readyAt: inTutorial ? readyAt : (readyAt ?? now) });
  return {
    phase: inTutorial ? "tutorial" : "waiting",
    place: draft.nextNumber(),
    startedAt: now,
    readySince: now,
    answeredAt: now,
    payCentsPerHour: terms.payCentsPerHour,
    prepaidShares,
    maxWaitMs: longestWaitMs(draft, now),
    waitingSince: inTutorial ? null : now,
  };
}

/** The stay's socket is gone. A socket that another has replaced changes nothing. */
export function drop(draft: Draft, stay: Stay, connectionId: string | null, seenAt: number): void {
  if (!isOnline(stay) || stay.connectionId !== connectionId) return;
  draft.stays.update(stay, {
    ...withdrawn(draft, stay),
    processId: null,
    connectionId: null,
    seenAt: Math.max(stay.seenAt, Math.min(seenAt, draft.now)),
    droppedAt: draft.now,
    quiet: false,
  });
}

/** The deadlines of one open stay, other than those of alerts. */
export function applyStayDeadlines(draft: Draft, stay: Stay): void {
  const { settings, moment } = draft;
  if (stay.processId === null || stay.startedAt === null) {
    const allowedMs = stay.startedAt === null ? ENTRY_MS : toMs(settings.graceSeconds);
    const since = Math.max(stay.droppedAt ?? stay.createdAt, moment.upSince);
    if (draft.dueOrWakeBy(since + allowedMs))
      endStay(draft, stay, stay.startedAt === null ? "neverConnected" : "disconnected");
    return;
  }
  const lostAt = moment.lostProcesses.get(stay.processId);
  if (lostAt !== undefined) {
    drop(draft, stay, stay.connectionId, lostAt);
  } else if (draft.dueOrWakeBy(stay.leaveBy)) {
    endStay(draft, stay, "platformTimeLimit");
  } else if (stay.breakSince !== null) {
    if (draft.dueOrWakeBy(stay.breakSince + toMs(settings.maxBreakSeconds))) endStay(draft, stay, "breakTooLong");
  } else if (draft.dueOrWakeBy(stay.startedAt + stay.breakMs + stay.maxWaitMs)) {
    endStay(draft, stay, "maxWait");
  } else if (draft.dueOrWakeBy(stay.attentiveUntil)) {
    draft.stays.update(stay, { attentiveUntil: null });
  }
}
