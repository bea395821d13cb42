import { describe, expect, test } from "vitest";
import { arrive, codeUrl, finishCode, MINUTE, openLink, platformOf, rowsOf, seat, startStudy, task } from "./setup.ts";

const finisher = async (site, name) => {
  const worker = await arrive(site, name);
  await (await seat(site.server, worker)).finish();
  return worker;
};
/** With the task closed, a link leads to its receipt. */
const exitOf = async (server, { submission }) => {
  await server.api.closeTask({ task });
  return (await openLink(server, submission.params)).state.receipt.exit?.url;
};
const flowOf = async (api) =>
  Object.fromEntries((await api.getFlow({ task })).stages.map(({ stage, count }) => [stage, count]));

test.each([true, false])(
  "a finisher of two waves has a row, a code and a reward in each; token: %s",
  async (hasToken) => {
    const site = await startStudy({ hasToken, settings: { seatPayCents: 40 } });
    const { api, server, prolific } = site;
    const first = await finisher(site, "p1");
    await api.markPaid({ task });
    const study = await site.nextWave({ reward: 200 });
    await api.updateTask({ task, basePayCents: 200 });
    const second = await finisher({ ...site, study }, "p1");

    expect([await exitOf(server, first), await exitOf(server, second)]).toEqual([codeUrl("DONE42"), codeUrl("NEXT")]);
    expect(await rowsOf(api.exportParticipants({ task }))).toMatchObject([
      { wave: "1", outcome: "finished", seats: "1", baseCents: "150", payCents: "40", paidCents: "40", owedCents: "0" },
      { wave: "2", outcome: "finished", seats: "1", baseCents: "200", payCents: "40", paidCents: "0", owedCents: "40" },
    ]);
    expect(await rowsOf(api.exportSeats({ task }))).toMatchObject([{ wave: "1" }, { wave: "2" }]);
    expect(await api.getParticipant({ task, workerId: "p1" })).toMatchObject({ wave: 2 });
    expect((await api.listParts({ workerId: "p1" })).items).toMatchObject([{ wave: 2 }, { wave: 1 }]);
    if (!hasToken) return;
    prolific.complete(first.submission);
    prolific.complete(second.submission, "NEXT");
    expect(await site.pay()).toMatchObject({ state: "done", approved: 2 });
    expect(prolific.receivedBy("p1")).toBe(150 + 200 + 40);
  },
);

test("wave 1 stands when its people open wave 2 and leave", async () => {
  const site = await startStudy();
  const { api, server } = site;
  await finisher(site, "finisher");
  await (await seat(server, await arrive(site, "failer"), { maxAttempts: 1 })).finish("failed");
  const study = await site.nextWave();
  for (const name of ["finisher", "failer"]) await (await arrive({ ...site, study }, name)).send("leave");

  expect((await rowsOf(api.exportParticipants({ task }))).map((row) => `${row.workerId} ${row.ending}`)).toEqual([
    "failer failed",
    "failer left",
    "finisher completed",
    "finisher left",
  ]);
  expect([await flowOf(api), await site.setAside()]).toMatchObject([{ entered: 4, completed: 1 }, { undecided: 150 }]);
  await api.withholdReward({ task, workerId: "failer", wave: 1 });
  expect(await site.setAside()).toEqual({});
  await expect(api.getParticipant({ task, workerId: "failer", wave: 3 })).rejects.toThrow(/wave 3/);
});

test.each([true, false])(
  "a once-only finisher is refused by wave 2; wave 1 is named at payout: %s",
  async (isNamed) => {
    const site = await startStudy({ settings: { oncePerWorker: true }, platform: { studyId: undefined } });
    const first = await finisher(site, "p1");
    site.prolific.complete(first.submission);
    if (isNamed) await site.api.updateTask({ task, platform: platformOf(site.study) });
    const { params } = site.prolific.start(await site.nextWave(), "p1");
    expect(await openLink(site.server, params)).toMatchObject({ status: 403, notice: { code: "already_took_part" } });
    expect(await site.pay()).toMatchObject({ approved: 1, pendingApprovals: 0 });
    expect(site.prolific.receivedBy("p1")).toBe(150);
  },
);

test.each([
  ["another study", { kind: "prolific", studyId: "other", completionCode: "NEXT" }],
  ["no fields", { kind: "prolific" }],
  ["no code", "same study"],
  ["no platform", null],
  ["SONA", { kind: "sona", completionUrl: "https://school.example/credit" }],
  ["signed links", { kind: "link", signed: true }],
])("someone in a seat keeps their code when the task moves to %s", async (_, next) => {
  const site = await startStudy({ hasToken: false });
  const worker = await arrive(site, "p1");
  const { finish, url } = await seat(site.server, worker);
  await site.api.updateTask({
    task,
    platform: next === "same study" ? { kind: "prolific", studyId: site.study.id } : next,
  });
  expect((await openLink(site.server, worker.submission.params)).state.receipt.taskUrl).toBe(url);
  expect(await finish()).toEqual({ url: codeUrl("DONE42") });
  expect(await exitOf(site.server, worker)).toBe(codeUrl("DONE42"));
});

