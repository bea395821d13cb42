import type { SeatState } from "../../contract/seats.ts";

/** What `seat.js` has said of the page that it is on. */
export interface SeatPage {
  /** Without its query. Null if the script did not say. */
  readonly address: string | null;
  /** Where the script was first heard, which is where the entry link leads back to. */
  readonly firstAddress: string | null;
  /** Names one load of a page, so that a late goodbye is not taken for that of the next page. */
  readonly visit: string | null;
  readonly state: "shown" | "hidden" | "closed";
  /** From then on its silence is worth a mention. */
  readonly quietAt: number;
  /** Something other than a goodbye has been heard. */
  readonly wasOpen: boolean;
  /** Each page so far has had the script, and followed the one before at once. */
  readonly isUnbroken: boolean;
}

/** Whether anybody is at the task's page. See `seats/presence.ts`. */
interface Presence {
  /** When the script was last heard, and from when the worker counts as gone unless it is heard again. */
  readonly heardAt: number | null;
  readonly heardUntil: number | null;
  readonly page: SeatPage | null;
  /** When they were first heard after the seat had ended without them. */
  readonly heardAgainAt: number | null;
}

/** What the seat can win in the task. See `money/payoffs.ts`. */
interface Payoff {
  readonly maxPayoffCents: number;
  /** The task page's word. */
  readonly claimedCents: number | null;
  /** What is in the ledger. Null until the requester has decided. */
  readonly payoffCents: number | null;
  /** What the budget sets aside until then. Null if no payoff is awaited. */
  readonly heldCents: number | null;
}

export interface Seat extends Presence, Payoff {
  /** The stay's id, so that a stay cannot take two seats. */
  readonly id: string;
  readonly taskId: string;
  readonly fireId: string;
  readonly participantId: string;
  readonly workerId: string;
  readonly workerKey: string;
  readonly number: number;
  readonly attempt: number;
  readonly role: string | null;
  readonly condition: string | null;
  readonly state: SeatState;
  readonly responseMs: number | null;
  readonly extraCents: number;
  readonly takenAt: number;
  readonly endedAt: number | null;
  /** Null while it is working, and in data from before format 3. */
  readonly endedBy: "page" | "requester" | "server" | null;
  /** Their page says that leaving is paid. That stands until the page has been told otherwise. */
  readonly excused: boolean;
  /** The requester's latest. */
  readonly message: { readonly id: string; readonly text: string } | null;
  /** JSON text. */
  readonly info: string | null;
  readonly nextStayId: string | null;
}

/** How a seat ends early through no fault of its worker's. */
export const CUT_SHORT: SeatState[] = ["released", "fatal"];

/** The seat ended through its own worker's doing, as far as anyone can tell. */
export function isDropout({ state }: Pick<Seat, "state">): boolean {
  return state === "failed" || state === "timedOut" || state === "left";
}

/** Is at the task, or has done it. */
export function remains({ state }: Pick<Seat, "state">): boolean {
  return state === "working" || state === "completed";
}
