import { useRef } from "react";
import type { FireRequest, FireView } from "@/lib/contract/fires.ts";
import { useAction, type Action } from "../_shared/api.ts";

/** A fire as its form holds it. */
export type Order = Omit<FireRequest, "expiresInSeconds"> & { expiresInSeconds?: number };

/** Without the options whose fields are hidden by another choice. They stay in the form, for when it is undone. */
export function applicable(order: Order): Order {
  const alertCount = order.mode === "instant" ? undefined : order.alertCount;
  const group = order.mode === "together" ? order : undefined;
  return {
    ...order,
    alertCount,
    minCount: group?.minCount,
    roles: group?.roles,
    meetOnce: group?.meetOnce,
    onDropout: order.track ? group?.onDropout : undefined,
    widenAfterSeconds: alertCount === undefined ? undefined : order.widenAfterSeconds,
    excludeWorkers: (order.after !== undefined && order.excludeWorkers) || undefined,
    keepFilledSeconds: order.track ? order.keepFilledSeconds : undefined,
  };
}

export function countOptions({ url, count, mode, ...options }: Order): number {
  return Object.values<unknown>(options).filter((value) => value !== undefined).length + Number(mode !== "race");
}

const DOUBLE_CLICK_MS = 500;

/**
 * Places a fire once, however the button is pressed. The action lasts as long as a double click, and a request that
 * is repeated because its answer never came carries the same idempotency key.
 */
export function usePlaceOnce<Request>(
  place: (request: Request, options: { idempotencyKey: string }) => Promise<FireView>,
): Action<[Request], FireView> {
  const unanswered = useRef<{ request: string; key: string }>(undefined);
  return useAction(async (request: Request) => {
    if (unanswered.current?.request !== JSON.stringify(request)) {
      // Browsers keep `randomUUID` from pages on plain HTTP.
      const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
      unanswered.current = { request: JSON.stringify(request), key };
    }
    const rested = new Promise((resolve) => setTimeout(resolve, DOUBLE_CLICK_MS));
    const fire = await place(request, { idempotencyKey: unanswered.current.key });
    unanswered.current = undefined;
    await rested;
    return fire;
  });
}
