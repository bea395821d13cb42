import { serveCall } from "./calls.ts";
import { applyClosing } from "./closing.ts";
import type { Draft } from "./draft.ts";
import { applyAlertDeadline, applyPresenceCheck } from "./misses.ts";
import { applyStayDeadlines } from "./presence.ts";
import { applyStandingRule, finishFires, takeTurns } from "./queue.ts";
import { applySeatDeadlines } from "./seats.ts";
import { isAvailable } from "./stay.ts";

/** Far more than any chain of consequences needs. Reaching it means that two rules undo each other. */
const MAX_ROUNDS = 20_000;

/**
 * Does all that is due and all that follows from it, until nothing more happens. Afterwards `draft.wakeAt` is the
 * next moment at which something will.
 */
export function settle(draft: Draft): void {
  for (let round = 0; round < MAX_ROUNDS; round += 1) {
    const { revision } = draft;
    draft.wakeAt = Infinity;
    applyDeadlines(draft);
    applyClosing(draft);
    finishFires(draft);
    takeTurns(draft);
    const fire = draft.openFire();
    if (fire) serveCall(draft, fire);
    if (draft.revision === revision) applyStandingRule(draft);
    if (draft.revision === revision) {
      updateFlags(draft);
      return;
    }
  }
  throw new Error(`The rules did not settle for task ${draft.task.id}`);
}

/** A stay gets one change a round, so that each rule sees it as it is. */
function applyDeadlines(draft: Draft): void {
  const fire = draft.openFire();
  for (const stay of draft.openStays()) {
    const { revision } = draft;
    applyStayDeadlines(draft, stay);
    if (fire && draft.revision === revision) applyAlertDeadline(draft, fire, stay);
    if (draft.revision === revision) applyPresenceCheck(draft, fire, stay);
  }
  for (const seat of draft.seats.filter(({ state }) => state === "working")) applySeatDeadlines(draft, seat);
}

function updateFlags(draft: Draft): void {
  const { lowPoolBelow } = draft.settings;
  const poolLow = lowPoolBelow !== null && draft.stays.filter(isAvailable).length < lowPoolBelow;
  const active = draft.openStayCount > 0 || draft.liveFires().length > 0;
  if (poolLow !== draft.task.poolLow || active !== draft.task.active) draft.updateTask({ poolLow, active });
}
