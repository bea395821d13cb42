/** Uncommitted changes laid over committed rows, which it never touches. */
export class Table<Row extends { readonly id: string }> {
  readonly changed = new Map<string, Row>();
  /** Differs whenever the rows do, so that what is worked out from them can be kept until then. */
  edition = 0;
  private readonly recalled = new Map<string, Row>();

  constructor(
    private readonly committed: ReadonlyMap<string, Row>,
    private readonly onChange: (undo: () => void) => void,
  ) {}

  find(id: string): Row | undefined {
    return this.changed.get(id) ?? this.before(id);
  }

  get(id: string): Row {
    const row = this.find(id);
    if (!row) throw new Error(`The row ${id} is not loaded`);
    return row;
  }

  /** The row as it is in the database, if it is there. */
  before(id: string): Row | undefined {
    return this.committed.get(id) ?? this.recalled.get(id);
  }

  /** Makes rows from history findable. They are not listed unless they change. */
  recall(rows: Iterable<Row>): void {
    for (const row of rows) this.recalled.set(row.id, row);
  }

  put(row: Row, patch?: Partial<Row>): Row {
    // Spreading would leave V8 with many hidden classes for one kind of row, and make each scan several times slower.
    const copy = Object.assign({}, row, patch);
    const { id } = copy;
    const earlier = this.changed.get(id);
    this.changed.set(id, copy);
    this.edition += 1;
    this.onChange(() => {
      this.edition += 1;
      if (earlier) this.changed.set(id, earlier);
      else this.changed.delete(id);
    });
    return copy;
  }

  /** Changes the latest form of the row, even if `row` is an older one. */
  update(row: Pick<Row, "id">, patch: Partial<Row>): Row {
    return this.put(this.get(row.id), patch);
  }

  /** `among` spares a scan: it is some of the committed rows, and has all of those that `keep` would keep. */
  filter(keep: (row: Row) => boolean, among = this.committed): Row[] {
    const rows: Row[] = [];
    const untouched = this.changed.size === 0;
    for (const committed of among.values()) {
      const row = untouched ? committed : (this.changed.get(committed.id) ?? committed);
      if (keep(row)) rows.push(row);
    }
    for (const [id, row] of this.changed) {
      if (!among.has(id) && keep(row)) rows.push(row);
    }
    return rows;
  }
}
