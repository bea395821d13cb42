// A scarce role brings many who can fill only the others. Keeping them all would cost most of a study's money.
import type { Role } from "../../contract/groups.ts";
import { balancesRoles } from "../../contract/screening.ts";
import type { StandingRule } from "../../contract/settings.ts";
import { countsOf } from "../groups/roles.ts";
import type { Draft } from "../model/draft.ts";
import { orderOfLobby, startsAt } from "../model/order.ts";
import type { Stay } from "../model/records.ts";
import { screenOutCentsOf, waveOf } from "../model/waves.ts";
import { endStay } from "../people/stay.ts";
import { fits, rolesOf, shareFitting } from "./experience.ts";
import { membersWanted } from "./needs.ts";
import { sum, supplyOf } from "./supply.ts";

/** How many groups one role may run ahead of another that is as common. The scarcer the other, the fewer. */
const GROUPS_AHEAD = 2.5;

/**
 * Screens out someone who has just answered the entry questions, and can fill only roles of which there are more than
 * the other roles have partners for. That is done only where the platform pays them for it.
 */
export function turnAwaySurplus(draft: Draft): void {
  const rule = orderOfLobby(draft.settings);
  if (!rule || !balancesRoles(draft.settings)) return;
  for (const participant of [...draft.participants.changed.values()]) {
    const hasJustAnswered =
      participant.answers.length > (draft.participants.before(participant.id)?.answers.length ?? Infinity);
    const stay = hasJustAnswered && participant.waiting ? draft.stays.get(participant.stayId) : undefined;
    const isPaid = screenOutCentsOf(draft.task, waveOf(draft.task, participant)) !== null;
    if (stay?.phase === "tutorial" && isPaid && isSurplus(draft, rule, stay)) endStay(draft, stay, "tagFull");
  }
}

function isSurplus(draft: Draft, rule: StandingRule, newcomer: Stay): boolean {
  const roles = rolesOf(rule);
  const own = roles.filter((role) => fits(newcomer, rule, role));
  const others = roles.filter((role) => !own.includes(role));
  if (others.length === 0 || own.length === 0) return own.length === 0;
  const known = supplyOf(draft, []).prospects.filter(({ stay }) => stay && stay.id !== newcomer.id);
  const supplyFor = (isCounted: (stay: Stay) => boolean): number =>
    known.reduce((total, { stay, chance }) => total + (stay && isCounted(stay) ? chance : 0), 0);
  const partners = Math.min(...others.map((role) => supplyFor((stay) => fits(stay, rule, role)) / role.count));
  const paceOf = (some: readonly Role[]): number =>
    Math.min(...some.map((role) => shareFitting(draft.task.lobby.experience, rule, role) / role.count));
  // Before a start time everyone waits anyway, so there is room for the whole order.
  const isEarly = draft.now < (startsAt(draft) ?? 0);
  const groups = isEarly ? Infinity : partners + (GROUPS_AHEAD * paceOf(others)) / paceOf(own);
  const wanted = sum(membersWanted(draft, rule).filter((_, index) => own.some((role) => role === roles[index])));
  const rivals = supplyFor(
    (stay) => !others.some((role) => fits(stay, rule, role)) && own.some((role) => fits(stay, rule, role)),
  );
  return rivals >= Math.min(wanted, groups * sum(countsOf(own))) - 0.5;
}
