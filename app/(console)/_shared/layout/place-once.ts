import { useRef } from "react";
import { useAction, type Action } from "../server/api.ts";

const DOUBLE_CLICK_MS = 500;

/**
 * Places a fire or an ask once, however the button is pressed. The action lasts as long as a double click, and a request that
 * is repeated because its answer never came carries the same idempotency key.
 */
export function usePlaceOnce<Request, Placed>(
  place: (request: Request, options: { idempotencyKey: string }) => Promise<Placed>,
): Action<[Request], Placed> {
  const unanswered = useRef<{ request: string; key: string }>(undefined);
  return useAction(async (request: Request) => {
    if (unanswered.current?.request !== JSON.stringify(request)) {
      // Browsers keep `randomUUID` from pages on plain HTTP.
      const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
      unanswered.current = { request: JSON.stringify(request), key };
    }
    const rested = new Promise((resolve) => setTimeout(resolve, DOUBLE_CLICK_MS));
    const placed = await place(request, { idempotencyKey: unanswered.current.key });
    unanswered.current = undefined;
    await rested;
    return placed;
  });
}
