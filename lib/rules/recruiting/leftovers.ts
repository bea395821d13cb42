// People whom an order for whole groups cannot use are not kept waiting at its cost.
import type { StandingRule } from "../../contract/settings.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import { hasFallback } from "../dispatch/fallback.ts";
import { groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { isFallback, wantsWorkers } from "../model/fire-states.ts";
import { LEFTOVER_MS } from "../model/lobby.ts";
import { orderOfLobby, updateLobby } from "../model/order.ts";
import type { Stay } from "../model/records.ts";
import { byPlace, dismiss } from "../people/stay.ts";
import { breakOutlook } from "./breaks.ts";
import { recruitCents, supplyOf } from "./supply.ts";

/** The chance of a break falls as games go on, so it is looked at this often. */
const REVIEW_MS = 30_000;

/** How many are worth keeping: as many as breaks would take before their wait had cost more than new recruits. */
function worthKeeping(draft: Draft, rule: StandingRule): number {
  const { perMs, expected, people } = breakOutlook(draft, rule);
  const { payCentsPerHour } = draft.settings;
  if (expected === 0) return 0;
  const savedPerHour = perMs * HOUR_MS * recruitCents(draft, supplyOf(draft, []));
  return (
    people *
    Math.min(Math.ceil(expected), payCentsPerHour === 0 ? Infinity : Math.floor(savedPerHour / payCentsPerHour))
  );
}

/** Once no group is wanted, lets go of those for whom no break is likely enough, and admits no more of them. */
export function releaseLeftovers(draft: Draft): void {
  const rule = orderOfLobby(draft.settings);
  const { fullSince, hasEnough } = draft.task.lobby;
  const isFull = groupsLeft(draft) === 0 && !draft.liveFires().some((fire) => wantsWorkers(fire) && !isFallback(fire));
  if (!rule || !isFull || draft.task.origin === "rehearsal") {
    if (fullSince !== null) updateLobby(draft, { fullSince: null, hasEnough: false });
    return;
  }
  if (fullSince === null) updateLobby(draft, { fullSince: draft.now });
  if (!draft.dueOrWakeBy((fullSince ?? draft.now) + LEFTOVER_MS)) return;
  const kept = worthKeeping(draft, rule);
  const isThrough = (stay: Stay): number => Number(stay.phase === "waiting");
  const stays = draft
    .openStays()
    .filter(({ tentative }) => !tentative)
    .sort((a, b) => isThrough(b) - isThrough(a) || byPlace(a, b));
  // With a fallback they have a use, and go there when their time is up.
  dismiss(
    draft,
    stays.slice(kept).filter((stay) => !hasFallback(draft, stay)),
  );
  if (hasEnough !== stays.length >= kept) updateLobby(draft, { hasEnough: !hasEnough });
  if (kept > 0) draft.wakeBy((Math.floor(draft.now / REVIEW_MS) + 1) * REVIEW_MS);
}
