import { judgePart, payOf, sum } from "./judge.ts";

/** A platform that pays more than the page promised has not overpaid: that is the study's own price. */
function rewardCentsOf(part) {
  const { wave, person } = part;
  const { isRewarded, promisedCents, screenOutCents } = judgePart(part);
  return isRewarded ? Math.max(promisedCents, wave.rewardPaidTo(person.id) ?? 0) : screenOutCents;
}

export function earnedBy(person) {
  return { ...payOf(person), rewards: sum(person.parts.map(rewardCentsOf)) };
}

export function receivedBy({ id, parts }, { prolific, wallet }) {
  const onProlific = parts.map(({ wave }) => wave).filter(({ kind }) => kind === "prolific");
  return {
    approvals: sum(onProlific.map((wave) => wave.rewardPaidTo(id) ?? 0)),
    screenOuts: sum(onProlific.map((wave) => wave.screenOutPaidTo(id))),
    bonuses: sum(prolific.paid()[id] ?? []),
    wallet: sum(wallet.of(id).map(({ cents }) => cents)),
  };
}

export const totalOf = (amounts) => sum(Object.values(amounts));

function wordsOf(amounts) {
  const kinds = Object.entries(amounts).filter(([, cents]) => cents !== 0);
  return `${totalOf(amounts)} cents (${kinds.map(([kind, cents]) => `${kind} ${cents}`).join(", ") || "nothing"})`;
}

/** Each person has received what they earned, to the cent, and once. */
export function* checkMoney(person, evidence) {
  const [earned, received] = [earnedBy(person), receivedBy(person, evidence)];
  const difference = totalOf(received) - totalOf(earned);
  if (difference !== 0) {
    yield [difference < 0 ? "underpaid" : "overpaid", `earned ${wordsOf(earned)}, and received ${wordsOf(received)}`];
  }
}

/** A reward goes to those who earned it and to no others, also where it is credit and has no price. */
export function* checkRewards({ id, parts }, { wallet }) {
  for (const part of parts) {
    const { wave } = part;
    const { isRewarded, promisedCents, screenOutCents, best } = judgePart(part);
    const isApproved = wave.rewardPaidTo(id) !== null;
    const isGiven = isApproved || wallet.of(id).some((entry) => entry.wave === wave);
    if (!isRewarded && (screenOutCents > 0 ? isApproved : isGiven)) {
      yield ["unearnedReward", `was given the reward of ${wave.name} after ${best[0]?.outcome ?? "never entering"}`];
    }
    // A link with no price promises only its completion link, which the receipts are checked for.
    const isCredit = promisedCents === 0 && wave.kind !== "link";
    if (isRewarded && isCredit && !isGiven) yield ["underpaid", `never got the unpriced reward of ${wave.name}`];
  }
}
