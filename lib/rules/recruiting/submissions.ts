import { Draft } from "../model/draft.ts";
import { isTakingPart, type Participant } from "../model/participant.ts";
import { takeBackReward } from "../money/reward.ts";
import { updateParticipant } from "../people/participant.ts";
import { endStay } from "../people/stay.ts";
import { isBlameless } from "../seats/blame.ts";
import { closeSeat } from "../seats/endings.ts";

/** What Prolific shows of one person's submission. */
export type Sighting = Pick<Participant, "submissionStage" | "studyRewardCents">;

/**
 * Takes in what has become of a submission. An approval made on Prolific is a grant, and replaces `unsentCents` of a
 * reward that was owed. Whoever has returned theirs has gone: their seat is given to another, and they keep what they
 * had earned.
 */
export function applySighting(draft: Draft, before: Participant, sighting: Sighting, unsentCents = 0): void {
  const stage = sighting.submissionStage;
  if (stage === "approved") {
    const settlement = before.settlement === "owed" ? "platform" : before.settlement;
    const approved = updateParticipant(draft, before, { ...sighting, claim: "earned", settlement });
    if (unsentCents > 0) takeBackReward(draft, approved, unsentCents);
    return;
  }
  const claim = stage === "returned" && before.claim === "undecided" ? "withheld" : before.claim;
  const participant = updateParticipant(draft, before, { ...sighting, claim });
  if (stage !== "returned" || !isTakingPart(participant)) return;
  if (participant.waiting) endStay(draft, { id: participant.stayId }, "left");
  const seats = draft.seats.filter((seat) => seat.state === "working" && seat.participantId === participant.id);
  for (const seat of seats) closeSeat(draft, seat, isBlameless(draft, seat, "left") ? "released" : "failed");
}
