import type { IncomingHttpHeaders } from "node:http";
import { parseInput, Refusal } from "../../contract/errors.ts";
import type { Notice } from "../../contract/pages.ts";
import { claimedPayoff, seatOutcome, type SeatOutcome } from "../../contract/seats.ts";
import type { Core } from "../../services/pool/core.ts";
import { exitOfSeat, reportSeat } from "../../services/pool/seats.ts";
import type { Fields } from "./query.ts";

const NEAR_OUTCOMES: Partial<Record<string, SeatOutcome>> = {
  complete: "completed",
  fail: "failed",
  failure: "failed",
};

function outcomeOf(fields: Fields): SeatOutcome {
  const typed = fields.outcome?.toLowerCase();
  if (typed !== undefined)
    return parseInput(seatOutcome, Object.hasOwn(NEAR_OUTCOMES, typed) ? NEAR_OUTCOMES[typed] : typed, "outcome");
  const stray = Object.entries(fields).find((pair) =>
    pair.some((text) => /^(fail(ed|ure)?|fatal)$/i.test(text.trim())),
  );
  if (!stray) return "completed";
  throw new Refusal(
    "invalid_request",
    `This link has "${stray.join("=").slice(0, 60)}" but no outcome, so it is unclear how the task ended. ` +
      "Tell the requester, who should name that parameter outcome.",
  );
}

/** Platforms refuse to be framed. A browser that does not say where it will show the page may have it in a frame. */
function mayBeFramed({ "sec-fetch-dest": destination, "user-agent": agent = "" }: IncomingHttpHeaders): boolean {
  return destination === undefined ? agent.startsWith("Mozilla/") : /frame|embed|object/.test(destination);
}

/** Ends the seat that a link names, and returns where its worker goes next. */
export async function followFinishLink(
  core: Core,
  fields: Fields,
  headers: IncomingHttpHeaders,
): Promise<string | Notice> {
  const { seatToken = "" } = fields;
  const outcome = outcomeOf(fields);
  if (!core.links.readSeatToken(seatToken)) return { kind: "lostSeat", outcome };
  try {
    const next = await reportSeat(core, seatToken, { outcome, payoffCents: claimedPayoff.parse(fields.payoffCents) });
    // The receipt has a link that leaves the frame.
    if (next.startsWith(`${core.links.publicUrl}/`) || !mayBeFramed(headers)) return next;
  } catch (error) {
    if (!(error instanceof Refusal) || error.code !== "seat_closed") throw error;
  }
  return exitOfSeat(core, seatToken);
}
