// When people really left their seats, and from when a server could have known. The times are docs/groups.md's.

/** How long each kind of absence takes to differ from the turn of a page, or from a late heartbeat. */
const SHOWS_AFTER_MS = { neverOpened: 2_000, closed: 2_000, offline: 15_000 };

export const isPaid = (state) => state === "completed" || state === "released";
export const isDropout = (state) => ["failed", "timedOut", "left"].includes(state);
export const hasScriptThroughout = ({ pages }) => pages.lackingScript.length === 0;

/** How the server ended a seat, before the requester had a word. Null if the requester ended it. */
export function verdictOf(seat) {
  if (seat.decision) return null;
  return seat.isForgiven ? seat.stay.wasDropout.state : seat.state;
}

/** The report that ended a seat, if one did. */
export function endingReportOf({ report, endedAt }) {
  return report?.at === endedAt ? report : null;
}

export function absenceAt({ absences }, at) {
  return absences.find(({ from, to }) => from <= at && at <= to);
}

/** `{ at, shownAt }` if a seat's person had gone by then without finishing, and otherwise null. */
export function departureBy(seat, by, design) {
  if (seat.takenAt > by) return null;
  const endedAt = seat.endedAt <= by ? seat.endedAt : Infinity;
  const report = endedAt <= by && endingReportOf(seat);
  if (endedAt <= by && (seat.decision ?? report)?.outcome === "completed") return null;
  const absence = !report && absenceAt(seat, Math.min(by, endedAt));
  if (!absence) return endedAt <= by ? { at: endedAt, shownAt: endedAt } : null;
  const showsAt = hasScriptThroughout(design) ? absence.from + SHOWS_AFTER_MS[absence.how] : Infinity;
  return { at: absence.from, shownAt: Math.min(showsAt, endedAt) };
}

/** The departures of those partners whose places were empty at that time. */
export function lossesBy(seat, by, design, { withReplaced = false } = {}) {
  return seat.partners
    .filter((partner) => !partner.isReplacedBy(by) || (withReplaced && partner.endedAt > seat.takenAt))
    .flatMap((partner) => departureBy(partner, by, design) ?? []);
}

/**
 * The design, as far as a server can know it. Unless the pages vouch for the script, someone who is first heard after their
 * seat was given up looks just like one whose first page lacks it.
 */
export function asItSeems(design, seats) {
  const { pages } = design;
  const isLate = ({ beats, endedAt }) => beats[0]?.at > endedAt;
  if (pages.vouches || !hasScriptThroughout(design) || !seats.some(isLate)) return design;
  return { ...design, pages: { ...pages, lackingScript: pages.names.slice(0, 1) } };
}
