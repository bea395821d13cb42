import { Draft } from "../model/draft.ts";
import { PAYABLE, unbookedCents, type Participant, type Settlement } from "../model/participant.ts";
import { screenOutCentsOf, waveOf } from "../model/waves.ts";
import { book } from "./earnings.ts";

// A reward has one or two payers. The platform pays what it will, and the ledger owes the rest of what was promised.

/** What the participant's claim is worth in all. A reward with no price has one only once the platform cannot pay it. */
function promisedCents({ task }: Draft, participant: Participant): number {
  const { claim, terms, settlement, studyRewardCents, baseCents, rewardCents } = participant;
  if (claim === "screenOut") return baseCents + rewardCents || (screenOutCentsOf(task, waveOf(task, participant)) ?? 0);
  if (!terms.basePayCents && settlement !== "owed" && participant.submissionStage !== "screenedOut") return 0;
  return Math.max(terms.basePayCents ?? 0, studyRewardCents ?? 0);
}

function platformCents({ task }: Draft, participant: Participant, promised: number): number {
  if (participant.settlement === "owed") return 0;
  const isScreenOut = participant.claim === "screenOut" || participant.submissionStage === "screenedOut";
  const paysCents = isScreenOut ? screenOutCentsOf(task, waveOf(task, participant)) : participant.studyRewardCents;
  return Math.min(promised, paysCents ?? promised);
}

/** The end of a claim, where that needs nobody's decision. */
function settlementOf({ terms, claim, submissionStage: stage }: Participant): Settlement | null {
  if (terms.rewardPaidBy === "requester" || stage === "returned") return "owed";
  if (stage === "approved" || stage === "screenedOut") return "platform";
  // They submitted with another code, whose approval would pay the whole reward.
  return claim === "screenOut" && stage === "submitted" ? "owed" : null;
}

/** How much of an owed reward the platform pays too, if it approves the submission after all. */
export function paidTwiceCents(
  { settlement, terms, rewardCents }: Participant,
  studyRewardCents: number | null,
): number {
  const shortfallCents = studyRewardCents === null ? 0 : Math.max(0, (terms.basePayCents ?? 0) - studyRewardCents);
  return settlement === "owed" ? Math.max(0, rewardCents - shortfallCents) : 0;
}

/** Only for cents that no payment has taken on. */
export function takeBackReward(draft: Draft, participant: Participant, cents: number): void {
  bookChange(draft, participant, "reward", -cents);
  draft.participants.update(participant, { rewardCents: participant.rewardCents - cents });
}

/** Brings the ledger into line with a claim. It never takes back what has been owed, since that may have been paid. */
export function bookReward(draft: Draft, before: Participant): Participant {
  if (!PAYABLE.includes(before.claim) || before.origin === "simulated") return before;
  const settlement = before.settlement ?? settlementOf(before);
  const settled = settlement === before.settlement ? before : draft.participants.update(before, { settlement });
  const promised = promisedCents(draft, settled);
  const baseCents = platformCents(draft, settled, promised);
  const rewardCents = Math.max(before.rewardCents, promised - baseCents);
  if (baseCents === before.baseCents && rewardCents === before.rewardCents) return settled;

  bookChange(draft, before, "base", baseCents - before.baseCents);
  bookChange(draft, before, "reward", rewardCents - before.rewardCents);
  const after = draft.participants.update(before, { baseCents, rewardCents });
  if (unbookedCents(before) > 0 && unbookedCents(after) === 0) {
    draft.updateWave(after.wave, { rewards: waveOf(draft.task, after).rewards + 1 });
  }
  return after;
}

function bookChange(draft: Draft, participant: Participant, kind: "base" | "reward", cents: number): void {
  if (cents === 0) return;
  const { stayId, workerId, workerKey, wave, baseCents, rewardCents } = participant;
  const id = `${baseCents + rewardCents === 0 ? stayId : draft.moment.newId()}:${kind}`;
  book(draft, { id, stayId, workerId, workerKey, wave, kind, cents, reason: null });
}
