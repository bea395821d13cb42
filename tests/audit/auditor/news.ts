// What people at the task are told, and how soon. The times are docs/groups.md's.
import { endingReportOf, hasScriptThroughout, lossesBy } from "./departures.ts";

/** "Within 20 s", for a script that asks every 3 s. Until closed tabs are noticed, "after 60 s". */
export const TOLD_AFTER_SECONDS = { noticed: 17, unnoticed: 60 };

function isWhole(seat) {
  return endingReportOf(seat)?.outcome === "completed" && seat.absences.length === 0;
}

function noticesClosedTabs({ options, journal, isFallback }, at, design) {
  if (!hasScriptThroughout(design)) return false;
  if (options.noticeClosedTab || !options.noticeWhenSafe) return options.noticeClosedTab === true;
  // The fallback has another URL, so a whole seat there shows nothing of the group's pages.
  const isProof = (seat) => seat.isFallback === isFallback && seat.endedAt < at && isWhole(seat);
  return design.pages.vouches || journal.seats.some(isProof);
}

function emptyPlaces({ partners }, at) {
  const isLost = (partner) =>
    partner.endedAt < at && (partner.decision ?? endingReportOf(partner))?.outcome !== "completed";
  return partners.filter((partner) => isLost(partner) && !partner.isReplacedBy(at)).length;
}

function hasWaitedTooLong(seat, at, design) {
  const seconds = TOLD_AFTER_SECONDS[noticesClosedTabs(seat, at, design) ? "noticed" : "unnoticed"];
  // A page that could not reach the server gets its time again.
  const upSince = seat.journal.restartedAt.findLast((each) => each <= at) ?? 0;
  const isOld = (loss) => at - Math.max(loss.at, upSince) >= seconds * 1_000;
  return lossesBy(seat, at, design).filter(isOld).length > seat.spareMembers;
}

export function* checkStranded({ seats }, { design }) {
  for (const seat of seats) {
    const since = (at) => `${(at - seat.takenAt) / 1_000} s into their seat`;
    const isTooShort = (at) => emptyPlaces(seat, at) > seat.spareMembers;
    const needsWayOut = (at) =>
      seat.endedAt < at || isTooShort(at) || (hasScriptThroughout(design) && hasWaitedTooLong(seat, at, design));
    const untold = seat.beats.find(({ at, notice }) =>
      notice === null ? needsWayOut(at) || emptyPlaces(seat, at) > 0 : notice === "groupGoesOn" && needsWayOut(at),
    );
    if (untold) yield ["stranded", `had no word from the bar ${since(untold.at)}`];
    const isUnscripted = design.pages.lackingScript.length === design.pages.names.length;
    const stuck = seat.linkVisits.find(
      ({ at, hasWayOut }) => !hasWayOut && (isTooShort(at) || (isUnscripted && hasWaitedTooLong(seat, at, design))),
    );
    if (stuck) yield ["stranded", `had no way out by their link ${since(stuck.at)}`];
  }
}

export function* checkMessages({ seats }) {
  for (const { beats, endedAt } of seats) {
    const wrong = beats.find(({ at, message }) => at < endedAt && message.shown !== message.sent)?.message;
    if (wrong) yield ["wrongMessage", `was shown the message ${wrong.shown}, and theirs was ${wrong.sent}`];
  }
}
