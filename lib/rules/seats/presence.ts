// Whether anybody is at a tracked seat, as far as `seat.js` tells.
import type { Heartbeat, SeatPresence } from "../../contract/seats.ts";
import type { Draft } from "../model/draft.ts";
import { isTrackedGroup } from "../model/fire-states.ts";
import type { Fire } from "../model/records.ts";
import type { Seat, SeatPage } from "../model/seat.ts";

/** A hidden tab's timers may run only once a minute. */
export const SILENCE_MS = 90_000;
/** Long enough for the task's next page to load and speak up. */
export const LEAVING_MS = 10_000;
/** A page that closed less than this long ago is most likely being followed by the next. */
export const PAGE_TURN_MS = 2_000;
/** A heartbeat that says nothing new is stored only this often. */
const STORE_EVERY_MS = 5_000;
/** A page on the screen is quiet once it is this much later than its next heartbeat was due. */
const OVERDUE_MS = 12_000;

/** Members of a group ask often, so that they soon learn of a dropout. */
export function heartbeatMsOf(fire: Fire): number {
  return isTrackedGroup(fire) ? 3_000 : 10_000;
}

export function presenceAt({ heardAt, heardUntil, page }: Seat, at: number): SeatPresence {
  if (heardAt === null || heardUntil === null) return "unseen";
  if (at >= heardUntil) return "gone";
  return at >= (page?.quietAt ?? heardUntil) ? "quiet" : "here";
}

/** The seat's presence now, or when it ended. Null where nothing was recorded. */
export function presenceOf(seat: Seat, now: number): SeatPresence | null {
  if (seat.state !== "working" && seat.endedBy === null) return null;
  return seat.endedBy === "page" ? "here" : presenceAt(seat, seat.endedAt ?? now);
}

/** When the worker's page last said anything, a report included. */
export function lastHeardAt(seat: Seat): number | null {
  return seat.heardAgainAt ?? (seat.endedBy === "page" ? seat.endedAt : seat.heardAt);
}

/** The last moment up to `at` at which the script shows them to have been there. */
export function lastThereAt(seat: Seat, at: number): number | null {
  return presenceAt(seat, at) === "here" ? at : seat.heardAt;
}

function stateOf({ leaving, hidden = true }: Heartbeat): SeatPage["state"] {
  return leaving ? "closed" : hidden ? "hidden" : "shown";
}

/** A page's goodbye can arrive after the next page's first heartbeat, and its last heartbeat after its goodbye. */
export function isStale({ page }: Seat, { leaving, visit }: Heartbeat): boolean {
  if (!page?.visit || visit === undefined) return false;
  return leaving ? visit !== page.visit : visit === page.visit && page.state === "closed";
}

/** Whether a heartbeat is worth a write. Most only repeat the last. */
export function isNews({ heardAt, page }: Seat, beat: Heartbeat, now: number): boolean {
  if (heardAt === null || !page) return true;
  return page.state !== stateOf(beat) || page.visit !== (beat.visit ?? null) || now - heardAt >= STORE_EVERY_MS;
}

export function recordHeartbeat(draft: Draft, seat: Seat, beat: Heartbeat): Seat {
  const { now } = draft;
  const { page: before, heardAt } = seat;
  const state = stateOf(beat);
  const quietInMs = {
    shown: heartbeatMsOf(draft.fires.get(seat.fireId)) + OVERDUE_MS,
    hidden: SILENCE_MS,
    closed: PAGE_TURN_MS,
  }[state];
  // A first page without the script shows only in how late the first heartbeat is.
  const wasSlow =
    heardAt === null ? now - seat.takenAt > LEAVING_MS : before?.state === "closed" && now - heardAt > 2 * PAGE_TURN_MS;
  return draft.seats.update(seat, {
    heardAt: now,
    heardUntil: now + (state === "closed" ? LEAVING_MS : SILENCE_MS),
    page: {
      address: beat.page ?? null,
      firstAddress: before?.firstAddress ?? beat.page ?? null,
      visit: beat.visit ?? null,
      state,
      quietAt: now + quietInMs,
      wasOpen: state !== "closed" || (before?.wasOpen ?? heardAt !== null),
      isUnbroken: (before?.isUnbroken ?? true) && !wasSlow && beat.missed === undefined,
    },
  });
}
