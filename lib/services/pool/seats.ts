import type { AnswerReply, AnswerRequest } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import type { Heartbeat, HeartbeatReply, SeatDecision, SeatView } from "../../contract/seats.ts";
import { answerAndReturn } from "../../rules/asks/answering.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Seat } from "../../rules/model/seat.ts";
import type { WorkerHistory } from "../../rules/people/refusals.ts";
import { decideSeat } from "../../rules/seats/decisions.ts";
import {
  changesSeat,
  finishAndReturn,
  hearFromSeat,
  isTaken,
  seatClosed,
  type SeatReport,
} from "../../rules/seats/reports.ts";
import { keepFinding } from "../../rules/seats/script.ts";
import { heartbeatReplyFor } from "../views/at-task.ts";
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

/** What a rehearsal shows of the task's pages holds for the real task too. */
async function shareFindings(core: Core, { task }: Draft): Promise<void> {
  const { sourceId, scriptFindings } = task;
  if (sourceId === null || scriptFindings.length === 0) return;
  const decide = (source: Draft): void => scriptFindings.forEach((finding) => keepFinding(source, finding));
  if (await core.db.read.task.count({ where: { id: sourceId } })) await core.pools.run(sourceId, { decide });
}

/** Records a task page's report, and returns the address to send its worker to. */
export async function reportSeat(core: Core, seatToken: string, report: SeatReport): Promise<string> {
  const { result: seat, pool } = await endOwnSeat(core, seatToken, (draft, before, history) =>
    finishAndReturn(draft, before, report, history),
  );
  const url =
    seat.nextStayId === null
      ? exitUrl(core.links, pool, pool.stays.get(seat.id))
      : core.links.publicUrl + core.links.waitPath({ id: seat.nextStayId, taskId: seat.taskId });
  await shareFindings(core, pool);
  if (!isTaken(seat, report)) throw seatClosed(seat);
  return url;
}

export async function answerSeat(core: Core, seatToken: string, request: AnswerRequest): Promise<AnswerReply> {
  const { result } = await endOwnSeat(core, seatToken, (draft, seat, history) =>
    answerAndReturn(draft, seat, request, history),
  );
  const { state, nextStayId: id, taskId } = result;
  return { state, token: id && core.links.workerToken({ id, taskId }) };
}

/** The worker finds their way out in the script's bar, or by their entry link. */
export async function endSeat(core: Core, id: string, decision: SeatDecision): Promise<SeatView> {
  const known = await core.db.read.seat.findUnique({ where: { id }, select: { taskId: true } });
  if (!known) throw new Refusal("not_found", `There is no seat with the id "${id}". Check the id.`);
  const { result, pool } = await core.pools.run(known.taskId, {
    needs: { stayId: id },
    decide: (draft) => decideSeat(draft, draft.seats.get(id), decision),
  });
  return seatView(result, pool.now);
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

/** Most heartbeats only ask for news, and this process's copy of the pool has that. */
export async function heartbeat(core: Core, seatToken: string, beat: Heartbeat): Promise<HeartbeatReply> {
  const ref = readToken(core, seatToken);
  const copy = core.lease.held ? core.pools.peek(ref.taskId) : undefined;
  const known = copy?.seats.find(ref.stayId);
  if (copy && known?.fireId === ref.fireId && known.state === "working" && !changesSeat(copy, known, beat))
    return heartbeatReplyFor(copy, known, beat);
  const { pool } = await core.pools.run(ref.taskId, {
    needs: { seatId: ref.stayId },
    patient: true,
    decide: (draft) => hearFromSeat(draft, seatOf(draft, ref), beat),
  });
  const reply = heartbeatReplyFor(pool, pool.seats.get(ref.stayId), beat);
  await shareFindings(core, pool);
  return reply;
}
