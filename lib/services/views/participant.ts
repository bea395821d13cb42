import type { ParticipantView } from "../../contract/participants.ts";
import type { Participant } from "../../rules/model/participant.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { standingOf } from "../../rules/people/standing.ts";
import { balanceOfAccount, type Money } from "../../store/money/accounts.ts";
import { isoTime } from "../../support/clock.ts";

/** A participant with their latest seat, and their wave's share of their account. */
export interface Part {
  readonly participant: Participant;
  readonly seat: Seat | undefined;
  readonly money: Money;
}

export function participantView({ participant, seat, money }: Part): ParticipantView {
  const { ending, rewarded, reward } = standingOf(participant);
  const { payCents, owedCents, paidCents } = balanceOfAccount(money);
  return {
    workerId: participant.workerId,
    ending,
    rewarded,
    reward,
    waiting: participant.waiting,
    seats: participant.seats,
    seatId: participant.seatId,
    seatState: participant.seatState,
    waitedMs: participant.waitedMs,
    tutorialMs: participant.tutorialMs,
    waitCents: participant.waitCents,
    extraCents: participant.extraCents,
    baseCents: participant.baseCents,
    verified: participant.verified,
    submissionId: participant.submissionId,
    enteredAt: isoTime(participant.createdAt),
    consentedAt: isoTime(participant.consentedAt),
    consentVersion: participant.consentVersion,
    readyAt: isoTime(participant.readyAt),
    // The tutorial of an open stay is counted before the stay is.
    waitingMs: Math.max(0, participant.waitedMs - participant.tutorialMs),
    groupId: seat && participant.groups.includes(seat.fireId) ? seat.fireId : null,
    condition: seat?.condition ?? null,
    role: seat?.role ?? null,
    payCents,
    owedCents,
    paidCents,
    answers: Object.fromEntries(participant.answers),
    wave: participant.wave,
    outcome: participant.outcome,
    rewardCents: participant.rewardCents,
    rewardPaid: participant.settlement,
    payoffCents: participant.payoffCents,
  };
}
