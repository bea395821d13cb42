import fc from "fast-check";
import { expect, test } from "vitest";
import { matchGroups, shortRoles } from "../../../lib/rules/groups/matcher.ts";
import { seeded } from "../../../lib/rules/groups/random.ts";

const counts = fc.array(fc.integer({ min: 1, max: 2 }), { minLength: 1, maxLength: 3 });
const roleBits = fc.integer({ min: 0, max: 7 });
const poolOf = (person) =>
  fc.array(person, { maxLength: 8 }).map((people) => people.map((each, id) => ({ ...each, id })));
const placesOf = (roles) => roles.flatMap((count, role) => Array(count).fill(role));
const canFill = (person, role) => Boolean((person.roles >> role) & 1);
const haveMet = (a, b) => a.past?.some((group) => b.past.includes(group));

/** Every way to fill the places in turn, as lists of people. */
function* everyCast(people, places, cast = []) {
  if (cast.length === places.length) return yield cast;
  for (const person of people) {
    // People in the same role are taken in one order only.
    const isRepeat = places[cast.length - 1] === places[cast.length] && person.id < cast.at(-1).id;
    if (cast.includes(person) || isRepeat || !canFill(person, places[cast.length])) continue;
    yield* everyCast(people, places, [...cast, person]);
  }
}

const idsOf = (people) => people.map(({ id }) => id).sort();

test("it forms as many groups as brute force can, of the longest-waiting who make that possible", () => {
  const sizes = new Set();
  const property = fc.property(counts, poolOf(fc.record({ roles: roleBits })), fc.nat(), (roles, people, seed) => {
    const castsFor = (groups) => [...everyCast(people, placesOf(roles.map((count) => count * groups)))];
    let most = 0;
    while (castsFor(most + 1).length > 0) most += 1;
    sizes.add(Math.min(most, 2));

    const groups = matchGroups(people, roles, Infinity, seeded(seed));
    expect(groups).toHaveLength(most);
    for (const group of groups) expect(placesOf(roles).every((role, seat) => canFill(group[seat], role))).toBe(true);
    const [earliest] = castsFor(most)
      .map((cast) => idsOf(cast).join())
      .sort();
    expect(idsOf(groups.flat()).join()).toBe(earliest);
    expect(shortRoles(people, roles).length > 0).toBe(most === 0);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(sizes).toEqual(new Set([0, 1, 2]));
});

test("a group of strangers is found whenever brute force finds one", () => {
  const person = fc.record({ roles: roleBits, past: fc.uniqueArray(fc.constantFrom("a", "b", "c"), { maxLength: 2 }) });
  const areStrangers = (group) => group.every((a) => group.every((b) => a === b || !haveMet(a, b)));
  const outcomes = new Set();
  const property = fc.property(counts, poolOf(person), (roles, people) => {
    const casts = [...everyCast(people, placesOf(roles))];
    const groups = matchGroups(people, roles, Infinity, seeded(1));
    outcomes.add(`${casts.length > 0} ${groups.length > 0}`);
    expect(groups.length > 0).toBe(casts.some(areStrangers));
    expect(groups.every(areStrangers)).toBe(true);
    expect(new Set(groups.flat()).size).toBe(groups.length * placesOf(roles).length);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(outcomes).toEqual(new Set(["true true", "true false", "false false"]));
});

test("only the roles that are to blame are named as short", () => {
  const [doctor, patient, anyone] = [0b001, 0b010, 0b100];
  expect(shortRoles([{ roles: patient | anyone }, { roles: patient | anyone }], [1, 1, 1])).toEqual([0]);
  expect(shortRoles([{ roles: doctor | patient }, { roles: anyone }], [1, 1, 1])).toEqual([0, 1]);
});
