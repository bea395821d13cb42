import { describe, expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { arrive, codeUrl, openLink, seat, startWithProlific, task } from "./setup.ts";

const DONE = { url: codeUrl("DONE42") };
const PAST = "2020-01-01T00:00:00Z";
const reopen = ({ server }, { submission }) => openLink(server, submission.params);

describe("the entry link", () => {
  test.each([{}, { oncePerWorker: true }, { maxPoolSize: 0 }, { closesAt: PAST }])(
    "leads a worker in a tracked seat to that seat, and to no paid wait: %j",
    async (patch) => {
      const site = await startWithProlific();
      const { server } = site;
      const worker = await arrive(site, "p1");
      const { url } = await seat(server, worker);
      await server.api.updateTask({ task, ...patch });

      expect(await reopen(site, worker)).toMatchObject({
        page: "/wait",
        state: { receipt: { taskUrl: url, exit: null } },
      });
      const byApi = await server.worker("p1", { params: worker.submission.params });
      expect(byApi.state).toMatchObject({ ending: null, receipt: { taskUrl: url } });
      expect((await server.api.listStays({ workerId: "p1" })).total).toBe(1);
    },
  );

  test.each([
    ["already_took_part", { oncePerWorker: true }],
    ["task_closed", { closesAt: PAST }],
    ["pool_full", { maxPoolSize: 0 }],
    ["over_budget", { budgetCents: 1, feePercent: 0 }],
  ])("leads a finisher to their code where a new wait would be refused as %s", async (code, patch) => {
    const site = await startWithProlific();
    const { server } = site;
    const worker = await arrive(site, "p1");
    await (await seat(server, worker)).finish();
    await server.api.updateTask({ task, ...patch });

    expect(await reopen(site, worker)).toMatchObject({
      page: `/receipt?refused=${code}`,
      state: { receipt: { exit: DONE } },
    });
    expect((await server.worker("p1", { params: worker.submission.params })).state.receipt.exit).toMatchObject(DONE);
  });

  test("leads to the receipt once the submission is made, and while they wait for another task", async () => {
    const site = await startWithProlific();
    const [submitted, busy] = [await arrive(site, "p1"), await arrive(site, "p2")];
    await site.server.api.dismiss({ task });
    site.prolific.complete(submitted.submission);
    await site.server.api.createTask({ name: "other", platform: { kind: "link", signed: true } });
    const links = await (await site.server.api.signLinks({ task: "other", file: "p2" })).text();
    const elsewhere = await site.server.worker("p2", { task: "other", params: paramsOf(/http\S+/.exec(links)[0]) });

    for (const worker of [submitted, busy]) expect((await reopen(site, worker)).state.receipt.exit).toMatchObject(DONE);
    expect(elsewhere.state.phase).toBe("waiting");
  });

  test("leads one who is banned to their receipt, while a program is told of the ban", async () => {
    const server = await startTestServer();
    await server.worker("w1");
    await server.api.ban({ task, file: "w1" });
    expect(await openLink(server, { workerId: "w1" })).toMatchObject({ state: { receipt: { reason: "banned" } } });
    await expect(server.api.join({ workerId: "w1" })).rejects.toMatchObject({ code: "banned" });
  });

  test.each([
    ["pool_full", { maxPoolSize: 0 }],
    ["task_closed", { closesAt: PAST }],
    ["over_budget", { budgetCents: 50, basePayCents: 100 }],
  ])("tells a Prolific newcomer who meets %s to return the submission", async (code, settings) => {
    const { server, prolific, study } = await startWithProlific({ settings });
    await server.api.createTask({ name: "plain", ...settings });
    const { notice } = await openLink(server, prolific.start(study, "p1").params);
    expect(notice).toMatchObject({ code, message: expect.stringContaining("return your submission on Prolific") });
    const plain = await openLink(server, { task: "plain", workerId: "w1" });
    expect(plain.notice).toMatchObject({ code, message: expect.not.stringContaining("submission") });
  });

  test("admits a submission of a child study, and gives it the parent's code", async () => {
    const { server, prolific, study } = await startWithProlific();
    const worker = await server.worker("p1", { params: prolific.start(study, "p1", { child: true }).params });
    await server.api.dismiss({ task });
    expect(await worker.ended()).toMatchObject({ rewarded: true, receipt: { exit: DONE } });
  });
});

describe("with returnToPool", () => {
  test("the last finisher has the code on both receipts, though dismissed before their page connects", async () => {
    const site = await startWithProlific({ settings: { returnToPool: true } });
    const { server } = site;
    const worker = await arrive(site, "p1");
    const { fire, finish } = await seat(server, worker);
    const { url } = await finish();
    expect((await server.api.getOwnStay({ token: worker.token })).receipt).toMatchObject({
      exit: null,
      resumeUrl: url,
    });
    await server.api.waitForFire({ id: fire.id, until: "finished" });
    await server.api.dismiss({ task });

    for (const token of [worker.token, url.split("#")[1]]) {
      expect(await server.api.getOwnStay({ token })).toMatchObject({ ending: "completed", receipt: { exit: DONE } });
    }
  });
});

describe("a new submission", () => {
  const comeBack = ({ prolific, study }, { submission }) => {
    submission.status = "RETURNED";
    return prolific.start(study, submission.participant);
  };

  test("takes the old one's place in an open stay, for the task and for approval", async () => {
    const site = await startWithProlific();
    const first = await arrive(site, "p1");
    const { id, params } = comeBack(site, first);
    const again = await site.server.worker("p1", { params });
    expect(again.token).toBe(first.token);
    expect(paramsOf((await seat(site.server, again)).url).SESSION_ID).toBe(id);
    expect(await site.server.api.getParticipant({ task, workerId: "p1" })).toMatchObject({ submissionId: id });
  });

  test("takes its place in a working seat too", async () => {
    const site = await startWithProlific();
    const worker = await arrive(site, "p1");
    await seat(site.server, worker);
    const { id, params } = comeBack(site, worker);
    expect(paramsOf((await openLink(site.server, params)).state.receipt.taskUrl).SESSION_ID).toBe(id);
  });

  test("in a later study has that study's reward to earn, while the old link keeps the old code", async () => {
    const site = await startWithProlific({ settings: { basePayCents: 100 } });
    const { server, prolific } = site;
    const [first, other] = [await arrive(site, "p1"), await arrive(site, "p2")];
    await server.advance(400_000);
    await server.api.dismiss({ task });
    const study = prolific.addStudy();
    await server.api.updateTask({ task, platform: { kind: "prolific", studyId: study.id, completionCode: "NEXT" } });
    expect((await reopen(site, other)).state.receipt.exit).toMatchObject(DONE);

    const second = await arrive({ ...site, study }, first.workerId);
    await second.send("leave");
    expect(second.state).toMatchObject({ rewarded: false, receipt: { exit: null } });
    const third = await server.worker("p1", { params: second.submission.params });
    await server.api.dismiss({ task });
    expect(await third.ended()).toMatchObject({
      totals: { baseCents: 100 },
      receipt: { exit: { url: codeUrl("NEXT") } },
    });
  });
});

describe("a verified worker", () => {
  test("is not displaced by an unverified entry to another task while they reload", async () => {
    const site = await startWithProlific();
    const worker = await arrive(site, "p1");
    await site.server.drop(worker);
    await expect(site.server.worker("p1", { task: "plain" })).rejects.toMatchObject({ code: "waiting_elsewhere" });
    expect((await site.server.connect(worker.token)).state.phase).toBe("waiting");
  });

  test("is not kept out by someone who waits under their id in a plain task", async () => {
    const site = await startWithProlific();
    const squatter = await site.server.worker("p1", { task: "plain" });
    expect((await arrive(site, "p1")).state.phase).toBe("waiting");
    expect((await squatter.ended()).receipt.reason).toBe("switchedTask");
  });

  test.each(["waiting", "seated", "done"])(
    "who is %s is not opened by an invented submission while Prolific is busy, and can come back with their own",
    async (stage) => {
      const site = await startWithProlific({ settings: { oncePerWorker: true } });
      const worker = await arrive(site, "p1");
      const taken = stage !== "waiting" && (await seat(site.server, worker));
      if (stage === "done") await taken.finish();
      site.prolific.outage = 429;

      const params = { ...worker.submission.params, SESSION_ID: "invented" };
      expect(await openLink(site.server, params)).toMatchObject({ status: 403, notice: { code: "not_verified" } });
      expect((await reopen(site, worker)).token).toBe(worker.token);
    },
  );

  test("who came by a secure link is not opened by leaving its signature out", async () => {
    const env = { PROLIFIC_API_TOKEN: "", PUBLIC_URL: "https://pool.example" };
    const { server, prolific, study } = await startWithProlific({ env });
    const submission = prolific.start(study, "p1");
    await server.worker("p1", {
      params: { ...submission.params, prolific_token: await prolific.secureToken(submission) },
    });
    await expect(server.api.join({ workerId: "p1" })).rejects.toMatchObject({ code: "not_verified" });
  });

  test("does not share a stay or a code with someone who took their id first, during an outage", async () => {
    const site = await startWithProlific();
    site.prolific.outage = 503;
    const squatter = await site.server.worker("p1", { params: { SESSION_ID: "invented" } });
    site.prolific.outage = null;
    const owner = await arrive(site, "p1");
    expect(await squatter.ended()).toMatchObject({ receipt: { resumeUrl: null } });
    await site.server.api.dismiss({ task });

    expect((await owner.ended()).receipt.exit).toMatchObject(DONE);
    expect((await site.server.api.getOwnStay({ token: squatter.token })).receipt.exit).toBeNull();
  });
});

test.each(["", "seatToken=", "seatToken=${e://Field/seatToken}&outcome=completed"])(
  "the finish link with a lost token explains, and changes nothing: %j",
  async (query) => {
    const server = await startTestServer();
    const { fire } = await seat(server, await server.worker("w1"));
    const { status, json } = await server.request(`/finish?${query}`, { token: null });
    expect({ status, json }).toEqual({ status: 404, json: { kind: "lostSeat", outcome: "completed" } });
    expect(await server.api.getFire(fire)).toMatchObject({ working: 1 });
  },
);
