import type { SeatState } from "@/lib/contract/seats.ts";
import type { AlertClosedReason, AlertKind } from "@/lib/contract/socket.ts";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { waitPayCents } from "@/lib/contract/wages.ts";

// Every moment here is on the scale of `performance.now()`.

/** What the open fires ask of this worker. An offer is a seat that the page accepts by itself. */
export interface Call {
  fireId: string;
  kind: AlertKind | "offer";
  endsAt: number;
  /** Completing the task earns the seat pay. */
  tracked: boolean;
  /** The claim is on its way, or is waiting for a connection. */
  accepted: boolean;
}

/** The group in which this worker holds a place. */
export interface Group {
  fireId: string;
  accepted: number;
  needed: number;
  endsAt: number;
}

export type Link = "connecting" | "online" | "reconnecting" | "replaced" | "refused";

/** All that the waiting page draws. */
export interface View {
  link: Link;
  state: WorkerState | null;
  /** When `state` came. Its durations count from then. */
  stateAt: number;
  /** When the connection was lost, while it is. */
  lostAt: number | null;
  /** When the server was last heard, while the connection is open but silent. */
  stalledAt: number | null;
  call: Call | null;
  group: Group | null;
  /** Why the last call or group came to nothing. */
  letdown: AlertClosedReason | "noGroup" | null;
  /** What became of the question that they have just come back from. */
  answered: SeatState | null;
  /** Why the worker's last action failed. */
  problem: string | null;
  /** The browser is on its way to the task. */
  forwarding: boolean;
}

export const FIRST_VIEW: View = {
  link: "connecting",
  state: null,
  stateAt: 0,
  lostAt: null,
  stalledAt: null,
  call: null,
  group: null,
  letdown: null,
  answered: null,
  problem: null,
  forwarding: false,
};

/** The server's figures, carried forward. They stand still during a drop, which is paid only once it is over. */
export function earnedAt(
  state: WorkerState,
  { stateAt, lostAt, stalledAt }: View,
  now: number,
): { ms: number; cents: number } {
  const sinceMs = state.phase === "break" ? 0 : Math.max(0, (lostAt ?? stalledAt ?? now) - stateAt);
  const ms = Math.min(state.waitedMs + Math.floor(sinceMs), state.maxWaitMs);
  return { ms, cents: waitPayCents(ms, state.payCentsPerHour, state.prepaidShares) };
}
