import { randomUUID } from "node:crypto";
import { type Client, type Input, type Output, RetainerError } from "../client/index.ts";
import type { AskView } from "../contract/asks.ts";
import type { Api } from "../contract/endpoints/index.ts";
import { awaitAsk, placeAsk } from "./asking.ts";
/** An agent that repeats a question later than this means to ask it again. */
const RETRY_MS = 10 * 60_000;

interface Attempt {
  readonly idempotencyKey: string;
  readonly at: number;
}

/** The asks whose result never reached the agent. It cannot know their ids, so a repeated call is taken to mean them. */
export class Undelivered {
  private readonly attempts = new Map<string, Attempt[]>();

  add(request: object, idempotencyKey: string): void {
    const text = JSON.stringify(request);
    this.attempts.set(text, [...(this.attempts.get(text) ?? []), { idempotencyKey, at: Date.now() }]);
  }

  has(idempotencyKey: string): boolean {
    return [...this.attempts.values()].flat().some((attempt) => attempt.idempotencyKey === idempotencyKey);
  }

  /** The key under which this request was made, if its result is still to be delivered. */
  take(request: object): string | undefined {
    const text = JSON.stringify(request);
    const [first, ...rest] = this.attempts.get(text)?.filter(({ at }) => Date.now() - at < RETRY_MS) ?? [];
    if (rest.length > 0) this.attempts.set(text, rest);
    else this.attempts.delete(text);
    return first?.idempotencyKey;
  }
}

/** It was cancelled before it had cost anything, so it can be made afresh. */
function cameToNothing({ ending, answers, costCents }: AskView): boolean {
  return ending === "cancelled" && answers.length === 0 && costCents === 0;
}

/** Asks once, however the call ends. One that is cancelled or times out cancels its ask, unless the agent
 * has a key of its own to find it by. */
export async function askOnce(
  { client, undelivered }: { client: Client; undelivered: Undelivered },
  request: Input<Api["ask"]>,
  { idempotencyKey, seconds, signal }: { idempotencyKey: string | undefined; seconds: number; signal: AbortSignal },
): Promise<Output<Api["ask"]>> {
  const earlierKey = idempotencyKey === undefined ? undelivered.take(request) : undefined;
  let key = idempotencyKey ?? earlierKey ?? randomUUID();
  let isRemembered = false;
  // At once, since the repeated call can follow the cancellation in the same moment.
  const remember = (): void => {
    if (!isRemembered && idempotencyKey === undefined) undelivered.add(request, key);
    isRemembered = true;
  };
  signal.addEventListener("abort", remember);
  try {
    let placed = await placeAsk(client, request, key);
    if (earlierKey !== undefined && cameToNothing(placed) && !signal.aborted)
      placed = await placeAsk(client, request, (key = randomUUID()));
    // The ask is paid for by now, so its id must reach the agent even if the wait for it fails.
    const ask = await awaitAsk(client, placed.id, seconds, signal).catch(() => placed);
    // A repeated call may have taken it over by now.
    if (signal.aborted && undelivered.has(key)) await client.cancelFire({ id: ask.id });
    return { ...ask, warnings: placed.warnings };
  } catch (error) {
    if (!(error instanceof RetainerError) || error.status >= 500) remember();
    throw error;
  } finally {
    signal.removeEventListener("abort", remember);
  }
}
