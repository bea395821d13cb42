import { TestWorker } from "../../support/worker.ts";

/** A browser tab on one of Retainer's pages. All that it shows goes to `onState`, `onBrief` and `onExit`. */
export class Tab {
  state = undefined;
  /** The standing alert or offer, with when it came. */
  call = null;
  /** The last that closed. Another fire may take it over in the same moment. */
  closedCall = null;

  constructor(stage, token, { seesOneAlert, ...listeners }) {
    Object.assign(this, { stage, token, seesOneAlert, listeners });
  }

  /** Where a link to Retainer leads: `{ page, token }`, or the `notice` of one who is refused. */
  static async follow(stage, url) {
    const { pathname, search, hash } = new URL(url, stage.publicUrl);
    if (hash) return { page: pathname, token: hash.slice(1) };
    const { status, headers, json } = await stage.server.request(pathname + search, { token: null });
    if (status >= 500) throw new Error(`The entry link answered ${status}`);
    return status === 303 ? Tab.follow(stage, headers.get("location")) : { notice: json };
  }

  get isOpen() {
    return this.stage.tabs.has(this);
  }

  show(state) {
    this.state = state;
    this.listeners.onState(state);
  }

  /** The receipt page has no socket. */
  async read() {
    this.show(await this.stage.api.getOwnStay({ token: this.token }));
  }

  async connect() {
    this.worker?.close();
    this.worker = new TestWorker(this.stage.server.url, this.token, { confirms: false });
    const hear = ({ fireId }, needsClick) => {
      if (this.seesOneAlert && this.closedCall?.closedAt === this.stage.now()) this.call ??= this.closedCall;
      const isSame = this.call && (this.seesOneAlert || this.call.fireId === fireId);
      if (isSame) Object.assign(this.call, { fireId, isRenewed: true });
      else this.call = { fireId, needsClick, at: this.stage.now() };
    };
    this.worker.socket
      .on("state", (state) => this.show(state))
      .on("task", (brief) => this.listeners.onBrief(brief))
      .on("alert", (alert) => hear(alert, true))
      .on("alertClosed", ({ reason }) => {
        this.closedCall =
          reason !== "missed" && this.call ? Object.assign(this.call, { closedAt: this.stage.now() }) : null;
        this.call = null;
      })
      .on("held", () => (this.call = null))
      .on("go", (go) => {
        if (go.kind === "offer") hear(go, false);
        if (go.kind === "exit") this.listeners.onExit(go.url);
      });
    this.stage.tabs.add(this);
    await this.worker.next("state");
  }

  send(name, message) {
    return this.worker.send(name, message);
  }

  /** The page goes on to another, now that its stay has ended. */
  navigateAway() {
    if (this.stage.tabs.delete(this)) this.worker.close();
  }

  async close() {
    const connectionId = this.worker.socket.id;
    this.navigateAway();
    await this.stage.noticeClosed(connectionId);
  }
}
