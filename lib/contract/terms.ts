import type { TaskBrief } from "./stays.ts";
import { formatDuration, formatMoney, plural } from "./words.ts";

// What workers are promised, in the words that they read: on the waiting page, in a preview and in a study's description.

const UNPRICED_REWARDS = {
  prolific: "the study's reward",
  connect: "the project's payment",
  sona: "your course credit",
  link: "the study's completion link",
};

/** What the task gives for taking part, or null if there is only the pay for waits and seats. */
export function rewardName({ basePayCents, currency, platform }: TaskBrief): string | null {
  if (basePayCents) return `the ${formatMoney(basePayCents, currency)} reward`;
  return platform && UNPRICED_REWARDS[platform];
}

export function describeTerms(task: TaskBrief, hasEarnedReward = false): string[] {
  return [
    waitLine(task),
    ...rewardLines(task, hasEarnedReward),
    missLine(task, hasEarnedReward),
    ...extraLines(task),
    paymentLine(task),
  ].filter((line) => line !== null);
}

function waitLine({ payCentsPerHour, currency }: TaskBrief): string {
  if (payCentsPerHour === 0) return "The wait itself is unpaid.";
  return `Waiting pays ${formatMoney(payCentsPerHour, currency)} an hour. You keep that however your part ends.`;
}

const FIRST_STEPS =
  "If you decline consent, do not pass the first steps or run out of time in them, you do not get it. " +
  "If the requester lets you go during them, you do.";

function rewardLines(task: TaskBrief, isEarned: boolean): (string | null)[] {
  const reward = rewardName(task);
  if (reward === null) return [];
  if (isEarned) return [`You have earned ${reward} already. It is paid once, however this wait ends.`];
  if (task.alwaysRewarded) return [`You also get ${reward}, unless you decline to take part.`];

  const conditions = [
    ...(task.hasOnboarding ? ["passed the first steps"] : []),
    ...(task.rewardAfterMs > 0 ? [`waited ${formatDuration(task.rewardAfterMs)}`] : []),
  ].join(" and ");
  const otherwise = task.platform === "prolific" ? " Otherwise you are asked to return your submission." : "";
  return [
    `You get ${reward} if you finish a task, or wait until you are no longer needed. ` +
      "If you start a task and do not finish it, the requester decides.",
    conditions ? `If you leave, you get it once you have ${conditions}.${otherwise}` : "If you leave, you get it too.",
    ...(task.hasOnboarding ? [FIRST_STEPS] : []),
    screenOutLine(task),
  ];
}

function screenOutLine({ screenOutCents, currency, hasEntryQuestions }: TaskBrief): string | null {
  if (screenOutCents)
    return `If you are screened out at the start, you get ${formatMoney(screenOutCents, currency)} in place of the reward.`;
  return hasEntryQuestions
    ? "Nor do you get it if the first questions show that the task does not need you now."
    : null;
}

function missLine(task: TaskBrief, isEarned: boolean): string {
  if (task.maxMisses === 0) return "A missed alert costs you nothing.";
  const reward = task.alwaysRewarded || isEarned ? null : rewardName(task);
  return `Missing ${plural(task.maxMisses, "alert")} ends your wait${reward ? `, without ${reward}` : ""}.`;
}

function extraLines(task: TaskBrief): (string | null)[] {
  const { seatPayCents, maxPayoffCents, quickBonusCents, quickBonusMs, currency } = task;
  const [seat, quick] = [formatMoney(seatPayCents, currency), formatMoney(quickBonusCents, currency)];
  return [
    seatPayCents > 0 ? `Some tasks may pay ${seat} when you complete them. The alert says if one does.` : null,
    maxPayoffCents > 0 ? `You can also win up to ${formatMoney(maxPayoffCents, currency)} in the task itself.` : null,
    quickBonusCents > 0 ? `Getting a task by accepting within ${formatDuration(quickBonusMs)} pays ${quick}.` : null,
  ];
}

const AS_ARRANGED = "afterwards, in the way that they arranged with you.";

/** How the money reaches the worker, or null if there is none. */
export function paymentLine(task: TaskBrief): string | null {
  const hasPay = task.payCentsPerHour + task.seatPayCents + task.quickBonusCents + task.maxPayoffCents > 0;
  const bonus = hasPay ? ", and the rest as a bonus from the requester" : "";
  if (task.rewardPaidBy === "requester")
    return `The requester pays you the reward${hasPay ? " and the rest" : ""} ${AS_ARRANGED}`;
  if (task.platform === "prolific") return `Prolific pays the reward when your submission is approved${bonus}.`;
  if (task.platform === "connect") return `Connect pays for the project when it is approved${bonus}.`;
  if (!task.basePayCents) return hasPay ? `The requester pays you ${AS_ARRANGED}` : null;
  return `The site that recruited you pays the reward.${hasPay ? ` The requester pays the rest ${AS_ARRANGED}` : ""}`;
}
