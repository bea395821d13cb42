import { isActive, type Participant } from "./participant.ts";
import type { Fire, Stay, Task } from "./records.ts";
import type { Seat } from "./seat.ts";
import { Tally } from "./tally.ts";

export interface PoolRows {
  readonly participants: readonly Participant[];
  readonly stays: readonly Stay[];
  readonly fires: readonly Fire[];
  readonly seats: readonly Seat[];
}

/** Open, and invited, held, offered a seat or at attention. */
export function isCalled({ endedAt, callState, attentiveUntil }: Stay): boolean {
  if (endedAt !== null) return false;
  return callState === "invited" || callState === "held" || callState === "offered" || attentiveUntil !== null;
}

/** What is live in one task, as committed: its participants, open stays, unfinished fires and their seats. */
export class Pool {
  readonly participants = new Map<string, Participant>();
  readonly stays = new Map<string, Stay>();
  /** The few of those stays that a fire has singled out. */
  readonly calledStays = new Map<string, Stay>();
  readonly fires = new Map<string, Fire>();
  readonly seats = new Map<string, Seat>();
  readonly tally = new Tally();
  /** Nothing falls due before this. It may be too early, never too late. */
  wakeAt = 0;

  constructor(public task: Task) {}

  /** Takes in committed rows, and lets go of those that have become history. */
  absorb(task: Task, rows: PoolRows): void {
    this.task = task;
    const ids = new Set([...rows.participants.map(({ id }) => id), ...rows.stays.map((stay) => stay.participantId)]);
    const count = (sign: 1 | -1): void => {
      for (const each of ids) this.tally.count(this.participants.get(each), (id) => this.stays.get(id), sign);
    };
    count(-1);
    for (const participant of rows.participants) {
      if (isActive(participant)) this.participants.set(participant.id, participant);
      else this.participants.delete(participant.id);
    }
    for (const stay of rows.stays) {
      if (stay.endedAt === null) this.stays.set(stay.id, stay);
      else this.stays.delete(stay.id);
      if (isCalled(stay)) this.calledStays.set(stay.id, stay);
      else this.calledStays.delete(stay.id);
    }
    count(1);
    let anyFinished = false;
    for (const fire of rows.fires) {
      if (fire.finishedAt === null) this.fires.set(fire.id, fire);
      else anyFinished = this.fires.delete(fire.id) || anyFinished;
    }
    for (const seat of rows.seats) if (this.fires.has(seat.fireId)) this.seats.set(seat.id, seat);
    if (!anyFinished) return;
    for (const seat of this.seats.values()) if (!this.fires.has(seat.fireId)) this.seats.delete(seat.id);
  }
}
