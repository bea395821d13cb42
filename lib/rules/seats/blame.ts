// Who left whom. It follows from when each member was last there, and never from who reported first. Where nothing
// tells, nobody is excused, and the requester decides on each.
import type { Draft } from "../model/draft.ts";
import { isEnough, isTrackedGroup } from "../model/fire-states.ts";
import { isDropout, remains, type Seat } from "../model/seat.ts";
import { lastThereAt, LEAVING_MS, PAGE_TURN_MS, presenceAt } from "./presence.ts";
import { hasKnownGap, noticesClosedTabs } from "./script.ts";

/** The seats on which this one depends. Once a dropout has been replaced, they have cost the others only time. */
export function partnersOf(draft: Draft, seat: Seat, { withReplaced = false } = {}): Seat[] {
  const fire = draft.fires.get(seat.fireId);
  if (!isTrackedGroup(fire)) return [];
  const others = draft.seatsOf(fire).filter(({ number }) => number !== seat.number);
  const replacements = others.filter(({ attempt }) => attempt > 1);
  const isReplaced = ({ number, attempt }: Seat): boolean =>
    replacements.some((other) => other.number === number && other.attempt > attempt);
  return others.filter((other) => !isReplaced(other) || (withReplaced && (other.endedAt ?? 0) > seat.takenAt));
}

/** Whether the script shows that a partner who is still working went before this member, or never came. */
export function isAbsentFrom(draft: Draft, partner: Seat, seat: Seat): boolean {
  const { now } = draft;
  const fire = draft.fires.get(seat.fireId);
  const isWatched = noticesClosedTabs(draft, fire);
  const thereAt = lastThereAt(seat, now);
  if (partner.state !== "working" || thereAt === null || seat.page?.wasOpen === false) return false;
  if (!isWatched && hasKnownGap(draft, fire)) return false;
  if (partner.heardAt === null) return thereAt - partner.takenAt >= PAGE_TURN_MS;
  if (presenceAt(partner, now) === "here") return false;
  // Both may only have gone on to a page that lacks the script.
  const marginMs = isWatched || presenceAt(seat, now) === "here" ? 0 : LEAVING_MS;
  return thereAt > partner.heardAt + marginMs;
}

/** Whether a partner's seat ended unfinished while this member was still there, which they were until `thereAt`. */
function endedBefore(partner: Seat, thereAt: number | null): boolean {
  const { state, endedAt, endedBy, takenAt } = partner;
  if (endedAt === null || state === "completed") return false;
  // A broken page is nobody's fault, and the requester may know more than the script does.
  if (state === "fatal" || (endedBy === "requester" && isDropout(partner))) return true;
  const wentAt = endedBy === "page" ? endedAt : (lastThereAt(partner, endedAt) ?? takenAt);
  return thereAt !== null && thereAt >= wentAt;
}

/** Whether a member had lost a partner before their own seat came to end in this way. A `report` shows them there. */
export function isBlameless(draft: Draft, seat: Seat, end: "report" | "timedOut" | "left"): boolean {
  const thereAt = end === "report" ? draft.now : lastThereAt(seat, draft.now);
  const partners = partnersOf(draft, seat, { withReplaced: end === "timedOut" });
  const lost = partners.filter((partner) => endedBefore(partner, thereAt) || isAbsentFrom(draft, partner, seat));
  if (seat.excused || lost.some(({ state }) => state === "fatal")) return true;
  // A group that still counts can go on. It may have lost time, though.
  return lost.length > 0 && (end === "timedOut" || !canDoWithout(draft, seat, lost));
}

/** Whether this member's group still counts without these partners. */
export function canDoWithout(draft: Draft, seat: Seat, lost: readonly Seat[]): boolean {
  const others = partnersOf(draft, seat).filter((partner) => remains(partner) && !lost.includes(partner));
  return isEnough(draft.fires.get(seat.fireId), [seat, ...others]);
}
