import type { ErrorCode } from "./errors.ts";
import type { SeatOutcome } from "./seats.ts";

/** Pages that anyone may open, and that other sites may frame. Every other page belongs to the console. */
export const WORKER_PAGES: readonly string[] = ["/join", "/wait", "/receipt", "/sample-task"];

/** The request header in which a route says what the page `/join` is to show: a `Notice` as URI-encoded JSON. */
export const NOTICE_HEADER = "x-retainer-notice";

/** The element in which that page finds it. */
export const NOTICE_ID = "notice";

/** What a link shows when it leads to no stay. */
export type Notice =
  | { kind: "refusal"; code: ErrorCode; message: string }
  | { kind: "preview"; task: string; instructionsHtml: string; terms: string[] }
  /** The requester has opened their own task's link. `entryUrl` enters it for real, if the link names a worker. */
  | { kind: "ownLink"; previewUrl: string; entryUrl: string | null }
  /** A task page sent its worker to the finish link without their seat's token. */
  | { kind: "lostSeat"; outcome: SeatOutcome };
