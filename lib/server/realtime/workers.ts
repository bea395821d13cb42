import { setTimeout as delay } from "node:timers/promises";
import type { Server } from "socket.io";
import type { Core } from "../../services/pool/core.ts";
import { badWorkerToken, stayOfToken } from "../../services/pool/entry.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Stay } from "../../rules/model/records.ts";
import { connect, drop, goQuiet, hearAgain } from "../../rules/dispatch/presence.ts";
import { answer, claimSeat } from "./messages.ts";
import { Room, type WorkerNamespace } from "./room.ts";
import { Pulse, TICK_MS } from "./pulse.ts";
import type { Session, WorkerSocket } from "./session.ts";

const RETRY_MS = 500;

/** Serves workers' sockets: each connection, message and disconnection becomes a command on the stay's pool. Returns a function that stops. */
export function serveWorkers(core: Core, io: Server): () => void {
  const sockets: WorkerNamespace = io.of("/");
  const rooms = new Map<string, Room>();

  // An offer that cannot be confirmed lapses by itself.
  const confirmOffer = (session: Session, fireId: string): void => {
    claimSeat(core, session, fireId).catch((error: unknown) => refusalOf(core, error));
  };

  sockets.use((socket, next) => {
    const ref = core.links.readWorkerToken((socket.handshake.auth as { token?: unknown }).token);
    if (ref) socket.data = ref;
    next(ref ? undefined : Object.assign(badWorkerToken(), { data: badWorkerToken().toJSON() }));
  });

  sockets.on("connection", (socket) => {
    const { taskId } = (socket as WorkerSocket).data;
    const room = rooms.get(taskId) ?? new Room(taskId, sockets, core, confirmOffer);
    rooms.set(taskId, room);
    void attach(core, room, socket as WorkerSocket);
  });

  core.pools.subscribe((update) => rooms.get(update.taskBefore.id)?.show(update));

  const ticker = setInterval(() => {
    for (const room of rooms.values()) {
      for (const session of room.members()) if (session.pulse.tick()) recordPulse(core, session);
    }
  }, TICK_MS);
  return () => {
    clearInterval(ticker);
    for (const room of rooms.values()) room.stop();
  };
}

function recordPulse(core: Core, session: Session): void {
  const { pulse, socket } = session;
  const heardAt = core.clock.now() - pulse.silentMs;
  // It reads the pulse when its turn comes, so that a command which had to be repeated cannot undo a later one.
  void record(core, session, core.lease.processId, (draft, stay) =>
    pulse.quiet ? goQuiet(draft, stay, socket.id, heardAt) : hearAgain(draft, stay, socket.id),
  );
}

async function attach(core: Core, room: Room, socket: WorkerSocket): Promise<void> {
  const { taskId, stayId } = socket.data;
  const { processId } = core.lease;
  const session: Session = {
    taskId,
    stayId,
    socket,
    pulse: new Pulse(),
    shown: null,
    lostFireId: null,
    claiming: 0,
    asking: 0,
    messagesSince: 0,
    messages: 0,
  };
  socket.onAny((name: unknown, ...args: unknown[]) => void answer(core, session, name, args));
  const onBeat = (): void => {
    if (session.pulse.beat()) recordPulse(core, session);
  };
  socket.conn.on("heartbeat", onBeat);
  socket.on("disconnect", (reason) => {
    room.remove(session);
    socket.conn.off("heartbeat", onBeat);
    const isSilent = reason === "ping timeout" || session.pulse.quiet;
    const seenAt = core.clock.now() - (isSilent ? session.pulse.silentMs : 0);
    void record(core, session, processId, (draft, stay) => drop(draft, stay, socket.id, seenAt));
  });

  try {
    const { pool } = await core.pools.run(taskId, {
      needs: { stayId },
      patient: true,
      decide: (draft) => connect(draft, stayOfToken(draft, stayId), { processId, connectionId: socket.id }),
    });
    if (socket.connected) room.add(session, pool);
  } catch (error) {
    // A client tries again after a closed transport, and not after a disconnect.
    if (refusalOf(core, error).status >= 500) socket.conn.close();
    else socket.disconnect(true);
  }
}

/** Keeps trying while the lease lasts. Once it has lapsed, the stay is dropped along with the whole process's. */
async function record(
  core: Core,
  { taskId, stayId }: Session,
  processId: string,
  change: (draft: Draft, stay: Stay) => void,
): Promise<void> {
  while (core.lease.held && core.lease.processId === processId) {
    try {
      await core.pools.run(taskId, {
        patient: true,
        decide(draft) {
          const stay = draft.stays.find(stayId);
          if (stay) change(draft, stay);
        },
      });
      return;
    } catch (error) {
      if (refusalOf(core, error).code !== "unavailable") return;
      await delay(RETRY_MS, undefined, { ref: false });
    }
  }
}
