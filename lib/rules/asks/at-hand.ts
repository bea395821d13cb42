// Who could take a question now, or in a moment.
import type { Draft } from "../model/draft.ts";
import type { Asking, Stay } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { isAvailable, returnsToPool } from "../people/stay.ts";

/** A page learns within 2 s that its question has closed, and a reload takes no longer. */
const RETURN_MS = 5_000;

function stillExpected({ task, now }: Draft): Asking["returning"] {
  return task.asking.returning.filter(([, until]) => until > now);
}

/** Their seat has ended with no call from their page, which is likely to follow. */
export function expectBack(draft: Draft, { id }: Seat): void {
  if (!returnsToPool(draft)) return;
  const returning = [...stillExpected(draft), [id, draft.now + RETURN_MS] as const];
  draft.updateTask({ asking: { ...draft.task.asking, returning } });
}

export function expectNoLonger(draft: Draft, { id }: Seat): void {
  const { asking } = draft.task;
  const returning = stillExpected(draft).filter(([seatId]) => seatId !== id);
  if (returning.length < asking.returning.length) draft.updateTask({ asking: { ...asking, returning } });
}

/** Those who wait, and those who will once they are through with another question, or with a reload. */
export function peopleAtHand(draft: Draft): number {
  const isOnWayBack = (stay: Stay): boolean =>
    stay.phase === "entering"
      ? !stay.tentative && draft.participantOf(stay).readyAt !== null
      : stay.phase === "waiting" && returnsToPool(draft) && draft.now - (stay.droppedAt ?? -Infinity) < RETURN_MS;
  const asks = returnsToPool(draft) ? draft.liveFires().filter(({ mode }) => mode === "ask") : [];
  const waiting = draft.stays.filter((stay) => isAvailable(stay) || isOnWayBack(stay)).length;
  return asks.reduce((sum, { working }) => sum + working, waiting + stillExpected(draft).length);
}
