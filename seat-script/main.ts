// Retainer's script for task pages, on any origin, served as /seat.js. docs/task-pages.md tells how to use it.
import { Bar } from "./bar.ts";
import { startHeartbeats } from "./heartbeats.ts";
import { followMarks } from "./marks.ts";
import { showNews } from "./news.ts";
import { Seat, type Winnings } from "./seat.ts";

/** A worker who was sent with no click may be in another tab, and must be able to find this one. */
function markTabUntilSeen(): void {
  if (!document.hidden) return;
  const mark = "🔔 Your task has started. ";
  document.title = mark + document.title;
  const unmark = (): string => (document.title = document.title.replace(mark.trim(), ""));
  document.addEventListener("visibilitychange", unmark, { once: true });
}

function start(script: HTMLScriptElement): void {
  const seat = new Seat(new URL(".", script.src), script.dataset.seatToken?.trim(), () => script.dataset.payoffCents);
  const bar = script.dataset.bar === "off" ? null : new Bar();
  followMarks(seat);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", markTabUntilSeen);
  else markTabUntilSeen();
  if (seat.token) startHeartbeats(seat, script.dataset.everyPage !== undefined, showNews(seat, bar));
  Object.assign(window, {
    Retainer: {
      /** Null when the fire is not tracked. */
      seatToken: seat.token,
      complete: (info?: unknown, won?: Winnings) => seat.finish("completed", info, won),
      fail: (info?: unknown, won?: Winnings) => seat.finish("failed", info, won),
      fatal: (info?: unknown, won?: Winnings) => seat.finish("fatal", info, won),
    },
  });
}

const script = document.currentScript;
if (!(script instanceof HTMLScriptElement)) throw new Error('Load seat.js with a plain <script src="…"> tag.');
// A template and the page inside it may both load the script.
if (!(window as { Retainer?: { seatToken?: string } }).Retainer?.seatToken) start(script);
