// What a person has earned, by the terms on their pages and by docs/participants.md and docs/pay.md.
import { isPaid } from "./departures.ts";
import { payoffCentsOf } from "./payoffs.ts";

const HOUR_MS = 3_600_000;

/** Best first. All that give nothing share a rank, and of those the latest stands. */
const RANKS = [
  "finished",
  "blameless",
  "sent",
  "unused",
  "leftWithReward",
  "failed",
  "paidScreenOut",
  "nothing",
  "absent",
];
const REWARDED = RANKS.slice(0, RANKS.indexOf("failed"));

/** The rank, `outcome` and `ending` that each state of a seat gives. */
const OF_SEAT = {
  completed: ["finished", "finished", "completed"],
  released: ["blameless", "lostPartner", "completed"],
  fatal: ["blameless", "brokenPage", "completed"],
  sent: ["sent", "sent", "sent"],
  failed: ["failed", "taskFailed", "failed"],
  timedOut: ["failed", "taskTimedOut", "failed"],
  left: ["failed", "taskLeft", "failed"],
};
const LET_GO = ["dismissed", "closingTime", "budget"];
const OUT_OF_TIME = ["maxWait", "platformTimeLimit"];
const TURNED_AWAY = ["screenedOut", "tagFull"];
const ENDING_WITHOUT_REWARD = {
  declinedConsent: "declined",
  failedTutorial: "screenedOut",
  screenedOut: "screenedOut",
  tagFull: "screenedOut",
  missed: "removed",
  banned: "removed",
  notAllowed: "removed",
};

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** By the auditor's own watch: from the first connection to the end, or to when they were last there. */
export function paidMsOf({ startedAt, endedAt }) {
  return startedAt === null ? 0 : endedAt - startedAt;
}

/** A question that leaves no trace counts as leaving, unless they skipped it and the pool would not take them back. */
function reasonOf({ receipt, question }) {
  if (!question) return receipt.reason;
  return question.state === "skipped" && !question.nextStay ? "dismissed" : "left";
}

function resultOf(stay, earlier, line) {
  const [reason, { seatState }] = [reasonOf(stay), stay.receipt];
  if (stay.question && seatState === "released") return ["blameless", "cutShort", "completed"];
  if (stay.wasSeated) return OF_SEAT[line <= stay.wasDropout?.untilLine ? stay.wasDropout.state : seatState];
  // Answers given in an earlier wave turn a person away before any wait begins.
  if (TURNED_AWAY.includes(reason) && stay.terms.screenOutCents) return ["paidScreenOut", reason, "screenedOut"];
  if (stay.startedAt === null) return ["absent", reason, ENDING_WITHOUT_REWARD[reason] ?? "left"];
  if (LET_GO.includes(reason)) return ["unused", reason, "unused"];
  if (OUT_OF_TIME.includes(reason))
    return stay.isReady ? ["unused", reason, "unused"] : ["nothing", "stepsUnfinished", "left"];
  if (reason in ENDING_WITHOUT_REWARD) return ["nothing", reason, ENDING_WITHOUT_REWARD[reason]];
  const all = [...earlier, stay];
  const mayLeave = all.some(({ isReady }) => isReady) && !earlier.some(({ wasSeated }) => wasSeated);
  return [
    mayLeave && sum(all.map(paidMsOf)) >= stay.terms.rewardAfterMs ? "leftWithReward" : "nothing",
    reason,
    "left",
  ];
}

/** With a grant, leaving ranks as leaving with the reward: if it was their outcome then, or becomes so later. */
function rewardLeaving(results, endedBeforeGrant) {
  const counted = results.filter(({ rank }) => rank !== "absent");
  const standing = counted.findLast((result) => results.indexOf(result) < endedBeforeGrant);
  for (const [index, result] of counted.entries()) {
    if (result.rank !== "nothing") return;
    if (result.ending === "left" && index >= counted.indexOf(standing)) result.rank = "leftWithReward";
  }
}

/** The judgement of a part, at its end or as far as it had come when a page showed something. */
export function judgePart(part, { stayCount, isGranted, line } = part.soFar()) {
  const stays = part.stays.slice(0, stayCount);
  const results = stays.map((stay, index) => {
    const [rank, outcome, ending] = resultOf(stay, stays.slice(0, index), line);
    return { stay, rank, outcome, ending };
  });
  if (isGranted) rewardLeaving(results, part.endedBeforeGrant);
  const rank = RANKS.find((each) => results.some((result) => result.rank === each));
  const best = results.filter((result) => result.rank === rank);
  const earning = results.find((result) => REWARDED.includes(result.rank))?.stay;
  const sources = [earning, isGranted && part.grantedUnder].filter(Boolean);
  // The reward is that of the terms under which it was first theirs.
  const source = stays.find((stay) => sources.includes(stay));
  return {
    rank,
    /** Any of these may stand for the part. */
    best: rank === "nothing" ? best.slice(-1) : best,
    isRewarded: sources.length > 0,
    promisedCents: source?.terms.basePayCents ?? 0,
    screenOutCents: results.find((result) => result.rank === "paidScreenOut")?.stay.terms.screenOutCents ?? 0,
  };
}

function waitCentsIn(parts) {
  const stays = parts.flatMap((part) => part.stays);
  return Math.ceil(sum(stays.map((stay) => paidMsOf(stay) * stay.terms.payCentsPerHour)) / HOUR_MS);
}

/** A person's wait pay in a task is rounded up to a cent once, so a part has what it adds to those before it. */
export function waitCentsOf(part) {
  const { parts } = part.person;
  const earlier = parts.slice(0, parts.indexOf(part));
  return waitCentsIn([...earlier, part]) - waitCentsIn(earlier);
}

/** A broken page releases a member's partners with pay, and the one who reports it is paid as they are. */
function earnsSeatPay({ receipt: { seatState }, seat }) {
  return isPaid(seatState) || (seatState === "fatal" && seat.partners.length > 0);
}

export function extraCentsOf(stay) {
  const { receipt, terms, reactionMs, alertWasRenewed } = stay;
  const seatCents = earnsSeatPay(stay) ? terms.seatPayCents : 0;
  const wasQuick = receipt.seatState !== null && reactionMs !== null && reactionMs <= terms.quickBonusMs;
  // An alert that a later fire kept up may be timed from that fire, in the worker's favour.
  const mayBeQuick = alertWasRenewed || stay.question?.hadSharedAlert;
  const isQuick = wasQuick || (mayBeQuick && receipt.extraCents > seatCents);
  return seatCents + (isQuick ? terms.quickBonusCents : 0);
}

/** A negative adjustment takes back only adjustments that have not been sent. */
function adjustmentCentsOf({ adjustments }) {
  let [sent, unsent] = [0, 0];
  for (const each of adjustments) {
    if (each === "sent") [sent, unsent] = [sent + unsent, 0];
    else unsent = Math.max(0, unsent + each.cents);
  }
  return sent + unsent;
}

/** All that a person has earned beside rewards, by kind. */
export function payOf(person) {
  return {
    wait: waitCentsIn(person.parts),
    seats: sum(person.parts.flatMap(({ stays }) => stays.map(extraCentsOf))),
    payoffs: sum(person.stays.map(payoffCentsOf)),
    adjustments: adjustmentCentsOf(person),
  };
}
