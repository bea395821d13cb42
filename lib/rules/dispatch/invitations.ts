import { countGroups } from "../groups/matcher.ts";
import { countsOf, hasTags, membersOf, openRoles } from "../groups/roles.ts";
import { groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { isForming, roomIn } from "../model/fire-states.ts";
import { toMs, type Fire, type Stay } from "../model/records.ts";
import { byPlace, isAvailable } from "../people/stay.ts";
import { callerOf, mayTake, openingsOf, setCallState } from "./alerts.ts";
import { findShortGroup } from "./short-groups.ts";

// Fires with `alertCount`, and a standing rule's, spare the pool by alerting only some of it.

const DEFAULT_WIDEN_SECONDS = 10;
/** A rule doubles its invitations this often, for as long as no group forms. */
const RULE_WIDEN_MS = 5_000;
/** One who was merely slower than the others is not passed over for ever. */
const FORGIVEN_MS = 120_000;

/** How many workers with these tags a fire wants to have asked. */
interface Demand {
  readonly count: number;
  readonly tags?: readonly string[];
}

/** Run it once nothing else is to change, so that an invitation can pass from a fire that has filled to the next. */
export function invite(draft: Draft): void {
  const fires = openingsOf(draft).fires.filter(
    (fire) => fire.options.alertCount !== undefined && fire.alertingSince !== null,
  );
  if (fires.length === 0 && !draft.fires.changed.size) return;
  for (const stay of draft.calledStays(({ callState }) => callState === "invited")) {
    const inviter = callerOf(draft, stay);
    if (inviter && mayTake(draft, inviter, stay)) continue;
    const next = fires.find((fire) => mayTake(draft, fire, stay));
    if (next) draft.stays.update(stay, { callFireId: next.id });
    else setCallState(draft, stay, "ignored", null);
  }
  if (fires.length === 0) return;

  const available = draft.stays.filter(isAvailable);
  const isAsked = ({ callState }: Stay): boolean =>
    callState === "invited" || callState === "held" || callState === "offered";
  const asked = available.filter(isAsked);
  let others = available.filter((stay) => !isAsked(stay));
  for (const fire of fires) {
    const askable = others.filter((stay) => stay.lapsedTurn < fire.turn && mayTake(draft, fire, stay));
    if (askable.length === 0) continue;
    const own = asked.filter((stay) => stay.callFireId === fire.id);
    const demands = isForming(fire) ? ruleDemands(draft, fire, [...own, ...askable]) : [fireDemand(draft, fire)];
    const chosen = pick(draft, demands, own, askable);
    for (const stay of chosen) setCallState(draft, stay, "invited", fire);
    if (chosen.size > 0) others = others.filter((stay) => !chosen.has(stay));
  }
}

/** The longest-waiting first, and those who did not answer their last alert after everyone else. */
function pick(draft: Draft, demands: readonly Demand[], asked: readonly Stay[], askable: Stay[]): Set<Stay> {
  const isLate = ({ callState, callAt }: Stay): number =>
    Number(
      callState === "missed" || callState === "passed" || (callState === "ignored" && draft.now - callAt < FORGIVEN_MS),
    );
  const chosen = new Set<Stay>();
  for (const { count, tags } of demands) {
    const short = count - [...asked, ...chosen].filter((stay) => hasTags(stay, tags)).length;
    if (short <= 0) continue;
    const fitting = askable.filter((stay) => !chosen.has(stay) && hasTags(stay, tags));
    for (const stay of fitting.sort((a, b) => isLate(a) - isLate(b) || byPlace(a, b)).slice(0, short)) chosen.add(stay);
  }
  return chosen;
}

/** Which interval of the fire's call this is, from 1. */
function waveOf(draft: Draft, { alertingSince }: Fire, widenMs: number): number {
  const since = alertingSince ?? draft.now;
  const wave = 1 + Math.floor((draft.now - since) / widenMs);
  draft.wakeBy(since + wave * widenMs);
  return wave;
}

/** Keeps `alertCount` alerted, and that many more for each interval without enough answers. */
function fireDemand(draft: Draft, fire: Fire): Demand {
  const { alertCount = 0, widenAfterSeconds = DEFAULT_WIDEN_SECONDS } = fire.options;
  const free = fire.mode === "together" ? roomIn(fire) - fire.held : roomIn(fire);
  const spare = alertCount * waveOf(draft, fire, toMs(widenAfterSeconds)) - Math.min(alertCount, fire.places);
  return { count: fire.held + Math.min(free, alertCount) + spare };
}

/** Twice the places of all the groups that could form, and a little more, so that the absent hold nobody up. */
function ruleDemands(draft: Draft, fire: Fire, stays: readonly Stay[]): Demand[] {
  const roles = openRoles(fire);
  const full = countGroups(membersOf(draft, stays, roles), countsOf(roles));
  const possible = full || Number(findShortGroup(draft, fire, stays) !== null);
  const factor = Math.min(groupsLeft(draft), possible) * 2 ** waveOf(draft, fire, RULE_WIDEN_MS);
  // Those who have accepted are waiting for a role that nobody here can fill, so to ask more would only disturb them.
  if (factor === 0) return [];
  const scarce = roles
    .filter(({ tags }) => tags?.length)
    .map(({ count, tags }) => ({ count: factor * count + 1, tags }));
  return [...scarce, { count: factor * fire.places + 2 }];
}
