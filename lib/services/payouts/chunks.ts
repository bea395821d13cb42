import pMap from "p-map";

/** Few enough for one query's parameters, on either database. */
export const KEYS_PER_QUERY = 500;
/** Gentle on Prolific, and several times faster than one by one. */
const READS_AT_ONCE = 5;

/** Asks Prolific about a few items at a time. `read` must change nothing, since some may outlast another's error. */
export function readEach<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  return pMap(items, read, { concurrency: READS_AT_ONCE });
}
