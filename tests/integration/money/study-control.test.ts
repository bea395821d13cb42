import { describe, expect, test } from "vitest";
import { afterRound, NEW_STUDY, recruiterBecomes, recruiting, setUp } from "./recruiter-setup.ts";
import { arrive, eventually, task } from "./setup.ts";

const STOPPED = { state: "off", problem: expect.stringContaining("stopped on Prolific") };
const PAUSED = { activity: "blocked", pausedOnProlific: true, problem: expect.stringContaining("paused on Prolific") };
const RECRUITING = { state: "on", activity: "recruiting", pausedOnProlific: false, problem: null };

const finish = (prolific, submission) =>
  prolific.complete(submission, prolific.studyOf(submission).completion_codes[0].code);

/** A study that the recruiter has paused itself, and will want to open once the target is raised. */
async function pausedAtTarget(readings) {
  const site = await recruiting(1, {}, readings);
  const worker = await arrive(site, "p1");
  await recruiterBecomes(site.server, { activity: "atTarget" });
  return { ...site, worker };
}

describe("a stop on Prolific", () => {
  const fill = async (site) => [await arrive(site, "p1"), await arrive(site, "p2")];
  test.each([
    ["with the pool full", fill, {}],
    ["with the pool full, where that shows as awaiting review", fill, { underWayIsUnreviewed: true }],
    ["with a submission awaiting review", ({ prolific, study }) => finish(prolific, prolific.start(study, "p1")), {}],
    [
      "with returned submissions",
      ({ prolific, study }) => ["p1", "p2", "p3"].map((name) => prolific.returnSubmission(prolific.start(study, name))),
      {},
    ],
  ])("%s turns the recruiter off", async (_, takePart, readings) => {
    const site = await recruiting(2, {}, { startsAwaitingReview: true, ...readings });
    const { server, prolific, study } = site;
    await takePart(site);
    const { status } = prolific.transition(study, "STOP");
    await server.api.dismiss({ task });
    await recruiterBecomes(server, STOPPED);
    expect(study).toMatchObject({ status, total_available_places: 2 });
  });

  test("stands if it follows a reopening whose reply was lost", async () => {
    const { server, prolific } = await setUp();
    const study = prolific.transition(prolific.addStudy({ total_available_places: 1 }), "STOP");
    prolific.once("patchStudy", { acts: true, meanwhile: () => prolific.transition(study, "STOP") });
    await server.api.startRecruiter({ task, target: 1, studyId: study.id });
    await recruiterBecomes(server, STOPPED);
    expect(study).toMatchObject({ status: "COMPLETED", total_available_places: 2 });
  });

  test.each([true, false])(
    "ends when the recruiter is started, if START would do it: %s",
    async (startsAwaitingReview) => {
      const { server, prolific, study } = await recruiting(2, {}, { startsAwaitingReview });
      finish(prolific, prolific.start(study, "p1"));
      prolific.transition(study, "STOP");
      await recruiterBecomes(server, STOPPED);
      expect(study.status).toBe("AWAITING REVIEW");
      await server.api.startRecruiter({ task, target: 1 });
      await recruiterBecomes(server, RECRUITING);
      expect(study).toMatchObject({ status: "ACTIVE", total_available_places: 3 });
    },
  );
});

describe("a pause on Prolific", () => {
  test("stands across a restart and a new target, until the study is started there", async () => {
    const site = await recruiting(2);
    const { prolific, study } = site;
    await site.server.stop();
    prolific.transition(study, "PAUSE");
    const server = await site.server.restart();
    await recruiterBecomes(server, PAUSED);
    await server.api.setRecruiterTarget({ task, target: 3 });
    expect(await afterRound(server)).toMatchObject(PAUSED);
    expect(study).toMatchObject({ status: "PAUSED", total_available_places: 2 });
    prolific.transition(study, "START");
    await recruiterBecomes(server, { ...RECRUITING, places: 3 });
  });

  test("stands when the study then fills, until the recruiter is started here", async () => {
    const { server, prolific, study } = await recruiting(1);
    await expect(server.api.startRecruiter({ task })).rejects.toThrow(/running already/);
    const submission = prolific.start(study, "p1");
    prolific.transition(study, "PAUSE");
    await recruiterBecomes(server, PAUSED);
    finish(prolific, submission);
    expect(await afterRound(server)).toMatchObject(PAUSED);
    expect(study.status).toBe("AWAITING REVIEW");
    await expect(server.api.startRecruiter({ task, study: NEW_STUDY })).rejects.toThrow(/running already/);
    await server.api.startRecruiter({ task });
    await recruiterBecomes(server, { ...RECRUITING, places: 2 });
  });

  test("stands if it follows a publishing whose reply was lost", async () => {
    const { server, prolific } = await setUp();
    prolific.once("transitionStudy", {
      acts: true,
      meanwhile: () => prolific.transition(prolific.studies[0], "PAUSE"),
    });
    await server.api.startRecruiter({ task, target: 1, study: NEW_STUDY });
    await recruiterBecomes(server, PAUSED);
  });

  test("stands if it follows a start whose reply was lost", async () => {
    const { server, prolific, study } = await pausedAtTarget();
    const meanwhile = () => server.advance(10_000).then(() => prolific.transition(study, "PAUSE"));
    const lost = prolific.once("transitionStudy", { acts: true, meanwhile });
    await server.api.setRecruiterTarget({ task, target: 2 });
    await lost;
    await recruiterBecomes(server, PAUSED);
    expect(study.status).toBe("PAUSED");
  });

  test("stands if it comes just before the recruiter's own", async () => {
    const { server, prolific, study } = await recruiting(1);
    prolific.once("transitionStudy", { status: 400, meanwhile: () => prolific.transition(study, "PAUSE") });
    await server.api.setRecruiterTarget({ task, target: 0 });
    await recruiterBecomes(server, PAUSED);
  });
});

describe("what no person did", () => {
  test.each([
    ["a start that was lost on its way", {}],
    ["a start that met a 429", { status: 429 }],
  ])("%s is asked for again", async (_, fault) => {
    const { server, prolific } = await pausedAtTarget();
    const spoiled = prolific.once("transitionStudy", fault);
    await server.api.setRecruiterTarget({ task, target: 2 });
    await spoiled;
    await eventually(server, () => server.api.getRecruiter({ task })).toMatchObject({ activity: "blocked" });
    await recruiterBecomes(server, RECRUITING);
  });

  test("the recruiter's own pause is undone, though its reply was lost", async () => {
    const { server, prolific, study } = await recruiting(1);
    const lost = prolific.once("transitionStudy", { acts: true });
    await server.api.setRecruiterTarget({ task, target: 0 });
    await lost;
    await server.api.setRecruiterTarget({ task, target: 1 });
    await eventually(server, () => study.status, 1_000).toBe("ACTIVE");
  });

  test.each([
    ["pauses it", true, 1],
    ["leaves it awaiting review", false, 2],
  ])("a study that filled is reopened after a return that %s", async (_, pausesOnReturn, places) => {
    const { server, prolific, study, worker } = await pausedAtTarget({ pausesOnReturn });
    finish(prolific, worker.submission);
    expect(await afterRound(server)).toMatchObject({ state: "on", activity: "atTarget" });
    prolific.returnSubmission(worker.submission);
    await recruiterBecomes(server, { ...RECRUITING, places });
    expect(prolific.isOpen(study)).toBe(true);
  });
});
