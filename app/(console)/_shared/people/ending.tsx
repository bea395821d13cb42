import type { ReactNode } from "react";
import type { Ending, Outcome, ParticipantView } from "@/lib/contract/participants.ts";
import { Badge, type Tone } from "../../../_ui/tone.tsx";
import { END_REASONS } from "./end-reasons.ts";

const ENDINGS: Record<Ending, [label: string, tone: Tone]> = {
  completed: ["Completed", "good"],
  sent: ["Sent", "good"],
  unused: ["Not needed", "neutral"],
  failed: ["Did not finish", "bad"],
  left: ["Left", "warn"],
  declined: ["Declined", "neutral"],
  screenedOut: ["Screened out", "neutral"],
  removed: ["Removed", "warn"],
};

const OUTCOMES: Record<Outcome, string> = {
  ...END_REASONS,
  finished: "Finished the task",
  lostPartner: "Lost a partner",
  cutShort: "Cut short",
  brokenPage: "Met a broken page",
  taskFailed: "Failed at the task",
  taskTimedOut: "Ran out of time at the task",
  taskLeft: "Closed the task",
  screenedOut: "By an entry question",
  stepsUnfinished: "Ran out of time in the first steps",
};

/** Their badge says it all. */
const PLAIN: (Outcome | null)[] = [null, "finished", "sent", "dismissed", "taskFailed", "left", "declinedConsent"];

/** How a person's part ended. One who is paid as a finisher but could not finish is not called one. */
export function EndingBadge({ ending, outcome, seatState }: ParticipantView): ReactNode {
  if (ending === null) return <Badge tone="info">{seatState === "working" ? "Working" : "Waiting"}</Badge>;
  const detail = outcome && !PLAIN.includes(outcome) && OUTCOMES[outcome];
  if (ending === "completed" && detail) return <Badge>{detail}</Badge>;
  const [label, tone] = ENDINGS[ending];
  return (
    <>
      <Badge tone={tone}>{label}</Badge> {detail && <span className="text-xs font-normal text-muted">{detail}</span>}
    </>
  );
}

const REWARDS = { open: "–", earned: "Earned", undecided: "You decide", none: "None" };
const PAID = { platform: "paid", hand: "marked as paid" };

export function hasPaidScreenOut({ reward, baseCents, rewardCents }: ParticipantView): boolean {
  return reward === "none" && baseCents + rewardCents > 0;
}

/** Whether they have earned the reward, and whether they have it. */
export function describeReward(participant: ParticipantView): string {
  const { reward, rewardPaid, baseCents, rewardCents, payCents, paidCents } = participant;
  const claim = hasPaidScreenOut(participant) ? "Screen-out" : REWARDS[reward];
  if (rewardPaid === "owed") return `${claim}, ${paidCents >= payCents ? "paid" : "due"} with their pay`;
  if (rewardPaid && rewardCents > 0 && paidCents < payCents) return `${claim}, partly due with their pay`;
  if (rewardPaid) return `${claim}, ${PAID[rewardPaid]}`;
  return baseCents > 0 ? `${claim}, still due` : claim;
}