test("someone from Connect finds their seat and their way back after the task has moved to Prolific", async () => {
  const platform = { kind: "connect", completionUrl: "https://connect.example/done" };
  const site = await startStudy({ study: null, settings: { platform } });
  const params = { source: "connect", participantId: "c1" };
  const { finish, url } = await seat(site.server, await site.server.worker("c1", { params }));
  await site.nextWave();
  expect((await openLink(site.server, params)).state.receipt.taskUrl).toBe(url);
  expect(await finish()).toEqual({ url: platform.completionUrl });
});

describe("a changed code", () => {
  const changed = async (change) => {
    const site = await startStudy({ hasToken: false, platform: { studyId: undefined } });
    const worker = await finisher(site, "p1");
    const { wave } = await site.api.updateTask({ task, change, platform: { kind: "prolific", completionCode: "NEW" } });
    return [wave, await exitOf(site.server, worker)];
  };
  test("is a correction unless the requester says otherwise", async () => {
    expect(await changed()).toEqual([1, codeUrl("NEW")]);
  });
  test("is the next wave's if they say so", async () => {
    expect(await changed("newWave")).toEqual([2, codeUrl("DONE42")]);
  });
});

test("a wave that nobody entered leaves no trace, and a study is never two waves", async () => {
  const site = await startStudy();
  const { api, study } = site;
  await arrive(site, "p1");
  await api.updateTask({ task, platform: { kind: "prolific", studyId: "a slip" } });
  expect(await api.updateTask({ task, platform: platformOf(study) })).toMatchObject({
    wave: 1,
    waves: [{ number: 1 }],
  });
  await expect(api.updateTask({ task, change: "newWave", platform: platformOf(study) })).rejects.toThrow(/wave 1/);

  await arrive({ ...site, study: await site.nextWave() }, "p2");
  await expect(api.updateTask({ task, change: "correction", platform: platformOf(study) })).rejects.toThrow(/wave 1/);
  expect(await api.updateTask({ task, platform: platformOf(study) })).toMatchObject({ wave: 1, waves: [{}, {}] });
  await arrive(site, "p3");
  expect((await api.listParticipants({ task })).items.map(({ wave }) => wave)).toEqual([1, 2, 1]);
});

test.each([true, false])(
  "an earlier wave takes no newcomer, and its people finish first; token: %s",
  async (hasToken) => {
    const site = await startStudy({ hasToken });
    const { server, prolific } = site;
    await arrive(site, "p1");
    const study = await site.nextWave();
    const refusalOf = async (from, name) => (await openLink(server, prolific.start(from, name).params)).notice.message;
    expect(await refusalOf(site.study, "late")).toMatch(/earlier study.*return your submission/);
    expect(await refusalOf(study, "p1")).toMatch(/still in this task's earlier study/);
  },
);

test("misses and the first steps span the waves, and an adjustment stays in its own", async () => {
  const settings = { maxMisses: 2, onboarding: { consent: "May we?" } };
  const site = await startStudy({ settings });
  const { api, server } = site;
  const first = await arrive(site, "p1");
  await first.send("onboard", { consent: true });
  await server.fire({ expiresInSeconds: 30 });
  await server.advance(MINUTE);
  await first.send("leave");
  await api.adjustPay({ task, workerId: "p1", cents: 25, reason: "Thanks" });
  const { state } = await arrive(
    { ...site, study: await site.nextWave({ completion_codes: [finishCode("B")] }) },
    "p1",
  );
  expect(state).toMatchObject({ phase: "waiting", misses: 1, totals: { waitedMs: 0 } });
  expect((await api.listParticipants({ task })).items).toMatchObject([{ payCents: 25 }, { payCents: 0 }]);
});

describe("the flow agrees with the rows", () => {
  const pair = async (site, names) => {
    const workers = [];
    for (const name of names) workers.push(await site.server.worker(name));
    await site.server.fire({ count: 2, mode: "together", track: true, onDropout: "dissolve", workerIds: names });
    await Promise.all(workers.map((worker) => worker.accept()));
    const { receipt } = await workers[1].ended();
    await site.api.finishSeat({ seatToken: new URL(receipt.taskUrl).searchParams.get("seatToken"), outcome: "failed" });
  };
  const alone = async ({ server }, name, outcome) =>
    (await seat(server, await server.worker(name), { maxAttempts: 1 })).finish(outcome);

  test("for one who loses a partner and then fails", async () => {
    const site = await startStudy({ study: null });
    await pair(site, ["w1", "w2"]);
    await alone(site, "w1", "failed");
    expect(await site.api.getParticipant({ task, workerId: "w1" })).toMatchObject({ outcome: "lostPartner" });
    expect(await flowOf(site.api)).toMatchObject({ grouped: 2, completed: 0 });
  });

  test("for one who finishes and then loses a partner", async () => {
    const site = await startStudy({ study: null });
    await alone(site, "w1", "completed");
    await pair(site, ["w1", "w2"]);
    expect(await site.api.getParticipant({ task, workerId: "w1" })).toMatchObject({ outcome: "finished" });
    expect(await flowOf(site.api)).toMatchObject({ grouped: 2, completed: 1 });
  });

  test("when consent is added after a pilot", async () => {
    const site = await startStudy({ study: null });
    for (const name of ["w1", "w2"]) await alone(site, name, "completed");
    await site.api.updateTask({ task, onboarding: { consent: "May we?" } });
    const { stages } = await site.api.getFlow({ task });
    expect(stages.slice(1, 3)).toMatchObject([{ stage: "consented", count: 0, notAsked: 2 }, { count: 2 }]);
  });
});
