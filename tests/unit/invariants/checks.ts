import { expect } from "vitest";
import { workerState } from "../../../lib/services/views/worker.ts";
import { openLink } from "./decisions.ts";

const LINKS = {
  publicUrl: "",
  task: () => "the task",
  giveUp: () => "",
  consent: () => "",
  seatToken: () => "",
  waitPath: ({ id }) => id,
};

/** What must hold of each transaction's changes. */
export function checkChanges(world, observer, draft) {
  observer.look(draft);
  for (const stay of draft.stays.changed.values()) {
    expect(world.stays.get(stay.id)?.endedAt ?? null, "an ended stay changed").toBeNull();
    if (stay.endedAt !== null) expect(stay.paidMs).toBe(observer.watchOf(stay).finalMs);
  }
  for (const seat of draft.seats.changed.values()) {
    const { seatPayCents, quickBonusCents, quickBonusSeconds } = observer.watchOf(seat).promised;
    const quick = seat.responseMs !== null && seat.responseMs <= quickBonusSeconds * 1_000;
    const { mode, places, options } = draft.fires.get(seat.fireId);
    const isInGroup = mode === "together" && places > 1 && options.keepFilledSeconds === undefined;
    const isPaid = ["completed", "released", isInGroup && "fatal"].includes(seat.state);
    expect(seat.extraCents).toBe((quick ? quickBonusCents : 0) + (isPaid ? seatPayCents : 0));
  }
  const taken = [...draft.seats.changed.values()].filter((seat) => !world.seats.has(seat.id));
  for (const seat of taken) {
    const { mode, options, places, count } = draft.fires.get(seat.fireId);
    const { lastSeen, clicked, spells } = observer.watchOf(seat);
    expect({ lastSeen, clicked, resting: spells.at(-1).length > 1 }).toEqual({ clicked: true, resting: false });
    const stay = draft.stays.get(seat.id);
    const needed = [...(options.tags ?? []), ...(options.roles?.find(({ name }) => name === seat.role).tags ?? [])];
    expect(stay.tags).toEqual(expect.arrayContaining(needed));
    if ((options.onDropout ?? "replace") !== "replace") expect(seat.attempt, "sent alone into a group").toBe(1);
    if (mode !== "together" || seat.attempt > 1 || options.keepFilledSeconds) continue;
    expect(taken.filter((other) => other.fireId === seat.fireId)).toHaveLength(places);
    expect(places).toBeGreaterThanOrEqual(Math.min(options.minCount ?? count, count));
  }
}

