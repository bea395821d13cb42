// Pages and the server count wait pay alike. A share is what a cent an hour earns in a millisecond, which keeps the sums
// in whole numbers; the limits on rate and wait keep them within safe integers.

export const HOUR_MS = 3_600_000;

/** Rounded up. `prepaidShares` is what rounding gave in the worker's earlier stays, so that it is given only once. */
export function waitPayCents(paidMs: number, payCentsPerHour: number, prepaidShares = 0): number {
  return Math.ceil(Math.max(0, paidMs * payCentsPerHour - prepaidShares) / HOUR_MS);
}
