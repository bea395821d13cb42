import type { ErrorBody } from "../lib/contract/errors.ts";
import { recall, remember } from "./storage.ts";

const REPLY_MS = 10_000;
const MAX_RETRY_MS = 5_000;
const FRAME_FALLBACK_MS = 3_000;
const MAX_INFO_LENGTH = 4_000;

type Action = "finish" | "heartbeat";

export interface Winnings {
  payoffCents?: unknown;
}

/** Whatever is wrong with the info, the outcome must get through. The requester sees what stands in its place. */
function sendable(info: unknown): unknown {
  try {
    const { length } = JSON.stringify(info ?? null);
    return length <= MAX_INFO_LENGTH ? info : { tooLarge: length };
  } catch (error) {
    return { notJson: String(error).slice(0, 200) };
  }
}

/** This tab's seat, and the ways to speak for it. */
export class Seat {
  readonly token: string | null;
  /** Set while a report is on its way. */
  reporting: Promise<void> | null = null;
  hasLeft = false;

  constructor(
    private readonly server: URL,
    givenToken: string | undefined,
    /** What the page says has been won up to now. It is the claim of one who leaves early. */
    private readonly centsSoFar: () => string | undefined,
  ) {
    this.token = givenToken || new URLSearchParams(location.search).get("seatToken") || recall("seat");
    if (this.token === recall("seat")) return;
    remember("seat", this.token);
    for (const key of ["page", "message", "notice"] as const) remember(key, null);
  }

  routeOf(action: Action): URL {
    return new URL(`api/seats/${encodeURIComponent(this.token ?? "")}/${action}`, this.server);
  }

  /** Gives null if it is worth trying again. The body goes as plain text, which needs no preflight request. */
  async post<Reply>(action: Action, message: object): Promise<(Reply & Partial<ErrorBody>) | null> {
    const body = JSON.stringify(message);
    // Safari 15 has no AbortSignal.timeout.
    const patience = new AbortController();
    setTimeout(() => patience.abort(), REPLY_MS);
    try {
      const response = await fetch(this.routeOf(action), { method: "POST", body, signal: patience.signal });
      return response.status >= 500 || response.status === 429 ? null : ((await response.json()) as Reply & object);
    } catch {
      return null;
    }
  }

  /** Reports, and sends the worker on. While one report is on its way, further ones join it. */
  finish(outcome: string, info?: unknown, won?: Winnings): Promise<void> {
    return (this.reporting ??= this.report(outcome, info, won).catch((error: unknown) => {
      this.reporting = null;
      throw error;
    }));
  }

  /** Without an address, the worker goes wherever their ended seat leads. */
  leave(url?: string): void {
    this.hasLeft = true;
    remember("seat", null);
    // For a seat that has ended, the finish link only makes the claim, and in a frame it leads to the receipt.
    const payoffCents = this.centsSoFar();
    const query = new URLSearchParams({ seatToken: this.token ?? "", ...(payoffCents && { payoffCents }) });
    const receipt = new URL(`finish?${query.toString()}`, this.server).href;
    if (!url || !top || top === window || new URL(url).origin === this.server.origin) {
      location.replace(url ?? receipt);
      return;
    }
    // Platforms refuse to be framed, so their page takes the whole tab. A browser may forbid that, with an error or without.
    const fallback = setTimeout(() => location.replace(receipt), FRAME_FALLBACK_MS);
    try {
      top.location.replace(url);
    } catch {
      clearTimeout(fallback);
      location.replace(receipt);
    }
  }

  /** Keeps trying for as long as the page is open. Repeating a report changes nothing. */
  private async report(outcome: string, info: unknown, won?: Winnings): Promise<void> {
    if (!this.token) {
      throw new Error("This page has no seatToken, so it cannot report to Retainer. Fire with tracking turned on.");
    }
    const message = { outcome, info: sendable(info), payoffCents: sendable(won?.payoffCents ?? this.centsSoFar()) };
    for (let delayMs = 500; ; delayMs = Math.min(2 * delayMs, MAX_RETRY_MS)) {
      const reply = await this.post<{ url?: string }>("finish", message);
      if (reply?.error && reply.error.code !== "seat_closed") throw new Error(reply.error.message);
      if (reply) {
        this.leave(reply.url);
        return;
      }
      await new Promise((resolve) => setTimeout(resolve, delayMs * (0.5 + Math.random())));
    }
  }
}
