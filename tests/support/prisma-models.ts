import { readFileSync, readdirSync } from "node:fs";

const SQL_TYPES = {
  sqlite: { String: "TEXT", Int: "INTEGER", BigInt: "BIGINT", Boolean: "BOOLEAN", Json: "JSONB", Float: "REAL" },
  postgresql: {
    String: "TEXT",
    Int: "INTEGER",
    BigInt: "BIGINT",
    Boolean: "BOOLEAN",
    Json: "JSONB",
    Float: "DOUBLE PRECISION",
  },
};

const names = (list) => list.split(",").map((name) => name.trim());

/** The tables that the Prisma models describe, for one kind of database. */
export function tablesOfModels(kind, files = readdirSync("prisma/models")) {
  const source = files.map((file) => readFileSync(`prisma/models/${file}`, "utf8")).join("\n");
  return [...source.matchAll(/^model (\w+) \{([^}]*)\}/gm)].map(([, name, body]) => {
    const table = { name, columns: [], primaryKey: [], indexes: [], foreignKeys: [] };
    for (const line of body.split("\n").map((each) => each.trim())) {
      const block = /^@@(id|unique|index)\(\[(.*)\]\)/.exec(line);
      const relation = /^\w+\s+(\w+)\??\s+@relation\(fields: \[(\w+)\]/.exec(line);
      const field = /^(\w+)\s+(\w+)(\?)?(.*)/.exec(line);
      if (block?.[1] === "id") table.primaryKey = names(block[2]);
      else if (block) table.indexes.push({ columns: names(block[2]), unique: block[1] === "unique" });
      else if (relation) table.foreignKeys.push({ column: relation[2], table: relation[1] });
      else if (field && SQL_TYPES[kind][field[2]]) {
        table.columns.push({ name: field[1], type: SQL_TYPES[kind][field[2]], nullable: Boolean(field[3]) });
        if (field[4].includes("@id")) table.primaryKey = [field[1]];
        if (field[4].includes("@unique")) table.indexes.push({ columns: [field[1]], unique: true });
      }
    }
    return table;
  });
}
