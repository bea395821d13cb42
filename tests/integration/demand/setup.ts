import { onTestFinished } from "vitest";
import { FakeProlific } from "../../support/fake-prolific/index.ts";
import { startTestServer } from "../../support/server.ts";

export const task = "default";
export const STEPS = { consent: "May we?" };

/** A lobby whose recruiter runs only when the test says. Everyone who finds a place open takes it at once. */
export async function ordering(rule, settings, start) {
  const prolific = await FakeProlific.start(() => server.clock.now());
  onTestFinished(() => prolific.stop());
  const standingRule = {
    url: "https://game.example/",
    track: true,
    onDropout: "dissolve",
    closeWhenDone: true,
    ...rule,
  };
  let server = await startTestServer({
    env: prolific.env,
    prolificJobs: false,
    settings: {
      purpose: "lobby",
      standingRule,
      payCentsPerHour: 900,
      basePayCents: 300,
      budgetCents: 50_000,
      ...settings,
    },
  });
  await server.api.startRecruiter({
    task,
    study: { name: "A game", description: "Play.", estimatedMinutes: 10 },
    ...start,
  });
  const site = {
    prolific,
    get server() {
      return server;
    },
    get study() {
      return prolific.studies[0];
    },
    async round(seconds = 5) {
      await server.advance(seconds * 1_000);
      await server.runJobs();
      return server.api.getRecruiter({ task });
    },
    /** Those who take the open places, connected. */
    async arrivals() {
      const workers = [];
      while (prolific.isOpen(site.study)) {
        const submission = prolific.start(site.study, `p${prolific.submissions.length + 1}`);
        workers.push(await server.worker(submission.participant, { params: submission.params }));
      }
      return workers;
    },
    async restart() {
      server = await server.restart();
    },
  };
  await site.round(0);
  await site.round();
  return site;
}

export async function passSteps(workers) {
  for (const worker of workers) await worker.send("onboard", { consent: true });
  return workers;
}

export async function finish(server, seats, outcome = "completed") {
  for (const { seatToken } of seats) await server.api.finishSeat({ seatToken, outcome });
}
