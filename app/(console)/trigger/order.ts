import type { FireRequest } from "@/lib/contract/fires.ts";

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
