import { MINIMUM_CENTS_PER_HOUR } from "./pay.ts";
import { formatDuration, formatMoney } from "./words.ts";

/** The least reward that Prolific allows for this time. It is 0 in a currency that Prolific does not have. */
export function leastRewardCents(usualSeconds: number, currency: string): number {
  return Math.ceil(((MINIMUM_CENTS_PER_HOUR[currency] ?? 0) * usualSeconds) / 3_600);
}

/** Prolific may not count bonuses towards its minimum, so the reward is judged alone. */
export function lowRewardWarning(rewardCents: number, usualSeconds: number, currency: string): string | null {
  if (rewardCents >= leastRewardCents(usualSeconds, currency)) return null;
  const money = (cents: number): string => formatMoney(cents, currency);
  return (
    `A reward of ${money(rewardCents)} for the usual ${formatDuration(usualSeconds * 1_000)} is ` +
    `${money(Math.floor((rewardCents * 3_600) / usualSeconds))} an hour, ` +
    `below Prolific's minimum of ${money(leastRewardCents(3_600, currency))}.`
  );
}

/** The least that a paid screen-out may be: a minute at the lowest rate. */
export function leastScreenOutCents(currency: string): number {
  return leastRewardCents(60, currency);
}
