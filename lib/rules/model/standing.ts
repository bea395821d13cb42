import type { Ending, RewardState } from "../../contract/participants.ts";
import type { EndReason } from "../../contract/stays.ts";
import type { Participant } from "./records.ts";

/**
 * `completion` and `unused` are worth the reward. `task` leaves it to the task page to send them on. `noConsent` and
 * `return` tell the platform that they did not take part.
 */
export type WayOut = "completion" | "unused" | "task" | "noConsent" | "return";

export interface Standing {
  /** Both are null while they wait, or work in a seat. */
  readonly ending: Ending | null;
  readonly wayOut: WayOut | null;
  readonly reward: RewardState;
  readonly rewarded: boolean;
}

/** The ending of a part that is over with this stay. After `sent`, the seat tells whether it went better. */
const ENDING_OF_STAY: Record<EndReason, Ending> = {
  sent: "failed",
  dismissed: "unused",
  maxWait: "unused",
  platformTimeLimit: "unused",
  closingTime: "unused",
  budget: "unused",
  alreadyTookPart: "left",
  left: "left",
  disconnected: "left",
  neverConnected: "left",
  noRoom: "left",
  switchedTask: "left",
  breakTooLong: "left",
  imported: "left",
  declinedConsent: "declined",
  failedTutorial: "screenedOut",
  screenedOut: "screenedOut",
  tagFull: "screenedOut",
  noSound: "screenedOut",
  missed: "removed",
  banned: "removed",
  notAllowed: "removed",
};

export function isTakingPart({ waiting, working }: Participant): boolean {
  return waiting || working > 0;
}

/** The one judge of a person's part. The entry link, receipts, the budget, approvals and exports all ask it. */
export function standingOf(participant: Participant): Standing {
  const ending = isTakingPart(participant) ? null : endingOf(participant);
  const reward = rewardOf(participant, ending);
  return { ending, reward, rewarded: reward === "earned", wayOut: ending && wayOutOf(participant, ending, reward) };
}

/** Their reward awaits the requester's decision, leaving aside any stay that they have open. */
export function isUndecided(participant: Participant): boolean {
  return standingOf({ ...participant, waiting: false }).reward === "undecided";
}

/** Their standing if they left their open stay after being paid this long for it. */
export function standingIfLeft(participant: Participant, paidMs: number): Standing {
  return standingOf({ ...participant, waiting: false, endReason: "left", waitedMs: participant.waitedMs + paidMs });
}

/**
 * What is remembered of their last wait, once a later stay has ended without ever connecting. That changes no ending,
 * but it does renew their terms, by which an earlier leaving must not be judged again.
 */
export function reasonAfterIdleStay(participant: Participant): EndReason | null {
  return participant.endReason !== null && endingOf(participant) === "left" ? "neverConnected" : participant.endReason;
}

/** How much more of a wait earns the reward for one who leaves. */
export function msUntilReward({ terms, waitedMs, waitedBeforeMs }: Participant): number {
  return Math.max(0, terms.rewardAfterMs - (waitedMs - waitedBeforeMs));
}

function endingOfStay({ endReason }: Participant): Ending {
  return ENDING_OF_STAY[endReason ?? "neverConnected"];
}

/** A seat outweighs a later wait, except that waiting to the end makes up for a seat that failed. */
function endingOf(participant: Participant): Ending {
  if (participant.completed) return "completed";
  if (participant.seatState === "sent") return "sent";
  const ending = endingOfStay(participant);
  return participant.seatState !== null && ending !== "unused" ? "failed" : ending;
}

function rewardOf(participant: Participant, ending: Ending | null): RewardState {
  if (participant.rewarded) return "earned";
  if (participant.origin === "import") return "none";
  if (participant.completed || participant.seatState === "sent") return "earned";
  if (ending === null) return "open";
  // A link that was fetched, by a mail scanner perhaps, and no page connected.
  if ((participant.endReason ?? "neverConnected") === "neverConnected") return "none";
  if (ending === "unused") return "earned";
  if (participant.withheld) return "none";
  if (participant.terms.alwaysRewarded && ending !== "declined") return "earned";
  if (ending === "failed") return "undecided";
  return ending === "left" && participant.readyAt !== null && msUntilReward(participant) === 0 ? "earned" : "none";
}

function wayOutOf(participant: Participant, ending: Ending, reward: RewardState): WayOut {
  if (reward === "none") return ending === "declined" ? "noConsent" : "return";
  // Coming back and leaving must not be a way round the task. Being let go by the requester is no such trick.
  if (ending === "sent") return endingOfStay(participant) === "unused" ? "completion" : "task";
  return ending === "completed" || ending === "failed" ? "completion" : "unused";
}

/** The reward in their terms, unless the ledger has it already. */
export function unbookedCents({ basePaid, terms }: Participant): number {
  return basePaid ? 0 : (terms.basePayCents ?? 0);
}
