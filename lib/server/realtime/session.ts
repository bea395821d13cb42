import type { Socket } from "socket.io";
import type { ServerToWorker, WorkerToServer } from "../../contract/socket.ts";
import type { StayRef } from "../../services/views/links.ts";
import type { Prompt } from "../../services/views/prompts.ts";
import type { Pulse } from "./pulse.ts";

export type WorkerSocket = Socket<WorkerToServer, ServerToWorker, Record<string, never>, StayRef>;

/** One socket's hold on a stay. Nothing here needs to survive the process. */
export interface Session extends StayRef {
  readonly socket: WorkerSocket;
  readonly pulse: Pulse;
  /** What the page was last asked. */
  shown: Prompt | null;
  /** The fire that filled without this worker, for as long as nothing else is asked of them or changes for them. */
  lostFireId: string | null;
  /** Claims that are still to be answered. Their answer carries the URL, so no `go` is needed. */
  claiming: number;
  /** Messages of any kind that are still to be answered. The state that they lead to goes before the answer. */
  asking: number;
  messagesSince: number;
  messages: number;
}
