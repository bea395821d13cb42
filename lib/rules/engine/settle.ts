import { applyAskDeadlines } from "../asks/endings.ts";
import { openingsOf } from "../dispatch/alerts.ts";
import { dispatch, releaseUnneeded } from "../dispatch/dispatcher.ts";
import { applyFallback } from "../dispatch/fallback.ts";
import { invite } from "../dispatch/invitations.ts";
import { applyAlertDeadline, applyPresenceCheck } from "../dispatch/misses.ts";
import { applyStayDeadlines } from "../dispatch/presence.ts";
import { applyStandingRule } from "../dispatch/standing-rule.ts";
import { finishFires, takeTurns } from "../dispatch/turns.ts";
import type { Draft } from "../model/draft.ts";
import type { Stay } from "../model/records.ts";
import { isAvailable, isResponsive } from "../people/stay.ts";
import { learn } from "../recruiting/experience.ts";
import { releaseLeftovers } from "../recruiting/leftovers.ts";
import { turnAwaySurplus } from "../recruiting/surplus.ts";
import { applySeatDeadlines } from "../seats/deadlines.ts";
import { breakUnfilledGroups } from "../seats/vacancies.ts";
import { applyClosing } from "./closing.ts";

/** Far more than any chain of consequences needs. Reaching it means that two rules undo each other. */
const MAX_ROUNDS = 20_000;

const LATER_STEPS = [turnAwaySurplus, applyStandingRule, applyFallback, releaseLeftovers, releaseUnneeded, invite];

/**
 * Does all that is due and all that follows from it, until nothing more happens. Afterwards nothing will
 * before `draft.wakeAt`.
 */
export function settle(draft: Draft): void {
  for (let round = 0; round < MAX_ROUNDS; round += 1) {
    const { revision } = draft;
    applyDeadlines(draft);
    applyClosing(draft);
    breakUnfilledGroups(draft);
    finishFires(draft);
    takeTurns(draft);
    dispatch(draft);
    // Each of these looks at what the others have left, so it waits for them to be done.
    for (const step of LATER_STEPS) if (draft.revision === revision) step(draft);
    if (draft.revision === revision) {
      markSeen(draft);
      learn(draft);
      updateFlags(draft);
      return;
    }
  }
  throw new Error(`The rules did not settle for task ${draft.task.id}`);
}

/** As `settle`, but takes no deadline on trust. */
export function settleAfresh(draft: Draft): void {
  draft.wakeAt = 0;
  settle(draft);
}

/** Until a deadline comes, only the stays that changed can have a new one. That keeps a join cheap in a large pool. */
function staysToReview(draft: Draft): Stay[] {
  const checksFollowFires = draft.settings.checkEverySeconds !== null && draft.fires.changed.size > 0;
  if (draft.now < draft.wakeAt && !checksFollowFires) {
    return [...draft.stays.changed.values()].filter((stay) => stay.endedAt === null);
  }
  draft.wakeAt = Infinity;
  return draft.openStays();
}

/** A stay gets one change a round, so that each rule sees it as it is. */
function applyDeadlines(draft: Draft): void {
  const stays = staysToReview(draft);
  // First, so that an ask with a short deadline costs nobody a miss.
  applyAskDeadlines(draft);
  const isCalling = openingsOf(draft).fires.length > 0;
  for (const stay of stays) {
    const { revision } = draft;
    applyStayDeadlines(draft, stay);
    if (isCalling && draft.revision === revision) applyAlertDeadline(draft, stay);
    if (draft.revision === revision) applyPresenceCheck(draft, stay);
  }
  applySeatDeadlines(draft);
}

/** A changed stay's page is about to be told its pay so far, which a crash must then not take back. */
function markSeen(draft: Draft): void {
  for (const stay of draft.stays.changed.values()) {
    if (isResponsive(stay) && stay.seenAt < draft.now) draft.stays.update(stay, { seenAt: draft.now });
  }
}

function updateFlags(draft: Draft): void {
  const { lowPoolBelow } = draft.settings;
  const poolLow = lowPoolBelow !== null && draft.stays.filter(isAvailable).length < lowPoolBelow;
  const active = draft.openStayCount > 0 || draft.liveFires().length > 0;
  if (poolLow !== draft.task.poolLow || active !== draft.task.active) draft.updateTask({ poolLow, active });
}
