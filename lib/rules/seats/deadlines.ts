import { DAY_SECONDS } from "../../contract/fields.ts";
import type { SeatState } from "../../contract/seats.ts";
import type { Draft } from "../model/draft.ts";
import { isTrackedGroup } from "../model/fire-states.ts";
import { toMs, type Fire } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { isBlameless, partnersOf } from "./blame.ts";
import { closeSeat } from "./endings.ts";
import { LEAVING_MS, presenceAt, SILENCE_MS } from "./presence.ts";
import { noticesClosedTabs } from "./script.ts";

/** A member whose page has not opened by then, while a partner's has, is not coming. */
const ARRIVAL_MS = 60_000;

/** Ends the seats whose time is up or whose worker has gone. All are judged before any ends, so order decides nothing. */
export function applySeatDeadlines(draft: Draft): void {
  const endings = draft.seats
    .filter(({ state }) => state === "working")
    .map((seat) => [seat, endingOf(draft, seat, draft.fires.get(seat.fireId))] as const);
  for (const [seat, state] of endings) if (state) closeSeat(draft, seat, state);
}

function endingOf(draft: Draft, seat: Seat, fire: Fire): SeatState | null {
  const isDissolved = fire.broken && fire.options.onDropout === "dissolve";
  if (isDissolved && !isUnaccountedFor(draft, seat, fire)) return "released";
  const { upSince } = draft.moment;
  // A page that could not reach the server gets the chance to speak up first.
  const graceMs = seat.takenAt >= upSince ? null : LEAVING_MS;
  const isDue = (at: number, leastMs = graceMs): boolean =>
    draft.dueOrWakeBy(leastMs === null ? at : Math.max(at, upSince + leastMs));
  const timedOut = isDue(seat.takenAt + toMs(fire.options.timeLimitSeconds ?? DAY_SECONDS));
  const goneAt = isDissolved || noticesClosedTabs(draft, fire) ? goneAtOf(draft, seat) : null;
  const isSlowToRetry = graceMs !== null && seat.page?.state === "hidden" && seat.page.visit !== null;
  const left = goneAt !== null && isDue(goneAt, isSlowToRetry ? SILENCE_MS : graceMs);
  if (!timedOut && !left) return null;
  const ending = timedOut ? "timedOut" : "left";
  return isBlameless(draft, seat, ending) ? "released" : ending;
}

/** The group broke when a partner gave up on this member, by a click or by closing the tab. They must be heard again to be released. */
function isUnaccountedFor(draft: Draft, seat: Seat, fire: Fire): boolean {
  if (fire.failed > 0 || presenceAt(seat, draft.now) === "here") return false;
  return partnersOf(draft, seat).some(({ state, endedBy }) => state === "released" && endedBy !== "requester");
}

function goneAtOf(draft: Draft, seat: Seat): number | null {
  if (seat.heardUntil !== null) return seat.heardUntil;
  const at = seat.takenAt + ARRIVAL_MS;
  if (draft.now < at) return isTrackedGroup(draft.fires.get(seat.fireId)) ? at : null;
  return partnersOf(draft, seat).some(({ page }) => page?.wasOpen) ? at : null;
}
