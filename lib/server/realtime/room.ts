import type { Namespace } from "socket.io";
import type { ServerToWorker, WorkerToServer } from "../../contract/socket.ts";
import { openingsOf } from "../../rules/dispatch/alerts.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Stay } from "../../rules/model/records.ts";
import type { PoolUpdate } from "../../services/pool/command.ts";
import type { Core } from "../../services/pool/core.ts";
import { alertKindOf, isLost, nextPrompt, promptFor, whyClosed, type Prompt } from "../../services/views/prompts.ts";
import { exitUrl, seatUrl, taskBrief, workerState } from "../../services/views/worker.ts";
import { Closings } from "./closings.ts";
import { Reports } from "./reports.ts";
import type { Session } from "./session.ts";

export type WorkerNamespace = Namespace<WorkerToServer, ServerToWorker>;
type Audience = Pick<ReturnType<WorkerNamespace["to"]>, "emit"> | Session["socket"];

/** Keeping the stay at hand spares an alert to everyone a look-up per worker. */
type Member = Session & { stay: Stay };

function isSameMessage(a: Prompt, b: Prompt): boolean {
  return a.kind === b.kind && a.fireId === b.fireId && a.fire === b.fire && a.endsAt === b.endsAt;
}

/** This process's sockets on one task. It turns committed changes into what each page has not been told yet. */
export class Room {
  private readonly sessions = new Map<string, Member>();
  private readonly closings = new Closings();
  private readonly reports = new Reports();
  private readonly briefs = new Reports();
  private readonly name: string;
  /** When the first countdown ends that an alert has outlived, because a later fire has kept it up. */
  private renewal: { at: number; cancel: () => void } | undefined;

  constructor(
    private readonly taskId: string,
    private readonly sockets: WorkerNamespace,
    private readonly core: Pick<Core, "links" | "clock" | "pools">,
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

  members(): Iterable<Session> {
    return this.sessions.values();
  }

  stop(): void {
    this.renewal?.cancel();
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
    const { origin, settings, paused, announcement } = pool.task;
    // Those who are left had their stays removed by another process, so there is no ending to show them.
    if (origin === "deleted") for (const { socket } of [...this.sessions.values()]) socket.disconnect();
    const touched =
      settings !== taskBefore.settings || paused !== taskBefore.paused || announcement !== taskBefore.announcement;
    // A task read back from the database is a new object even when nothing in it has changed.
    const edited =
      touched &&
      JSON.stringify([settings, paused, announcement]) !==
        JSON.stringify([taskBefore.settings, taskBefore.paused, taskBefore.announcement]);
    if (edited) this.showTask(pool);
    // An offer is for one worker, who need not wait until all the others have been looked at.
    const offered = changed.filter(({ stay }) => stay.callState === "offered");
    if (offered.length > 0) this.showPrompts(pool, offered);
    this.showPrompts(pool, edited || fires.length > 0 ? this.sessions.values() : changed);
  }

  /** Each page hears of the task with its own worker's terms. */
  private showTask(pool: Draft): void {
    for (const member of this.sessions.values()) {
      const participant = pool.participantOf(member.stay);
      this.briefs.add(member, () => member.socket.emit("task", taskBrief(pool.task, participant)), false);
    }
  }

  /** Has the stay's state sent, and says whether the session still holds an open stay. */
  private showStay(session: Session, pool: Draft, stay: Stay): boolean {
    const { socket } = session;
    session.lostFireId = null;
    if (stay.endedAt === null && stay.connectionId === socket.id) {
      this.reports.add(
        session,
        () => socket.emit("state", workerState(this.core.links, pool, stay)),
        session.asking > 0,
      );
      return true;
    }
    this.remove(session);
    if (stay.endedAt !== null) {
      this.reports.add(session, () => this.showEnd(session, pool, stay), session.asking > 0);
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
    const url = seatUrl(this.core.links, pool, stay);
    socket.emit("state", workerState(this.core.links, pool, stay));
    if (url === null) {
      if (shown) socket.emit("alertClosed", { fireId: shown.fireId, reason: whyClosed(pool, shown, stay) });
      socket.emit("go", { url: exitUrl(this.core.links, pool, stay), kind: "exit" });
    } else if (
      claiming === 0 ||
      shown === null ||
      pool.fires.find(pool.seats.get(stay.id).fireId)?.mode === "together"
    ) {
      socket.emit("go", { url, kind: "seat" });
    }
  }

  private showPrompts(pool: Draft, sessions: Iterable<Member>): void {
    const openings = openingsOf(pool);
    // Neighbours mostly get the same message, so the last group is tried before any is looked up.
    const groups = new Map<string, { prompt: Prompt; sessions: Session[] }>();
    let last: { prompt: Prompt; sessions: Session[] } | undefined;
    let renewAt = Infinity;

    for (const session of sessions) {
      const { shown, stay } = session;
      const wanted = promptFor(pool, stay, openings);
      const [prompt, isNews] = nextPrompt(shown, wanted, pool.now);
      session.shown = prompt;
      if (prompt && wanted && prompt.endsAt < wanted.endsAt) renewAt = Math.min(renewAt, prompt.endsAt);
      const lost = session.lostFireId === null ? undefined : pool.fires.find(session.lostFireId);
      if (lost && lost.state !== "filled") session.lostFireId = null;
      if (!isNews) continue;
      this.reports.flush(session);
      session.lostFireId = !prompt && shown && isLost(pool, shown, stay) ? shown.fireId : null;
      if (shown && shown.fireId !== prompt?.fireId && prompt?.kind !== "held") {
        this.closings.add(session, shown.fireId, whyClosed(pool, shown, stay));
      }
      if (!prompt) continue;
      if (!last || !isSameMessage(last.prompt, prompt)) {
        const key = `${prompt.kind} ${prompt.fireId} ${prompt.fire.id} ${prompt.endsAt}`;
        groups.set(key, (last = groups.get(key) ?? { prompt, sessions: [] }));
      }
      last.sessions.push(session);
    }

    if (groups.size > 0) this.closings.sendAll();
    else this.closings.sendSoon();
    for (const { prompt, sessions: group } of groups.values()) this.send(pool, prompt, group);
    this.renewBy(renewAt);
  }

  private send(pool: Draft, prompt: Prompt, group: readonly Session[]): void {
    const { fire, fireId } = prompt;
    const expiresInMs = Math.max(0, prompt.endsAt - pool.now);
    if (prompt.kind === "alert") {
      const tracked = prompt.tracked ? { tracked: true as const } : {};
      this.audience(group).emit("alert", { fireId, expiresInMs, kind: alertKindOf(prompt), ...tracked });
    } else if (prompt.kind === "held") {
      this.audience(group).emit("held", { fireId, accepted: fire.held, needed: fire.places - fire.sent, expiresInMs });
    } else {
      for (const session of group) {
        const stay = pool.stays.get(session.stayId);
        // Only groups show a seat's number in their URL, and they are never offered.
        const url = this.core.links.task(pool, fire, stay, 0);
        session.socket.emit("go", { url, kind: "offer", fireId }, () => this.confirmOffer(session, fireId));
      }
    }
  }

  private renewBy(at: number): void {
    if (at >= (this.renewal?.at ?? Infinity)) return;
    this.renewal?.cancel();
    const cancel = this.core.clock.schedule(at, () => {
      this.renewal = undefined;
      const pool = this.core.pools.peek(this.taskId);
      if (pool) this.showPrompts(pool, this.sessions.values());
    });
    this.renewal = { at, cancel };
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
