// How many places an order for whole groups needs now: the members who are still wanted, role by role, less those who
// are ready, and less the share of those on their way who will get there.
import type { StandingRule } from "../../contract/settings.ts";
import { formatDuration, plural } from "../../contract/words.ts";
import { matchEndsAt } from "../dispatch/short-groups.ts";
import { matchGroups } from "../groups/matcher.ts";
import { countsOf, hasTags, membersOf } from "../groups/roles.ts";
import { closedReason, closesAt, groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { startsAt } from "../model/order.ts";
import { closesBeforeStart, leadMsOf } from "../people/start-time.ts";
import { rolesOf } from "./experience.ts";
import { needsOf, placesFor } from "./needs.ts";
import { isCountedOn, sum, supplyOf, type Awaited, type Supply } from "./supply.ts";

export interface Demand {
  /** Beyond those that are taken. */
  readonly places: number;
  /** How many members the order still lacks, with those who are in or on their way. */
  readonly members: number;
  readonly why: string;
  /** How many of those who are in or on their way could be in a group. */
  readonly usable: number;
}

/** If none of so many could fill a role, more of the same crowd will not either. */
const HOPELESS_AFTER = 30;
export function nobody(why: string): Demand {
  return { places: 0, members: 0, usable: 0, why };
}

/** Why nobody who was recruited now could be sent, if that is so. */
export function whyNobodyIsUsable(draft: Draft): string | null {
  const { settings, task, now } = draft;
  const opensAt = (startsAt(draft) ?? 0) - leadMsOf(settings);
  if (closedReason(draft) !== null) return "The task is closed.";
  if (task.paused) return "The task is paused, so nobody could be sent.";
  if (closesBeforeStart(draft)) return "The task closes before its start time.";
  if (now < opensAt) return `Recruiting begins ${formatDuration(leadMsOf(settings))} before the start time.`;
  return null;
}

/** The last group will go short, or to the fallback, before anyone who is recruited now could join it. */
function isTooLate(draft: Draft, rule: StandingRule, supply: Supply): boolean {
  const { minGroupSize } = rule;
  if (minGroupSize === undefined || groupsLeft(draft) !== 1) return false;
  const ready = supply.prospects.flatMap(({ stay, isReady }) => (isReady && stay ? matchEndsAt(draft, stay) : []));
  const likely = sum(supply.prospects.map(({ chance }) => chance));
  return likely >= minGroupSize && Math.min(...ready) < draft.now + supply.steps.medianMs;
}

export function demandOf(draft: Draft, rule: StandingRule, awaited: readonly Awaited[] = []): Demand {
  const unusable = whyNobodyIsUsable(draft);
  if (unusable) return nobody(unusable);
  const supply = supplyOf(draft, awaited);
  const needs = needsOf(draft, rule, supply);
  const [all] = needs;
  if (!all || all.members === 0) return nobody("No more groups are wanted, unless one breaks.");
  if (draft.now + supply.steps.medianMs >= (closesAt(draft) ?? Infinity))
    return nobody("The task closes before a newcomer would be ready.");
  if ((draft.settings.maxPoolSize ?? Infinity) < (rule.minGroupSize ?? rule.groupSize))
    return nobody("The largest pool is smaller than a group, so none could form.");
  const { known } = draft.task.lobby.experience;
  const hopeless =
    known >= HOPELESS_AFTER && needs.find(({ share, members }) => members > 0 && share * (known + 1) < 1.5);
  if (hopeless) {
    const what = hopeless.role ? `the role “${hopeless.role.name}”` : "a place in a group";
    return nobody(`None of the ${known} who came could fill ${what}. Check its tags.`);
  }
  if (isTooLate(draft, rule, supply)) return nobody("The last group will go short before a newcomer would be ready.");

  const places = needs.map((need) => placesFor(draft, rule, supply, need));
  const most = Math.max(...places, Number(isDeadlocked(draft, rule, supply)));
  const present = supply.prospects.filter(isCountedOn);
  const ready = present.filter(({ isReady }) => isReady).length;
  const scarce = needs.find(({ role, share }, index) => role && share < 1 && places[index] === most)?.role;
  const tally = `${plural(all.members, "more member")} ${all.members === 1 ? "is" : "are"} wanted, with ${ready} ready and ${present.length - ready} on their way`;
  const short = scarce ? `, and too few can fill the role “${scarce.name}”` : "";
  return {
    places: most,
    usable: isDeadlocked(draft, rule, supply) ? Math.min(present.length, rule.groupSize - 1) : present.length,
    members: all.members,
    why: most > 0 ? `${tally}${short}.` : `${tally}, which should be enough.`,
  };
}

/** Everyone has come, and still they make no group, as when they have met before or their roles overlap. */
function isDeadlocked(draft: Draft, rule: StandingRule, { prospects }: Supply): boolean {
  const present = prospects.filter(isCountedOn);
  if (groupsLeft(draft) === 0 || present.some(({ isReady }) => !isReady)) return false;
  const roles = rolesOf(rule);
  const stays = present.flatMap(({ stay }) => (stay && hasTags(stay, rule.tags) ? stay : []));
  return matchGroups(membersOf(draft, stays, roles, rule.meetOnce), countsOf(roles), 1, () => 0).length === 0;
}
