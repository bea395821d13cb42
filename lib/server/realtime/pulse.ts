import { HEARTBEAT } from "./server.ts";

export const TICK_MS = 200;
const PING_TICKS = HEARTBEAT.pingInterval / TICK_MS;
/** With the wait for the next ping and the commit that follows, this keeps a silent worker in the count for under 3 s. */
const LEAST_PATIENCE_TICKS = 7;
const MOST_PATIENCE_TICKS = 30;

/**
 * Whether one connection is answering, judged against its own round trip. It counts ticks of the event loop rather than
 * time, so a pause of the server, in which no answer could be read, passes for no time at all.
 */
export class Pulse {
  quiet = false;
  private silentTicks = 0;
  private roundTripTicks = 0;

  /** Says whether the connection has just gone quiet. */
  tick(): boolean {
    this.silentTicks += 1;
    const patience = Math.min(MOST_PATIENCE_TICKS, Math.max(LEAST_PATIENCE_TICKS, 1.5 * this.roundTripTicks));
    if (this.quiet || this.silentTicks <= PING_TICKS + patience) return false;
    return (this.quiet = true);
  }

  /** A ping has been answered. Says whether that ends a quiet spell. */
  beat(): boolean {
    // A slow answer counts at once, and is forgotten by halves.
    this.roundTripTicks = Math.max(this.silentTicks - PING_TICKS, this.roundTripTicks / 2);
    this.silentTicks = 0;
    const wasQuiet = this.quiet;
    this.quiet = false;
    return wasQuiet;
  }

  get silentMs(): number {
    return this.silentTicks * TICK_MS;
  }
}
