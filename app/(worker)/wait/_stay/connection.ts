import { io, type Socket } from "socket.io-client";
import type { ErrorBody } from "@/lib/contract/errors.ts";
import type { ServerToWorker, WorkerMessage, WorkerReplies, WorkerToServer } from "@/lib/contract/socket.ts";

export type WorkerSocket = Socket<ServerToWorker, WorkerToServer>;

const REPLY_MS = 10_000;

const NO_REPLY: ErrorBody = {
  error: { code: "unavailable", message: "That may not have reached the server. Try again once you are connected." },
};

export function createSocket(token: string): WorkerSocket {
  const socket: WorkerSocket = io({
    auth: { token },
    autoConnect: false,
    forceNew: true,
    // Quick, because an alert may be waiting, and widely spread, because a restart sends everyone back at once.
    reconnectionDelay: 500,
    reconnectionDelayMax: 4_000,
    randomizationFactor: 0.8,
    timeout: 10_000,
  });
  // Socket.IO would send these on the next connection, however much later that is.
  socket.on("disconnect", () => (socket.sendBuffer = []));
  return socket;
}

/** Sends a message now or never. Whatever goes wrong comes back as an error reply. */
export async function send<Name extends keyof WorkerReplies>(
  socket: WorkerSocket,
  name: Name,
  message: WorkerMessage<Name>,
): Promise<WorkerReplies[Name] | ErrorBody> {
  if (!socket.connected) return NO_REPLY;
  // Socket.IO's types cannot follow an event name that is generic.
  const reply: Promise<unknown> = (socket as Socket).timeout(REPLY_MS).emitWithAck(name, message);
  return (await reply.catch(() => NO_REPLY)) as WorkerReplies[Name] | ErrorBody;
}

/** Ties the socket to the page's life, until `signal` aborts. */
export function followPage(socket: WorkerSocket, signal: AbortSignal): void {
  // A hidden tab's timers are slow, so the next retry may be far off.
  const retryNow = (): void => {
    if (socket.active && !socket.connected) socket.disconnect().connect();
  };
  addEventListener("online", retryNow, { signal });
  document.addEventListener("resume", retryNow, { signal });
  document.addEventListener("visibilitychange", retryNow, { signal });

  // A page that is kept for the Back button must not count as online.
  addEventListener("pagehide", () => socket.disconnect(), { signal });
  addEventListener("pageshow", ({ persisted }) => persisted && socket.connect(), { signal });
  signal.addEventListener("abort", () => socket.disconnect());
}
