import type { AnswerReply } from "@/lib/contract/asks.ts";
import type { SeatState } from "@/lib/contract/seats.ts";
import type { AlertClosedReason, Held, WorkerMessage, WorkerReplies } from "@/lib/contract/socket.ts";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { forwardOnce, hasForwarded } from "../../_parts/forwarding.ts";
import { rememberSeat } from "../../_parts/last-task.ts";
import { announceDeparture, prepareNotifications } from "./attention.ts";
import { createSocket, followPage, send, type WorkerSocket } from "./connection.ts";
import { FIRST_VIEW, type Call, type View } from "./view.ts";

/** The server gives an offered seat to someone else after this long. */
const OFFER_MS = 3_000;
const CLAIM_RETRY_MS = 500;
/** The server pings about once a second. */
const STALL_MS = 5_000;
/** A connected page hears from the server why a call ended, so the page's own timer goes second. */
const EXPIRY_SLACK_MS = 1_000;

let isLeaving = false;
/** What became of the question that led to this tab's present stay. */
let lastAnswer: SeatState | null = null;

/** Says whether the page is leaving. */
function goToTask(url: string): boolean {
  rememberSeat(url);
  if (isLeaving) return true;
  if (!document.hidden || hasForwarded("task")) return forwardOnce("task", url);
  isLeaving = true;
  void announceDeparture().finally(() => {
    isLeaving = false;
    forwardOnce("task", url);
  });
  return true;
}

/** One worker's stay, as its page follows it over a socket. It draws nothing: `subscribe` to its `view`. */
export class Stay {
  view: View = FIRST_VIEW;
  private readonly socket: WorkerSocket;
  private stallTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(readonly token: string) {
    const socket = (this.socket = createSocket(token));
    socket.on("state", (state) => this.onState(state));
    socket.on("task", (task) => this.update({ state: this.view.state && { ...this.view.state, task } }));
    socket.on("alert", ({ fireId, kind, expiresInMs, tracked }) => this.onCall(fireId, kind, expiresInMs, tracked));
    socket.on("held", (held) => this.onHeld(held));
    socket.on("alertClosed", ({ fireId, reason }) => this.onClosed(fireId, reason));
    socket.on("go", (go) => {
      // Any other `go` follows a state with a receipt, on which the page has already acted.
      if (go.kind === "offer") this.onCall(go.fireId, "offer", OFFER_MS);
    });
    socket.on("replaced", () => {
      socket.disconnect();
      this.update({ link: "replaced", call: null });
    });
    socket.io.on("ping", () => this.onPing());
    socket.on("disconnect", (reason) => this.onLost(reason === "io server disconnect"));
    socket.on("connect_error", () => this.onLost(!socket.active));
  }

  /** Connects, and returns a function that stops. */
  start(): () => void {
    const running = new AbortController();
    void prepareNotifications();
    followPage(this.socket, running.signal);
    this.connect();
    return () => running.abort();
  }

