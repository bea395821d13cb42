// What each role of an order still needs, and how many places that takes.
import type { Role } from "../../contract/groups.ts";
import { meanOfSteps } from "../../contract/published.ts";
import type { StandingRule } from "../../contract/settings.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import { openRoles } from "../groups/roles.ts";
import { groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { isEnough, isForming, wantsWorkers } from "../model/fire-states.ts";
import type { Fire } from "../model/records.ts";
import { remains } from "../model/seat.ts";
import { fits, rolesOf, shareFitting } from "./experience.ts";
import { isCountedOn, recruitCents, sum, type Supply } from "./supply.ts";

/** A place cannot be taken back, so those that rest on an estimate are opened a few at a time. */
const SPARES_AT_ONCE = 8;
/** Bounds on how likely a place must be to be needed. The upper one keeps the order moving where waiting is free. */
const NEEDED = { least: 0.35, most: 0.85 };
/** One more spare saves only part of a replacement's delay, since others may be late too. It is tuned on the benchmark. */
const DELAY_SAVED = 0.3;

/**
 * The members who are wanted in each role: for the groups still to go, and for places that are being refilled. A place
 * in a group that counts without it is left out if it is given up before `readyAt`.
 */
export function membersWanted(draft: Draft, rule: StandingRule, readyAt = draft.now): number[] {
  const isRefilling = (fire: Fire): boolean => fire.options.byRule === true && wantsWorkers(fire) && !isForming(fire);
  const isPointless = (fire: Fire): boolean =>
    (fire.expiresAt ?? Infinity) < readyAt && isEnough(fire, draft.seatsOf(fire).filter(remains));
  const refilling = draft.liveFires().filter((fire) => isRefilling(fire) && !isPointless(fire));
  const vacant = refilling.flatMap((fire) => openRoles(fire));
  return rolesOf(rule).map(({ name, count }) =>
    vacant.reduce((sum, role) => sum + (role.name === name ? role.count : 0), groupsLeft(draft) * count),
  );
}

/** One role's share of the order, or the whole of it. */
export interface Need {
  readonly role?: Role;
  readonly members: number;
  readonly chances: readonly number[];
  /** The share of newcomers who fit. */
  readonly share: number;
}

export function needsOf(draft: Draft, rule: StandingRule, { prospects, steps }: Supply): Need[] {
  const roles = rolesOf(rule);
  const wanted = membersWanted(draft, rule, draft.now + steps.medianMs);
  const shares = roles.map((role) => shareFitting(draft.task.lobby.experience, rule, role));
  const needOf = (some: readonly Role[], members: number, share: number): Need => ({
    members,
    share,
    chances: prospects.map(({ chance, stay }) =>
      stay ? chance * Number(some.some((role) => fits(stay, rule, role))) : chance * share,
    ),
  });
  const anyShare = Math.min(1, roles.length > 1 ? sum(shares) : (shares[0] ?? 1));
  const ofRoles = roles.map((role, index) => ({ ...needOf([role], wanted[index] ?? 0, shares[index] ?? 1), role }));
  return [needOf(roles, sum(wanted), anyShare), ...(roles.length > 1 ? ofRoles : [])];
}

/**
 * How likely it must be that a place is needed. If it is needed and was not bought, the rest of a group waits while
 * someone new gets through the first steps. If it is bought and not needed, its reward goes for nothing.
 */
function thresholdOf(draft: Draft, rule: StandingRule, supply: Supply): number {
  const delayMs = meanOfSteps(supply.steps.medianMs) / supply.newcomerChance;
  const waitingCents = (DELAY_SAVED * (rule.groupSize - 1) * delayMs * draft.settings.payCentsPerHour) / HOUR_MS;
  const spareCents = recruitCents(draft, supply);
  return Math.min(NEEDED.most, Math.max(NEEDED.least, spareCents / (spareCents + waitingCents) || 1));
}

/** Adds places for as long as the next is likely enough to be needed. */
export function placesFor(draft: Draft, rule: StandingRule, supply: Supply, { members, chances, share }: Need): number {
  const { newcomerChance, steps, prospects } = supply;
  const chance = newcomerChance * share;
  const threshold = thresholdOf(draft, rule, supply);
  const uncertain = chances.filter((each) => each < 1);
  const [mean, variance, inDoubt] = [sum(chances), sum(uncertain.map((each) => each * (1 - each))), sum(uncertain)];
  const rateVariance =
    steps.lossRate / (1 - steps.lossRate) / steps.evidence +
    (1 - share) / share / (draft.task.lobby.experience.known + 2);
  const isNeeded = (added: number): boolean => {
    const spread = Math.sqrt(variance + added * chance * (1 - chance) + rateVariance * (inDoubt + added * chance) ** 2);
    const shortfall = members - 0.5 - mean - added * chance;
    // The logistic curve that is nearest to the normal one.
    return spread === 0 ? shortfall > 0 : 1 / (1 + Math.exp((-1.7 * shortfall) / spread)) >= threshold;
  };
  const counted = prospects.flatMap((each, index) => (isCountedOn(each) ? (chances[index] ?? 0) / each.chance : []));
  const missing = Math.max(0, members - counted.filter((fit) => fit > 0).length);
  // Spares are bought only against losses that this task has really had.
  const covered = sum(counted) - draft.task.lobby.experience.lost;
  const most = Math.min(Math.max(missing, SPARES_AT_ONCE), Math.ceil((members - covered) / share - 1e-9));
  let added = missing;
  while (added < most && isNeeded(added)) added += 1;
  return added;
}
