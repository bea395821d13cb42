import { expect } from "vitest";
import { workerState } from "../../../lib/services/views/worker.ts";
import { openLink } from "./decisions.ts";

const LINKS = { publicUrl: "", task: () => "the task", waitPath: ({ id }) => id };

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
    expect(seat.extraCents).toBe((quick ? quickBonusCents : 0) + (seat.state === "completed" ? seatPayCents : 0));
  }
  const taken = [...draft.seats.changed.values()].filter((seat) => !world.seats.has(seat.id));
  for (const seat of taken) {
    const { mode, options, places, count } = draft.fires.get(seat.fireId);
    const { lastSeen, clicked, spells } = observer.watchOf(seat);
    expect({ lastSeen, clicked, resting: spells.at(-1).length > 1 }).toEqual({ clicked: true, resting: false });
    if (mode !== "together" || seat.attempt > 1 || options.keepFilledSeconds) continue;
    expect(taken.filter((other) => other.fireId === seat.fireId)).toHaveLength(places);
    expect(places).toBeGreaterThanOrEqual(Math.min(options.minCount ?? count, count));
  }
}

/** What must hold of the whole history, at any time. */
export function checkState({ stays, fires, seats, ledger, pool: { task } }) {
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
    const lastSeat = seats.at(-1)?.state;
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
