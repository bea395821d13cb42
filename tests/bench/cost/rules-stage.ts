import { Pool } from "../../../lib/rules/model/pool.ts";
import { Refusal } from "../../../lib/contract/errors.ts";
import { settle } from "../../../lib/rules/engine/settle.ts";
import { newTask } from "../../../lib/rules/engine/task.ts";
import { Draft } from "../../../lib/rules/model/draft.ts";

const HISTORY = { nextNumber: 0, elsewhere: null, banned: false, allowed: false, tags: [] };

/** One task's real rules with no database or sockets around them, and the events that are still to come. */
export class RulesStage {
  now = Date.parse("2030-01-01T12:00:00Z");
  rows = { participants: new Map(), stays: new Map(), fires: new Map(), seats: new Map() };
  events = [];
  /** Each is called with the draft of every commit that changed something. */
  watchers = [];
  ids = 0;

  constructor(settings) {
    this.pool = new Pool(newTask({ id: "task", name: "task", origin: "requester" }, settings, this.now));
  }

  after(seconds, act) {
    const at = this.now + Math.max(1, Math.round(seconds * 1_000));
    this.events.splice(this.events.findLastIndex((event) => event.at > at) + 1, 0, { at, act });
  }

  /** One transaction. `recall` is the rows from history that it needs. A refusal gives undefined. */
  commit(decide, recall = {}) {
    const draft = new Draft(this.pool, {
      now: this.now,
      upSince: 0,
      lostProcesses: new Map(),
      newId: () => `id${(this.ids += 1)}`,
    });
    draft.recall(recall);
    if (this.now >= draft.wakeAt) settle(draft);
    const { revision } = draft;
    let result;
    try {
      result = draft.attempt(() => decide(draft, HISTORY));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    if (draft.revision > revision) settle(draft);
    this.pool.wakeAt = draft.wakeAt;
    if (draft.revision === 0) return result;
    const changes = draft.changes();
    for (const [table, rows] of Object.entries(changes)) for (const row of rows) this.rows[table].set(row.id, row);
    this.pool.absorb({ ...draft.task, updatedAt: this.now }, changes);
    for (const watch of this.watchers) watch(draft);
    return result;
  }

  runUntil(isOver) {
    while (!isOver()) {
      const at = Math.min(this.events.at(-1)?.at ?? Infinity, this.pool.wakeAt);
      this.now = Math.max(this.now, at);
      if (at === this.pool.wakeAt) this.commit(() => {});
      else this.events.pop().act();
    }
  }
}
