import { expect, test } from "vitest";
import { startProcess } from "../../support/cli.ts";
import { afterRound, NEW_STUDY as study, recruiterBecomes, recruiting, SETTINGS, setUp } from "./recruiter-setup.ts";
import { arrive, eventually, MINUTE, task } from "./setup.ts";

test("it publishes a study, pauses at the target, replaces who is fired, and stops when the task closes", async () => {
  const site = await recruiting(2);
  const { server, prolific, study } = site;
  const { workerUrl, platform, spend } = await server.task();
  expect(study).toMatchObject({
    status: "ACTIVE",
    total_available_places: 2,
    reward: 100,
    external_study_url: workerUrl,
  });
  expect(platform).toMatchObject({ studyId: study.id, completionCode: study.completion_codes[0].code });
  expect(spend.committedCents).toBe(250);

  const first = await arrive(site, "p1");
  const { params } = prolific.start(study, "p2");
  await recruiterBecomes(server, { activity: "atTarget", waiting: 1, onTheWay: 1, places: 2 });
  expect(study.status).toBe("PAUSED");
  await server.worker("p2", { params });
  await server.fire();
  await first.accept();
  await recruiterBecomes(server, { activity: "recruiting", waiting: 1, onTheWay: 0, places: 3 });
  expect(study.status).toBe("ACTIVE");

  await server.api.updateTask({ task, closesAt: new Date(server.clock.now()).toISOString() });
  await recruiterBecomes(server, { state: "off", problem: "Recruiting stopped because the task closed." });
  expect(study.status).toBe("COMPLETED");
  const closed = (await server.task()).spend;
  expect(closed.committedCents).toBe(closed.spentCents);
});

test("a returned place is used again, and one whose taker never comes is replaced but stays in the budget", async () => {
  const { server, prolific, study } = await recruiting(1);
  const returned = prolific.start(study, "p1");
  await recruiterBecomes(server, { activity: "atTarget" });
  returned.status = "RETURNED";
  await recruiterBecomes(server, { activity: "recruiting", places: 1 });
  prolific.start(study, "p2");
  await server.advance(5 * MINUTE);
  await recruiterBecomes(server, { activity: "recruiting", places: 2 });
  await server.api.stopRecruiter({ task });
  await recruiterBecomes(server, { state: "off", problem: null });
  expect((await server.task()).spend.committedCents).toBe(125);

  await server.api.startRecruiter({ task });
  await recruiterBecomes(server, { state: "on", activity: "recruiting", studyId: study.id });
  expect(prolific.isOpen(study)).toBe(true);
  expect((await server.task()).spend.committedCents).toBe(study.total_available_places * 125);
});

test("a reserved place is counted on for the 10 minutes that Prolific keeps it, and is then used again", async () => {
  const { server, prolific, study } = await recruiting(2);
  const [first] = ["p1", "p2"].map((name) => prolific.reserve(study, name));
  await server.advance(9 * MINUTE);
  expect(await afterRound(server)).toMatchObject({ activity: "atTarget", onTheWay: 2, places: 2 });
  prolific.begin(first);
  await server.advance(MINUTE);
  expect(await afterRound(server)).toMatchObject({ activity: "recruiting", onTheWay: 1, places: 2 });
});

test("a second study may start while the first one's workers wait, and a second reward for one person is held", async () => {
  const site = await recruiting(1, { payCentsPerHour: 0 });
  const { server, prolific } = site;
  const stop = async () => {
    await server.api.stopRecruiter({ task });
    await recruiterBecomes(server, { state: "off" });
  };
  await arrive(site, "p1");
  await stop();
  await server.api.startRecruiter({ task, study });
  await recruiterBecomes(server, { activity: "atTarget" });
  await server.api.dismiss({ task });
  await recruiterBecomes(server, { activity: "recruiting" });
  await arrive({ server, prolific, study: prolific.studies[1] }, "p1");
  await stop();
  await server.api.dismiss({ task });
  expect((await server.task()).spend.committedCents).toBe(250);
});

test("every recruit failing the tutorial stops at the budget", async () => {
  const questions = [{ prompt: "Ready?", choices: ["Yes", "No"], answer: 0 }];
  const site = await recruiting(3, { budgetCents: 1_500, maxWaitSeconds: 120, onboarding: { questions, maxTries: 1 } });
  const { server, prolific, study } = site;
  const failAllWhoCan = async () => {
    while (prolific.isOpen(study)) {
      const worker = await arrive(site, `p${prolific.submissions.length}`);
      await server.advance(6_000);
      await worker.send("onboard", { consent: true, answers: [1] });
      prolific.complete(worker.submission, study.completion_codes[0].code);
    }
    const { activity, waiting, onTheWay } = await server.api.getRecruiter({ task });
    return { activity, waiting, onTheWay, places: study.total_available_places };
  };
  // Each submits all the same, and so may cost a reward of 100. With a cent of waiting and fees, a twelfth would pass 1,500.
  await eventually(server, failAllWhoCan, 1_000).toEqual({ activity: "budget", waiting: 0, onTheWay: 0, places: 11 });
  await afterRound(server);
  expect(study.total_available_places).toBe(11);
  expect((await server.task()).spend).toMatchObject({ spentCents: 14, committedCents: 1_389 });
});

