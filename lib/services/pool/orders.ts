import { repeatOf } from "../../rules/dispatch/fire-orders.ts";
import type { FireOrder } from "../../rules/model/fire-states.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Fire } from "../../rules/model/records.ts";
import type { Queries } from "../../store/database.ts";
import { toFire } from "../../store/pool/rows.ts";
import { sha256 } from "../../support/signer.ts";
import type { Core } from "./core.ts";
import { taskIdOf } from "./tasks.ts";

/** In which task a fire is ordered, and under which key of the requester's own. */
export interface Sender {
  readonly task: string;
  readonly idempotencyKey?: string | undefined;
}

interface Prepared {
  readonly earlier?: Fire;
  readonly earlierKeys?: readonly string[];
}

/** The one way in which a requester's fire, call or ask is made, so that each is made once. */
export async function placeOrder(
  core: Core,
  { task, idempotencyKey }: Sender,
  plain: FireOrder,
  decide: (draft: Draft, order: FireOrder, earlierKeys?: readonly string[]) => Fire,
): Promise<{ fire: Fire; pool: Draft }> {
  const taskId = await taskIdOf(core, task);
  const order = idempotencyKey ? { ...plain, idempotencyKey, requestHash: sha256(JSON.stringify(plain)) } : plain;
  const excludesOf = order.options.excludeWorkers ? order.afterId : null;
  const prepare = async (tx: Queries): Promise<Prepared> => {
    const earlier =
      idempotencyKey && (await tx.fire.findUnique({ where: { taskId_idempotencyKey: { taskId, idempotencyKey } } }));
    return earlier ? { earlier: toFire(earlier) } : { earlierKeys: await seatedKeys(tx, taskId, excludesOf) };
  };
  const { result, pool } = await core.pools.run<Fire, Prepared | undefined>(taskId, {
    needs: { fireId: order.afterId ?? undefined },
    ...(Boolean(idempotencyKey ?? excludesOf) && { prepare }),
    decide: (draft, { prepared }) => repeatOf(order, prepared?.earlier) ?? decide(draft, order, prepared?.earlierKeys),
  });
  return { fire: pool.fires.find(result.id) ?? result, pool };
}

export async function seatedKeys(q: Queries, taskId: string, fireId: string | null | undefined): Promise<string[]> {
  const seats = fireId ? await q.seat.findMany({ where: { fireId }, select: { taskId: true, workerKey: true } }) : [];
  return seats.filter((seat) => seat.taskId === taskId).map((seat) => seat.workerKey);
}
