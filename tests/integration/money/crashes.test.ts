import { expect, test } from "vitest";
import { startProcess } from "../../support/cli.ts";
import { EACH_ONCE, MINUTE, payoutBecomes, task, threeWhoAreOwed } from "./setup.ts";

// The workers earn on a server with a moved clock. A real process then pays, and is killed while Prolific holds a
// call. What takes over has the moved clock again, so that the minutes of waiting for a bonus pass at once.

async function killDuring(step, { acts, skip = 0 }) {
  const { server, prolific } = await threeWhoAreOwed();
  await server.stop();
  const doomed = await startProcess({ DATABASE_URL: server.database.url, ...prolific.env });
  for (let call = 0; call < skip; call += 1) prolific.once(step, { alter: (answer) => answer });
  const killed = prolific.once(step, { acts, meanwhile: () => doomed.signal("SIGKILL") });
  prolific.slow = true;
  const orderedAt = performance.now();
  const payout = await doomed.api.createPayout({ task });
  await killed;

  server.clock.time = Date.parse(payout.createdAt) + Math.ceil(performance.now() - orderedAt);
  const next = await server.restart();
  // An impatient requester clicks again.
  await next.api.createPayout({ task });
  return { server: next, prolific, payout };
}

test.each([
  ["the submissions are listed", "listSubmissions", { acts: true }],
  ["the submissions are approved", "approve", { acts: true }],
  ["the order to approve is on its way", "approve", { acts: false }],
  ["the earlier bonuses are read", "getSubmission", { acts: true }],
  ["the batch is prepared", "prepare", { acts: true }],
  ["Prolific pays", "pay", { acts: true }],
  ["the bonuses are looked for", "getSubmission", { acts: true, skip: 3 }],
])("after kill -9 while %s, every worker is paid exactly once", async (_, step, fault) => {
  const { server, prolific, payout } = await killDuring(step, fault);
  await payoutBecomes(server, payout, { state: "confirming" }, 100);
  prolific.showBonuses();
  await payoutBecomes(server, payout, { state: "done", payments: { paid: 3 }, approved: 3 }, 1_000);
  expect(prolific.paid()).toEqual(EACH_ONCE);
  expect(prolific.submissions.map(({ status }) => status)).toEqual(Array(3).fill("APPROVED"));
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 0, paidCents: 270 });
});

test("after kill -9 between the intent and Prolific's paying, every worker is flagged and none is paid", async () => {
  const { server, prolific, payout } = await killDuring("pay", { acts: false });
  await payoutBecomes(server, payout, { state: "unclear", payments: { unclear: 3 } }, MINUTE);
  expect(prolific.paid()).toEqual({});
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 0, unclearCents: 270 });
});
