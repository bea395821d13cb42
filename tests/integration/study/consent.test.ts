import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { rowsOf } from "./setup.ts";

const task = "default";
const QUIZ = [{ prompt: "Two?", choices: ["1", "2"], answer: 1 }];

async function start(consent = "May we **ask**?") {
  const server = await startTestServer({ settings: { onboarding: { consent, questions: QUIZ } } });
  return {
    server,
    change: (text) => server.api.updateTask({ task, onboarding: { consent: text, questions: QUIZ } }),
    pageOf: async ({ state }) => (await fetch(state.consentUrl)).text(),
    async enter(workerId) {
      const worker = await server.worker(workerId);
      await worker.send("onboard", { consent: true, answers: [1] });
      return worker;
    },
  };
}

test("a changed form is asked again at the next visit, without the quiz, and the file has each one's version", async () => {
  const { server, change, enter } = await start();
  const [returner, stayer] = [await enter("w1"), await enter("w2")];
  await returner.send("leave");
  await change("May we record you?");
  expect((await stayer.seen("state")).at(-1).phase).toBe("waiting");

  const again = await server.worker("w1");
  expect(again.state.onboarding).toMatchObject({ consentHtml: expect.stringContaining("record"), questions: [] });
  expect(await again.send("onboard", { consent: true })).toEqual({ passed: true });
  const rows = await rowsOf(server.api.exportParticipants({ task }));
  expect(rows.map(({ consentVersion }) => consentVersion)).toEqual(["2", "1"]);
});

test("an unchanged form, or one that was changed back, is not asked again", async () => {
  const { server, change, enter } = await start("First");
  await (await enter("w1")).send("leave");
  await change("Second");
  await change("First");
  expect((await server.worker("w1")).state.phase).toBe("waiting");
});

test("a form that changes during the quiz is not recorded as agreed to", async () => {
  const { server, change } = await start();
  const worker = await server.worker("w1");
  await worker.send("consent");
  await change("Something else");
  await worker.send("onboard", { consent: true, answers: [1] });
  expect(await server.api.getParticipant({ task, workerId: "w1" })).toMatchObject({ consentVersion: 1 });
});

test("one who declines the new form keeps what they had earned", async () => {
  const { server, change, enter } = await start();
  await enter("w1");
  await server.api.dismiss({ task });
  await change("Something else");
  await (await server.worker("w1")).send("onboard", { consent: false });
  expect(await server.api.getParticipant({ task, workerId: "w1" })).toMatchObject({
    reward: "earned",
    consentVersion: 1,
  });
});

test("a worker reads the form that they agreed to after it was replaced, with their id as text", async () => {
  const { server, change, enter, pageOf } = await start();
  const worker = await enter("<b>w1");
  await change("Something else");
  await worker.send("leave");
  const page = await pageOf(worker);
  expect(page).toMatch(/&lt;b&gt;w1<\/bdi> agreed to version 1[^]*<strong>ask<\/strong>/);
  expect(page).not.toContain("Something else");
  expect((await server.request(`/consent?key=${worker.token}`, { token: null })).status).toBe(404);
});

test("a form that is added after a pilot is asked of those who come back", async () => {
  const server = await startTestServer({ settings: { onboarding: { tutorial: "Read this." } } });
  const worker = await server.worker("w1");
  await worker.send("onboard", { consent: true });
  await worker.send("leave");
  await server.api.updateTask({ task, onboarding: { tutorial: "Read this.", consent: "May we?" } });
  expect((await server.worker("w1")).state.onboarding).toMatchObject({
    consentHtml: expect.stringContaining("May we?"),
    tutorialHtml: null,
  });
});
