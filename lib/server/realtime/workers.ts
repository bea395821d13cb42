import { setTimeout as delay } from "node:timers/promises";
import type { DisconnectReason, Server } from "socket.io";
import type { Core } from "../../services/pool/core.ts";
import { badWorkerToken, stayOfToken } from "../../services/pool/entry.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { connect, drop } from "../../rules/people/presence.ts";
import { answer, claimSeat } from "./messages.ts";
import { Room, type WorkerNamespace } from "./room.ts";
import { HEARTBEAT } from "./server.ts";
import type { Session, WorkerSocket } from "./session.ts";

const RETRY_MS = 500;

/** Serves workers' sockets: each connection, message and disconnection becomes a command on the stay's pool. */
export function serveWorkers(core: Core, io: Server): void {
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
    const room = rooms.get(taskId) ?? new Room(taskId, sockets, core.links, confirmOffer);
    rooms.set(taskId, room);
    void attach(core, room, socket as WorkerSocket);
  });

  core.pools.subscribe((update) => rooms.get(update.taskBefore.id)?.show(update));
}

async function attach(core: Core, room: Room, socket: WorkerSocket): Promise<void> {
  const { taskId, stayId } = socket.data;
  const { processId } = core.lease;
  const session: Session = { taskId, stayId, socket, shown: null, claiming: 0, messagesSince: 0, messages: 0 };
  socket.onAny((name: unknown, ...args: unknown[]) => void answer(core, session, name, args));
  socket.on("disconnect", (reason) => {
    room.remove(session);
    void recordDrop(core, session, processId, reason);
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
async function recordDrop(core: Core, session: Session, processId: string, reason: DisconnectReason): Promise<void> {
  const { taskId, stayId, socket } = session;
  const seenAt = core.clock.now() - (reason === "ping timeout" ? HEARTBEAT.pingTimeout : 0);
  while (core.lease.held && core.lease.processId === processId) {
    try {
      await core.pools.run(taskId, {
        patient: true,
        decide(draft) {
          const stay = draft.stays.find(stayId);
          if (stay) drop(draft, stay, socket.id, seenAt);
        },
      });
      return;
    } catch (error) {
      if (refusalOf(core, error).code !== "unavailable") return;
      await delay(RETRY_MS, undefined, { ref: false });
    }
  }
}
