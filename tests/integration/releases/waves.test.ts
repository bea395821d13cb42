import { expect, test } from "vitest";
import { eventually, upgraded } from "./setup.ts";

// Format 2 kept one record for a worker who entered two of a task's studies.

const task = "waves";

function submissionsOf({ submissions }, workerId) {
  return submissions.filter(({ participant }) => participant === workerId);
}

async function placesOf(api, name) {
  return (await api.getTask({ task: name })).spend.setAside.find((each) => each.for === "places")?.count ?? 0;
}

test("each worker has a row for each wave that they entered, which the flow and the budget count", async () => {
  const { api } = await upgraded("format-2");

  const { items } = await api.listParticipants({ task });

  const columns = ["workerId", "wave", "outcome", "reward", "seats", "waitedMs", "baseCents", "payCents", "owedCents"];
  expect(items.map((row) => columns.map((name) => row[name])).filter(([id]) => id !== "second-waiting")).toEqual([
    ["failed-first-entered-second", 1, "taskFailed", "undecided", 1, 9_000, 0, 3, 0],
    ["failed-first-entered-second", 2, null, "open", 0, 0, 0, 0, 0],
    ["finished-both", 1, "finished", "earned", 1, 9_000, 100, 53, 0],
    ["finished-both", 2, "finished", "earned", 1, 9_000, 150, 52, 52],
    ["finished-first-left-second", 1, "finished", "earned", 1, 9_000, 100, 53, 0],
    ["finished-first-left-second", 2, "left", "none", 0, 7_000, 0, 2, 2],
    ["first-only-approved", 1, "finished", "earned", 1, 9_000, 100, 53, 0],
    ["first-only-never-submitted", 1, "finished", "earned", 1, 9_000, 100, 53, 0],
    ["second-dismissed-reopened-left", 2, "dismissed", "earned", 0, 14_000, 150, 4, 4],
    ["second-seated", 2, null, "open", 1, 9_000, 0, 3, 3],
  ]);
  const { stages } = await api.getFlow({ task });
  const lossesOf = (losses) => Object.fromEntries(losses.map(({ reason, count }) => [reason, count]));
  expect(stages.map(({ stage, count, losses }) => [stage, count, lossesOf(losses)])).toEqual([
    ["entered", 11, {}],
    ["passed", 11, { stillHere: 2, dismissed: 1, left: 1 }],
    ["grouped", 7, { "seat.failed": 1, "seat.working": 1 }],
    ["completed", 5, {}],
  ]);
  expect(await api.getTask({ task })).toMatchObject({
    wave: 2,
    waves: ["WAVE1", "WAVE2"].map((completionCode) => ({ platform: { completionCode }, hasParticipants: true })),
    spend: { setAside: expect.arrayContaining([{ for: "undecided", count: 1, cents: 143 }]) },
  });
});

test("a link leads to the code of its own wave", async () => {
  const { server, api, prolific } = await upgraded("format-2");
  // Or the second study's links would begin another wait.
  await api.updateTask({ task, oncePerWorker: true });
  const codesOf = async (workerId) => {
    const codes = [];
    for (const { params } of submissionsOf(prolific, workerId)) {
      const { headers } = await server.request(`/join?${new URLSearchParams({ task, ...params })}`, { token: null });
      const { receipt } = (await server.connect(headers.get("location").split("#")[1])).state;
      codes.push(/cc=(\w+)/.exec(receipt.exit?.url)?.[1] ?? null);
    }
    return codes;
  };

  expect(await codesOf("finished-both")).toEqual(["WAVE1", "WAVE2"]);
  expect(await codesOf("finished-first-left-second")).toEqual(["WAVE1", null]);
  expect(await codesOf("first-only-never-submitted")).toEqual(["WAVE1"]);
});

test("one payout pays everybody of both waves, once", async () => {
  const { server, api, recorded, prolific } = await upgraded("format-2");
  await api.finishSeat({ seatToken: recorded.seatTokens["second-seated"], outcome: "completed" });
  await api.dismiss({ task });
  await api.grantReward({ task, workerId: "failed-first-entered-second", wave: 1 });
  const last = ["second-seated", "second-waiting", "second-dismissed-reopened-left", "failed-first-entered-second"];
  for (const workerId of last) prolific.complete(submissionsOf(prolific, workerId).at(-1), "WAVE2");
  prolific.complete(submissionsOf(prolific, "first-only-never-submitted")[0], "WAVE1");
  const rewards = {
    "failed-first-entered-second": 250,
    "finished-both": 250,
    "finished-first-left-second": 100,
    "first-only-approved": 100,
    "first-only-never-submitted": 100,
    "second-dismissed-reopened-left": 150,
    "second-seated": 150,
    "second-waiting": 150,
  };
  const { items } = await api.listWorkerPay({ task });
  const whole = Object.fromEntries(items.map(({ workerId, payCents }) => [workerId, payCents + rewards[workerId]]));

  await api.createPayout({ task });

  const received = () => Object.fromEntries(Object.keys(rewards).map((id) => [id, prolific.receivedBy(id)]));
  await eventually(server, received).toEqual(whole);
  await eventually(server, async () => (await api.listDue({ task })).items).toEqual([]);
  expect(received()).toEqual(whole);
});

test.each([
  ["stopped", "holds-a-place"],
  ["stopped-twice", "holds-a-later-place"],
])("the task %s holds a place until %s returns it", async (name, workerId) => {
  const { server, api, prolific } = await upgraded("format-2");
  await expect.poll(() => server.core.db.read.recruiter.count({ where: { nextRunAt: 0 } })).toBe(0);
  expect(await placesOf(api, name)).toBe(1);

  prolific.returnSubmission(submissionsOf(prolific, workerId)[0]);
  await server.advance(15_000);

  await eventually(server, () => placesOf(api, name)).toBe(0);
});
