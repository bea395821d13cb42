// What a worker who is at the task is told: in the bar of `seat.js`, or by their entry link where there is no script.
import type { Heartbeat, HeartbeatReply, SeatNotice, SeatState } from "../../contract/seats.ts";
import type { WorkerState } from "../../contract/stays.ts";
import { lastCallEndsAt } from "../../rules/asks/endings.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { hasTaskPage, isTrackedGroup, refillsSeats } from "../../rules/model/fire-states.ts";
import type { Stay } from "../../rules/model/records.ts";
import { remains, type Seat } from "../../rules/model/seat.ts";
import { isBlameless, partnersOf } from "../../rules/seats/blame.ts";
import { heartbeatMsOf, presenceAt } from "../../rules/seats/presence.ts";
import { seatClosed } from "../../rules/seats/reports.ts";
import { noticesClosedTabs } from "../../rules/seats/script.ts";
import { situationOf, type Situation } from "../../rules/seats/situation.ts";
import type { Links } from "./links.ts";

const SITUATIONS: Record<Situation, string> = {
  partnerAway: "Someone in your group has not been heard from for a while. You can wait for them, or leave now.",
  partnerReplaced: "Someone has left your group, and we are looking for another person. You can wait, or leave now.",
  partnerGone: "Someone has left your group. You can go on if the task lets you, or leave now.",
};
const PAID = "If you leave, you are paid as if you had finished.";

const GOES_ON: SeatNotice = {
  kind: "groupGoesOn",
  text: "Someone has left your group. Enough of you remain, so please go on.",
  leaveLabel: null,
  stayLabel: "OK",
  leavesSoon: false,
};

const ENDINGS: Partial<Record<SeatState, string>> = {
  released: "Your group cannot go on, which is not your fault. You are paid as if you had finished.",
  timedOut: "The time for this task has run out.",
  left: "This page was closed or offline for too long, so your place was given up.",
};

/** One who opens their link again this long after a group began, with no script heard, may well be stuck. */
const STUCK_AFTER_MS = 60_000;

function noticeOf(pool: Draft, seat: Seat): SeatNotice | undefined {
  if (seat.state === "working") {
    const kind = seat.excused ? situationOf(pool, seat) : null;
    if (!kind) return partnersOf(pool, seat).every(remains) ? undefined : GOES_ON;
    const stayLabel = kind === "partnerGone" ? "Go on" : "Keep waiting";
    return { kind, text: `${SITUATIONS[kind]} ${PAID}`, leaveLabel: "Leave with my pay", stayLabel, leavesSoon: false };
  }
  const fire = pool.fires.get(seat.fireId);
  // Where nobody else depends on it, a page may still have answers to save or results to show.
  const mayStay = refillsSeats(fire) && !noticesClosedTabs(pool, fire) && seat.endedBy !== "requester";
  return {
    kind: seat.state === "released" ? "released" : "ended",
    text: ENDINGS[seat.state] ?? "Your part in this task has ended.",
    leaveLabel: "Continue",
    stayLabel: null,
    leavesSoon: !mayStay || seat.state === "released",
  };
}

export function heartbeatReplyFor(pool: Draft, seat: Seat, { notices }: Heartbeat): HeartbeatReply {
  const fire = pool.fires.get(seat.fireId);
  const lastCallAt = seat.state === "working" ? lastCallEndsAt(pool, fire) : null;
  if (lastCallAt !== null) return { watched: false, lastCallMs: Math.max(0, lastCallAt - pool.now) };
  const dissolved = seat.state === "released";
  const watched = seat.state === "working";
  if (!watched && !dissolved && !notices) throw seatClosed(seat);
  const group = { dropouts: fire.failed, remaining: fire.working + fire.completed, dissolved };
  const { message } = seat;
  return {
    watched,
    ...(!refillsSeats(fire) && (watched || dissolved) && { group }),
    ...(notices && { nextInMs: heartbeatMsOf(fire), notice: noticeOf(pool, seat) }),
    ...(message && watched && { message: { ...message, heading: "Message from the requester", closeLabel: "OK" } }),
  };
}

type AtTask = NonNullable<WorkerState["receipt"]>["atTask"];

/** This page is not kept up to date, so it promises pay for leaving only where that will stay true. */
export function wayOutByLink(links: Links, pool: Draft, seat: Seat, stay: Stay): AtTask {
  const fire = seat.state === "working" ? pool.fires.get(seat.fireId) : undefined;
  if (!fire || !hasTaskPage(fire)) return null;
  const situation = situationOf(pool, seat);
  // A task page that is still open in another tab takes its promise down when the partner is back or replaced.
  const isPromiseKept = seat.excused && seat.page?.state === "closed";
  const isLeavingPaid = isPromiseKept || (fire.broken && isBlameless(pool, seat, "report"));
  const isHeard = noticesClosedTabs(pool, fire) || presenceAt(seat, pool.now) === "here";
  const mayBeStuck = isTrackedGroup(fire) && !isHeard && pool.now - seat.takenAt >= STUCK_AFTER_MS;
  if (!situation && !mayBeStuck && (isHeard || !seat.message)) return null;
  return {
    text: situation && SITUATIONS[situation],
    message: seat.message?.text ?? null,
    leaveUrl: links.giveUp(fire, stay),
    isLeavingPaid,
  };
}
