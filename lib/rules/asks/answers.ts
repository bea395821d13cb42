import { comparable, type AskRequest } from "../../contract/asks.ts";
import type { Seat } from "../model/seat.ts";

/** What an ask's seat keeps as its `info`. Erasing the worker takes it away. */
export interface Reply {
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
