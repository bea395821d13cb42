import type { LobbyPlanRequest, LobbyPlanView } from "../../contract/study.ts";

/** One side of a normal distribution holds 95% within this many standard deviations. */
const Z_95 = 1.645;
/** Keeps the figures finite for groups so large that hardly any stays whole. */
const LEAST_WHOLE_SHARE = 1e-6;

/**
 * Members drop out independently and a broken group is made up by a new one, so the number of groups that start is
 * negative binomial. Arrivals are a Poisson stream, in which the nth member of a group waits for the rest.
 */
export function planLobby(plan: LobbyPlanRequest): LobbyPlanView {
  const { groups, groupSize, arrivalsPerMinute, dropoutRate, basePayCents, seatPayCents } = plan;
  const wholeShare = Math.max(LEAST_WHOLE_SHARE, (1 - dropoutRate) ** groupSize);
  const started = groups / wholeShare;
  const deviation = Math.sqrt(groups * (1 - wholeShare)) / wholeShare;
  const recruits = started * groupSize;
  const waitMinutes = (groupSize - 1) / (2 * arrivalsPerMinute);
  const waitCents = ((plan.entryMinutes + waitMinutes) * plan.payCentsPerHour) / 60;
  const withFees = (cents: number): number => Math.round(cents * (1 + plan.feePercent / 100));
  return {
    recruits: Math.ceil(recruits),
    safeRecruits: Math.ceil(started + Z_95 * deviation) * groupSize,
    waitMinutes,
    minutes: recruits / arrivalsPerMinute,
    // A dropout's reward is counted, since the requester may grant it.
    costCents: withFees(recruits * (basePayCents + waitCents + (1 - dropoutRate) * seatPayCents)),
    leastCents: withFees(groups * groupSize * (basePayCents + seatPayCents)),
  };
}
