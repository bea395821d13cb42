/** Gives a number in [0, 1) each time. */
export type Random = () => number;

/** The same seed always gives the same numbers. It hashes by FNV-1a, and draws by splitmix32. */
export function seeded(...seed: (string | number)[]): Random {
  let state = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(JSON.stringify(seed))) state = Math.imul(state ^ byte, 0x01000193);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const result: Item[] = [];
  for (const item of items) {
    const index = Math.floor(random() * (result.length + 1));
    result.push(result[index] ?? item);
    result[index] = item;
  }
  return result;
}
