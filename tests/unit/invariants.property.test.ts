import fc from "fast-check";
import { expect, test } from "vitest";
import { admit } from "../../lib/rules/people/admission.ts";
import { claim } from "../../lib/rules/dispatch/claims.ts";
import { stopFire } from "../../lib/rules/dispatch/fire-states.ts";
import { applyBans } from "../../lib/rules/people/lists.ts";
import { confirmPresence } from "../../lib/rules/people/misses.ts";
import { orderFire } from "../../lib/rules/dispatch/fire-orders.ts";
import { connect, drop } from "../../lib/rules/people/presence.ts";
import { finishSeat, hearFromSeat } from "../../lib/rules/dispatch/seats.ts";
import { dismiss, endBreak, endStay, startBreak } from "../../lib/rules/people/stay.ts";
import { World } from "../support/world.ts";

const upTo = (max, min = 1) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const pick = fc.nat(1_000);
const workers = fc.uniqueArray(upTo(6), { minLength: 1 });

const settings = fc.record({
  payCentsPerHour: fc.constantFrom(800, 3_600),
  graceSeconds: fc.constantFrom(0, 10),
  maxWaitSeconds: fc.constantFrom(40, 600),
  alertSeconds: fc.constantFrom(5, 30),
  maxBreakSeconds: fc.constant(20),
  maxMisses: upTo(3),
  seatPayCents: fc.constantFrom(0, 7),
  quickBonusCents: fc.constantFrom(0, 3),
  basePayCents: fc.constantFrom(null, 20),
  budgetCents: fc.option(upTo(500, 50), { freq: 2 }),
  checkEverySeconds: fc.constantFrom(null, null, 25),
  standingRule: fc.constantFrom(null, null, { url: "https://t.example/", groupSize: 2, maxGroups: 3, track: true }),
});

const fire = fc.record({
  mode: fc.constantFrom("race", "instant", "together", "ready"),
  count: upTo(4),
  expiresInSeconds: fc.constantFrom(4, 60),
  minCount: maybe(upTo(2)),
  alertCount: maybe(upTo(2)),
  tracking: fc.constantFrom(
    {},
    { track: true },
    { track: true, timeLimitSeconds: 8 },
    { track: true, keepFilledSeconds: 45 },
  ),
  order: fc.constantFrom("now", "now", "now", "later", "after", "all"),
});

const action = (weight, name, value = fc.constant(null)) => ({ weight, arbitrary: fc.tuple(fc.constant(name), value) });
const actions = fc.oneof(
  action(8, "join", workers),
  action(10, "claim", workers),
  action(6, "fire", fire),
  action(4, "finish", fc.tuple(pick, fc.constantFrom("completed", "completed", "failed", "failed", "fatal"))),
  action(3, "drop", upTo(6)),
  ...["leave", "ban", "rest", "resume", "present"].map((name) => action(1, name, upTo(6))),
  ...["cancel", "heartbeat"].map((name) => action(1, name, pick)),
  action(1, "pause", fc.constantFrom(true, false, false)),
  action(1, "dismiss"),
);

/** A step is a batch of commands that share a transaction, or time passing, or a crash. */
const steps = fc.array(
  fc.oneof(
    action(14, "batch", fc.array(actions, { minLength: 1, maxLength: 3 })),
    action(5, "advance", fc.oneof(upTo(4_000), upTo(35_000))),
    action(1, "crash", upTo(60_000)),
  ),
  { minLength: 20, maxLength: 60 },
);

/** Each worker's time, as a person with a stopwatch would keep it, knowing nothing of the rules' columns. */
class Stopwatches extends Map {
  of(stay) {
    if (!this.has(stay.id)) this.set(stay.id, { spells: [], lastSeen: undefined });
    return this.get(stay.id);
  }

  paidMs(stay, now, maxMs) {
    const { spells, lastSeen } = this.of(stay);
    const end = lastSeen ?? now;
    return Math.min(
      maxMs,
      spells.reduce((sum, [from, to = end]) => sum + Math.min(to, end) - from, 0),
    );
  }
}

