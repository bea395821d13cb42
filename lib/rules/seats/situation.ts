import type { Draft } from "../model/draft.ts";
import { isTrackedGroup } from "../model/fire-states.ts";
import type { Seat } from "../model/seat.ts";
import { isAbsentFrom, partnersOf } from "./blame.ts";
import { noticesClosedTabs } from "./script.ts";

/** A partner's absence is mentioned after this long: soon where it means something, and late where it may not. */
const ABSENCE_MS = { watched: 15_000, unwatched: 60_000 };

/**
 * What has happened to a working member's group. In each case they may leave with their pay. A partner who is `away`
 * may come back, one who is being `replaced` will be followed by another, and one who is `gone` will not.
 */
export type Situation = "partnerAway" | "partnerReplaced" | "partnerGone";

export function situationOf(draft: Draft, seat: Seat): Situation | null {
  const fire = draft.fires.get(seat.fireId);
  if (seat.state !== "working" || !isTrackedGroup(fire)) return null;
  if (fire.broken) return "partnerGone";
  if (fire.vacancies.length > 0) return "partnerReplaced";
  const longMs = noticesClosedTabs(draft, fire) ? ABSENCE_MS.watched : ABSENCE_MS.unwatched;
  const isAway = (partner: Seat): boolean =>
    draft.now - Math.max(partner.heardAt ?? partner.takenAt, draft.moment.upSince) >= longMs &&
    isAbsentFrom(draft, partner, seat);
  return partnersOf(draft, seat).some(isAway) ? "partnerAway" : null;
}
