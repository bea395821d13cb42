import type { HeartbeatReply, SeatNotice } from "../lib/contract/seats.ts";
import type { Bar, Line } from "./bar.ts";
import type { Seat } from "./seat.ts";
import { recall, remember } from "./storage.ts";

/** Long enough to read why. The page that follows says it again. */
const READING_MS = 4_000;

type Message = NonNullable<HeartbeatReply["message"]>;

/** Whether the page leaves this news to the script. It takes it over by cancelling the event. */
function isLeftToUs(name: string, detail: unknown): boolean {
  return dispatchEvent(new CustomEvent(`retainer:${name}`, { detail, cancelable: true }));
}

/** Returns a function that acts on a heartbeat's reply. Without a bar, there are only the events and the way out. */
export function showNews(seat: Seat, bar: Bar | null): (reply: HeartbeatReply) => void {
  let told = { dropouts: 0, dissolved: false, notice: "", message: "" };
  let handlesDropouts = false;

  function noticeLine({ kind, text, leaveLabel, stayLabel }: SeatNotice, dropouts: number): Line {
    if (stayLabel === null) return { text, buttons: [[leaveLabel, () => seat.leave()]] };
    const leave = [leaveLabel, () => void seat.finish("failed")] as const;
    // One who has chosen to stay keeps a small way out, on later pages too.
    const choice = `${kind} ${dropouts}`;
    if (recall("notice") === choice) return { buttons: [leave] };
    const stay = (): void => {
      remember("notice", choice);
      bar?.show("notice", { buttons: [leave] });
    };
    return { text, buttons: [leave, [stayLabel, stay]] };
  }

  function onNotice(notice: SeatNotice | undefined, dropouts: number): void {
    const isOurs = notice && isLeftToUs("notice", notice) && (notice.kind === "ended" || !handlesDropouts);
    bar?.show("notice", isOurs ? noticeLine(notice, dropouts) : null);
    if (!notice) remember("notice", null);
    // A hidden tab's timers are slow, and nobody is reading it.
    if (isOurs && notice.leavesSoon) setTimeout(() => seat.leave(), bar && !document.hidden ? READING_MS : 0);
  }

  function onMessage(message: Message | undefined): void {
    const isOurs = message && recall("message") !== message.id && isLeftToUs("message", { text: message.text });
    const close = (): void => {
      remember("message", message?.id ?? null);
      bar?.show("message", null);
    };
    bar?.show("message", isOurs ? { ...message, buttons: [[message.closeLabel, close]] } : null);
  }

  return ({ group, notice, message }) => {
    const { dropouts = told.dropouts, dissolved = false } = group ?? {};
    const before = told;
    told = { dropouts, dissolved, notice: notice ? `${notice.kind} ${dropouts}` : "", message: message?.id ?? "" };
    if (group && (dropouts !== before.dropouts || dissolved !== before.dissolved))
      handlesDropouts = !isLeftToUs("dropout", group);
    if (told.notice !== before.notice) onNotice(notice, dropouts);
    if (told.message !== before.message) onMessage(message);
  };
}