function decisionsOf(world, watches) {
  const nth = (rows, index) => rows[index % rows.length];
  const online = (act) => (number) => (draft) => {
    const stay = draft.stayOf(`w${number}`);
    if (stay?.connectionId) act(draft, stay, watches.of(stay));
  };
  const each = (decision) => (numbers) => numbers.map(decision);
  const onSeat = (index, act) => (draft) => {
    const seat = nth([...world.pool.seats.values()], index);
    if (seat) act(draft, draft.seats.get(seat.id));
  };
  return {
    join: each((number) => (draft) => {
      const entry = {
        workerId: `w${number}`,
        params: [],
        origin: "link",
        verified: null,
        submissionId: null,
        leaveBy: null,
      };
      const { stay } = admit(draft, entry, world.historyOf(entry.workerId));
      connect(draft, stay, { processId: world.processId, connectionId: world.newId() });
      const watch = watches.of(stay);
      if (watch.spells.length === 0) watch.spells.push([world.now]);
      watch.lastSeen = undefined;
    }),
    drop: online((draft, stay, watch) => {
      drop(draft, stay, stay.connectionId, world.now);
      watch.lastSeen = world.now;
    }),
    claim: each(
      online((draft, stay, watch) => {
        // The fire that the worker has heard of, which an earlier command of this batch may have filled.
        const heardOf = [...world.pool.fires.values()].find(({ state }) => state === "open");
        if (heardOf) claim(draft, draft.fires.get(heardOf.id), stay);
        watch.clicked = true;
      }),
    ),
    rest: online((draft, stay, watch) => {
      if (stay.phase === "waiting") watch.spells.at(-1).push(world.now);
      startBreak(draft, stay);
    }),
    resume: online((draft, stay, watch) => {
      if (stay.phase === "break") watch.spells.push([world.now]);
      endBreak(draft, stay);
    }),
    leave: online((draft, stay) => endStay(draft, stay, "left")),
    present: online(confirmPresence),
    ban: (number) => (draft) => applyBans(draft, new Set([`w${number}`])),
    dismiss: () => (draft) => dismiss(draft, 1),
    pause: (paused) => (draft) => draft.updateTask({ paused }),
    cancel: (index) => (draft) => {
      const chosen = nth(draft.liveFires(), index);
      if (chosen) stopFire(draft, chosen, "cancelled", null);
    },
    finish: ([index, outcome]) => onSeat(index, (draft, seat) => finishSeat(draft, seat, outcome, undefined)),
    heartbeat: (index) => onSeat(index, (draft, seat) => hearFromSeat(draft, seat, true)),
    fire: (request) => (draft) => orderFire(draft, orderOf(request, draft)),
  };
}

function orderOf({ mode, count, expiresInSeconds, minCount, alertCount, tracking, order }, draft) {
  if (mode === "ready") return { mode, count, url: null, options: { expiresInSeconds, holdSeconds: 20 } };
  const afterId = order === "after" ? draft.liveFires().at(-1)?.id : undefined;
  return {
    mode,
    count,
    url: "https://t.example/",
    startAt: order === "later" ? draft.now + 7_000 : null,
    afterId: afterId ?? null,
    options: {
      expiresInSeconds,
      ...tracking,
      ...(mode === "together" && minCount <= count && { minCount }),
      ...(mode !== "instant" && { alertCount }),
      ...(order === "all" && { all: true }),
    },
  };
}

/** What must hold of each transaction's changes. */
function checkChanges(world, watches, draft) {
  const { maxWaitSeconds, payCentsPerHour } = draft.settings;
  for (const stay of draft.stays.changed.values()) {
    expect(world.stays.get(stay.id)?.endedAt ?? null, "an ended stay changed").toBeNull();
    if (stay.endedAt === null) continue;
    const paidMs = watches.paidMs(stay, world.now, maxWaitSeconds * 1_000);
    expect([stay.paidMs, stay.payCents]).toEqual([paidMs, Math.ceil((paidMs * payCentsPerHour) / 3_600_000)]);
  }
  const taken = [...draft.seats.changed.values()].filter((seat) => !world.seats.has(seat.id));
  for (const seat of taken) {
    const { mode, options, places, count } = draft.fires.get(seat.fireId);
    const { lastSeen, clicked, spells } = watches.of(seat);
    expect({ lastSeen, clicked, resting: spells.at(-1).length > 1 }).toEqual({ clicked: true, resting: false });
    if (mode !== "together" || seat.attempt > 1 || options.keepFilledSeconds) continue;
    expect(taken.filter((other) => other.fireId === seat.fireId)).toHaveLength(places);
    expect(places).toBeGreaterThanOrEqual(Math.min(options.minCount ?? count, count));
  }
}

