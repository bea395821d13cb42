import type { Session } from "./session.ts";

/** A few tens of milliseconds of work. */
const PER_TURN = 500;

/** What is still to be told to each page. When a whole pool changes at once, the telling is spread over several turns. */
export class Reports {
  private readonly pending = new Map<Session, () => void>();
  private left = PER_TURN;
  private next: NodeJS.Immediate | undefined;

  /** Tells it now, or soon. A later report to the same page takes the place of one that is still pending. */
  add(session: Session, tell: () => void, isUrgent: boolean): void {
    this.next ??= setImmediate(() => this.resume());
    if (this.left <= 0 && !isUrgent) {
      this.pending.set(session, tell);
      return;
    }
    this.pending.delete(session);
    this.left -= 1;
    tell();
  }

  /** Call this before a prompt, which must not overtake the state. */
  flush(session: Session): void {
    const tell = this.pending.size > 0 ? this.pending.get(session) : undefined;
    if (tell) this.add(session, tell, true);
  }

  private resume(): void {
    this.next = undefined;
    this.left = PER_TURN;
    for (const [session, tell] of this.pending) {
      if (this.left <= 0) return;
      this.add(session, tell, true);
    }
  }
}
