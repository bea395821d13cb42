import type { Outcome } from "../../contract/participants.ts";
import type { SeatState } from "../../contract/seats.ts";
import type { FlowStage, LossReason } from "../../contract/study.ts";
import { isTakingPart, type Participant } from "../model/participant.ts";

/** The seat's state behind each outcome that a seat gives. */
const SEAT_STATES = {
  finished: "completed",
  lostPartner: "released",
  cutShort: "released",
  brokenPage: "fatal",
  sent: "sent",
  taskFailed: "failed",
  taskTimedOut: "timedOut",
  taskLeft: "left",
} as const satisfies Partial<Record<Outcome, SeatState>>;

function isOfSeat(outcome: Outcome): outcome is keyof typeof SEAT_STATES {
  return outcome in SEAT_STATES;
}

/** How far a participant came, and why no further. Unlike their ending, it counts only finishing the task as completing. */
export function furthestOf(participant: Participant): [FlowStage, LossReason | null] {
  const { seats, seatState, working, readyAt, consentedAt, endReason } = participant;
  const outcome = participant.outcome ?? "neverConnected";
  if (outcome === "finished") return ["completed", null];
  if (working > 0) return ["grouped", "seat.working"];
  if (isOfSeat(outcome)) return ["grouped", `seat.${SEAT_STATES[outcome]}`];
  if (seats > 0 && seatState !== null) return ["grouped", `seat.${seatState}`];
  const ended = outcome === "stepsUnfinished" ? (endReason ?? "maxWait") : outcome;
  const stage = readyAt !== null ? "passed" : consentedAt !== null ? "consented" : "entered";
  return [stage, isTakingPart(participant) ? "stillHere" : ended];
}
