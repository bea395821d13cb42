const TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(?:\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/;

/** Of a zone such as `+02:00`. Anything else counts as UTC. */
export function offsetMs(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d?):(\d\d)$/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/**
 * A stored time in whole seconds, as LegionTools counted them, whatever this machine's zone is. A missing or zero date
 * is null, and anything that is not a time is NaN.
 */
export function readTime(cell: string | undefined, zoneOffsetMs: number): number | null {
  const text = cell?.trim() ?? "";
  if (/^[0 :.T-]*$/.test(text)) return null;
  const [, day, minute = "00:00", second = ":00", zone] = TIME.exec(text) ?? [];
  const written = `${day ?? ""}T${minute}${second}.000Z`;
  const time = new Date(written);
  // JavaScript would turn 30 February into a day in March.
  if (time.toJSON() !== written || time.getTime() < 0) return NaN;
  return time.getTime() - (zone === undefined ? zoneOffsetMs : offsetMs(zone));
}
