import { dismiss, firstToDismiss } from "../../rules/people/stay.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "./core.ts";

/** Ending a stay writes three rows and tells a page, so this many take some tens of milliseconds. */
export const DISMISSED_PER_COMMIT = 250;

/** Chooses in one step whom to dismiss, and ends their stays in as many commits as it takes. Returns how many. */
export async function dismissWorkers(
  { pools }: Core,
  taskId: string,
  count: number | "all",
  workerIds?: readonly string[],
): Promise<number> {
  const { result } = await pools.run(taskId, {
    decide(draft) {
      const rest = firstToDismiss(draft, count, workerIds);
      return { dismissed: dismiss(draft, rest.splice(0, DISMISSED_PER_COMMIT)), rest };
    },
  });
  for await (const slice of slicesOf(result.rest, DISMISSED_PER_COMMIT)) {
    result.dismissed += (await pools.run(taskId, { decide: (draft) => dismiss(draft, slice) })).result;
  }
  return result.dismissed;
}
