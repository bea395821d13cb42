import { DUE_REASONS, DUE_REMEDIES, type DueItem, type DueReason, type DueView } from "../../contract/due.ts";
import { Refusal } from "../../contract/errors.ts";
import { Draft } from "../../rules/model/draft.ts";
import { PAYABLE, unbookedCents, type Participant } from "../../rules/model/participant.ts";
import { workerKeyOf, type Task } from "../../rules/model/records.ts";
import { UNSETTLED } from "../../rules/money/approvals.ts";
import { acceptableCents } from "../../rules/money/payoffs.ts";
import { settleReward } from "../../rules/people/decisions.ts";
import { whyRewardIsDue } from "../../rules/people/due.ts";
import type { Prisma } from "../../store/generated/sqlite/client.ts";
import { balanceOfAccount } from "../../store/money/accounts.ts";
import { loadParticipantsById, pagesOfParticipants } from "../../store/pool/history.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import type { Paging } from "../views/requester.ts";
import { scanAccounts } from "./accounts.ts";
import { isBeyondProlific } from "./bonuses.ts";
import { awaitingPayoff } from "./payoffs.ts";
import { prolificWaves, tryToCatchUp } from "./sightings.ts";

// Everyone who has not had all that their page promised.

type Due = Omit<DueItem, "remedy">;
type DueReward = readonly [Participant, DueReason];

/** On Prolific these can still be paid there, so owing them too would pay twice. */
const IN_PROLIFICS_HANDS: DueReason[] = ["toApprove", "notBack", "approving"];
const RECORDS_PER_COMMIT = 250;

function unsettledOf(taskId: string): Prisma.ParticipantWhereInput {
  return { taskId, claim: { in: ["undecided", ...PAYABLE] }, settlement: null };
}

/** A pool of plain links may have a million past workers, of whom none was promised a reward. */
function mayHaveRewards(pool: Draft): boolean {
  const hasPlatform = pool.task.waves.some(({ platform }) => (platform?.kind ?? "link") !== "link");
  return hasPlatform || pool.task.baseCents > 0 || pool.tally().undecided.count > 0;
}

async function* dueRewards({ db, config, pools }: Core, taskId: string): AsyncGenerator<DueReward[]> {
  const pool = await pools.look(taskId);
  if (!mayHaveRewards(pool)) return;
  const { task } = pool;
  const canReadProlific = config.PROLIFIC_API_TOKEN !== undefined;
  const where = { state: { in: UNSETTLED }, payout: { taskId: task.id } };
  const approving = new Set((await db.read.approval.findMany({ where })).map((each) => each.participantId));
  for await (const page of pagesOfParticipants(db.read, unsettledOf(task.id))) {
    yield page.flatMap((participant): DueReward[] => {
      const reason = whyRewardIsDue(task, participant, {
        canReadProlific,
        isBeingApproved: approving.has(participant.id),
      });
      return reason ? [[participant, reason]] : [];
    });
  }
}

function dueReward([participant, reason]: DueReward): Due {
  const { workerId, wave, baseCents, studyRewardCents } = participant;
  const cents = reason === "undecided" ? unbookedCents(participant) : baseCents;
  return { workerId, wave, what: "reward", cents: cents || studyRewardCents, reason };
}

/** Those of the workers whose latest payment Prolific could not make. */
async function refusedAmong({ db }: Core, taskId: string, keys: string[]): Promise<Set<string>> {
  if (keys.length === 0) return new Set();
  const where = { taskId, workerKey: { in: keys } };
  const payments = await db.read.payment.findMany({ where, orderBy: { payout: { number: "asc" } } });
  const latest = new Map(payments.map((payment) => [payment.workerKey, payment]));
  return new Set(keys.filter((key) => isBeyondProlific(latest.get(key)?.problem ?? "")));
}

async function* duePay(core: Core, taskId: string): AsyncGenerator<Due[]> {
  for await (const accounts of scanAccounts(core, taskId)) {
    const failedKeys = accounts.filter(({ payments }) => payments.failed).map(({ workerKey }) => workerKey);
    const refused = await refusedAmong(core, taskId, failedKeys);
    yield accounts.flatMap((account) => {
      const { owedCents, sentCents, unclearCents } = balanceOfAccount(account);
      const { byHand = 0 } = account.payments;
      const parts: [DueReason, number][] = [
        [refused.has(account.workerKey) ? "refused" : "owed", owedCents],
        ["unclear", unclearCents],
        ["byHand", byHand],
        ["sending", sentCents - byHand],
      ];
      const { workerId } = account;
      return parts.flatMap(([reason, cents]): Due[] =>
        cents > 0 ? [{ workerId, wave: null, what: "pay", cents, reason }] : [],
      );
    });
  }
}

