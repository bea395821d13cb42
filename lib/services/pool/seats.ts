import { Refusal } from "../../contract/errors.ts";
import type { SeatOutcome } from "../../contract/fires.ts";
import { admit, type WorkerHistory } from "../../rules/people/admission.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import type { Seat } from "../../rules/engine/model.ts";
import { finishSeat, hearFromSeat } from "../../rules/dispatch/seats.ts";
import type { SeatRef } from "../views/links.ts";
import { exitUrl } from "../views/worker.ts";
import type { Core } from "./core.ts";

function readToken(core: Core, seatToken: string): SeatRef {
  const ref = core.links.readSeatToken(seatToken);
  if (ref) return ref;
  throw new Refusal("not_found", "This is not a seat token. Pass on the task URL's seatToken parameter unchanged.");
}

function seatOf(draft: Draft, { stayId, fireId }: SeatRef): Seat {
  const seat = draft.seats.find(stayId);
  if (seat?.fireId === fireId) return seat;
  throw new Refusal("seat_closed", "This seat was not confirmed in time, so its token does not work.");
}

/** Records a task page's report, and returns the address to send its worker to. */
export async function reportSeat(core: Core, seatToken: string, outcome: SeatOutcome, info?: unknown): Promise<string> {
  const ref = readToken(core, seatToken);
  const { stayId, taskId } = ref;
  const known = await core.db.read.stay.findUnique({ where: { id: stayId }, select: { workerKey: true } });
  const { result: seat, pool } = await core.pools.run(taskId, {
    needs: { stayId, workerKey: known?.workerKey },
    decide(draft, { historyOf }) {
      const before = seatOf(draft, ref);
      const after = finishSeat(draft, before, outcome, info);
      const returns = after !== before && draft.settings.returnToPool;
      return returns ? returnToPool(draft, after, historyOf(after.workerKey)) : after;
    },
  });
  if (seat.nextStayId === null) return exitUrl(core.links, pool, pool.stays.get(stayId));
  return core.links.publicUrl + core.links.waitPath({ id: seat.nextStayId, taskId });
}

/** A worker whom the pool will not take back is simply done. */
function returnToPool(draft: Draft, seat: Seat, history: WorkerHistory): Seat {
  const { workerId, params, origin, verified, submissionId, leaveBy } = draft.stays.get(seat.id);
  try {
    const admission = admit(draft, { workerId, params, origin, verified, submissionId, leaveBy }, history);
    return "stay" in admission ? draft.seats.update(seat, { nextStayId: admission.stay.id }) : seat;
  } catch (error) {
    if (error instanceof Refusal) return seat;
    throw error;
  }
}

/** Where to send a worker whose seat closed before they reported: they are still owed a way out. */
export async function exitOfSeat(core: Core, seatToken: string): Promise<string> {
  const ref = readToken(core, seatToken);
  const { result: seat, pool } = await core.pools.run(ref.taskId, {
    needs: { stayId: ref.stayId },
    decide: (draft) => seatOf(draft, ref),
  });
  return core.links.receipt(pool.stays.get(seat.id));
}

/** Says whether the seat needs further heartbeats. */
export async function heartbeat(core: Core, seatToken: string, leaving: boolean): Promise<boolean> {
  const ref = readToken(core, seatToken);
  const { result } = await core.pools.run(ref.taskId, {
    needs: { stayId: ref.stayId },
    decide: (draft) => hearFromSeat(draft, seatOf(draft, ref), leaving),
  });
  return result;
}
