import type { DatabaseKind, Queries } from "./database.ts";

// Prisma's objects for the rows of a raw query end up in V8's old space, with all that they hold: 400 bytes for each
// account in an export. Only a full collection clears them, and V8 lets the heap grow by 100 MB before it makes one.

export type Select<Row> = (parts: TemplateStringsArray, ...values: (string | number)[]) => Promise<Row[]>;

const FUNCTIONS: Record<DatabaseKind, { list: string; object: string }> = {
  sqlite: { list: "json_group_array", object: "json_object" },
  postgresql: { list: "json_agg", object: "json_build_object" },
};

/**
 * Like `$queryRaw`, for a scan of many pages: each comes as one JSON text, in order of its first column. Integers come
 * as numbers.
 *
 * @example await jsonRows<Row>(db.read, db.kind, ["id"])`SELECT "id" FROM "Stay" WHERE "taskId" = ${taskId}`;
 */
export function jsonRows<Row>(q: Queries, kind: DatabaseKind, columns: readonly (keyof Row & string)[]): Select<Row> {
  return async (parts, ...values) => {
    const select = parts.reduce((sql, part, number) => `${sql}${kind === "sqlite" ? "?" : `$${number}`}${part}`);
    const { list, object } = FUNCTIONS[kind];
    const pairs = columns.map((column) => `'${column}', "${column}"`).join(", ");
    const [page] = await q.$queryRawUnsafe<[{ json: string | null }]>(
      `SELECT CAST(${list}(${object}(${pairs}) ORDER BY "${columns[0] ?? ""}") AS TEXT) AS "json" FROM (${select}) AS page`,
      ...values,
    );
    const rows = JSON.parse(page.json ?? "[]") as Row[];
    // Or the text would follow its row into old space.
    page.json = null;
    return rows;
  };
}
