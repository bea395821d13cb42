import { setTimeout as delay } from "node:timers/promises";
import pRetry, { AbortError } from "p-retry";
import { type Client, type Input, type Output, RetainerError } from "../client/index.ts";
import type { AskView } from "../contract/asks.ts";
import type { Api } from "../contract/endpoints/index.ts";
import { causeOf } from "../support/setup-error.ts";
import { explained } from "./connection.ts";
// Making an ask and following it, through a restart of the server.

/** A restart takes a few seconds, and an upgrade longer. */
const OUTAGE = { retries: Infinity, maxRetryTime: 30_000, minTimeout: 200, maxTimeout: 2_000 };

function isOutage(error: unknown): boolean {
  const known = explained(error, "");
  return known instanceof RetainerError && known.code === "unavailable";
}

/** The connection was refused, so the request cannot have arrived. */
function wasNeverSent(error: unknown): boolean {
  return error instanceof Error && causeOf(error.cause).includes("ECONNREFUSED");
}

/** Calls again for as long as the server may only be restarting. */
async function persist<Result>(call: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  // p-retry would give up at a TypeError that it does not know for the network's.
  const attempt = (): Promise<Result> =>
    call().catch((cause: unknown) => {
      throw isOutage(cause) ? new Error("The server is away", { cause }) : new AbortError(cause as Error);
    });
  return pRetry(attempt, { ...OUTAGE, signal }).catch((error: unknown) => {
    throw error instanceof Error && isOutage(error.cause) ? error.cause : error;
  });
}

/** A reply that is lost is asked for again. The key sees to it that the ask is made once. */
export async function placeAsk(
  client: Client,
  request: Input<Api["ask"]>,
  idempotencyKey: string,
): Promise<Output<Api["ask"]>> {
  const place = (): Promise<Output<Api["ask"]>> => client.ask(request, { idempotencyKey });
  return place().catch((error: unknown) => {
    if (wasNeverSent(error) || !isOutage(error)) throw error;
    return persist(place);
  });
}

/** The ask once it has finished, or as it is after `seconds`. */
export async function awaitAsk(client: Client, id: string, seconds: number, signal: AbortSignal): Promise<AskView> {
  const until = Date.now() + seconds * 1_000;
  const leftSeconds = (): number => Math.max(0, until - Date.now()) / 1_000;
  for (;;) {
    const read = (): Promise<AskView> =>
      client.getAsk({ id, until: "finished", timeoutSeconds: leftSeconds() }, { signal });
    const ask = await persist(read, signal);
    if (ask.state === "finished" || leftSeconds() < 0.1) return ask;
    // A server that is stopping answers at once.
    await delay(OUTAGE.minTimeout, undefined, { signal });
  }
}
