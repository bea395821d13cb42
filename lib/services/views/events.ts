import type { PoolEvent } from "../../contract/webhooks.ts";
import { hasEnded } from "../../rules/asks/endings.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Task } from "../../rules/model/records.ts";
import { isAvailable } from "../../rules/people/stay.ts";
import { askView } from "./ask.ts";
import { fireView, seatView } from "./requester.ts";

/** What happened in a transaction, read from the difference that it makes. */
export function eventsOf(before: Task, draft: Draft): PoolEvent[] {
  const { name: task, poolLow, settings } = draft.task;
  const opened: PoolEvent[] = [];
  const seats: PoolEvent[] = [];
  const closed: PoolEvent[] = [];

  for (const fire of draft.fires.changed.values()) {
    const earlier = draft.fires.before(fire.id);
    const data = fireView(task, fire, draft.now);
    const called = fire.call !== (earlier?.call ?? 0);
    if (called) opened.push({ type: "fire.opened", data });
    if (fire.state === "filled" && (called || earlier?.state !== "filled")) closed.push({ type: "fire.filled", data });
    if (fire.broken && !earlier?.broken) closed.push({ type: "group.broken", data });
    if (fire.finishedAt !== null && !earlier?.finishedAt) closed.push({ type: "fire.finished", data });
    if (fire.options.ask && hasEnded(fire) && !(earlier && hasEnded(earlier)))
      closed.push({ type: "ask.finished", data: askView(draft.task, fire, draft.seatsOf(fire)) });
  }
  for (const seat of draft.seats.changed.values()) {
    const earlier = draft.seats.before(seat.id);
    if (earlier?.state === seat.state) continue;
    seats.push({ type: earlier ? "seat.finished" : "seat.taken", data: { ...seatView(seat, draft.now), task } });
  }
  if (poolLow && !before.poolLow && settings.lowPoolBelow !== null) {
    const online = draft.stays.filter(isAvailable).length;
    closed.push({ type: "pool.low", data: { task, online, lowPoolBelow: settings.lowPoolBelow } });
  }
  return [...opened, ...seats, ...closed];
}
