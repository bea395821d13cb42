import { useEffect, useState } from "react";
import { io, type Socket } from "socket.io-client";
import type { ErrorBody } from "@/lib/contract/errors.ts";
import {
  CONSOLE_NAMESPACE,
  type ConsoleToServer,
  type ServerToConsole,
  type TaskSnapshot,
} from "@/lib/contract/socket.ts";
import { goToSignIn } from "./api.ts";

type ConsoleSocket = Socket<ServerToConsole, ConsoleToServer>;

export interface Live {
  /** Undefined until the first one comes. The last one stays while the server is away. */
  snapshot: TaskSnapshot | undefined;
  connection: "connecting" | "live" | "lost";
}

const RETRY_MS = 2_000;
const CONNECT_TIMEOUT_MS = 8_000;

/** The task as the server pushes it, with one page of its workers. */
export function useLiveTask(task: string, { offset = 0, limit = 1 } = {}): Live {
  const [live, setLive] = useState<Live>({ snapshot: undefined, connection: "connecting" });

  useEffect(() => {
    const socket: ConsoleSocket = io(CONSOLE_NAMESPACE, {
      forceNew: true,
      transports: ["websocket", "polling"],
      tryAllTransports: true,
      timeout: CONNECT_TIMEOUT_MS,
      reconnectionDelayMax: RETRY_MS,
    });
    let retry: ReturnType<typeof setTimeout> | undefined;
    const lose = (): void => setLive((before) => ({ ...before, connection: "lost" }));
    // Socket.IO retries a broken connection by itself, but not a refusal.
    const startOver = (): void => {
      lose();
      retry = setTimeout(() => socket.disconnect().connect(), RETRY_MS);
    };

    socket.on("connect", () =>
      socket.emit("watch", { task, offset, limit }, (reply) => {
        if ("error" in reply) startOver();
      }),
    );
    // Some proxies swallow a WebSocket without an error, so each failed attempt puts the other transport first.
    socket.io.on("error", () => socket.io.opts.transports?.reverse());
    socket.on("snapshot", (snapshot) => setLive({ snapshot, connection: "live" }));
    socket.on("disconnect", lose);
    socket.on("connect_error", ({ data }: Error & { data?: ErrorBody }) => {
      if (data?.error.code === "unauthorized") goToSignIn();
      else if (socket.active) lose();
      else startOver();
    });
    return () => {
      clearTimeout(retry);
      socket.off().disconnect();
    };
  }, [task, offset, limit]);

  return live;
}