async function duePayoffs({ db }: Core, task: Task): Promise<Due[]> {
  const seats = await db.read.seat.findMany({
    where: awaitingPayoff(task.id),
    select: { workerId: true, claimedCents: true, maxPayoffCents: true },
    orderBy: { workerKey: "asc" },
  });
  return seats.map(({ workerId, ...claim }) => ({
    workerId,
    wave: null,
    what: "pay",
    cents: acceptableCents(task, claim),
    reason: "payoff",
  }));
}

/** Reads Prolific if a reward may have moved there, and gives the task as it then is. */
async function caughtUp(core: Core, taskName: string): Promise<{ task: Task; problem: string | null }> {
  const { task } = await lookAtTask(core, taskName);
  const wave = { in: prolificWaves(task).map(({ number }) => number) };
  const where = { taskId: task.id, wave, OR: [{ settlement: null }, { settlement: "owed" }] };
  const mayHaveMoved = (await core.db.read.participant.findFirst({ where })) !== null;
  return { task, problem: mayHaveMoved ? await tryToCatchUp(core, task.id) : null };
}

/** In the order of the reasons, and then of the workers' ids. */
export async function listDue(core: Core, taskName: string, { offset, limit }: Paging): Promise<DueView> {
  const { task, problem } = await caughtUp(core, taskName);
  const counts: DueView["counts"] = {};
  const first = new Map(DUE_REASONS.map((reason): [DueReason, Due[]] => [reason, []]));
  const take = (due: Due): void => {
    const count = (counts[due.reason] = (counts[due.reason] ?? 0) + 1);
    if (count <= offset + limit) first.get(due.reason)?.push(due);
  };
  for await (const page of dueRewards(core, task.id)) page.map(dueReward).forEach(take);
  (await duePayoffs(core, task)).forEach(take);
  for await (const page of duePay(core, task.id)) page.forEach(take);
  const items = [...first.values()].flat().slice(offset, offset + limit);
  return {
    items: items.map((due) => ({ ...due, remedy: DUE_REMEDIES[due.reason] })),
    total: Object.values(counts).reduce((sum, count) => sum + count, 0),
    counts,
    problem,
  };
}

/** How many people are due something that no payout is seeing to, by the stored records. It reads every account. */
export async function countDue(core: Core, taskId: string): Promise<number> {
  const people = new Set<string>();
  const take = ({ workerId, reason }: Due): void => {
    if (!["undecided", "unclear", "approving", "sending"].includes(reason)) people.add(workerKeyOf(workerId));
  };
  for await (const page of dueRewards(core, taskId)) page.map(dueReward).forEach(take);
  for await (const page of duePay(core, taskId)) page.forEach(take);
  return people.size;
}

export interface RewardSettlement {
  readonly as: "paid" | "owed";
  readonly workerIds?: readonly string[];
  readonly wave?: number;
}

/** The requester's word on rewards that no platform is seen to pay. Returns how many it settled. */
export async function settleRewards(
  core: Core,
  taskName: string,
  { as, workerIds, wave }: RewardSettlement,
): Promise<number> {
  const { task, problem } = await caughtUp(core, taskName);
  if (problem && as === "owed") throw new Refusal("conflict", `${problem} Try again, so that nobody is paid twice.`);
  const named = workerIds && new Set(workerIds.map(workerKeyOf));
  const chosen: string[] = [];
  for await (const page of dueRewards(core, task.id)) {
    for (const [{ id, workerId, workerKey, wave: theirs }, reason] of page) {
      const isMeant = named ? named.has(workerKey) : reason === "unconfirmed" || reason === "partial";
      if (!isMeant || reason === "undecided" || theirs !== (wave ?? theirs)) continue;
      if (reason === "approving" || (as === "owed" && IN_PROLIFICS_HANDS.includes(reason))) {
        throw new Refusal(
          "conflict",
          `Prolific can still pay the reward of "${workerId}". Leave it to a payout there.`,
        );
      }
      chosen.push(id);
    }
  }
  if (chosen.length === 0) throw new Refusal("conflict", "No such reward is due. Look at the list of those who are.");

  let settled = 0;
  for await (const ids of slicesOf(chosen, RECORDS_PER_COMMIT)) {
    const { result } = await core.pools.run(task.id, {
      prepare: (tx) => loadParticipantsById(tx, ids),
      decide(draft, { prepared: participants }) {
        draft.recall({ participants });
        return participants.filter((each) => settleReward(draft, each, as === "paid" ? "hand" : "owed")).length;
      },
    });
    settled += result;
  }
  return settled;
}

export async function refuseIfRewardsDue(core: Core, taskName: string): Promise<void> {
  const { task } = await caughtUp(core, taskName);
  for await (const page of dueRewards(core, task.id)) {
    if (page.length > 0)
      throw new Refusal("conflict", "A reward is still due in this task. Settle it on the Pay tab first.");
  }
}
