import type { Server as HttpServer } from "node:http";
import { Server } from "socket.io";
import { LIMITS } from "../../contract/limits.ts";
import type { Core } from "../../services/pool/core.ts";

/** Pings come often, so that silence is noticed at once (see `pulse.ts`). Only a long silence closes the socket. */
export const HEARTBEAT = { pingInterval: 1_200, pingTimeout: 20_000 } as const;

export interface SocketServerOptions {
  /** While false, connections are refused in a way that clients retry by themselves. */
  accepting: () => boolean;
  /** Leaves other WebSocket requests, such as Next's hot reloading, alone. */
  shareUpgrades: boolean;
}

export function createSocketServer(core: Core, http: HttpServer, options: SocketServerOptions): Server {
  const io = new Server(http, {
    ...HEARTBEAT,
    serveClient: false,
    maxHttpBufferSize: LIMITS.socketMessageBytes,
    connectTimeout: 15_000,
    destroyUpgrade: !options.shareUpgrades,
    allowRequest: (_request, answer) => answer(null, options.accepting()),
  });
  core.lease.on("lapsed", () => closeTransports(io));
  return io;
}

/** Unlike a disconnect, a closed transport makes clients come back, after a delay with jitter. */
export function closeTransports(io: Server): void {
  const { clients } = io.engine as unknown as { clients: Record<string, { close(discard: boolean): void }> };
  for (const client of Object.values(clients)) client.close(true);
}
