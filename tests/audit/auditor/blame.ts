// Nobody is blamed or unpaid because a partner left, or because a page lacks the script. Nobody gains by leaving first.
import {
  absenceAt,
  departureBy,
  endingReportOf,
  hasScriptThroughout,
  isDropout,
  isPaid,
  lossesBy,
  verdictOf,
} from "./departures.ts";
import { judgePart } from "./judge.ts";

/** Of two who both fell silent, the script tells who went first only if they went this far apart. */
const APART_MS = 15_000;
/** A model page's bar can be this far behind the server. */
const BAR_LAG_MS = 10_000;

/** The last moment at which a server could be sure that a seat's person was there. */
function provenThereAt(seat, design) {
  const { endedAt, beats } = seat;
  const isHeardToTheEnd = hasScriptThroughout(design) && !absenceAt(seat, endedAt);
  if (endingReportOf(seat) || isHeardToTheEnd) return endedAt;
  return (beats.findLast(({ at }) => at < endedAt)?.at ?? -Infinity) - APART_MS;
}

/** Whether the requester had to say something about this part's reward, and never came to. */
function isOverlooked(part) {
  const { rank } = judgePart(part);
  const hasReward = part.wave.kind !== "link" || part.stays.some(({ terms }) => terms.basePayCents);
  return rank === "failed" && hasReward && !part.wasPutToRequester && !part.hasReturned;
}

export function* checkStayers({ seats }, { design }) {
  for (const seat of seats.filter((each) => isDropout(verdictOf(each)))) {
    const verdict = verdictOf(seat);
    const { at } = departureBy(seat, seat.endedAt, design);
    const losses = lossesBy(seat, seat.endedAt, design, { withReplaced: verdict === "timedOut" });
    const earlier = losses.filter((loss) => loss.at < at);
    // A group that still counts can go on, but it may have lost time.
    const spare = verdict === "timedOut" ? 0 : seat.spareMembers;
    if (earlier.filter(({ shownAt }) => shownAt < provenThereAt(seat, design)).length > spare) {
      yield ["wronglyBlamed", `had a seat end as ${verdict}, though a partner was seen to leave first`];
    } else if (earlier.length > spare && isOverlooked(seat.stay.part)) {
      yield ["notAsked", `had a seat end as ${verdict} after a partner left, and the requester was never asked`];
    }
  }
}

export function* checkPromises({ seats }) {
  for (const seat of seats) {
    if (seat.report?.wasPromisedPay && isDropout(verdictOf(seat))) {
      yield ["brokenPromise", `was told that leaving is paid, and had the seat end as ${verdictOf(seat)}`];
    } else if (seat.beats.some(({ notice }) => notice === "released") && !isPaid(seat.state)) {
      yield ["brokenPromise", `was told that they are paid, and had the seat end as ${seat.state}`];
    }
  }
}

/** Someone who was there all along may be taken for gone on a page without the script, but only until they are heard. */
export function* checkHonestWorkers({ seats }, { design }) {
  for (const seat of seats.filter((each) => verdictOf(each) === "left" && !absenceAt(each, each.endedAt))) {
    const { beats, report, endedAt, absences, options } = seat;
    const signs = [...beats, ...(report && report.outcome !== "failed" ? [report] : [])];
    const heardAt = signs.find(({ at }) => at >= endedAt)?.at;
    const isHeardAgain = heardAt !== undefined && !absences.some(({ from }) => from >= endedAt && from <= heardAt);
    const isForgivenFirst = seat.isForgiven && seat.stay.wasDropout.untilAt <= heardAt;
    if (hasScriptThroughout(design)) yield ["falseEnding", "had a seat end as left while their page was open"];
    else if (options.noticeWhenSafe && isHeardAgain && !isForgivenFirst) {
      yield ["lostToScript", "lost their seat on a page without the script, and was not paid when heard again"];
    }
  }
}

/** Whether this partner may have gone no later than a departure came to show, or may have seemed to. */
function mayHaveGoneFirst(partner, { at, shownAt }) {
  const since = at - BAR_LAG_MS;
  if (partner.isReplacedBy(since)) return false;
  const hasEnded = partner.endedAt <= shownAt && partner.state !== "completed";
  return hasEnded || partner.absences.some(({ from, to }) => from <= shownAt && to >= since);
}

export function* checkLeavers({ seats }, { design }) {
  if (!hasScriptThroughout(design)) return;
  for (const seat of seats.filter((each) => verdictOf(each) === "released")) {
    const { partners, endedAt } = seat;
    // One who is back while the seat is still theirs has not left it.
    if (!endingReportOf(seat) && !(absenceAt(seat, endedAt)?.to > endedAt)) continue;
    const departure = departureBy(seat, endedAt, design);
    // A broken page is nobody's fault, and the requester's word on a partner excuses the others.
    const excusesAll = (partner) => partner.endedAt <= endedAt && (partner.state === "fatal" || partner.decision);
    const hasLostOne = (partner) => mayHaveGoneFirst(partner, departure);
    const timedOutAfterLoss = (partner) =>
      endedAt - seat.takenAt >= seat.options.timeLimitSeconds * 1_000 &&
      departureBy(partner, departure.shownAt, design);
    if (!departure || partners.some((each) => excusesAll(each) || timedOutAfterLoss(each))) continue;
    if (partners.filter(hasLostOne).length <= seat.spareMembers) {
      yield ["paidForLeaving", "was released, though the script showed that they left a group that could go on"];
    }
  }
}
