import { expect, test } from "vitest";
import { Pulse, TICK_MS } from "../../lib/server/realtime/pulse.ts";
import { HEARTBEAT } from "../../lib/server/realtime/server.ts";

/** How long the connection is quiet for during each ping, when the pings take these round trips. */
function quietMsOf(roundTripsMs) {
  const pulse = new Pulse();
  return roundTripsMs.map((roundTripMs) => {
    let quietMs = 0;
    for (let ms = TICK_MS; ms <= HEARTBEAT.pingInterval + roundTripMs; ms += TICK_MS) {
      pulse.tick();
      if (pulse.quiet) quietMs += TICK_MS;
    }
    pulse.beat();
    return quietMs;
  });
}

test("a connection that falls silent is quiet within 3 s of its last answer", () => {
  const [, quietMs] = quietMsOf([50, 10_000]);
  expect(HEARTBEAT.pingInterval + 10_000 - quietMs + TICK_MS).toBeLessThan(3_000);
});

test("a steady round trip of 1.8 s is learned from the first ping, and never counts as quiet again", () => {
  expect(quietMsOf(Array(20).fill(1_800)).slice(1)).toEqual(Array(19).fill(0));
});

test("a stall is forgotten, so that a later silence is noticed as soon as ever", () => {
  const [before, , , , after] = quietMsOf([4_000, 50, 50, 50, 4_000]);
  expect(after).toBe(before);
});
