import { hasEnded } from "../../rules/asks/endings.ts";
import { wantsWorkers } from "../../rules/model/fire-states.ts";
import type { Fire } from "../../rules/model/records.ts";
import type { Core } from "../pool/core.ts";

export interface Patience {
  /** An ask has `ended` once it has its result, and is finished once no seat of it is working. */
  until?: "filled" | "ended" | "finished";
  timeoutSeconds: number;
  /** Ends the wait early. */
  signal: AbortSignal;
}

/** What `load` gives, once its fire has got as far as `until` or can go no further, or else when patience runs out. */
export async function awaitFire<Loaded extends { fire: Fire }>(
  core: Core,
  id: string,
  { until, timeoutSeconds, signal }: Patience,
  load: (core: Core, id: string) => Promise<Loaded>,
): Promise<Loaded> {
  const reached = (state: Fire): boolean =>
    until === "filled" ? !wantsWorkers(state) : until === "ended" ? hasEnded(state) : state.finishedAt !== null;
  let wake = (): void => undefined;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  let seen: Fire | undefined;
  // Subscribing before reading leaves no gap for the news to fall into.
  const unsubscribe = core.pools.subscribe(({ fires }) => {
    seen ??= fires.find((each) => each.id === id && reached(each));
    if (seen) wake();
  });
  const timer = setTimeout(wake, timeoutSeconds * 1_000);
  signal.addEventListener("abort", wake);
  try {
    const loaded = await load(core, id);
    if (!until || reached(loaded.fire) || signal.aborted) return loaded;
    await woken;
    return seen ? { ...loaded, fire: seen } : await load(core, id);
  } finally {
    unsubscribe();
    clearTimeout(timer);
    signal.removeEventListener("abort", wake);
  }
}
