import { expect, onTestFinished, test } from "vitest";
import { forgetHiddenTasks } from "../../../lib/services/pool/lifecycle.ts";
import { openReceiver } from "../../support/receiver.ts";
import { startTestServer } from "../../support/server.ts";
import { ADMIN_TOKEN } from "../../support/site.ts";
import { BUY, finish, firstSteps, MARKET, rowsOf, seatOf, SELL, task, walkIn } from "./setup.ts";

const PROLIFIC = { kind: "prolific", completionCode: "DONE" };
const open = (server, url, options) => server.request(url.replace(server.url, ""), { token: null, ...options });

const call = (server, { token }) => server.api.callRehearsal({ token });

async function preview(server, { url }) {
  return server.connect((await open(server, url)).headers.get("location").split("#")[1]);
}

async function goAlone(server, worker) {
  await call(server, worker);
  await worker.accept();
  return seatOf(worker);
}

test("a rehearsal goes from consent to the way out, and leaves no trace in the real task", async () => {
  const server = await startTestServer({ settings: { ...MARKET, platform: PROLIFIC } });
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  const webhook = await server.api.createWebhook({ url: receiver.url });
  const real = await walkIn(server, "real", SELL);

  const worker = await preview(server, await server.api.rehearse({ task, condition: "taxed" }));
  expect(worker.state).toMatchObject({ phase: "tutorial", task: { name: task, rehearsal: true, basePayCents: 300 } });
  await firstSteps(worker, BUY);
  await server.advance(10_000);
  const seat = await goAlone(server, worker);
  expect(seat).toMatchObject({ role: "buyer", condition: "taxed", groupSize: "2", PROLIFIC_PID: seat.workerId });
  expect((await finish(server, seat)).url).toMatch(/\/receipt#/);
  expect(await server.api.getOwnStay({ token: worker.token })).toMatchObject({
    totals: { waitCents: 10, extraCents: 50, baseCents: 300 },
    receipt: { exit: { url: expect.stringContaining("cc=DONE") } },
  });
  await expect.poll(() => server.api.getFire({ id: seat.groupId })).toMatchObject({ completed: 2, finished: true });

  expect(await real.seen("alert")).toEqual([]);
  expect(await server.task()).toMatchObject({ online: 1, groupsSent: 0, spend: { earnedCents: 10 } });
  expect(await server.core.db.read.ledgerEntry.count()).toBe(0);
  expect((await server.api.listTasks()).total).toBe(1);
  expect((await server.api.listPay()).total).toBe(0);
  expect((await server.api.listDeliveries(webhook)).total).toBe(0);
  expect(await (await server.api.metrics()).text()).not.toContain("rehearsal");
  expect((await rowsOf(server.api.exportParticipants({ task }))).map((row) => row.workerId)).toEqual(["real"]);
  expect(await rowsOf(server.api.exportSeats({ task }))).toEqual([]);
  expect((await server.api.listParts({ workerId: seat.workerId })).items).toEqual([]);
  await expect(server.api.getWaitTime({ workerId: seat.workerId })).rejects.toMatchObject({ code: "not_found" });
});

test("it locks no currency, works on a closed task, and goes where the last fire went", async () => {
  const server = await startTestServer({ settings: { basePayCents: 300 } });
  await server.fire({ url: "https://last.example/?id={workerId}" });
  await server.api.closeTask({ task });
  const worker = await preview(server, await server.api.rehearse({ task }));
  await server.advance(60_000);
  const seat = await goAlone(server, worker);
  expect(seat).toEqual({ id: seat.workerId, workerId: expect.stringMatching(/^preview-/), rehearsal: "1" });
  expect(await server.api.updateTask({ task, currency: "GBP" })).toMatchObject({ currency: "GBP" });
});

test("those who open one link go together, and simulated workers fill only the rest", async () => {
  const server = await startTestServer({ settings: {} });
  const link = await server.api.rehearse({ task, url: "https://game.example/", groupSize: 3 });
  const people = [await preview(server, link), await preview(server, link)];
  await Promise.all(people.map((worker) => call(server, worker)));
  for (const worker of people) await worker.accept();
  const [{ groupId }] = await Promise.all(people.map(seatOf));
  const kinds = (await server.api.listSeats({ id: groupId })).items.map(({ workerId }) => workerId.split("-")[0]);
  expect(kinds.sort()).toEqual(["preview", "preview", "simulated"]);
  expect(await server.core.db.read.stay.count()).toBe(3);
});

test("a previewer has the tags that a real worker would get from a list", async () => {
  const server = await startTestServer({ settings: { ...MARKET, onboarding: null } });
  const worker = await preview(server, await server.api.rehearse({ task }));
  expect(["buyer", "seller"]).toContain((await goAlone(server, worker)).role);
});

test("a real worker can neither call themselves nor get into a rehearsal", async () => {
  const server = await startTestServer({ settings: {} });
  await server.api.pause({ task });
  await expect(call(server, await server.worker("w1"))).rejects.toMatchObject({ code: "forbidden" });
  await server.api.rehearse({ task });
  const { name } = await server.core.db.read.task.findFirst({ where: { origin: "rehearsal" } });
  await expect(server.api.join({ workerId: "w2", task: name })).rejects.toMatchObject({ code: "not_found" });
  for (const query of ["task=default", "key=made.up"])
    expect((await open(server, `/rehearse?${query}`)).status).toBe(401);
});

test("its link ends after two hours, and its rows go after two days", async () => {
  const server = await startTestServer({ settings: {} });
  const link = await server.api.rehearse({ task });
  await finish(server, await goAlone(server, await preview(server, link)));
  await server.advance(7_200_000);
  expect((await open(server, link.url)).json.message).toMatch(/rehearsal is over/);

  await server.advance(3 * 86_400_000);
  await forgetHiddenTasks(server.core);
  const { read } = server.core.db;
  expect([await read.task.count(), await read.stay.count(), await read.fire.count()]).toEqual([1, 0, 0]);
});

test("a signed-in requester who opens the worker link is offered a preview, and enters only if they say so", async () => {
  const server = await startTestServer({ settings: { basePayCents: 300 } });
  const signedIn = await server.request(`/sign-in?token=${ADMIN_TOKEN}`, { token: null });
  const headers = { cookie: signedIn.headers.get("set-cookie").split(";")[0] };
  expect((await open(server, (await server.task()).workerUrl, { headers })).json).toMatchObject({ entryUrl: null });
  const { json: notice } = await open(server, "/join?workerId=me&wave=2", { headers });
  expect((await open(server, notice.previewUrl, { headers })).headers.get("location")).toMatch(/^\/rehearse\?key=/);
  expect((await server.api.listParticipants({ task })).total).toBe(0);

  await open(server, notice.entryUrl, { headers });
  const [row] = await rowsOf(server.api.exportParticipants({ task }));
  expect(row).toMatchObject({ workerId: "me", param_wave: "2" });
  expect(row).not.toHaveProperty("param_asWorker");
});

test("previews that are left open keep out neither the next preview nor the demo", async () => {
  const server = await startTestServer({ settings: {} });
  const leaveOpen = async (groupSize) => {
    const worker = await preview(server, await server.api.rehearse({ task, groupSize }));
    await call(server, worker);
    return worker;
  };
  const [oldest, next] = [await leaveOpen(60), await leaveOpen(60)];
  expect((await oldest.ended()).receipt.reason).toBe("dismissed");
  expect(await next.accept()).toMatchObject({ outcome: expect.stringMatching(/held|sent/) });
  expect((await server.api.simulate({ count: 50 })).added).toBe(50);
});
