import type { Server } from "socket.io";
import type { Core } from "../../services/pool/core.ts";

/**
 * Tells other processes that a task has a new version. The message carries nothing else: each process reads the change
 * from the database and alerts its own sockets, so a lost message only waits for the next poll.
 */
export async function linkPeers({ db, pools, log }: Core, io: Server): Promise<void> {
  if (!db.postgres) return;
  const { pool, schema } = db.postgres;
  const { createAdapter } = await import("@socket.io/postgres-adapter");
  io.adapter(
    createAdapter(pool, {
      channelPrefix: `retainer:${schema}`.slice(0, 50),
      errorHandler: (err) => log.debug({ err }, "could not reach the other processes"),
    }),
  );
  io.on("committed", (taskId: string, version: number) => void pools.catchUp(taskId, version));
  pools.subscribe(({ local, taskBefore }) => {
    if (local) io.serverSideEmit("committed", taskBefore.id, taskBefore.version + 1);
  });
}