/** What must hold of the whole history, at any time. */
export function checkState({ stays, fires, seats, ledger, pool: { task }, now }) {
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

  for (const { id, count, sent, working, options, keyId, keyMills, endedAt, finishedAt, createdAt } of fires.values()) {
    const own = [...seats.values()].filter((seat) => seat.fireId === id);
    if (keyId !== null) {
      // Here each key has one fire, and its id begins with its cap.
      expect(keyMills, "a fire took more than its key had").toBeLessThanOrEqual(parseInt(keyId) * 1_000);
      const costMills = own.reduce((cents, seat) => cents + seat.extraCents, 0) * 1_428;
      expect(costMills, "a fire spent more than its allowance").toBeLessThanOrEqual(keyMills);
    }
    if (options.ask) {
      expect(own.filter((seat) => seat.state === "completed").length).toBeLessThanOrEqual(options.ask.count);
      if ((endedAt ?? finishedAt) === null)
        expect(now - createdAt, "an ask outlived its deadline").toBeLessThan(options.ask.deadlineSeconds * 1_000);
    }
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
}

/** Invariants 7 to 9, and who can reach a code. */
export function checkPeople(world, observer) {
  const draft = world.draft();
  for (const [workerKey, person] of observer.people) {
    const own = (rows) => [...rows].filter((row) => row.workerKey === workerKey);
    const [stays, seats] = [own(world.stays.values()), own(world.seats.values())];
    const places = [
      ...stays.filter(({ endedAt }) => endedAt === null),
      ...seats.filter(({ state }) => state === "working"),
    ];
    expect(places.length, "a worker waits or works in two places").toBeLessThanOrEqual(1);

    const paid = (kind) => own(world.ledger).reduce((sum, entry) => sum + (entry.kind === kind ? entry.cents : 0), 0);
    expect([paid("wait"), paid("base")]).toEqual([Math.ceil(person.shares / 3_600_000), person.rewardCents]);

    const pages = stays.map((stay) => workerState(LINKS, draft, stay));
    const codes = new Set(pages.map(({ receipt }) => receipt?.exit?.url.split("cc=")[1]));
    const hasCode = codes.has("DONE") || codes.has("UNUSED");
    const [{ rewarded, reward, totals }] = pages;
    expect([rewarded, totals.waitCents + totals.extraCents + totals.baseCents]).toEqual([
      person.earned,
      paid("wait") + paid("seat") + paid("quick") + paid("base"),
    ]);
    const lastSeat = seats.findLast((seat) => seat.state !== "skipped" && !observer.lapsed.has(seat.id))?.state;
    // An untracked task gives its own code. One whose seat failed needs the code for the requester to decide at all.
    if (places.length > 0) expect(hasCode, "a code before the end").toBe(false);
    else if (person.earned) expect(hasCode || lastSeat === "sent", "a reward with no code").toBe(true);
    else expect(hasCode, "a code with no reward").toBe(lastSeat !== undefined && reward === "undecided");

    if (!stays.some(({ startedAt }) => startedAt !== null)) continue;
    const trial = world.draft();
    const reached = openLink(world, trial, workerKey);
    if (places.length > 0) expect(reached.id, "the link led away from a wait or a seat").toBe(places[0].id);
    const { receipt } = workerState(LINKS, trial, reached);
    if (receipt && person.earned) expect(receipt.exit ?? receipt.taskUrl, "the link led to a dead end").not.toBeNull();
  }
}

/** Invariant 11, the backlog's one clock, and the standing rule's count. */
export function checkDispatch({ stays, fires, seats, pool: { task }, now }) {
  const open = [...fires.values()].filter(({ state }) => state === "open");
  const seatsOf = ({ id }) => [...seats.values()].filter((seat) => seat.fireId === id);
  const timed = open.filter(
    (fire) =>
      fire.expiresAt !== null && !fire.options.keepFilledSeconds && (!fire.options.byRule || seatsOf(fire).length > 0),
  );
  expect(timed.length, "two fires' clocks run at once").toBeLessThanOrEqual(1);
  for (const fire of fires.values()) {
    const isHeldBack = task.paused || fire.blocked || fire.startAt > now || fire.options.all;
    if (fire.state === "queued") expect(Boolean(isHeldBack), "a due fire is not open").toBe(true);
  }

  const accepted = [...stays.values()].filter(
    (stay) => stay.endedAt === null && stay.callState === "held" && !stay.quiet,
  );
  for (const fire of open) {
    const { mode, places, sent, held, options } = fire;
    const able = accepted.filter(
      (stay) =>
        (options.tags ?? []).every((tag) => stay.tags.includes(tag)) &&
        !seatsOf(fire).some((seat) => seat.workerKey === stay.workerKey),
    );
    // One whom another group still hopes to complete is not free.
    const free = able.filter(
      (stay) => stay.callFireId === fire.id || open.length === 1 || !mayStillHope(open, stays, now),
    );
    if (mode !== "together")
      expect(held + sent < places && mode !== "ready" ? free : [], "a seat stays empty").toEqual([]);
    else if (!options.roles && !options.meetOnce)
      expect(free.length, "a whole group waits").toBeLessThan(places - sent);
  }

  const groups = [...fires.values()].filter((fire) => fire.options.byRule && seatsOf(fire).length > 0);
  const isLost = ({ state }) => state !== "working" && state !== "completed";
  const isBroken = (fire) => {
    if (fire.options.onDropout !== "replace") return seatsOf(fire).some(isLost);
    const mayRefill = fire.state === "queued" || fire.state === "open";
    return !mayRefill && seatsOf(fire).filter((seat) => !isLost(seat)).length < fire.places;
  };
  const whole = groups.filter((fire) => !isBroken(fire));
  expect(task.groupsSent).toBe(whole.length);
  for (const name of ["a", "b"])
    expect(whole.filter(({ condition }) => condition === name).length).toBeLessThanOrEqual(2);

  const held = [...seats.values()].flatMap(({ heldCents }) => heldCents ?? []);
  expect(task.heldPayoffs).toEqual({ count: held.length, cents: held.reduce((sum, cents) => sum + cents, 0) });

  const met = new Set();
  const inOrder = [...seats.values()].filter(({ fireId }) => fires.get(fireId).mode === "together");
  for (const [index, seat] of inOrder.entries()) {
    const isThere = ({ fireId, endedAt }) => fireId === seat.fireId && (endedAt ?? Infinity) > seat.takenAt;
    for (const other of inOrder.slice(0, index).filter(isThere)) {
      const pair = [seat.workerKey, other.workerKey].sort().join();
      if (fires.get(seat.fireId).options.meetOnce) expect(met.has(pair), "two people met twice").toBe(false);
      met.add(pair);
    }
  }
}

/** Somebody has been able to click for less than five seconds. Whichever fire alerted them, they get the oldest place. */
function mayStillHope(open, stays, now) {
  const alertedAt = Math.max(...open.map(({ alertingSince }) => alertingSince));
  const others = [...stays.values()].filter((stay) => stay.phase === "waiting" && stay.callState !== "held");
  return others.some((stay) => now - Math.max(alertedAt, stay.readySince, stay.callAt) < 5_000);
}