test("it does not start without a budget, a reward or a target, and setting a target starts nothing", async () => {
  const { server, prolific } = await setUp({ budgetCents: null, basePayCents: null });
  const start = () => server.api.startRecruiter({ task, study });
  await expect(start()).rejects.toThrow(/without a budget/);
  await server.api.updateTask({ task, budgetCents: 100 });
  await expect(start()).rejects.toThrow(/target: must be at least 1/);
  expect(await server.api.setRecruiterTarget({ task, target: 4 })).toMatchObject({ state: "off", target: 4 });
  await expect(start()).rejects.toThrow(/needs a reward/);
  await server.api.updateTask({ task, basePayCents: 100 });
  await expect(start()).rejects.toMatchObject({ code: "over_budget" });
  expect(await server.api.getRecruiter({ task })).toMatchObject({ state: "off" });
  expect(prolific.calls).toEqual([]);
});

test("an attached study's places must fit the budget, also when they are raised on Prolific", async () => {
  const { server, prolific } = await setUp({ basePayCents: null });
  const attach = (fields) => server.api.startRecruiter({ task, target: 2, studyId: prolific.addStudy(fields).id });
  await expect(attach({ total_available_places: 80 })).rejects.toMatchObject({ code: "over_budget" });
  await expect(attach({ currency_code: "GBP" })).rejects.toThrow(/pays in GBP/);
  expect(await server.task()).toMatchObject({ basePayCents: null, platform: null });

  await attach({ total_available_places: 10, reward: 200 });
  await recruiterBecomes(server, { activity: "recruiting", places: 10 });
  const spend = { committedCents: 2_500 };
  expect(await server.task()).toMatchObject({ basePayCents: 200, platform: { completionCode: "DONE42" }, spend });
  prolific.studies.at(-1).total_available_places = 100;
  await recruiterBecomes(server, { activity: "budget" });
  expect(prolific.studies.at(-1).status).toBe("PAUSED");
  expect(await server.task()).toMatchObject({ closed: null, spend });
});

test("it pauses the study while the budget is gone or counts too small a reward, and heeds a stop on Prolific", async () => {
  const { server, prolific, study } = await recruiting(2);
  prolific.complete(prolific.start(study, "p1"), study.completion_codes[0].code);
  for (const [patch, problem] of [
    [{ budgetCents: null }, /no budget/],
    [{ ...SETTINGS, basePayCents: 1 }, /below the study's reward/],
  ]) {
    await server.api.updateTask({ task, ...patch });
    await recruiterBecomes(server, { activity: "blocked", problem: expect.stringMatching(problem) });
    expect(study.status).toBe("PAUSED");
  }
  prolific.transition(study, "STOP");
  await recruiterBecomes(server, { state: "off", problem: expect.stringContaining("stopped on Prolific") });
});

test("a study that Prolific refuses turns the recruiter off, with the reason", async () => {
  const { server, prolific } = await setUp();
  prolific.once("createStudy", { status: 400, detail: { reward: ["Too low"] } });
  await server.api.startRecruiter({ task, target: 1, study });
  await recruiterBecomes(server, { state: "off", problem: expect.stringContaining("reward: Too low") });
});

test("lost answers buy no place twice", async () => {
  const { server, prolific } = await setUp();
  for (const step of ["createStudy", "patchStudy", "transitionStudy"]) prolific.once(step, { acts: true });
  await server.api.startRecruiter({ task, target: 3, study });
  await recruiterBecomes(server, { state: "on", activity: "recruiting", problem: null });
  expect(prolific.faults).toEqual([]);
  expect(prolific.studies).toMatchObject([{ status: "ACTIVE", total_available_places: 3 }]);
});

test.each(["createStudy", "patchStudy"])("after kill -9 during %s it carries on with the same study", async (step) => {
  const { server, prolific } = await setUp();
  await server.stop();
  const doomed = await startProcess({ DATABASE_URL: server.database.url, ...prolific.env });
  const killed = prolific.once(step, { acts: true, meanwhile: () => doomed.signal("SIGKILL") });
  await doomed.api.startRecruiter({ task, target: 3, study });
  await killed;

  const next = await server.restart();
  await recruiterBecomes(next, { state: "on", activity: "recruiting" });
  expect(prolific.studies).toMatchObject([{ status: "ACTIVE", total_available_places: 3 }]);
  expect((await next.task()).spend.committedCents).toBe(375);
});
