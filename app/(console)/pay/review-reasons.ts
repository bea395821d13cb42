import type { Ending } from "@/lib/contract/participants.ts";
import type { ReviewReason } from "@/lib/contract/pay.ts";

const REASONS: Record<ReviewReason, string> = {
  undecided: "Began a task and did not finish it. The reward is for you to decide.",
  notEarned: "Did not earn the reward.",
  neverEntered: "Never entered this task.",
  otherSubmission: "Not the submission that they last entered with, or their second in this study.",
  returned: "Returned the submission without earning the reward.",
  timedOut: "Timed out on Prolific. If they have earned the reward, the next payout sees to it.",
  rejected: "Rejected or screened out on Prolific.",
  neverArrived: "Had not finished and reached Prolific after a day. If they have earned the reward, it is still due.",
  paidOtherwise: "Gets the reward in another way, so approving would pay it twice. Ask them to return the submission.",
  noSubmission: "Earned the reward, and Prolific has no submission of theirs. See Still due.",
  refused: "Prolific did not approve it. The next payout tries again.",
};

const NOT_EARNED: Partial<Record<Ending, string>> = {
  left: "Left before earning the reward.",
  declined: "Declined consent.",
  screenedOut: "Did not pass the questions.",
  removed: "Was removed, or missed too many alerts.",
  failed: "Did not finish their task, and the reward was withheld.",
};

export function explainReview(reason: ReviewReason, ending: Ending | null = null): string {
  return (reason === "notEarned" && ending && NOT_EARNED[ending]) || REASONS[reason];
}
