import { decide, payByHand, payOut, payThroughProlific, resolveUnclear } from "./paying.ts";
import { settlePayoffs } from "./payoffs.ts";
import { forgive } from "./seats.ts";

/** How long the requester leaves it after each look at the due list, in seconds. */
const PAUSES = [40, 150, 150, 1_200, 3_700, 3_700, 3_700, 90_000, 150, 150];

async function decideOnReward(requester, item) {
  const part = requester.world.journal.personOf(item.workerId).partIn(requester.waveOf(item));
  part.wasPutToRequester = true;
  const seats = part.stays.flatMap(({ seat }) => seat ?? []);
  if (requester.random.chance(0.25) && (await forgive(requester, seats))) return;
  const isGranted = requester.random.chance(0.5) && (await decide(requester, item, "grantReward"));
  if (!isGranted) await decide(requester, item, "withholdReward");
}

function settle(requester, { workerId, wave }, as) {
  requester.world.journal.note(`the requester settles the reward of wave ${wave} as ${as}`, workerId);
  return requester.ask("settleRewards", { as, workerIds: [workerId], wave });
}

/** Gives the reward on the platform's site, and by hand whatever that pays short of what the list shows. */
async function seeToReward(requester, item) {
  const { workerId, cents } = item;
  const wave = requester.waveOf(item);
  const { rewarded } = await requester.ask("getParticipant", { workerId, wave: item.wave });
  // One who is due without the reward was screened out, and approving them would pay it all.
  if (rewarded) wave.approve(workerId);
  const paid = wave.rewardPaidTo(workerId) ?? (wave.screenOutPaidTo(workerId) || null);
  if (paid === null && cents && requester.random.chance(0.5)) return settle(requester, item, "owed");
  const short = Math.max(0, (cents ?? 0) - (paid ?? 0));
  if (short > 0 || paid === null) requester.world.wallet.pay({ workerId, wave, cents: short, what: "reward by hand" });
  return settle(requester, item, "paid");
}

/** What the requester does about each item with this reason. */
const FOR_EACH = {
  undecided: decideOnReward,
  unconfirmed: seeToReward,
  partial: seeToReward,
  rejected: (requester, item) => settle(requester, item, "owed"),
  noSubmission: (requester, item) => settle(requester, item, "owed"),
};

/** What they do once, if any item has one of these reasons. The other reasons only ask them to wait. */
const FOR_ALL = [
  [["payoff"], settlePayoffs],
  [["unclear"], resolveUnclear],
  [["refused"], payByHand],
  [["owed"], payOut],
  [["toApprove", "notBack", "timedOut"], payThroughProlific],
];

/** Pays, and then follows the due list's remedies and nothing else. */
export async function settleUp(requester) {
  const { timeline, journal, stage } = requester.world;
  await payOut(requester);
  for (const seconds of PAUSES) {
    await timeline.runFor(seconds);
    await stage.runJobs();
    const { items } = await requester.ask("listDue", { limit: 500 });
    if (items.length === 0) return;
    for (const item of items) {
      journal.note(`due: ${item.what} of ${item.cents} cents in wave ${item.wave}, ${item.reason}`, item.workerId);
      await FOR_EACH[item.reason]?.(requester, item);
    }
    for (const [reasons, remedy] of FOR_ALL) {
      if (items.some(({ reason }) => reasons.includes(reason))) await remedy(requester);
    }
  }
}
