import { createHash } from "node:crypto";
import type { z } from "zod";
import { parseInput, Refusal } from "../../contract/errors.ts";
import { taskName } from "../../contract/fields.ts";
import { UNREADABLE } from "../lists/decode.ts";
import { ID_RANDOM_BYTES, makeId } from "../../rules/model/ids.ts";
import { remark, type LegacyRow, type LegacyTables, type Remark, type TableName } from "./tables.ts";
import { readTime } from "./time.ts";

/** Goes through the old rows, and keeps account of those that it cannot use. */
export class RowReader {
  readonly skipped: Remark[];
  /** About rows that were imported in part. */
  readonly warnings: Remark[] = [];
  /** Rows that only say again what another has said. */
  repeats = 0;

  constructor(private readonly tables: LegacyTables) {
    this.skipped = [...tables.unreadable];
  }

  /** Reads each row of a table. One for which `read` throws a refusal is skipped, with that as the reason. */
  map<Item>(table: TableName, read: (row: LegacyRow) => Item): Item[] {
    return this.tables.rows(table).flatMap((row) => {
      try {
        return [read(row)];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.skip(row, error.message);
        return [];
      }
    });
  }

  skip(row: LegacyRow, reason: string): void {
    this.skipped.push(remark(row, reason));
  }

  warn(row: LegacyRow, reason: string): void {
    this.warnings.push(remark(row, reason));
  }

  /** Null if the row has no time there, with a warning if it has something else. */
  time(row: LegacyRow, column: string): number | null {
    const time = readTime(row.cells[column.toLowerCase()], this.tables.zoneOffsetMs);
    if (!Number.isNaN(time)) return time;
    this.warn(row, `${column}: is not a date and time, so it was left out.`);
    return null;
  }
}

export function cell<Schema extends z.ZodType>(row: LegacyRow, column: string, schema: Schema): z.output<Schema> {
  const value = row.cells[column.toLowerCase()];
  if (value?.includes(UNREADABLE)) throw new Refusal("invalid_request", `${column}: is not in UTF-8.`);
  return parseInput(schema, value, column);
}

export function taskCell(row: LegacyRow, column = "task"): string | undefined {
  return row.cells[column.toLowerCase()]?.trim() ? cell(row, column, taskName) : undefined;
}

/** The same old row always gets the same id, which is how a second import knows what it has seen. */
export function importedId(...identity: (string | number | null | undefined)[]): string {
  const hash = createHash("sha256").update(JSON.stringify(identity)).digest();
  return makeId(hash.readUInt32BE(ID_RANDOM_BYTES) * 1_000, hash.subarray(0, ID_RANDOM_BYTES));
}
