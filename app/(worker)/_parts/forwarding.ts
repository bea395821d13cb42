// A page forwards by itself only once, or Back would bounce forward again. That it has done so is kept in its history
// entry, which outlives a reload and, unlike storage, is never blocked.

type Destination = "task" | "platform";

function entry(): Record<string, unknown> {
  return (history.state ?? {}) as Record<string, unknown>;
}

export function hasForwarded(to: Destination): boolean {
  return entry()[`forwarded-${to}`] === location.hash;
}

export function stopForwarding(to: Destination): void {
  history.replaceState({ ...entry(), [`forwarded-${to}`]: location.hash }, "");
}

/** Says whether the page is leaving. */
export function forwardOnce(to: Destination, url: string): boolean {
  if (hasForwarded(to)) return false;
  stopForwarding(to);
  location.assign(url);
  return true;
}
