// Reaching a worker who is looking at something else. Browsers may refuse any of this, and the page works without.
import { directionOf } from "@/lib/contract/direction.ts";

const NOTES_HZ = [659, 880, 1_109];
const NOTE_SECONDS = 0.16;
const CHIME_MS = 1_200;
const FLASH_MS = 1_000;
const FLASHES_PER_CHIME = 3;

let audio: AudioContext | undefined;
let calmTitle = "";

/** Says whether sound works. A browser may hold sound back until a click; a chime held past `patienceMs` is dropped. */
async function chime(patienceMs = 2_000): Promise<boolean> {
  const askedAt = performance.now();
  try {
    await (audio ??= new AudioContext()).resume();
  } catch {
    return false;
  }
  if (performance.now() - askedAt < patienceMs) void playNotes(audio);
  return true;
}

async function playNotes(context: AudioContext): Promise<void> {
  const notes = NOTES_HZ.map((frequency, index) => {
    const startsAt = context.currentTime + index * NOTE_SECONDS;
    const endsAt = startsAt + 4 * NOTE_SECONDS;
    const volume = new GainNode(context, { gain: 0 });
    volume.gain.setValueAtTime(0, startsAt).linearRampToValueAtTime(0.35, startsAt + 0.01);
    volume.gain.exponentialRampToValueAtTime(0.001, endsAt);
    const note = new OscillatorNode(context, { type: "triangle", frequency });
    note.connect(volume).connect(context.destination);
    note.start(startsAt);
    note.stop(endsAt);
    return new Promise((resolve) => (note.onended = resolve));
  });
  await Promise.all(notes);
}

/** Only a service worker's notification outlives its page, and phones allow no other kind. */
let registration: ServiceWorkerRegistration | undefined;

function mayNotify(): boolean {
  return "Notification" in window && Notification.permission === "granted";
}

/** There is none on plain HTTP, or where storage is blocked. */
export async function prepareNotifications(): Promise<void> {
  if (!mayNotify() || !("serviceWorker" in navigator)) return;
  try {
    await navigator.serviceWorker.register("/notify.js");
    registration = await navigator.serviceWorker.ready;
  } catch {
    registration = undefined;
  }
}

async function notifyLastingly(title: string, options: NotificationOptions): Promise<void> {
  await registration?.showNotification(title, { tag: title, ...options }).catch(() => undefined);
}

/** Returns what takes the notification away, or null if none could be shown. */
function notify(title: string, options: NotificationOptions): (() => void) | null {
  if (!mayNotify()) return null;
  try {
    const notification = new Notification(title, options);
    notification.onclick = (): void => {
      window.focus();
      notification.close();
    };
    return () => notification.close();
  } catch {
    const shown = notifyLastingly(title, options).then(() => registration?.getNotifications({ tag: title }));
    return registration ? () => void shown.then((all) => all?.forEach((each) => each.close())) : null;
  }
}

/** Call this from a click. */
export function testSound(): Promise<boolean> {
  return chime(Infinity);
}

/** Chimes this many times, far enough apart to be counted. Call it from a click. */
export async function chimeTimes(count: number): Promise<void> {
  for (let played = 0; played < count && (await testSound()); played += 1) {
    await new Promise((resolve) => setTimeout(resolve, CHIME_MS));
  }
}

/** Call this from a click. It settles once the worker has answered the browser's question. */
export async function testNotifications(): Promise<boolean> {
  if ("Notification" in window) await Notification.requestPermission();
  await prepareNotifications();
  return notify("Notifications are on", { body: "You will get one like this when a task is ready." }) !== null;
}

/** Sets the title that the tab has while nothing rings. */
export function setCalmTitle(title: string): void {
  document.title = calmTitle = title;
}

/** Chimes, notifies and flashes the tab's title, until the returned function is called. */
export function ring(title: string, body: string): () => void {
  const takeAway = notify(title, { body, requireInteraction: true });
  let flashes = 0;
  const flash = (): void => {
    // Both carry the news, since a hidden tab's timer may stall on either for a minute.
    document.title = `${flashes % 2 === 0 ? "🔔" : "👉"} ${title}`;
    if (flashes % FLASHES_PER_CHIME === 0) void chime();
    flashes += 1;
  };
  flash();
  const timer = setInterval(flash, FLASH_MS);
  const stop = (): void => {
    clearInterval(timer);
    removeEventListener("pagehide", stop);
    takeAway?.();
    document.title = calmTitle;
  };
  addEventListener("pagehide", stop);
  return stop;
}

/** One chime and one notification, for news that needs no answer, and only if the tab is out of sight. */
export function nudge(title: string, body: string): void {
  if (!document.hidden) return;
  notify(title, { body, dir: directionOf(body) });
  void chime();
}

/**
 * For a page that is about to go to its task out of sight, and would take its chime and notification along. It settles
 * when the chime has been played, by the audio clock, which unlike a hidden tab's timers is not slowed.
 */
export async function announceDeparture(): Promise<void> {
  const [title, options] = ["Your task has started", { body: "Go to its tab now.", requireInteraction: true }];
  if (!registration) notify(title, options);
  const played = audio?.state === "running" ? playNotes(audio) : undefined;
  const shown = Promise.all([notifyLastingly(title, options), played]);
  await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, CHIME_MS))]);
}

/** Holds a Web Lock until the returned function is called, because Chrome does not freeze a tab that has one. */
export function stayAwake(): () => void {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  // There are no locks on plain HTTP, and they are refused where storage is blocked.
  if ("locks" in navigator) navigator.locks.request("retainer", { mode: "shared" }, () => released).catch(release);
  return release;
}
