import type { Draft } from "../model/draft.ts";
import { toMs, type Fire, type Stay } from "../model/records.ts";
import { alertOf, callerOf, nextPlaceFor, setCallState } from "./alerts.ts";
import { roomIn } from "../model/fire-states.ts";
import { takeSeat } from "./seats.ts";

/** For a click that was made just in time, on a slow link. */
const TRAVEL_MS = 5_000;

/**
 * A click says "I am here". Claims are decided one at a time, in order of arrival, and each takes the next place that
 * its worker can fill. Once none is left, later claims find no alert to answer and change nothing.
 */
export function claim(draft: Draft, named: Fire, claimant: Stay): void {
  if (claimant.phase !== "waiting") return;
  const stay = claimant.quiet ? draft.stays.update(claimant, { quiet: false }) : claimant;
  const offering = stay.callState === "offered" ? callerOf(draft, stay) : undefined;
  if (offering) {
    takeSeat(draft, draft.fires.update(offering, { held: offering.held - 1 }), stay);
    return;
  }
  const alert = isClick(draft, named, stay) ? alertOf(draft, stay) : null;
  const fire = alert && nextPlaceFor(draft, stay);
  if (!alert || !fire) {
    if (stay.callState === "ignored") setCallState(draft, stay, null, null);
    // A click that comes too late still answers "Still there?".
    if (stay.checkEndsAt !== null && isClick(draft, named, stay))
      draft.stays.update(stay, { answeredAt: draft.now, checkEndsAt: null });
    return;
  }
  const answer = { responseMs: draft.now - alert.startedAt, answeredAt: draft.now };
  // A place in a group is the dispatcher's to give, since it depends on who else has accepted.
  if (fire.mode === "together") setCallState(draft, stay, "held", fire, answer);
  else takePlace(draft, fire, draft.stays.update(stay, answer));
}

/** A page claims an offer by itself, perhaps long after, and that says nothing of whether anybody is at it. */
function isClick(draft: Draft, named: Fire, stay: Stay): boolean {
  if (named.mode === "instant" || (stay.callState === "passed" && stay.callFireId === named.id)) return false;
  return draft.now - (named.finishedAt ?? draft.now) <= toMs(draft.settings.alertSeconds) + TRAVEL_MS;
}

/** Gives a worker who has clicked a place that needs nobody else: a seat, or a spell at attention. */
export function takePlace(draft: Draft, { id }: Fire, stay: Stay): void {
  const fire = draft.fires.get(id);
  if (fire.mode !== "ready") {
    takeSeat(draft, fire, stay);
    return;
  }
  setCallState(draft, stay, "attentive", fire, { attentiveUntil: draft.now + toMs(fire.options.holdSeconds ?? 0) });
  const sent = fire.sent + 1;
  draft.fires.update(fire, { sent, state: sent === fire.places ? "filled" : "open" });
}

/** What became of a claim. It reads the state alone, so a repeated claim gets the same answer. */
export function outcomeOfClaim(draft: Draft, named: Fire | undefined, stay: Stay): "sent" | "held" | "full" | "closed" {
  if (!named) return "closed";
  if (stay.endedAt !== null) {
    const state = draft.seats.find(stay.id)?.state;
    return state === "sent" || state === "working" ? "sent" : "closed";
  }
  if (stay.callState === "held" || (stay.callState === "attentive" && stay.attentiveUntil !== null)) return "held";
  if (stay.callState === "passed" && stay.callFireId === named.id) return "closed";
  return named.state === "filled" || (named.state === "open" && roomIn(named) <= 0) ? "full" : "closed";
}
