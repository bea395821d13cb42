/** A moment in the reader's own zone. */
export function formatMoment(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** A time of day, for the axis of a chart. */
export function formatTime(ms: number, withSeconds = false): string {
  return new Date(ms).toLocaleTimeString(undefined, { timeStyle: withSeconds ? "medium" : "short" });
}

/** A short time, such as a response's: `1.4 s`. */
export function formatSeconds(ms: number): string {
  return `${(ms / 1_000).toLocaleString("en", { maximumFractionDigits: ms < 1_000 ? 2 : 1 })} s`;
}
