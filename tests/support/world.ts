import { expect } from "vitest";
import { Refusal } from "../../lib/contract/errors.ts";
import { Draft } from "../../lib/rules/model/draft.ts";
import { Pool } from "../../lib/rules/model/pool.ts";
import { settle, settleAfresh } from "../../lib/rules/engine/settle.ts";
import { newTask } from "../../lib/rules/engine/task.ts";

const TABLES = ["participants", "stays", "fires", "seats"];

/** The rules of one task, run as the server runs them, with plain maps for the database and a number for the clock. */
export class World {
  now = 1_000_000;
  upSince = 0;
  lostProcesses = new Map();
  processId = "process 0";
  ids = 0;
  participants = new Map();
  stays = new Map();
  fires = new Map();
  seats = new Map();
  ledger = [];

  /** `onCommit` gets each draft before its rows are stored. */
  constructor(settings, onCommit) {
    this.pool = new Pool(newTask({ id: "task", name: "task", origin: "requester" }, settings, this.now));
    this.onCommit = onCommit;
    this.pool.wakeAt = Infinity;
  }

  newId = () => `id${(this.ids += 1)}`;

  /** A key's id begins with its cap in cents. */
  capLeftMills = (keyId) =>
    [...this.fires.values()].reduce(
      (left, fire) => left - (fire.keyId === keyId ? fire.keyMills : 0),
      parseInt(keyId) * 1_000,
    );

  draft() {
    const draft = new Draft(this.pool, { ...this });
    draft.recall(Object.fromEntries(TABLES.map((table) => [table, [...this[table].values()]])));
    return draft;
  }

  /** One transaction. */
  commit(...decisions) {
    const draft = this.draft();
    if (this.now >= draft.wakeAt) settle(draft);
    for (const decide of decisions) {
      try {
        draft.attempt(() => decide(draft));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    settle(draft);
    this.pool.wakeAt = draft.wakeAt;
    this.onCommit(draft);

    const rows = draft.changes();
    for (const table of TABLES) for (const row of rows[table]) this[table].set(row.id, row);
    this.ledger.push(...draft.ledger);
    this.pool.absorb({ ...draft.task, updatedAt: draft.now }, rows);
    return draft;
  }

  /** Wakes only when the rules asked to be woken, and checks that nothing was due before. */
  advance(ms) {
    const end = this.now + ms;
    while (this.now < end) {
      const next = Math.min(this.pool.wakeAt, end);
      this.now = next - 1;
      const early = this.draft();
      settleAfresh(early);
      expect(early.revision, "something fell due with no wake-up").toBe(0);
      this.now = next;
      this.commit();
    }
  }

  crash(downMs) {
    this.lostProcesses.set(this.processId, this.now);
    this.processId = `process ${this.lostProcesses.size}`;
    this.upSince = this.now += downMs;
    this.pool.wakeAt = 0;
    this.commit();
  }

  historyOf(workerKey) {
    const previous = [...this.stays.values()].findLast((stay) => stay.workerKey === workerKey) ?? null;
    return {
      nextNumber: (previous?.number ?? -1) + 1,
      elsewhere: null,
      banned: false,
      allowed: false,
      tags: [],
    };
  }
}
