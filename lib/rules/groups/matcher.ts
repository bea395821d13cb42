import { shuffled, type Random } from "./random.ts";

// Who can form groups, and in which roles. It knows nothing of fires or stays. A role is its index in `counts`.

export interface Candidate {
  /** A bit for each role that they can fill. */
  readonly roles: number;
  /** The groups that they have been in, if nobody may meet twice. */
  readonly past?: readonly string[];
}

/** Finding strangers is a search for a clique, so it gives up after this many tries. The next click tries again. */
const SEARCH_STEPS = 20_000;

/** People in roles, where a newcomer gets a place if there is any way to move the others along to make one. */
class Casting<Person extends Candidate> {
  /** For each role, its people by what they can fill. */
  private readonly cast: Map<number, Person[]>[];
  readonly free: number[];
  /** Once there is no way for one person, there is none for anyone like them. */
  private readonly hopeless = new Set<number>();

  constructor(places: readonly number[]) {
    this.free = [...places];
    this.cast = places.map(() => new Map<number, Person[]>());
  }

  add(person: Person): boolean {
    if (this.hopeless.has(person.roles)) return false;
    const role = this.makeRoom(person.roles, new Set());
    if (role === undefined) this.hopeless.add(person.roles);
    else this.place(person, role);
    return role !== undefined;
  }

  /** Opens more places. Nobody who has one is left without. */
  widen(more: readonly number[]): void {
    for (const [role, count] of more.entries()) this.free[role] = (this.free[role] ?? 0) + count;
    this.hopeless.clear();
  }

  peopleIn(role: number): Person[] {
    return [...(this.cast[role]?.values() ?? [])].flat();
  }

  /** One of these roles that has a free place, after moving someone out of it if need be. */
  private makeRoom(roles: number, tried: Set<number>): number | undefined {
    const options = [...this.free.keys()].filter((role) => (roles >> role) & 1 && !tried.has(role));
    const open = options.find((role) => (this.free[role] ?? 0) > 0);
    if (open !== undefined) return open;
    for (const role of options) tried.add(role);
    for (const role of options) {
      for (const [others, people] of this.cast[role] ?? []) {
        const target = people.length > 0 ? this.makeRoom(others, tried) : undefined;
        const mover = target === undefined ? undefined : people.pop();
        if (target === undefined || !mover) continue;
        this.free[role] = (this.free[role] ?? 0) + 1;
        this.place(mover, target);
        return role;
      }
    }
    return undefined;
  }

  private place(person: Person, role: number): void {
    if (!this.cast[role]?.get(person.roles)?.push(person)) this.cast[role]?.set(person.roles, [person]);
    this.free[role] = (this.free[role] ?? 0) - 1;
  }
}

/** How many groups there are people for. By Hall's theorem, the scarcest set of roles decides. */
export function countGroups(people: readonly Candidate[], counts: readonly number[]): number {
  return Math.min(...supplies(people, counts).map(({ groups }) => groups));
}

/** The roles of the smallest sets for which there are too few people to form even one group. */
export function shortRoles(people: readonly Candidate[], counts: readonly number[]): number[] {
  const short = supplies(people, counts).flatMap(({ set, groups }) => (groups === 0 ? [set] : []));
  const smallest = short.filter((set) => !short.some((other) => other !== set && (other & set) === other));
  return [...counts.keys()].filter((role) => smallest.some((set) => (set >> role) & 1));
}

function supplies(people: readonly Candidate[], counts: readonly number[]): { set: number; groups: number }[] {
  const kinds = new Map<number, number>();
  for (const { roles } of people) kinds.set(roles, (kinds.get(roles) ?? 0) + 1);
  return Array.from({ length: 2 ** counts.length - 1 }, (_, index) => {
    const set = index + 1;
    let supply = 0;
    for (const [roles, count] of kinds) if (roles & set) supply += count;
    const need = counts.reduce((sum, count, role) => sum + ((set >> role) & 1) * count, 0);
    return { set, groups: Math.floor(supply / need) };
  });
}

/** The earliest people who can all have one of these places. */
export function choose<Person extends Candidate>(people: readonly Person[], places: readonly number[]): Person[] {
  const casting = new Casting<Person>(places);
  return people.filter((person) => casting.add(person));
}

/**
 * As many groups as there can be, up to `most`, of the earliest people. Each group lists its members role by role.
 * Where people could swap roles, `random` decides and their order does not.
 */
export function matchGroups<Person extends Candidate>(
  people: readonly Person[],
  counts: readonly number[],
  most: number,
  random: Random,
): Person[][] {
  if (people.some(({ past }) => past?.length)) return matchStrangers(people, counts, most, random);
  const groups = Math.min(most, countGroups(people, counts));
  if (groups === 0) return [];
  const places = counts.map((count) => count * groups);
  return deal(choose(people, places), counts, groups, random);
}

/** The largest group of the earliest people that has one of each role and no more than `counts`, role by role. */
export function matchShort<Person extends Candidate>(
  people: readonly Person[],
  counts: readonly number[],
  least: number,
): Person[][] | null {
  const met = new Set<string>();
  const strangers = people.filter(({ past = [] }) => {
    if (past.some((group) => met.has(group))) return false;
    for (const group of past) met.add(group);
    return true;
  });
  const casting = new Casting<Person>(counts.map(() => 1));
  const rest = strangers.filter((person) => !casting.add(person));
  if (casting.free.some((free) => free > 0)) return null;
  casting.widen(counts.map((count) => count - 1));
  for (const person of rest) casting.add(person);
  const byRole = counts.map((_, role) => casting.peopleIn(role));
  return byRole.flat().length >= least ? byRole : null;
}

function deal<Person extends Candidate>(
  members: readonly Person[],
  counts: readonly number[],
  groups: number,
  random: Random,
): Person[][] {
  const casting = new Casting<Person>(counts.map((count) => count * groups));
  for (const member of counts.length > 1 ? shuffled(members, random) : members) casting.add(member);
  const byRole = counts.map((count, role) => ({ count, people: casting.peopleIn(role) }));
  return Array.from({ length: groups }, (_, group) =>
    byRole.flatMap(({ count, people }) => people.slice(group * count, (group + 1) * count)),
  );
}

function matchStrangers<Person extends Candidate>(
  people: readonly Person[],
  counts: readonly number[],
  most: number,
  random: Random,
): Person[][] {
  const groups: Person[][] = [];
  let left = people;
  while (groups.length < most && countGroups(left, counts) > 0) {
    const members = findStrangers(left, counts);
    if (!members) break;
    groups.push(...deal(members, counts, 1, random));
    left = left.filter((person) => !members.includes(person));
  }
  return groups;
}

function findStrangers<Person extends Candidate>(
  people: readonly Person[],
  counts: readonly number[],
): Person[] | null {
  const size = counts.reduce((sum, count) => sum + count, 0);
  let steps = SEARCH_STEPS;
  const extend = (members: Person[], from: number): Person[] | null => {
    if (members.length === size) return members;
    const met = new Set(members.flatMap(({ past = [] }) => past));
    for (let index = from; index <= people.length - size + members.length && steps > 0; index += 1) {
      const person = people[index];
      steps -= 1;
      if (!person || person.past?.some((group) => met.has(group))) continue;
      const larger = [...members, person];
      const found = choose(larger, counts).length === larger.length && extend(larger, index + 1);
      if (found) return found;
    }
    return null;
  };
  return extend([], 0);
}