  /** Takes the stay, from another tab if one has it. */
  connect(): void {
    this.update({ ...FIRST_VIEW, answered: lastAnswer });
    this.socket.connect();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Accepts the open call. This holds through drops and errors for as long as the call runs, and no longer. */
  accept(): void {
    const { call } = this.view;
    if (!call || call.accepted) return;
    this.update({ call: { ...call, accepted: true } });
    void this.claim();
  }

  /** Asks once, and returns the reply, or null after putting the `problem` in the view. */
  async ask<Name extends Exclude<keyof WorkerReplies, "claim">>(
    name: Name,
    message: WorkerMessage<Name>,
  ): Promise<WorkerReplies[Name] | null> {
    this.update({ problem: null, letdown: null });
    const reply = await send(this.socket, name, message);
    if (!("error" in reply)) return reply;
    this.update({ problem: reply.error.message });
    return null;
  }

  /** Goes on to the next wait without loading a page, or else to this stay's receipt. */
  readonly afterAnswer = ({ state, token }: AnswerReply): void => {
    lastAnswer = state;
    if (token === null) this.connect();
    else location.replace(`#${token}`);
  };

  private update(changes: Partial<View>): void {
    this.view = { ...this.view, ...changes };
    for (const listener of this.listeners) listener();
  }

  private onState(state: WorkerState): void {
    // The server commits a seat before it names it, so this is the earliest safe moment to leave. It also serves a
    // winner whose reply was lost, because every connection begins with the state.
    const taskUrl = state.receipt?.asked || state.receipt?.atTask ? null : state.receipt?.taskUrl;
    const forwarding = taskUrl ? goToTask(taskUrl) : false;
    const { link, call } = this.view;
    const isBack = link !== "online";
    // After a drop the server repeats an alert that still stands, so any other is stale.
    const isStale = state.phase !== "waiting" || (isBack && !call?.accepted);

    this.update({ link: "online", state, stateAt: performance.now(), lostAt: null, forwarding });
    if (isStale) this.update({ call: null, group: null });
    if (state.receipt) this.socket.disconnect();
    else if (isBack) void this.claim();
    if (!state.receipt) this.onPing();
  }

  /** The connection outlasts a stall, but the worker should know that no task can reach them just now. */
  private onPing(): void {
    if (this.view.stalledAt !== null) this.update({ stalledAt: null });
    clearTimeout(this.stallTimer);
    const heardAt = performance.now();
    this.stallTimer = setTimeout(() => this.update({ stalledAt: heardAt }), STALL_MS);
  }

  /** An alert stays up through a drop, so that it can still be accepted. A place in a group is freed. */
  private onLost(refused: boolean): void {
    const lostAt = this.view.lostAt ?? this.view.stalledAt ?? performance.now();
    clearTimeout(this.stallTimer);
    this.update({ link: refused ? "refused" : "reconnecting", lostAt, stalledAt: null, group: null });
  }

  private onCall(fireId: string, kind: Call["kind"], expiresInMs: number, tracked = false): void {
    const before = this.view.call;
    const accepted = kind === "offer" || (before?.fireId === fireId && before.accepted);
    const endsAt = performance.now() + expiresInMs;
    this.update({ call: { fireId, kind, endsAt, tracked, accepted }, group: null, letdown: null, answered: null });
    void this.claim();
    setTimeout(() => {
      if (this.view.call?.endsAt === endsAt) this.update({ call: null, letdown: "expired" });
    }, expiresInMs + EXPIRY_SLACK_MS);
  }

  private onHeld({ expiresInMs, ...progress }: Held): void {
    this.update({ call: null, group: { ...progress, endsAt: performance.now() + expiresInMs }, letdown: null });
  }

  private onClosed(fireId: string, reason: AlertClosedReason): void {
    const { call, group } = this.view;
    if (group?.fireId === fireId) this.update({ group: null, letdown: reason === "expired" ? "noGroup" : reason });
    // An accepted call is settled by the claim's reply, since answering a get-ready call closes its alert too.
    if (call?.fireId === fireId && !call.accepted) this.update({ call: null, letdown: reason });
  }

  /** Claims the accepted call, if there is one. Repeating a claim is safe: it gives the same seat. */
  private async claim(): Promise<void> {
    const { call, link } = this.view;
    if (!call?.accepted || link !== "online" || performance.now() > call.endsAt + EXPIRY_SLACK_MS) return;
    const reply = await send(this.socket, "claim", { fireId: call.fireId });
    if (this.view.call !== call) return;
    if ("error" in reply) setTimeout(() => void this.claim(), CLAIM_RETRY_MS);
    else if (reply.outcome === "sent") this.update({ call: null, forwarding: goToTask(reply.url) });
    else this.update({ call: null, letdown: reply.outcome === "held" ? null : reply.outcome });
  }
}