/** What must hold of the whole history, at any time. */
function checkState({ stays, fires, seats, ledger, pool: { task } }) {
  const distinct = (values) => expect(new Set(values).size).toBe(values.length);
  const sum = (entries) => entries.reduce((total, entry) => total + entry.cents, 0);
  distinct([...stays.values()].filter((stay) => stay.endedAt === null).map((stay) => stay.workerKey));
  distinct([...stays.values()].map((stay) => `${stay.workerKey} ${stay.number}`));
  distinct([...seats.values()].map((seat) => `${seat.fireId} ${seat.workerKey}`));
  distinct(ledger.map((entry) => (entry.kind === "base" ? entry.workerKey : `${entry.stayId} ${entry.kind}`)));
  expect(
    [...stays.values()]
      .filter((stay) => stay.phase === "sent")
      .map((stay) => stay.id)
      .sort(),
  ).toEqual([...seats.keys()].sort());
  expect([...fires.values()].filter((each) => each.state === "open").length).toBeLessThanOrEqual(1);

  for (const { id, count, sent, working, options } of fires.values()) {
    const own = [...seats.values()].filter((seat) => seat.fireId === id);
    const inUse = options.keepFilledSeconds ? ["working"] : ["sent", "working", "completed"];
    const numbers = own.filter((seat) => inUse.includes(seat.state)).map((seat) => seat.number);
    distinct(numbers);
    expect(Math.max(sent, ...numbers)).toBeLessThanOrEqual(count);
    expect(working).toBe(own.filter((seat) => seat.state === "working").length);
  }
  expect(sum(ledger.filter((entry) => entry.kind === "wait"))).toBe(
    sum([...stays.values()].map((stay) => ({ cents: stay.payCents }))),
  );
  expect(task.earnedCents + task.baseCents).toBe(sum(ledger));
  expect(sum(ledger)).toBeLessThanOrEqual(task.settings.budgetCents ?? Infinity);
  expect(task.groupsSent).toBeLessThanOrEqual(task.settings.standingRule?.maxGroups ?? 0);
}

function play(taskSettings, script) {
  const watches = new Stopwatches();
  const world = new World(taskSettings, (draft) => checkChanges(world, watches, draft));
  const decisions = decisionsOf(world, watches);
  for (const [kind, value] of script) {
    if (kind === "crash") for (const stay of world.pool.stays.values()) watches.of(stay).lastSeen ??= world.now;
    if (kind === "batch") world.commit(...value.flatMap(([name, argument]) => decisions[name](argument)));
    else world[kind](value);
    checkState(world);
  }
  world.advance(700_000);
  checkState(world);
  expect(world.pool.stays.size, "a stay outlived every deadline").toBe(0);
  return world;
}

test("the invariants hold under random joins, drops, fires of every mode, claims, crashes and clock steps", () => {
  const met = new Set();
  fc.assert(
    fc.property(settings, steps, (taskSettings, script) => {
      const { stays, fires, seats } = play(taskSettings, script);
      for (const stay of stays.values()) met.add(stay.endReason);
      for (const seat of seats.values()) {
        const { mode, options, places, count } = fires.get(seat.fireId);
        met
          .add(`${seat.state} seat`)
          .add(mode)
          .add(seat.attempt > 1 && `${mode} replacement`);
        met.add(options.byRule && "by rule").add(places < count && "smaller group");
        met.add(mode !== "instant" && seat.responseMs === null && "at attention");
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) },
  );

  // The runs must have reached the cases that they are meant to check.
  const modes = ["race", "instant", "together"].flatMap((mode) => [mode, `${mode} replacement`]);
  const endings = ["disconnected", "maxWait", "missed", "breakTooLong", "banned", "budget", "dismissed"];
  const others = ["by rule", "smaller group", "at attention"];
  const seats = ["completed", "failed", "fatal", "timedOut", "left"].map((state) => `${state} seat`);
  expect([...modes, ...endings, ...others, ...seats].filter((name) => !met.has(name))).toEqual([]);
});
