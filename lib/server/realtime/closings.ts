import type { AlertClosedReason } from "../../contract/socket.ts";
import type { Session } from "./session.ts";

const PER_TURN = 50;

/**
 * Notices that an alert is over. They go out a few each turn of the event loop, because they come just when those who
 * did click are waiting for their answers.
 */
export class Closings {
  private readonly pending: { session: Session; fireId: string; reason: AlertClosedReason }[] = [];
  private next: NodeJS.Immediate | undefined;

  add(session: Session, fireId: string, reason: AlertClosedReason): void {
    this.pending.push({ session, fireId, reason });
  }

  /** Call this before a new prompt, which no earlier notice may follow. */
  sendAll(): void {
    this.send(Infinity);
  }

  sendSoon(): void {
    if (!this.next) this.send(PER_TURN);
  }

  private send(count: number): void {
    clearImmediate(this.next);
    for (const { session, fireId, reason } of this.pending.splice(0, count)) {
      session.socket.emit("alertClosed", { fireId, reason });
    }
    this.next = this.pending.length > 0 ? setImmediate(() => this.send(PER_TURN)) : undefined;
  }
}
