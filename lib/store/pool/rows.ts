import { DEFAULT_SETTINGS } from "../../contract/settings.ts";
import type { Participant } from "../../rules/model/participant.ts";
import type { Fire, Stay, Task } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import type * as Row from "../generated/sqlite/client.ts";

/** Compiles only while a record and its table have the same columns. */
type Mirror<Record, Table> = [
  Exclude<keyof Record, keyof Table>,
  Exclude<keyof Table, keyof Record | "version">,
] extends [never, never]
  ? Record
  : unknown;

/** Every BigInt column holds a time or a count, all far below 2^53. */
function withNumbers(row: object): unknown {
  const record: Record<string, unknown> = Object.assign({}, row as Record<string, unknown>);
  for (const column in record) if (typeof record[column] === "bigint") record[column] = Number(record[column]);
  return record;
}

export function toParticipant(row: Row.Participant): Participant {
  return withNumbers(row) as Mirror<Participant, Row.Participant>;
}

export function toStay(row: Row.Stay): Stay {
  return withNumbers(row) as Mirror<Stay, Row.Stay>;
}

export function toFire(row: Row.Fire): Fire {
  return withNumbers(row) as Mirror<Fire, Row.Fire>;
}

export function toSeat(row: Row.Seat): Seat {
  return withNumbers(row) as Mirror<Seat, Row.Seat>;
}

/** Settings that are newer than the row take their defaults. */
export function toTask(row: Row.Task): Task {
  const task = withNumbers(row) as Mirror<Task, Row.Task>;
  return { ...task, settings: { ...DEFAULT_SETTINGS, ...task.settings } };
}
