import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * A long list in parts, with a turn of the event loop between them in which sockets are served. Awaiting a query is
 * not enough for that, since SQLite's driver answers without leaving the loop's present turn.
 */
export async function* slicesOf<Item>(items: readonly Item[], size: number): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await nextTurn();
    yield items.slice(start, start + size);
  }
}
