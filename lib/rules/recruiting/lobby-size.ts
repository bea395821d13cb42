// The people, time and money that an order for whole groups takes. docs/planner.md has the model.
import type { LobbyPlanRequest, LobbyPlanView } from "../../contract/study.ts";
import { chanceOfBreak } from "./breaks.ts";

/** One side of a normal distribution holds 95% within this many standard deviations. */
const Z_95 = 1.645;
/** Keeps the figures finite for groups so large that hardly any stays whole. */
const LEAST_WHOLE_SHARE = 1e-6;
/** Someone who is screened out has done this much of the first steps. */
const SCREENED_SHARE = 1 / 8;
/** Whoever is surplus and cannot be screened out waits about this long, until they or the study give up. */
const SURPLUS_WAIT_MINUTES = 15;

interface Counts {
  readonly started: number;
  readonly sent: number;
  readonly leftOver: number;
  readonly surplus: number;
  readonly lost: number;
}

function countsFor(plan: LobbyPlanRequest, started: number, leftOver: number): Counts {
  const { groupSize, lossRate, surplusRate } = plan;
  const sent = started * groupSize;
  const surplus = ((sent + leftOver) * surplusRate) / (1 - surplusRate);
  const lost = ((sent + leftOver + surplus) * lossRate) / (1 - lossRate);
  return { started, sent, leftOver, surplus, lost };
}

/**
 * In a steady stream the nth member of a group waits for the rest. The end of the stream, and each group that is made
 * up later, also waits for whoever is slowest in the first steps, or is lost there and replaced. Those who are
 * ready before a start time wait for that.
 */
function waitingMinutes(plan: LobbyPlanRequest, { started, sent }: Counts): number {
  const { groups, groupSize, arrivalsPerMinute, surplusRate, entryMinutes, lossRate } = plan;
  const streamMinutes = sent / (arrivalsPerMinute * (1 - surplusRate));
  const ends = Math.min(1, groups) + Math.sqrt(Math.max(0, started - groups));
  const countdown = Math.max(0, plan.earlyMinutes - entryMinutes);
  const early = Math.min(sent, countdown * arrivalsPerMinute);
  const beforeStart = early * (countdown - early / (2 * arrivalsPerMinute));
  return beforeStart + ((groupSize - 1) / 2) * (streamMinutes + (ends * 1.5 * entryMinutes) / (1 - lossRate) ** 2);
}

/** About half of the lost would be lost only after the entry questions, and may be screened out before that. */
function screenedOfLost({ screenOutCents, surplusRate }: LobbyPlanRequest, { lost }: Counts): number {
  return screenOutCents === undefined ? 0 : (lost * surplusRate) / 2;
}

/** Where groups may start short, about one in seven does so with no member to spare. */
function wholeShareOf({ groupSize, minGroupSize = groupSize, dropoutRate }: LobbyPlanRequest): number {
  const slack = Math.max(0, groupSize - minGroupSize);
  const full = chanceOfBreak(groupSize, slack, dropoutRate);
  const short = chanceOfBreak(groupSize - slack, 0, dropoutRate);
  return Math.max(LEAST_WHOLE_SHARE, 1 - 0.85 * full - 0.15 * short);
}

/** Before fees. A dropout's reward is counted, since the requester may grant it. */
function centsFor(plan: LobbyPlanRequest, counts: Counts, payoffCents: number): number {
  const { entryMinutes, basePayCents, seatPayCents, dropoutRate, screenOutCents } = plan;
  const { sent, leftOver, surplus, lost } = counts;
  const pay = (minutes: number): number => (minutes * plan.payCentsPerHour) / 60;
  const readyCents = basePayCents + pay(entryMinutes);
  const isScreened = screenOutCents !== undefined;
  const surplusCents = isScreened
    ? screenOutCents + pay(entryMinutes * SCREENED_SHARE)
    : readyCents + pay(SURPLUS_WAIT_MINUTES);
  const lostSurplus = screenedOfLost(plan, counts);
  return (
    sent * (readyCents + (1 - dropoutRate) * (seatPayCents + payoffCents)) +
    leftOver * readyCents +
    (surplus + lostSurplus) * surplusCents +
    (lost - lostSurplus) * pay(entryMinutes) +
    pay(waitingMinutes(plan, counts))
  );
}

/** Members drop out independently and a broken group is made up, so the number of groups that start is negative binomial. */
export function planLobby(plan: LobbyPlanRequest): LobbyPlanView {
  const { groups, groupSize, lossRate, basePayCents, seatPayCents } = plan;
  // Where dropouts are replaced, each place stands or falls by itself.
  const [wholeShare, units] = plan.replacesDropouts ? [1 - plan.dropoutRate, groupSize] : [wholeShareOf(plan), 1];
  const started = groups / wholeShare;
  const deviation = Math.sqrt((groups * (1 - wholeShare)) / units) / wholeShare;
  const leftOver = Math.min(1, groups) * lossRate * (groupSize - 1);
  const likely = countsFor(plan, started, leftOver);
  const safe = countsFor(plan, Math.ceil(started + Z_95 * deviation - 1e-9), 2 * leftOver);
  const entering = ({ sent, leftOver: more, surplus, lost }: Counts): number => sent + more + surplus + lost;
  const withFees = (cents: number): number => Math.round(cents * (1 + plan.feePercent / 100));
  // A place stays in the budget until it is given back, and the last recruits' pay must be there before they come.
  const heldCents =
    (safe.lost - screenedOfLost(plan, safe) + Math.sqrt(safe.surplus)) * basePayCents +
    Math.min(1, groups) * groupSize * (plan.payCentsPerHour / 6);
  const keepsPlace = plan.screenOutCents === undefined ? safe.surplus : 0;
  return {
    recruits: Math.ceil(entering(likely) - 1e-9),
    safeRecruits: Math.ceil(entering(safe) - 1e-9),
    lost: Math.round(likely.lost),
    surplus: Math.round(likely.surplus),
    leftOver: Math.round(likely.leftOver),
    places: Math.ceil(safe.sent + safe.leftOver + keepsPlace - 1e-9),
    waitMinutes: waitingMinutes(plan, likely) / Math.max(1, likely.sent),
    minutes: (likely.sent + likely.surplus) / plan.arrivalsPerMinute + plan.entryMinutes,
    costCents: withFees(centsFor(plan, likely, plan.payoffCents)),
    budgetCents: withFees(centsFor(plan, safe, Math.max(plan.payoffCents, plan.maxPayoffCents)) + heldCents),
    leastCents: withFees(groups * groupSize * (basePayCents + seatPayCents)),
  };
}
