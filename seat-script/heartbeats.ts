import type { Heartbeat, HeartbeatReply } from "../lib/contract/seats.ts";
import type { Seat } from "./seat.ts";
import { recall, remember } from "./storage.ts";

const RETRY_MS = 3_000;

function addressOf({ origin, pathname }: Pick<URL, "origin" | "pathname">): string {
  return origin + pathname;
}

function newVisit(): string {
  return Math.random().toString(36).slice(2);
}

/** How this page was reached: again, or from a page of the same site that did not load the script. */
function arrival(): Partial<Heartbeat> {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type === "back_forward") return { restored: true };
  const from = navigation?.type === "navigate" && document.referrer ? new URL(document.referrer) : undefined;
  const last = recall("page");
  // A strict referrer policy gives the origin alone, and a frame's referrer is the page around it.
  if (!from || !last || from.origin !== location.origin || from.pathname === "/" || top !== window) return {};
  return addressOf(from) === last ? {} : { missed: addressOf(from) };
}

/** Tells the server that the worker is here, for as long as the seat lasts, and hands on each reply. */
export function startHeartbeats(seat: Seat, everyPage: boolean, onReply: (reply: HeartbeatReply) => void): void {
  let visit = newVisit();
  let unsaid = arrival();
  let isWatched = true;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const whereabouts = (): Partial<Heartbeat> => ({ visit, page: addressOf(location) });

  async function beat(): Promise<void> {
    if (!isWatched || seat.hasLeft) return;
    const message = { ...whereabouts(), ...unsaid, hidden: document.hidden, everyPage, notices: true };
    const reply = await seat.post<HeartbeatReply>("heartbeat", message);
    if (reply) {
      unsaid = {};
      isWatched = !reply.error && reply.watched;
      if (!reply.error && !seat.reporting) onReply(reply);
    }
    clearTimeout(timer);
    timer = setTimeout(() => void beat(), reply?.nextInMs ?? RETRY_MS);
  }

  remember("page", addressOf(location));
  void beat();
  document.addEventListener("visibilitychange", () => void beat());
  addEventListener("pagehide", () => {
    remember("page", addressOf(location));
    if (isWatched && !seat.hasLeft)
      navigator.sendBeacon(seat.routeOf("heartbeat"), JSON.stringify({ ...whereabouts(), leaving: true }));
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    Object.assign(seat, { reporting: null, hasLeft: false });
    [visit, unsaid, isWatched] = [newVisit(), { restored: true }, true];
    void beat();
  });
}
