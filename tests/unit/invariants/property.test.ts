import fc from "fast-check";
import { expect, test } from "vitest";
import { standingOf } from "../../../lib/rules/people/standing.ts";
import { World } from "../../support/world.ts";
import { checkChanges, checkDispatch, checkPeople, checkState } from "./checks.ts";
import { decisionsOf } from "./decisions.ts";
import { Observer } from "./observer.ts";
import { settings, steps } from "./scripts.ts";

function play(taskSettings, script) {
  const observer = new Observer();
  const world = new World(taskSettings, (draft) => checkChanges(world, observer, draft));
  const decisions = decisionsOf(world, observer);
  const look = (draft) => observer.look(draft);
  const check = () => {
    checkState(world);
    checkDispatch(world);
    checkPeople(world, observer);
  };
  for (const [kind, value] of script) {
    if (kind === "crash") {
      for (const stay of world.pool.stays.values()) observer.watchOf(stay).lastSeen ??= world.now;
    }
    const commands = kind === "batch" && value.flatMap(([name, argument]) => decisions[name](argument));
    if (commands) world.commit(look, ...commands.flatMap((command) => [command, look]));
    else world[kind](value);
    check();
  }
  world.advance(700_000);
  check();
  expect(world.pool.stays.size, "a stay outlived every deadline").toBe(0);
  return world;
}

test("the invariants hold under random entries, drops, fires, claims, changes of settings, crashes and clock steps", () => {
  const met = new Set();
  fc.assert(
    fc.property(settings, steps, (taskSettings, script) => {
      const { participants, stays, fires, seats } = play(taskSettings, script);
      for (const participant of participants.values()) {
        const { ending, reward } = standingOf(participant);
        met.add(`${ending}, ${reward}`);
      }
      for (const stay of stays.values()) met.add(stay.endReason);
      for (const { reason } of fires.values()) met.add(reason?.includes("daily cap") && "stopped by a cap");
      for (const seat of seats.values()) {
        const { mode, options, places, count, broken, expiresAt } = fires.get(seat.fireId);
        met
          .add(seat.role)
          .add(broken && `${options.onDropout} broken`)
          .add(expiresAt === null && "behind another");
        met.add(options.meetOnce && stays.get(seat.id).number > 0 && "met once");
        met
          .add(`${seat.state} seat`)
          .add(mode)
          .add(seat.attempt > 1 && `${mode} replacement`);
        met.add(mode === "ask" && seat.state === "released" && "cut short");
        met.add(options.byRule && "by rule").add(places < count && "smaller group");
        met.add(stays.get(seat.nextStayId)?.startedAt && "back in the pool");
        met.add(mode !== "instant" && seat.responseMs === null && "at attention");
      }
    }),
    {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 700),
      endOnFailure: !process.env.SHRINK,
    },
  );

  // The runs must have reached the cases that they are meant to check.
  const modes = ["race", "instant", "together"].flatMap((mode) => [mode, `${mode} replacement`]);
  const endings = ["disconnected", "maxWait", "missed", "breakTooLong", "banned", "budget", "dismissed"];
  const others = [
    "by rule",
    "smaller group",
    "at attention",
    "back in the pool",
    "tagged",
    "continue broken",
    "dissolve broken",
    "met once",
    "behind another",
    "cut short",
    "stopped by a cap",
  ];
  const standings = [
    ...["completed", "sent", "unused", "failed", "left", "removed"].map((ending) => `${ending}, earned`),
    ...["failed", "left", "declined", "screenedOut", "removed"].map((ending) => `${ending}, none`),
    "failed, undecided",
  ];
  const seats = ["completed", "failed", "fatal", "timedOut", "left", "released", "skipped"].map(
    (state) => `${state} seat`,
  );
  expect([...modes, ...endings, ...others, ...seats, ...standings].filter((name) => !met.has(name))).toEqual([]);
}, 180_000);
