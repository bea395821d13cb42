import { parse } from "csv-parse/sync";
import { generateKeyPair } from "jose";
import { describe, expect, test } from "vitest";
import { PROLIFIC_TOKEN } from "../../support/fake-prolific/index.ts";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { arrive, MINUTE, startWithProlific, task } from "./setup.ts";

const NOT_VERIFIED = { code: "not_verified" };

/** Opens an entry link as a browser would, and connects. */
async function follow(server, link) {
  const { status, headers } = await server.request(link.replace(server.url, ""), { token: null });
  expect(status).toBe(303);
  return server.connect(headers.get("location").split("#")[1]);
}

async function exitAfterDismissal(server, worker) {
  await server.api.dismiss({ task });
  return (await worker.ended()).receipt.exit;
}

const latestStay = async (server, workerId) => (await server.api.listStays({ workerId })).items[0];

describe("Prolific", () => {
  test("the console's link admits a participant, who sees the completion code only once dismissed", async () => {
    const { server, prolific, study } = await startWithProlific();
    study.external_study_url = (await server.task()).workerUrl;
    const worker = await follow(server, prolific.start(study, "p1").url);
    expect(await latestStay(server, "p1")).toMatchObject({ verified: true });
    expect(JSON.stringify(worker.events)).not.toContain("DONE42");

    const url = "https://app.prolific.com/submissions/complete?cc=DONE42";
    expect(await exitAfterDismissal(server, worker)).toEqual({ url, platform: "Prolific" });
  });

  test("an invented, borrowed, foreign or finished submission starts no stay", async () => {
    const { server, prolific, study } = await startWithProlific();
    const own = prolific.start(study, "p1");
    const foreign = prolific.start(prolific.addStudy(), "p1");
    const finished = prolific.start(study, "p2");
    prolific.complete(finished);
    for (const [workerId, params] of [
      ["p1", {}],
      ["p1", { SESSION_ID: "invented" }],
      ["p1", { SESSION_ID: "{{%SESSION_ID%}}" }],
      ["p1", foreign.params],
      ["p2", finished.params],
      ["p3", own.params],
    ]) {
      await expect(server.api.join({ workerId, params })).rejects.toMatchObject(NOT_VERIFIED);
    }
    expect(await server.core.db.read.stay.count()).toBe(0);
  });

  test.each([503, 429, 401])("while Prolific answers %i, workers enter unverified", async (outage) => {
    const site = await startWithProlific({ env: { RETAINER_LOG_LEVEL: "debug" } });
    site.prolific.outage = outage;
    await arrive(site, "p1");
    expect(await latestStay(site.server, "p1")).toMatchObject({ verified: false, phase: "waiting" });
    expect(JSON.stringify(site.server.logs)).not.toContain(PROLIFIC_TOKEN);
  });

  test("a worker is given their own study's code after the task has moved on to another", async () => {
    const site = await startWithProlific();
    const worker = await arrive(site, "p1");
    await site.server.api.updateTask({ task, platform: { kind: "prolific", studyId: "next", completionCode: "NEXT" } });
    expect((await exitAfterDismissal(site.server, worker)).url).toMatch(/cc=DONE42$/);
  });

  test("without a token Prolific is not called", async () => {
    const site = await startWithProlific({ env: { PROLIFIC_API_TOKEN: "" } });
    await arrive(site, "p1");
    expect(await latestStay(site.server, "p1")).toMatchObject({ verified: null });
    expect(site.prolific.calls).toEqual([]);
  });

  test("a worker is dismissed in time for the task, counting from when they started on Prolific", async () => {
    const { server, prolific, study } = await startWithProlific({
      study: { maximum_allowed_time: 30 },
      platform: { taskMinutes: 5 },
    });
    const { params } = prolific.start(study, "p1");
    await server.advance(4 * MINUTE);
    const worker = await server.worker("p1", { params });
    expect(worker.state.maxWaitMs).toBe(20 * MINUTE);
    await server.advance(21 * MINUTE);
    expect(await worker.ended()).toMatchObject({ waitedMs: 20 * MINUTE, receipt: { reason: "platformTimeLimit" } });
  });

  test.each([
    [{ noConsentCode: "NO1" }, { url: "https://app.prolific.com/submissions/complete?cc=NO1", platform: "Prolific" }],
    [{}, null],
  ])("a worker who declines consent never gets the completion code: %j", async (platform, exit) => {
    const site = await startWithProlific({ platform, settings: { onboarding: { consent: "May we?" } } });
    const worker = await arrive(site, "p1");
    await worker.send("onboard", { consent: false, answers: [] });
    expect((await worker.ended()).receipt.exit).toEqual(exit);
  });
});

