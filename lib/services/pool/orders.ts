import type { Caller } from "../../contract/rights.ts";
import { repeatOf, type Circumstances } from "../../rules/dispatch/fire-orders.ts";
import type { FireOrder } from "../../rules/model/fire-states.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Fire } from "../../rules/model/records.ts";
import type { Cap } from "../../rules/money/allowance.ts";
import type { Queries } from "../../store/database.ts";
import { committedByKey, lockKey } from "../../store/money/key-spend.ts";
import { toFire } from "../../store/pool/rows.ts";
import { sha256 } from "../../support/signer.ts";
import type { Core } from "./core.ts";
import { taskIdOf } from "./tasks.ts";

/** Who orders a fire, and in which task. */
export interface Sender {
  readonly task: string;
  readonly caller: Caller;
  readonly idempotencyKey?: string;
}

type Prepared = Circumstances & { earlier?: Fire };

/** The one way in which a requester's fire, call or ask is made, so that each is made once, and within its key's cap. */
export async function placeOrder(
  core: Core,
  { task, caller, idempotencyKey }: Sender,
  plain: FireOrder,
  decide: (draft: Draft, order: FireOrder, circumstances?: Circumstances) => Fire,
): Promise<{ fire: Fire; pool: Draft }> {
  const taskId = await taskIdOf(core, task);
  const order = idempotencyKey ? { ...plain, idempotencyKey, requestHash: sha256(JSON.stringify(plain)) } : plain;
  const excludesOf = order.options.excludeWorkers ? order.afterId : null;
  const prepare = async (tx: Queries): Promise<Prepared> => {
    const earlier =
      idempotencyKey && (await tx.fire.findUnique({ where: { taskId_idempotencyKey: { taskId, idempotencyKey } } }));
    if (earlier) return { earlier: toFire(earlier) };
    return { earlierKeys: await seatedKeys(tx, taskId, excludesOf), cap: await lockCap(core, tx, caller) };
  };

  const { result, pool } = await core.pools.run<Fire, Prepared | undefined>(taskId, {
    needs: { fireId: order.afterId ?? undefined },
    ...((idempotencyKey ?? excludesOf ?? caller.maxCentsPerDay) !== null && { prepare }),
    decide: (draft, { prepared }) => repeatOf(order, prepared?.earlier) ?? decide(draft, order, prepared),
  });
  return { fire: pool.fires.find(result.id) ?? result, pool };
}

async function lockCap({ clock }: Core, tx: Queries, { key, maxCentsPerDay }: Caller): Promise<Cap | undefined> {
  if (key === null || maxCentsPerDay === null) return undefined;
  await lockKey(tx, key.id);
  return { keyId: key.id, leftCents: Math.max(0, maxCentsPerDay - (await committedByKey(tx, key.id, clock.now()))) };
}

export async function seatedKeys(q: Queries, taskId: string, fireId: string | null | undefined): Promise<string[]> {
  const seats = fireId ? await q.seat.findMany({ where: { fireId }, select: { taskId: true, workerKey: true } }) : [];
  return seats.filter((seat) => seat.taskId === taskId).map((seat) => seat.workerKey);
}
