export function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Gentle on Prolific, and several times faster than one by one. */
const CALLS_AT_ONCE = 5;

/** Maps a few at a time. It throws only once no call is running any more. */
export async function mapFewAtOnce<Item, Result>(
  items: readonly Item[],
  call: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const chunk of chunksOf(items, CALLS_AT_ONCE)) {
    const calls = chunk.map(call);
    await Promise.allSettled(calls);
    results.push(...(await Promise.all(calls)));
  }
  return results;
}
