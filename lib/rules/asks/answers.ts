import { comparable, type AnswerRequest, type AskRequest } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import { stopFire } from "../model/fire-states.ts";
import { toMs, type Fire } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { closeSeat } from "../seats/endings.ts";

/** What an ask's seat keeps as its `info`. Erasing the worker takes it away. */
interface Reply {
  readonly answer?: string;
  /** Its place among the answers, which can share a millisecond. */
  readonly order?: number;
  readonly simulated?: true;
  readonly reported?: true;
}

export function replyOf({ info }: Seat): Reply {
  return (JSON.parse(info ?? "null") as Reply | null) ?? {};
}

/** The seats that have answered, in the order they did. */
export function answered(seats: readonly Seat[]): Seat[] {
  return seats
    .filter(({ state }) => state === "completed")
    .sort((a, b) => (a.endedAt ?? 0) - (b.endedAt ?? 0) || (replyOf(a).order ?? 0) - (replyOf(b).order ?? 0));
}

/** The first answer that `agree` workers gave. */
export function agreedAnswer({ agree }: AskRequest, seats: readonly Seat[]): string | null {
  if (agree === undefined) return null;
  const counts = new Map<string, number>();
  for (const answer of answered(seats).flatMap((seat) => replyOf(seat).answer ?? [])) {
    const count = (counts.get(comparable(answer)) ?? 0) + 1;
    if (count === agree) return answer;
    counts.set(comparable(answer), count);
  }
  return null;
}

export function isAnswered(ask: AskRequest, seats: readonly Seat[]): boolean {
  return seats.filter(({ state }) => state === "completed").length >= ask.count || agreedAnswer(ask, seats) !== null;
}

/** Takes a worker's answer, or their skip. One that comes after the seat has ended changes nothing. */
export function takeAnswer(draft: Draft, seat: Seat, { answer, report }: AnswerRequest): Seat {
  const fire = draft.fires.get(seat.fireId);
  const { ask } = fire.options;
  if (!ask) throw new Refusal("conflict", "This seat has no question. Report its outcome instead.");
  if (seat.state !== "working") return seat;
  const keep = (reply: Reply): Seat => draft.seats.update(seat, { info: JSON.stringify(reply) });
  if (answer === null || report) return closeSeat(draft, report ? keep({ reported: true }) : seat, "skipped", "page");

  const given = ask.choices ? ask.choices.find((choice) => comparable(choice) === comparable(answer)) : answer;
  if (given === undefined) throw new Refusal("invalid_request", "answer: is not one of the choices.");
  const simulated = draft.participantOf(seat).origin === "simulated" || undefined;
  const closed = closeSeat(draft, keep({ answer: given, order: fire.completed + 1, simulated }), "completed", "page");
  // At once, since the next answer may be in the same commit.
  if (isAnswered(ask, draft.seatsOf(fire))) endAsk(draft, fire, "filled");
  return closed;
}

/** An ask's time runs from when it was made, wherever it is in the queue, because its asker is waiting. */
export function applyAskDeadlines(draft: Draft): void {
  for (const fire of draft.fires.filter(({ mode, finishedAt }) => mode === "ask" && finishedAt === null)) {
    const isOver = fire.state === "filled" && fire.working === 0;
    const deadline = fire.createdAt + toMs(fire.options.expiresInSeconds);
    if (!isOver && draft.dueOrWakeBy(deadline)) endAsk(draft, fire, "expired");
  }
}

/** Those who still have the question before them are paid for it. */
function endAsk(draft: Draft, { id }: Fire, state: "filled" | "expired"): void {
  stopFire(draft, draft.fires.get(id), state, null);
  for (const seat of draft.seatsOf({ id })) if (seat.state === "working") closeSeat(draft, seat, "released");
}
