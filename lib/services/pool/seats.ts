import type { AnswerReply, AnswerRequest } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import type { HeartbeatReply, SeatOutcome, SeatView } from "../../contract/fires.ts";
import { answerAndReturn } from "../../rules/asks/returning.ts";
import { finishAndReturn, finishSeat, hearFromSeat } from "../../rules/dispatch/seat-endings.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Seat } from "../../rules/model/records.ts";
import type { WorkerHistory } from "../../rules/people/refusals.ts";
import type { SeatRef } from "../views/links.ts";
import { seatView } from "../views/requester.ts";
import { exitUrl } from "../views/worker.ts";
import type { Committed } from "./command.ts";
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

/** Has a seat's own page end it, with all that is needed to put its worker back in the pool. */
async function endOwnSeat(
  core: Core,
  seatToken: string,
  end: (draft: Draft, seat: Seat, history: WorkerHistory) => Seat,
): Promise<Committed<Seat>> {
  const ref = readToken(core, seatToken);
  const { stayId, taskId } = ref;
  const known =
    core.pools.peek(taskId)?.seats.find(stayId) ??
    (await core.db.read.stay.findUnique({ where: { id: stayId }, select: { workerKey: true } }));
  return core.pools.run(taskId, {
    needs: { stayId, workerKey: known?.workerKey },
    decide(draft, { historyOf }) {
      const seat = seatOf(draft, ref);
      return end(draft, seat, historyOf(seat.workerKey));
    },
  });
}

/** Records a task page's report, and returns the address to send its worker to. */
export async function reportSeat(core: Core, seatToken: string, outcome: SeatOutcome, info?: unknown): Promise<string> {
  const { result: seat, pool } = await endOwnSeat(core, seatToken, (draft, before, history) =>
    finishAndReturn(draft, before, outcome, info, history),
  );
  if (seat.nextStayId === null) return exitUrl(core.links, pool, pool.stays.get(seat.id));
  return core.links.publicUrl + core.links.waitPath({ id: seat.nextStayId, taskId: seat.taskId });
}

export async function answerSeat(core: Core, seatToken: string, request: AnswerRequest): Promise<AnswerReply> {
  const { result } = await endOwnSeat(core, seatToken, (draft, seat, history) =>
    answerAndReturn(draft, seat, request, history),
  );
  const { state, nextStayId: id, taskId } = result;
  return { state, token: id && core.links.workerToken({ id, taskId }) };
}

/** The requester's word in place of the task page's. The worker finds their way out by their entry link. */
export async function endSeat(core: Core, id: string, outcome: SeatOutcome): Promise<SeatView> {
  const known = await core.db.read.seat.findUnique({ where: { id }, select: { taskId: true } });
  if (!known) throw new Refusal("not_found", `There is no seat with the id "${id}". Check the id.`);
  const { result } = await core.pools.run(known.taskId, {
    needs: { stayId: id },
    decide(draft) {
      const seat = draft.seats.get(id);
      if (seat.state === "working" || seat.state === outcome) return finishSeat(draft, seat, outcome, undefined);
      throw new Refusal("conflict", `Only a working seat can be ended, and this one is "${seat.state}".`);
    },
  });
  return seatView(result);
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

export async function heartbeat(core: Core, seatToken: string, leaving: boolean): Promise<HeartbeatReply> {
  const ref = readToken(core, seatToken);
  const { result } = await core.pools.run(ref.taskId, {
    needs: { stayId: ref.stayId },
    decide: (draft) => hearFromSeat(draft, seatOf(draft, ref), leaving),
  });
  return result;
}
