import type { Namespace } from "socket.io";
import type { ServerToWorker, WorkerToServer } from "../../contract/socket.ts";
import type { PoolUpdate } from "../../services/pool/command.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import type { Fire, Stay } from "../../rules/engine/model.ts";
import { paidMsAt } from "../../rules/money/earnings.ts";
import type { Links } from "../../services/views/links.ts";
import { isSamePrompt, promptFor, whyClosed } from "../../services/views/prompts.ts";
import { exitUrl, seatUrl, taskBrief, workerState } from "../../services/views/worker.ts";
import { Closings } from "./closings.ts";
import type { Session } from "./session.ts";

export type WorkerNamespace = Namespace<WorkerToServer, ServerToWorker>;
type Audience = Pick<ReturnType<WorkerNamespace["to"]>, "emit"> | Session["socket"];

/** Keeping the stay at hand spares an alert to everyone a look-up per worker. */
type Member = Session & { stay: Stay };

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}

/** This process's sockets on one task. It turns committed changes into what each page has not been told yet. */
export class Room {
  private readonly sessions = new Map<string, Member>();
  private readonly closings = new Closings();
  private readonly name: string;

  constructor(
    taskId: string,
    private readonly sockets: WorkerNamespace,
    private readonly links: Links,
    private readonly confirmOffer: (session: Session, fireId: string) => void,
  ) {
    this.name = `task:${taskId}`;
  }

  /** Call right after the commit that gave the stay to this socket. */
  add(session: Session, pool: Draft): void {
    const stay = pool.stays.get(session.stayId);
    if (!this.showStay(session, pool, stay)) return;
    const member = Object.assign(session, { stay });
    this.sessions.set(stay.id, member);
    void session.socket.join(this.name);
    this.showPrompts(pool, [member]);
  }

  remove(session: Session): void {
    if (this.sessions.get(session.stayId) !== session) return;
    this.sessions.delete(session.stayId);
    void session.socket.leave(this.name);
  }

  show({ pool, taskBefore, stays, fires }: PoolUpdate): void {
    const changed: Member[] = [];
    for (const stay of stays) {
      const session = this.sessions.get(stay.id);
      if (session && this.showStay(session, pool, stay)) changed.push(Object.assign(session, { stay }));
    }
    const { settings, paused, announcement } = pool.task;
    const touched =
      settings !== taskBefore.settings || paused !== taskBefore.paused || announcement !== taskBefore.announcement;
    // A task read back from the database is a new object even when nothing in it has changed.
    const edited =
      touched &&
      JSON.stringify([settings, paused, announcement]) !==
        JSON.stringify([taskBefore.settings, taskBefore.paused, taskBefore.announcement]);
    if (edited) this.showTask(pool);
    this.showPrompts(pool, edited || fires.length > 0 ? this.sessions.values() : changed);
  }

  /** Each page hears of the task with its own worker's terms. */
  private showTask(pool: Draft): void {
    const groups = new Map<string, Member[]>();
    for (const member of this.sessions.values())
      addTo(groups, JSON.stringify(pool.participantOf(member.stay).terms), member);
    for (const group of groups.values()) {
      const [first] = group;
      if (first) this.audience(group).emit("task", taskBrief(pool.task, pool.participantOf(first.stay).terms));
    }
  }

  /** Sends the stay's state, and says whether the session still holds an open stay. */
  private showStay(session: Session, pool: Draft, stay: Stay): boolean {
    const { socket } = session;
    if (stay.endedAt === null && stay.connectionId === socket.id) {
      socket.emit("state", workerState(this.links, pool, stay));
      return true;
    }
    this.remove(session);
    if (stay.endedAt !== null) {
      this.showEnd(session, pool, stay);
    } else if (stay.connectionId === null) {
      // Taken for dropped by another process: come back and say otherwise.
      socket.conn.close();
    } else {
      socket.emit("replaced");
      socket.disconnect();
    }
    return false;
  }

  private showEnd({ socket, shown, claiming }: Session, pool: Draft, stay: Stay): void {
    const url = seatUrl(this.links, pool, stay);
    socket.emit("state", workerState(this.links, pool, stay));
    if (url === null) {
      if (shown) socket.emit("alertClosed", { fireId: shown.fire.id, reason: whyClosed(pool, shown, stay) });
      socket.emit("go", { url: exitUrl(this.links, pool, stay), kind: "exit" });
    } else if (claiming === 0 || shown === null || shown.fire.mode === "together") {
      socket.emit("go", { url, kind: "seat" });
    }
  }

  private showPrompts(pool: Draft, sessions: Iterable<Member>): void {
    const fire = pool.openFire();
    // Sessions that are to get the same message, by deadline.
    const alerts = new Map<number, Session[]>();
    const holds = new Map<number, Session[]>();
    const offers: Session[] = [];

    for (const session of sessions) {
      const { shown, stay } = session;
      const prompt = promptFor(pool, fire, stay);
      if (isSamePrompt(prompt, shown)) continue;
      session.shown = prompt;
      if (shown && shown.fire.id !== prompt?.fire.id)
        this.closings.add(session, shown.fire.id, whyClosed(pool, shown, stay));
      if (prompt?.kind === "offer") offers.push(session);
      else if (prompt) addTo(prompt.kind === "alert" ? alerts : holds, prompt.endsAt, session);
    }

    if (alerts.size + holds.size + offers.length > 0) this.closings.sendAll();
    else this.closings.sendSoon();
    if (!fire) return;
    const fireId = fire.id;
    const kind = fire.mode === "instant" ? "race" : fire.mode;
    const tracked = fire.options.track ? { tracked: true as const } : {};
    for (const [endsAt, group] of alerts) {
      this.audience(group).emit("alert", { fireId, expiresInMs: Math.max(0, endsAt - pool.now), kind, ...tracked });
    }
    for (const [endsAt, group] of holds) {
      const progress = { accepted: fire.held, needed: fire.places - fire.sent };
      this.audience(group).emit("held", { fireId, ...progress, expiresInMs: Math.max(0, endsAt - pool.now) });
    }
    for (const session of offers) this.offer(session, pool, fire);
  }

  private offer(session: Session, pool: Draft, fire: Fire): void {
    const stay = pool.stays.get(session.stayId);
    // Only groups show a seat's number in their URL, and they are never offered.
    const url = this.links.task(fire, stay, 0, paidMsAt(stay, pool.now));
    session.socket.emit("go", { url, kind: "offer", fireId: fire.id }, () => this.confirmOffer(session, fire.id));
  }

  /** One broadcast, encoded once, addressed in whichever way names fewer sockets. */
  private audience(group: readonly Session[]): Audience {
    const { local } = this.sockets;
    if (group.length === 1 && group[0]) return group[0].socket;
    if (group.length === this.sessions.size) return local.to(this.name);
    const idsOf = (sessions: readonly Session[]): string[] => sessions.map(({ socket }) => socket.id);
    if (group.length < this.sessions.size / 2) return local.to(idsOf(group));
    const members = new Set(group);
    return local.to(this.name).except(idsOf([...this.sessions.values()].filter((session) => !members.has(session))));
  }
}
