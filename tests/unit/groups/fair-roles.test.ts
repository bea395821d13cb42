import { expect, test } from "vitest";
import { claim } from "../../../lib/rules/dispatch/claims.ts";
import { connect } from "../../../lib/rules/dispatch/presence.ts";
import { World } from "../../support/world.ts";
import { openLink } from "../invariants/decisions.ts";

const ROLES = ["proposer", "responder", "watcher"];

/** Each worker's role, after they have clicked in this order. */
function rolesAfter(clicks, seed) {
  const roles = ROLES.map((name) => ({ name, count: 1 }));
  const world = new World(
    { standingRule: { url: "https://t.example/", groupSize: 3, maxGroups: 1, roles, seed } },
    () => {},
  );
  for (const id of ["w1", "w2", "w3"]) {
    world.commit((draft) => connect(draft, openLink(world, draft, id), { processId: "p", connectionId: id }));
  }
  for (const id of clicks) {
    world.commit((draft) => claim(draft, draft.liveFires()[0], draft.stays.get(draft.recordsOf(id)[0].stayId)));
  }
  return Object.fromEntries([...world.seats.values()].map(({ workerId, role }) => [workerId, role]));
}

test("over many seeds the first to click gets each free role equally often, and the order of clicks changes nothing", () => {
  const times = { proposer: 0, responder: 0, watcher: 0 };
  for (let seed = 0; seed < 900; seed += 1) {
    const roles = rolesAfter(["w1", "w2", "w3"], String(seed));
    times[roles.w1] += 1;
    if (seed < 30) expect(rolesAfter(["w3", "w1", "w2"], String(seed))).toEqual(roles);
  }
  // 300 each, give or take 14.
  for (const role of ROLES) expect(Math.abs(times[role] - 300)).toBeLessThan(45);
});