describe("a secure Prolific link", () => {
  async function secure(env = { PROLIFIC_API_TOKEN: "" }) {
    const site = await startWithProlific({ env: { ...env, PUBLIC_URL: "https://pool.example" } });
    const submission = site.prolific.start(site.study, "p1");
    const enter = (prolific_token, workerId = "p1") =>
      site.server.worker(workerId, { params: { ...submission.params, prolific_token } });
    return { ...site, submission, enter };
  }

  test("verifies a worker without an API token, and is not passed on", async () => {
    const { server, prolific, submission, enter } = await secure();
    const worker = await enter(await prolific.secureToken(submission));
    expect(await latestStay(server, "p1")).toMatchObject({ verified: true });
    await server.fire();
    expect(paramsOf((await worker.accept()).url)).toEqual({ workerId: "p1", ...submission.params });
  });

  test("is refused if it is forged, or made for another person, study or site", async () => {
    const { prolific, submission, enter } = await secure();
    const { privateKey } = await generateKeyPair("RS256");
    for (const [token, workerId] of [
      ["not.a.token"],
      [await prolific.secureToken(submission, { key: privateKey })],
      [await prolific.secureToken(submission, { audience: "https://other.example/join" })],
      [await prolific.secureToken(prolific.start(prolific.addStudy(), "p1"))],
      [await prolific.secureToken(submission), "p2"],
    ]) {
      await expect(enter(token, workerId)).rejects.toMatchObject(NOT_VERIFIED);
    }
  });

  test.each([
    [{ PROLIFIC_API_TOKEN: "" }, false],
    [{}, true],
  ])("proves nothing once stale, and does not lock its owner out: %j", async (env, verified) => {
    const { server, prolific, submission, enter } = await secure(env);
    const token = await prolific.secureToken(submission);
    await server.advance(10 * MINUTE);
    await enter(token);
    expect(await latestStay(server, "p1")).toMatchObject({ verified });
  });

  test("admits unverified while the keys cannot be fetched", async () => {
    const { server, prolific, submission, enter } = await secure();
    prolific.outage = 503;
    await enter(await prolific.secureToken(submission));
    expect(await latestStay(server, "p1")).toMatchObject({ verified: false });
  });
});

test("Connect's participantId is the worker's id, and its redirect is the way out", async () => {
  const completionUrl = "https://connect.example/participant/project/1/complete";
  const server = await startTestServer({ settings: { platform: { kind: "connect", completionUrl } } });
  const worker = await follow(server, `${(await server.task()).workerUrl}&participantId=C1&assignmentId=A1`);
  expect(worker.state.workerId).toBe("C1");
  expect(await exitAfterDismissal(server, worker)).toEqual({ url: completionUrl, platform: "Connect" });
});

test("SONA's credit link carries the worker's own survey code", async () => {
  const credit = "https://school.example/webstudy_credit.aspx?experiment_id=1&credit_token=T&survey_code=";
  const server = await startTestServer({ settings: { platform: { kind: "sona", completionUrl: `${credit}XXXX` } } });
  const worker = await follow(server, (await server.task()).workerUrl.replace("%SURVEY_CODE%", "4711"));
  expect(await exitAfterDismissal(server, worker)).toEqual({ url: `${credit}4711`, platform: "SONA" });
});

test("a task with no platform finds the id under a platform's name, past an unfilled one", async () => {
  const server = await startTestServer();
  expect((await follow(server, "/join?workerId=<workerId>&PROLIFIC_PID=p1")).state.workerId).toBe("p1");
  expect((await follow(server, "/join?participantId=c1")).state.workerId).toBe("c1");
});

test("a signed link admits its own worker to its own task, and nobody else", async () => {
  const platform = { kind: "link", signed: true };
  const server = await startTestServer({ settings: { platform } });
  await server.api.createTask({ name: "other", platform });
  const links = await server.api.signLinks({ task, file: "workerId\nZoë & co\nw2" });
  const [{ workerId, url }] = parse(await links.text(), { columns: true });
  expect((await follow(server, url)).state.workerId).toBe(workerId);
  expect(await latestStay(server, workerId)).toMatchObject({ verified: true });

  const params = { sig: paramsOf(url).sig };
  for (const request of [{ workerId: "w2" }, { workerId: "w2", params }, { workerId, params, task: "other" }]) {
    await expect(server.api.join(request)).rejects.toMatchObject(NOT_VERIFIED);
  }
});
