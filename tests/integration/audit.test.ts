import { expect, test } from "vitest";
import { judgePayoff } from "../audit/auditor/payoffs.ts";
import { describeFailure } from "../audit/report.ts";
import { runStudy } from "../audit/study.ts";
import { DATABASE_KIND } from "../support/database.ts";

const study = (seed, tamper) => runStudy({ seed, database: DATABASE_KIND, tamper });

/** A study on Prolific, in which bonuses are paid. */
const ON_PROLIFIC = 3;
/** A group game with a budget, in which payoffs are won. */
const WITH_PAYOFFS = 1;

/** Orders: with a start time, short groups and a fallback; and by demand, with conditions and a pause on Prolific. */
const ORDERS = [35, 30];
/** A pool of asks with `returnToPool`, in which a question closes during a reload, and the asker reaches its cap. */
const ASKS_UP_TO_THE_CAP = 7;

test.each([1, 4, 7, ...ORDERS])("the study of seed %i pays everyone what they earned", async (seed) => {
  const result = await study(seed);
  expect(result.violations, describeFailure(result)).toEqual([]);
  expect(result.receivedCents).toBeGreaterThan(0);
});

test("a pool that serves a stream of asks pays what the manual promises, within the key's cap", async () => {
  const result = await runStudy({ seed: ASKS_UP_TO_THE_CAP, database: DATABASE_KIND, kind: "asks" });
  expect(result.violations, describeFailure(result)).toEqual([]);
  expect(result.seats.map(({ state }) => state)).toEqual(
    expect.arrayContaining(["completed", "released", "timedOut", "left"]),
  );
  expect(describeFailure(result)).toMatch(/is refused: .* daily cap/);
});

test("the auditor finds a cent too few and a bonus paid twice, and the seed decides all else", async () => {
  const honest = await study(ON_PROLIFIC);
  let short, twice;
  const tampered = await study(ON_PROLIFIC, ({ stage: { prolific } }) => {
    [short] = prolific.transfers;
    twice = prolific.transfers.find(({ submission }) => submission.participant !== short.submission.participant);
    short.cents -= 1;
    prolific.transfers.push(twice);
  });

  expect(honest.violations, describeFailure(honest)).toEqual([]);
  expect(tampered.violations).toHaveLength(2);
  const kinds = Object.fromEntries(tampered.violations.map(({ workerId, kind }) => [workerId, kind]));
  expect(kinds).toEqual({ [short.submission.participant]: "underpaid", [twice.submission.participant]: "overpaid" });
  expect(describeFailure(tampered)).toMatch(/--seed 3 .*The story of p\d+:.*opens the link/s);
  // The codes of a study that the recruiter makes are not seeded.
  const withoutCodes = ({ stories }) => JSON.stringify(stories).replaceAll(/cc=\w+/g, "");
  expect(withoutCodes(tampered)).toEqual(withoutCodes(honest));
});

test("the auditor finds a payoff that the requester never gave, in the pay, the budget and all three files", async () => {
  const { violations } = await study(WITH_PAYOFFS, ({ journal, design }) => {
    const seat = journal.seats.find((each) => judgePayoff(each).payoffCents > 0);
    const figure = design.settings.budgetCents;
    seat.payoffSteps.push({ figure, taskCapCents: figure });
  });
  expect(violations.map(({ kind, text }) => `${kind} ${text}`)).toEqual(
    expect.arrayContaining(
      [
        /^underpaid /,
        /^overBudget /,
        /participants.csv.* has payoffCents/,
        /seats.csv has payoffCents/,
        /pay.csv has payoffCents/,
      ].map((pattern) => expect.stringMatching(pattern)),
    ),
  );
});
