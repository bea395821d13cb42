import { judgePart, payOf, sum } from "./judge.ts";
import { totalOf } from "./money.ts";

const PROLIFIC_FEE_PERCENT = 42.8;

export function feeFactorOf({ waves, design }) {
  const usual = waves.every(({ kind }) => kind === "prolific") ? PROLIFIC_FEE_PERCENT : 0;
  return 1 + (design.settings.feePercent ?? usual) / 100;
}

/** All that was promised and earned, with fees, is within the budget. */
export function* checkBudget({ people, waves, design }) {
  const { budgetCents } = design.settings;
  if (budgetCents === null) return;

  const rewards = people.flatMap(({ parts }) => parts.map((part) => judgePart(part)));
  const cents =
    sum(people.map((person) => totalOf(payOf(person)))) +
    sum(rewards.map(({ isRewarded, promisedCents, screenOutCents }) => (isRewarded ? promisedCents : screenOutCents)));
  const cost = Math.floor(cents * feeFactorOf({ waves, design }));
  if (cost > budgetCents) yield ["overBudget", `The study cost ${cost} cents, and its budget was ${budgetCents}`];
}
