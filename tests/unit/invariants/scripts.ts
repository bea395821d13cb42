import fc from "fast-check";

// Random tasks, and random things that happen to them.

const upTo = (max, min = 1) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const pick = fc.nat(1_000);
const workers = fc.uniqueArray(upTo(6), { minLength: 1 });

const QUIZ = { consent: "May we?", questions: [{ prompt: "Ready?", choices: ["Yes", "No"], answer: 0 }], maxTries: 1 };

/** For a tracked pair. Workers with an even number have the tag. */
const grouping = fc.record({
  roles: fc.constantFrom(undefined, [
    { name: "tagged", count: 1, tags: ["even"] },
    { name: "anyone", count: 1 },
  ]),
  onDropout: fc.constantFrom("replace", "continue", "dissolve"),
  meetOnce: fc.constantFrom(undefined, undefined, true),
});

/** Those that the requester also changes on the way. */
const changing = {
  payCentsPerHour: fc.constantFrom(800, 3_600),
  basePayCents: fc.constantFrom(null, 20, 35),
  rewardAfterSeconds: fc.constantFrom(0, 15, null),
  seatPayCents: fc.constantFrom(0, 7, 30),
  quickBonusCents: fc.constantFrom(0, 3),
  maxPayoffCents: fc.constantFrom(null, null, 25),
  maxMisses: upTo(3),
  returnToPool: fc.boolean(),
  oncePerWorker: fc.constantFrom(false, false, false, true),
  maxPoolSize: fc.constantFrom(null, null, null, 3),
  onboarding: fc.constantFrom(null, null, null, QUIZ),
};

export const settings = fc.record({
  ...changing,
  platform: fc.constant({ kind: "prolific", completionCode: "DONE", unusedCode: "UNUSED", returnCode: "RETURN" }),
  graceSeconds: fc.constantFrom(0, 10),
  maxWaitSeconds: fc.constantFrom(40, 600),
  alertSeconds: fc.constantFrom(5, 30),
  maxBreakSeconds: fc.constant(20),
  budgetCents: fc.option(upTo(700, 50), { freq: 2 }),
  checkEverySeconds: fc.constantFrom(null, null, 25),
  standingRule: fc.option(
    fc.tuple(grouping, fc.boolean()).map(([group, closeWhenDone]) => ({
      ...{ url: "https://t.example/", groupSize: 2, maxGroups: 4, track: true, timeLimitSeconds: 20, closeWhenDone },
      conditions: [{ name: "a" }, { name: "b" }],
      ...group,
    })),
    { freq: 2 },
  ),
});

const fire = fc.record({
  mode: fc.constantFrom("race", "instant", "together", "together", "ready"),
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
  pair: maybe(grouping),
  tags: fc.constantFrom(undefined, undefined, undefined, ["even"], ["rare"]),
  capCents: maybe(upTo(120, 0)),
  order: fc.constantFrom("now", "now", "now", "later", "after", "all"),
});

const action = (weight, name, value = fc.constant(null)) => ({ weight, arbitrary: fc.tuple(fc.constant(name), value) });
const actions = fc.oneof(
  action(8, "join", workers),
  action(10, "claim", workers),
  action(6, "fire", fire),
  action(4, "finish", fc.tuple(pick, fc.constantFrom("completed", "completed", "failed", "failed", "fatal"))),
  action(
    3,
    "ask",
    fc.record({ count: upTo(3), agree: maybe(upTo(1)), spare: upTo(2, 0), deadlineSeconds: upTo(60, 4) }),
  ),
  action(4, "answer", fc.tuple(pick, fc.constantFrom("Yes", "No", null))),
  action(3, "drop", upTo(6)),
  action(1, "stall", upTo(6)),
  action(2, "recover", workers),
  action(3, "pass", workers),
  action(2, "change", fc.record(changing, { requiredKeys: [] })),
  ...["decline", "failQuiz", "fetchLink", "grant", "withhold"].map((name) => action(1, name, upTo(6))),
  ...["leave", "ban", "rest", "resume", "present"].map((name) => action(1, name, upTo(6))),
  ...["cancel", "heartbeat"].map((name) => action(1, name, pick)),
  action(1, "pause", fc.constantFrom(true, false, false)),
  action(1, "dismiss"),
);

/** A step is a batch of commands that share a transaction, or time passing, or a crash. */
export const steps = fc.array(
  fc.oneof(
    action(14, "batch", fc.array(actions, { minLength: 1, maxLength: 3 })),
    action(5, "advance", fc.oneof(upTo(4_000), upTo(35_000))),
    action(1, "crash", upTo(60_000)),
  ),
  { minLength: 20, maxLength: 60 },
);
