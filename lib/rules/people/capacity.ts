import { Refusal } from "../../contract/errors.ts";
import { closedReason } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import type { Participant, Terms } from "../model/participant.ts";
import type { Entry, Stay } from "../model/records.ts";
import { canAffordNewcomer } from "../money/budget.ts";
import { isCapped } from "./entry-questions.ts";
import { TooEarly, isTooEarly } from "./start-time.ts";
import { endStay } from "./stay.ts";

// Whether the pool has room and money for one more, whoever they are.

export function whyNoRoom(
  draft: Draft,
  { leaveBy }: Entry,
  terms: Terms,
  participant: Participant | undefined,
): Refusal | undefined {
  const { maxPoolSize } = draft.settings;
  if (closedReason(draft) !== null)
    return new Refusal("task_closed", "This task has closed and takes no more workers.");
  if (isTooEarly(draft, { leaveBy })) return new TooEarly(draft, { leaveBy });
  if (draft.task.lobby.hasEnough) {
    return new Refusal("pool_full", "This study has all the groups that it needs for now. Try again later.");
  }
  if (leaveBy !== null && leaveBy <= draft.now) {
    return new Refusal("task_closed", "Too little of your platform's time limit is left to wait for this task.");
  }
  if (maxPoolSize !== null && draft.openStayCount - draft.tally().tentative >= maxPoolSize) {
    return new Refusal("pool_full", "Enough workers are waiting for this task. Try again in a few minutes.");
  }
  if (canAffordNewcomer(draft, terms, participant)) return undefined;
  return new Refusal("over_budget", "This task has no budget for another worker. Try again later.");
}

/** A tentative stay's page has connected. Others may have taken the room meanwhile, and then the stay ends. */
export function confirmEntry(draft: Draft, stay: Stay): Stay {
  const participant = draft.participantOf(stay);
  if (whyNoRoom(draft, stay, participant.terms, participant) || isCapped(draft, stay.tags)) {
    endStay(draft, stay, "noRoom");
    return draft.stays.get(stay.id);
  }
  return draft.stays.update(stay, { tentative: false });
}
