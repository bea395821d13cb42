import { expect, test } from "vitest";
import { describeTerms } from "../../../lib/contract/terms.ts";
import { afterRound, NEW_STUDY, recruiterBecomes, recruiting, setUp } from "./recruiter-setup.ts";
import { MINUTE, task } from "./setup.ts";

const warningsOf = ({ warnings }) => Object.fromEntries(warnings.map(({ kind, message }) => [kind, message]));

test("a new study has a code for each way out, and a description that ends with the terms", async () => {
  const { server, prolific } = await setUp();
  prolific.requiresFilters = true;
  const description = "Is 1 < 2 && <b>bold</b>?\r\n\r\nStay on call.";
  await server.api.startRecruiter({ task, target: 1, study: { ...NEW_STUDY, description } });
  await recruiterBecomes(server, { activity: "recruiting", warnings: [] });
  const [study] = prolific.studies;
  const { platform } = await server.task();
  const actionOf = (use) => study.completion_codes.find(({ code }) => code === platform[use]).actions[0].action;
  const uses = ["completionCode", "unusedCode", "noConsentCode", "returnCode"];
  expect(uses.map(actionOf)).toEqual(["MANUALLY_REVIEW", "MANUALLY_REVIEW", "REQUEST_RETURN", "REQUEST_RETURN"]);
  expect(new Set(uses.map((use) => platform[use])).size).toBe(4);

  const { state } = await server.worker("p1", { params: prolific.start(study, "p1").params });
  const terms = describeTerms(state.task).map((line) => `<li>${line}</li>`);
  expect(study.description).toBe(
    "<p>Is 1 &lt; 2 &amp;&amp; &lt;b&gt;bold&lt;/b&gt;?</p><p>Stay on call.</p>" +
      `<h2>How you are paid</h2><ul>${terms.join("")}</ul>`,
  );

  await server.api.stopRecruiter({ task });
  await recruiterBecomes(server, { state: "off" });
  await server.api.startRecruiter({ task });
  expect((await server.task()).platform).toEqual(platform);
});

test.each(["presentment_currency_code", "currency_code", null])(
  "a study in pounds is not attached to a task in dollars, nor published for one, if its currency is in %s",
  async (currencyField) => {
    const { server, prolific } = await setUp();
    Object.assign(prolific, { currencyField }).workspace.currency_code = "GBP";
    const studyId = prolific.addStudy({ total_available_places: 1 }).id;
    await expect(server.api.startRecruiter({ task, target: 1, studyId })).rejects.toThrow(/pays in GBP/);
    await server.api.startRecruiter({ task, target: 1, study: NEW_STUDY });
    await recruiterBecomes(server, { activity: "blocked", problem: expect.stringContaining("pays in GBP") });
    expect(prolific.studies[1].status).toBe("UNPUBLISHED");
  },
);

test("recruiting does not start while the study would link to this computer", async () => {
  const { server, prolific } = await setUp();
  // This address reaches the fake, and is not one of loopback's names.
  const PROLIFIC_API_URL = prolific.env.PROLIFIC_API_URL.replace("127.0.0.1", "0.0.0.0");
  const unset = await server.restart({ env: { PROLIFIC_API_URL } });
  await expect(unset.api.startRecruiter({ task, target: 1, study: NEW_STUDY })).rejects.toThrow(
    /PUBLIC_URL is not set/,
  );
  expect(prolific.calls).toEqual([]);
});

test("the recruiter warns when the reward over the time that participants take is below the minimum", async () => {
  const { server, prolific, study } = await recruiting(3);
  const submissions = ["p1", "p2", "p3"].map((name) => prolific.start(study, name));
  await server.api.setRecruiterTarget({ task, target: 0 });
  for (const [index, minutes] of [2, 8, 1].entries()) {
    await server.advance(minutes * MINUTE);
    prolific.complete(submissions[index], study.completion_codes[0].code);
  }
  expect(warningsOf(await afterRound(server))).toEqual({
    belowMinimum: expect.stringContaining(
      "$1.00 for the usual 10 min is $6.00 an hour, below Prolific's minimum of $8.00",
    ),
  });
});

test("a start is refused for a reward that is below the minimum for the estimated time", async () => {
  const { server } = await setUp();
  const start = server.api.startRecruiter({ task, target: 1, study: { ...NEW_STUDY, estimatedMinutes: 20 } });
  await expect(start).rejects.toThrow(/\$3\.00 an hour.*Raise the reward to at least \$2\.67/);
  expect(await server.api.getRecruiter({ task })).toMatchObject({ state: "off" });
});

test("the recruiter warns while a time limit that Prolific chose itself cuts the longest wait short", async () => {
  const { server } = await recruiting(1, { maxWaitSeconds: 1_800 }, { honoursTimeLimit: false });
  expect(warningsOf(await server.api.getRecruiter({ task }))).toEqual({
    timeLimit: expect.stringContaining("17 min ends a wait after 7 min 30 s, though the task's longest wait is 30 min"),
  });
  await server.api.updateTask({ task, maxWaitSeconds: 450 });
  expect(await server.api.getRecruiter({ task })).toMatchObject({ warnings: [] });
});
