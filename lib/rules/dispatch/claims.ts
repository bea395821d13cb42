import { alertStartOf, callStateOf, setCallState } from "./alerts.ts";
import type { Draft } from "../engine/draft.ts";
import { toMs, type Fire, type Stay } from "../engine/model.ts";
import { takeSeat } from "./seats.ts";

/**
 * Who gets a seat. Claims are decided one at a time, in order of arrival. Taking the last seat closes the fire, so
 * later claims find no alert to answer and change nothing.
 */
export function claim(draft: Draft, fire: Fire, stay: Stay): void {
  if (fire.state !== "open" || stay.phase !== "waiting") return;
  if (callStateOf(fire, stay) === "offered") {
    takeSeat(draft, draft.fires.update(fire, { held: fire.held - 1 }), stay);
    return;
  }
  const alertedAt = alertStartOf(draft, fire, stay);
  if (alertedAt === null) return;
  const answer = { responseMs: draft.now - alertedAt, answeredAt: draft.now };
  if (fire.mode === "together") setCallState(draft, fire, stay, "held", answer);
  else if (fire.mode === "ready") comeToAttention(draft, fire, stay);
  else if (fire.sent + fire.held < fire.places) takeSeat(draft, fire, draft.stays.update(stay, answer));
}

function comeToAttention(draft: Draft, fire: Fire, stay: Stay): void {
  const attentiveUntil = draft.now + toMs(fire.options.holdSeconds ?? 0);
  setCallState(draft, fire, stay, "attentive", { attentiveUntil, answeredAt: draft.now });
  const sent = fire.sent + 1;
  draft.fires.update(fire, { sent, state: sent === fire.places ? "filled" : "open" });
}

/** What became of a claim. It reads the state alone, so a repeated claim gets the same answer. */
export function outcomeOfClaim(draft: Draft, fire: Fire | undefined, stay: Stay): "sent" | "held" | "full" | "closed" {
  if (!fire) return "closed";
  if (stay.endedAt !== null) {
    const seat = draft.seats.find(stay.id);
    return seat?.fireId === fire.id && (seat.state === "sent" || seat.state === "working") ? "sent" : "closed";
  }
  const callState = callStateOf(fire, stay);
  if (callState === "held" && fire.state === "open") return "held";
  if (callState === "attentive" && stay.attentiveUntil !== null) return "held";
  if (callState === "passed") return "closed";
  const promised = fire.state === "open" && fire.sent + fire.held >= fire.places;
  return fire.state === "filled" || promised ? "full" : "closed";
}
