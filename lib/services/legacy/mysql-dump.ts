import { UNREADABLE } from "../lists/decode.ts";
import { DumpError, Tokens } from "./sql-tokens.ts";
import { LEGACY_TABLES, LegacyTables, legacyTableOf, type TableName } from "./tables.ts";
import { offsetMs } from "./time.ts";

const NOT_COLUMNS = ["PRIMARY", "KEY", "UNIQUE", "INDEX", "CONSTRAINT", "FOREIGN", "FULLTEXT", "SPATIAL", "CHECK"];

/** Takes the rows out of what mysqldump, phpMyAdmin and their like write. Nothing in the dump is ever run. */
export function readMysqlDump(sql: string): LegacyTables {
  return new DumpReader(new Tokens(sql)).read();
}

class DumpReader {
  private readonly tables = new LegacyTables();
  private readonly columns = new Map<TableName, string[]>();
  private zoneOffsetMs = 0;

  constructor(private readonly tokens: Tokens) {}

  read(): LegacyTables {
    const { tokens } = this;
    while (tokens.current) {
      if (tokens.take("CREATE")) this.readCreate();
      else if (tokens.take("INSERT", "REPLACE")) this.readInsert();
      else if (tokens.take("SET")) this.readZone();
      else if (tokens.take("PRAGMA")) throw new DumpError("is a dump of an SQLite file. Import that file itself");
      else if (tokens.take("COPY")) throw new DumpError("is a PostgreSQL dump, and LegionTools made none");
      else if (tokens.take("DELIMITER")) this.skipRoutines();
      while (!tokens.atEndOfStatement) tokens.advance();
      tokens.advance();
    }
    return this.tables;
  }

  /** The bodies of triggers and procedures, which run up to `DELIMITER ;`, may hold inserts of their own. */
  private skipRoutines(): void {
    while (this.tokens.current && !this.tokens.take("DELIMITER")) this.tokens.advance();
  }

  private readZone(): void {
    const { tokens } = this;
    tokens.take("SESSION");
    if (!tokens.take("TIME_ZONE", "@@TIME_ZONE") || !tokens.take("=")) return;
    this.zoneOffsetMs = offsetMs(tokens.current?.text ?? "");
  }

  /** `table` or `database.table`. */
  private readTableName(): TableName | undefined {
    const first = this.tokens.advance();
    return legacyTableOf((this.tokens.take(".") ? this.tokens.advance() : first)?.text ?? "");
  }

  private readCreate(): void {
    const { tokens } = this;
    tokens.skipAll("OR", "REPLACE");
    if (!tokens.take("TABLE")) return;
    tokens.skipAll("IF", "NOT", "EXISTS");
    const table = this.readTableName();
    if (!table || !tokens.take("(")) return;
    if (this.columns.has(table)) throw new DumpError(`has two tables named ${table}. Dump one database at a time`);

    const columns: string[] = [];
    do {
      if (!tokens.is(...NOT_COLUMNS)) columns.push(tokens.current?.text ?? "");
      this.skipToNextItem();
    } while (tokens.take(","));
    tokens.expect(")");
    this.columns.set(table, columns);
    this.tables.declare(table, columns);
  }

  /** Stops at the comma or bracket that ends an item of a list. */
  private skipToNextItem(): void {
    const { tokens } = this;
    for (let depth = 0; depth > 0 || !tokens.is(",", ")"); tokens.advance()) {
      if (tokens.atEndOfStatement || tokens.is("'")) throw tokens.unexpected('")"');
      depth += Number(tokens.is("(")) - Number(tokens.is(")"));
    }
  }

  private readInsert(): void {
    const { tokens } = this;
    tokens.skipAll("LOW_PRIORITY", "DELAYED", "HIGH_PRIORITY", "IGNORE", "INTO");
    const table = this.readTableName();
    if (!table) return;
    const named = tokens.is("(") ? this.readList().map(String) : this.columns.get(table);
    if (!tokens.take("VALUES", "VALUE")) throw tokens.unexpected('"VALUES"');
    this.tables.zoneOffsetMs = this.zoneOffsetMs;
    do {
      const values = this.readList();
      // A dump of the rows alone has the usual columns, of which older tables lack the last.
      const usual = LEGACY_TABLES[table].columns;
      const columns = named ?? (values.length === usual.length - 1 ? usual.slice(0, -1) : usual);
      if (columns.length === values.length) this.tables.declare(table, columns);
      this.tables.add(table, columns, values);
    } while (tokens.take(","));
    if (!tokens.atEndOfStatement && !tokens.is("ON")) throw tokens.unexpected('"," or ";"');
  }

  private readList(): (string | null)[] {
    const values: (string | null)[] = [];
    this.tokens.expect("(");
    do values.push(this.readValue());
    while (this.tokens.take(","));
    this.tokens.expect(")");
    return values;
  }

  private readValue(): string | null {
    const { tokens } = this;
    if (tokens.take("NULL", "DEFAULT")) return null;
    // A character set may be named before a string, as in _utf8'text'.
    if (tokens.current?.kind === "word" && tokens.current.text.startsWith("_")) tokens.advance();
    const token = tokens.current;
    if (!token || token.kind === "sign") throw tokens.unexpected("a value");
    if (token.text.includes(UNREADABLE)) {
      throw new DumpError(
        `is not in UTF-8 (see line ${tokens.lineOf(token)}). Name its encoding, as in --encoding windows-1252`,
      );
    }
    // Of a call such as NOW() only the name is kept, and the row is reported for it.
    this.skipToNextItem();
    const isHex = token.kind === "word" && /^0x[\da-f]+$/i.test(token.text);
    return isHex ? Buffer.from(token.text.slice(2), "hex").toString() : token.text;
  }
}
