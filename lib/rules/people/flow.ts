import type { FlowStage, LossReason } from "../../contract/study.ts";
import type { Participant } from "../model/records.ts";
import { isTakingPart } from "../model/standing.ts";

/** How far a participant came, and why no further. Unlike their ending, it counts only finishing the task as completing. */
export function furthestOf(participant: Participant): [FlowStage, LossReason | null] {
  const { seatState, completed, readyAt, consentedAt, endReason } = participant;
  if (completed && seatState !== "released" && seatState !== "fatal") return ["completed", null];
  if (seatState !== null) return ["grouped", `seat.${seatState}`];
  const reason = isTakingPart(participant) ? "stillHere" : (endReason ?? "neverConnected");
  if (readyAt !== null) return ["passed", reason];
  return [consentedAt === null || reason === "declinedConsent" ? "entered" : "consented", reason];
}
