/** The tables of LegionTools, each with its columns in their usual order. `key` tells it from others of its name. */
export const LEGACY_TABLES = {
  retainer: {
    key: "task",
    columns: [
      "id",
      "task",
      "task_title",
      "task_description",
      "task_keywords",
      "min_price",
      "max_price",
      "target_workers",
      "done",
      "country",
      "percentapproved",
      "instructions",
    ],
  },
  triggerFlag: { key: "link", columns: ["id", "task", "link", "firetime"] },
  released: { key: "url", columns: ["id", "url", "max", "sent", "task"] },
  whois_online: { key: "task", columns: ["id", "task", "time"] },
  workers: { key: "wid", columns: ["id", "wid", "idx", "starttime", "endtime"] },
  banned: { key: "workerid", columns: ["workerid"] },
  tutorialLog: { key: "workerid", columns: ["id", "workerid", "projectname"] },
} as const;

export type TableName = keyof typeof LEGACY_TABLES;

export interface LegacyRow {
  readonly table: TableName;
  /** The row's `id` where that is a number, or else its place in the table, from 1. */
  readonly number: number;
  /** By column name in lower case. A column that is missing or NULL is left out. */
  readonly cells: Readonly<Partial<Record<string, string>>>;
}

/** What the import has to say about one row. */
export interface Remark {
  table: TableName;
  row: number;
  reason: string;
}

export function remark({ table, number }: Omit<LegacyRow, "cells">, reason: string): Remark {
  return { table, row: number, reason };
}

/** MySQL on Windows and macOS writes table names in lower case. */
export function legacyTableOf(name: string): TableName | undefined {
  return (Object.keys(LEGACY_TABLES) as TableName[]).find((table) => table.toLowerCase() === name.toLowerCase());
}

/** The rows of a LegionTools database, whichever kind of file they came from. */
export class LegacyTables {
  /** Some table has shown itself to be LegionTools'. */
  recognised = false;
  /** How far the file's times are ahead of UTC. */
  zoneOffsetMs = 0;
  readonly unreadable: Remark[] = [];
  private readonly byTable = new Map<TableName, LegacyRow[]>();
  private readonly counts = new Map<TableName, number>();

  declare(table: TableName, columns: readonly string[]): void {
    this.recognised ||= columns.some((column) => column.toLowerCase() === LEGACY_TABLES[table].key);
  }

  add(table: TableName, columns: readonly string[], values: readonly (string | null)[]): void {
    const place = (this.counts.get(table) ?? 0) + 1;
    this.counts.set(table, place);
    const cells = Object.fromEntries(
      columns.map((column, index) => [column.toLowerCase(), values[index] ?? undefined]),
    );
    // In whois_online the id is a worker's.
    const numbered = table !== "whois_online" && /^\d{1,15}$/.test(cells.id ?? "");
    const row = { table, number: numbered ? Number(cells.id) : place, cells };
    if (values.length !== columns.length) {
      this.unreadable.push(remark(row, `has ${values.length} values for ${columns.length} columns.`));
    } else if (this.byTable.get(table)?.push(row) === undefined) {
      this.byTable.set(table, [row]);
    }
  }

  /** In the order in which LegionTools wrote them. */
  rows(table: TableName): LegacyRow[] {
    return this.byTable.get(table)?.toSorted((a, b) => a.number - b.number) ?? [];
  }
}
