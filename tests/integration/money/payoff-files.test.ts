import { expect, test } from "vitest";
import { codeBlocks } from "../../support/docs.ts";
import { startTestServer } from "../../support/server.ts";
import { task } from "./setup.ts";

/** Each seat can win up to 5.00. */
async function start() {
  const server = await startTestServer({ settings: { maxPayoffCents: 500 } });
  const take = async (workerId, fields = {}) => {
    const worker = await server.worker(workerId, fields);
    const fire = await server.fire({ track: true, maxAttempts: 1, ...fields });
    const { url } = await worker.claim(fire.id);
    const [seat] = (await server.api.listSeats(fire)).items;
    return { ...seat, seatToken: new URL(url).searchParams.get("seatToken") };
  };
  const play = async (workerId, payoffCents, fields) => {
    const seat = await take(workerId, fields);
    await server.api.finishSeat({ seatToken: seat.seatToken, outcome: "completed", payoffCents });
    return seat;
  };
  const preview = (file, options) => server.api.previewPayoffs({ task, file, ...options });
  return { server, take, play, preview };
}

test("a preview sets a file beside the claims, and books nothing", async () => {
  const { server, take, play, preview } = await start();
  for (const [workerId, claim] of Object.entries({ same: 150, other: 400, loser: 0, high: 500, absent: 20, blank: 30 }))
    await play(workerId, claim);
  await take("busy");
  const file = "workerId;bonus\nSAME;1,50\nother;2\nloser;-1\nhigh;5,01\nbusy;1\nstranger;3\nblank;NA\n;0";
  expect(await preview(file)).toMatchObject({
    idColumn: "workerId",
    amountColumn: "bonus",
    unit: "major",
    matched: [
      { line: 2, workerId: "same", cents: 150, obstacle: null, notes: [] },
      { workerId: "other", cents: 200, claimedCents: 400, obstacle: null, notes: ["differsFromClaim"] },
      { workerId: "loser", cents: 0, obstacle: null, notes: ["negative"] },
      { workerId: "high", cents: 501, mostCents: 500, obstacle: "aboveCap" },
      { workerId: "busy", obstacle: "working" },
    ],
    totalCents: 350,
    withoutId: 1,
    withoutAmount: 1,
    unmatched: { total: 1, items: [{ line: 7, id: "stranger", cents: 300 }] },
    absent: { total: 2, items: [{ workerId: "absent", claimedCents: 20 }, { workerId: "blank" }] },
  });
  expect((await server.api.listPayoffs({ task })).total).toBe(6);
});

test("a seat is found by its id, by Empirica's key and by the label of the oTree recipe", async () => {
  const { play, preview } = await start();
  const [a, b, c] = [await play("a"), await play("B.b"), await play("c")];
  const labels = [a.id.toLowerCase(), `${b.fireId}.B.b`, `${c.fireId}.1..c`, `${c.fireId}.a`];
  const { matched, unmatched } = await preview(`participant.label,bonus\n${labels.join(",1\n")},1`);
  expect(matched.map(({ seatId }) => seatId)).toEqual([a.id, b.id, c.id]);
  expect(unmatched.items).toMatchObject([{ line: 5 }]);
  await expect(preview(`id,bonus\n${a.id},1\na,2`)).rejects.toThrow('"a" has different amounts on lines 2 and 3');
});

test("another task's seats are not matched", async () => {
  const { server, play, preview } = await start();
  await server.api.createTask({ name: "other", maxPayoffCents: 500 });
  const { id, fireId } = await play("a", 10);
  const file = `id,bonus\n${id},1\n${fireId}.a,1\na,1`;
  expect(await preview(file, { task: "other" })).toMatchObject({ matched: [], unmatched: { total: 3 } });
  expect((await server.api.listWorkerSeats({ task: "other", workerId: "a" })).total).toBe(0);
});

test("a worker's id stands for their latest seat, and the preview says so", async () => {
  const { server, play, preview } = await start();
  const [first, second] = [await play("a"), await play("a")];
  expect(await preview("a,1.00")).toMatchObject({
    matched: [{ seatId: second.id, notes: ["latestOfSeveral"] }],
    absent: { items: [{ seatId: first.id }] },
  });
  const { items } = await server.api.listWorkerSeats({ task, workerId: "A" });
  expect(items.map(({ id }) => id)).toEqual([second.id, first.id]);
});

test("a corrected file shows what would change, and what is too late to lower", async () => {
  const { server, play, preview } = await start();
  await play("sent", 200);
  await play("kept", 200);
  await play("lowered", 200);
  await server.api.bookPayoffs({ task, acceptClaims: true });
  await server.api.markPaid({ task, workerIds: ["sent"] });
  expect(await preview("sent,1\nkept,2\nlowered,1.5")).toMatchObject({
    matched: [
      { obstacle: "inPayout" },
      { obstacle: null, notes: [] },
      { obstacle: null, payoffCents: 200, notes: ["differsFromClaim", "differsFromBooked"] },
    ],
    totalCents: 350,
    addedCents: -50,
  });
});

test("a long file is read whole, with the user's choices, and refused as a short one is", async () => {
  const { play, preview } = await start();
  await play("last");
  const file = `who,points\n${Array.from({ length: 6_000 }, (_, index) => `w${index},10\n`).join("")}last,300`;
  await expect(preview(file, { idColumn: "who" })).rejects.toThrow("is in points");
  const { totalCents, unmatched } = await preview(file, { idColumn: "who", centsPerUnit: 0.5 });
  expect([totalCents, unmatched.total, unmatched.items.length]).toEqual([150, 6_000, 100]);
});

test("the request in payoffs.md does what the page says", async () => {
  const { server, play } = await start();
  await play("w1", 400);
  await play("w2", 25);
  await play("w3");
  const [body] = codeBlocks("docs/payoffs.md", "json");
  expect((await server.request("/api/tasks/default/payoffs", { body })).json).toEqual({ booked: 3, cents: 175 });
});
