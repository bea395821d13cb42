import type { Role } from "../../contract/groups.ts";
import type { Draft } from "../model/draft.ts";
import type { Fire, FireOptions, Stay } from "../model/records.ts";
import type { Candidate } from "./matcher.ts";

export interface Member extends Candidate {
  readonly stay: Stay;
}

/** Seats are numbered role by role, so a replacement's number says which role they take over. */
export function roleOfSeat({ roles }: FireOptions, number: number): Role | undefined {
  let last = 0;
  return roles?.find(({ count }) => (last += count) >= number);
}

/** The roles that a group still has places in. A group without roles has one that anybody can fill. */
export function openRoles(fire: Fire): readonly Role[] {
  const { roles } = fire.options;
  if (!roles) return [{ name: "", count: fire.places - fire.sent }];
  if (fire.vacancies.length === 0) return roles;
  return roles.flatMap((role) => {
    const count = fire.vacancies.filter(({ number }) => roleOfSeat(fire.options, number) === role).length;
    return count > 0 ? [{ ...role, count }] : [];
  });
}

export function hasTags(stay: Stay, tags: readonly string[] | undefined): boolean {
  return tags?.every((tag) => stay.tags.includes(tag)) ?? true;
}

export function countsOf(roles: readonly Role[]): number[] {
  return roles.map(({ count }) => count);
}

/** Workers as the matcher sees them. */
export function membersOf(draft: Draft, stays: readonly Stay[], roles: readonly Role[], meetOnce = false): Member[] {
  return stays.map((stay) => ({
    stay,
    roles: roles.reduce((bits, { tags }, index) => bits | (Number(hasTags(stay, tags)) << index), 0),
    past: meetOnce ? draft.participantOf(stay).groups : undefined,
  }));
}
