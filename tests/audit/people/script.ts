/**
 * The real script asks every 3 s in a group. This pace is the slowest that keeps a page `here`, and `beat` is also
 * called at the moments that decide something.
 */
const HEARTBEAT_SECONDS = 10;

/** What seat.js says and shows, from the load of one page until it closes. */
export class Script {
  isRunning = true;
  /** What the bar shows. */
  notice = null;

  /** `arrival` is what the first heartbeat tells of how the page was reached. */
  constructor(player, page, arrival) {
    Object.assign(this, { player, page, unsaid: arrival, visit: String((player.loads += 1)) });
  }

  async start() {
    await this.beat();
    if (this.isRunning) this.player.person.after(HEARTBEAT_SECONDS, () => this.start());
  }

  async beat() {
    const { seat, world } = this.player;
    if (!this.isRunning || seat.isAway) return;
    const reply = await this.send({
      ...this.unsaid,
      hidden: false,
      everyPage: world.design.pages.vouches,
      notices: true,
    });
    const before = this.notice;
    Object.assign(this, { unsaid: {}, isRunning: reply.watched, notice: reply.notice ?? null });
    seat.heard(reply);
    if (this.notice && this.notice.kind !== before?.kind) this.player.readBar(this.notice);
  }

  async close() {
    const isHeard = this.isRunning && !this.player.seat.isAway;
    this.isRunning = false;
    if (!isHeard) return;
    // Nobody reads the answer to a beacon.
    await this.send({ leaving: true }).catch((error) => {
      if (error.code !== "seat_closed") throw error;
    });
  }

  send(beat) {
    const { seat, world } = this.player;
    return world.stage.api.seatHeartbeat({ seatToken: seat.token, page: this.page, visit: this.visit, ...beat });
  }
}
