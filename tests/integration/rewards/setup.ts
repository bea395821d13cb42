import { ManualClock } from "../../support/clock.ts";
import { startTestServer } from "../../support/server.ts";
import { arrive, MINUTE, startFake, task } from "../money/setup.ts";

export { arrive, MINUTE, task };
export { codeUrl, ledgerOf, openLink, seat } from "../participants/setup.ts";
export { rowsOf } from "../study/setup.ts";

export const NEW_STUDY = { name: "Wait, then play", description: "Stay on call.", estimatedMinutes: 5 };

export const codeOf = (code, code_type, action, more) => ({ code, code_type, actions: [{ action, ...more }] });
export const finishCode = (code) => codeOf(code, "COMPLETED", "MANUALLY_REVIEW");
export const RESEARCHER_CODE = {
  ...codeOf("FORTHEM", "DEFAULT_RESEARCHER", "AUTOMATICALLY_APPROVE"),
  actor: "researcher",
};
export const platformOf = ({ id, completion_codes: [{ code }] }) => ({
  kind: "prolific",
  studyId: id,
  completionCode: code,
});

/**
 * A task with a reward of 150 cents and unpaid waiting, whose payouts and recruiter run only in `settle`. Unless `study`
 * is null it uses a study made on the fake. `readings` are switches of the fake.
 */
export async function startStudy({ settings, study: fields = {}, platform, readings, hasToken = true } = {}) {
  const clock = new ManualClock();
  const prolific = Object.assign(await startFake(() => clock.now()), { timesOut: true }, readings);
  const study = fields && prolific.addStudy({ reward: 150, ...fields });
  const server = await startTestServer({
    clock,
    prolificJobs: false,
    env: hasToken ? prolific.env : {},
    settings: {
      payCentsPerHour: 0,
      basePayCents: 150,
      feePercent: 0,
      budgetCents: 10_000,
      platform: study && { ...platformOf(study), ...platform },
      ...settings,
    },
  });
  const { api } = server;
  const settle = async (ms = 0) => {
    await server.advance(ms);
    for (let round = 0; round < 4; round += 1) {
      await server.runJobs();
      await server.advance(MINUTE / 4);
    }
  };
  return {
    server,
    api,
    prolific,
    study,
    settle,
    async pay(options) {
      const payout = await api.createPayout({ task, ...options });
      await settle();
      return api.getPayout(payout);
    },
    due: async () =>
      (await api.listDue({ task })).items.map(({ workerId, reason, cents }) => [workerId, reason, cents]),
    setAside: async () =>
      Object.fromEntries((await server.task()).spend.setAside.map((each) => [each.for, each.cents])),
    /** Makes another study on the fake, and moves the task on to it. */
    async nextWave(more) {
      const next = prolific.addStudy({ reward: 150, completion_codes: [finishCode("NEXT")], ...more });
      await api.updateTask({ task, platform: platformOf(next) });
      return next;
    },
  };
}

export async function dismissed(site, name = "p1") {
  const worker = await arrive(site, name);
  await site.api.dismiss({ task });
  await worker.ended();
  return worker;
}

export const pageOf = (site, { token }) => site.api.getOwnStay({ token });

/** A site whose study the recruiter has made, and keeps open for one worker. */
export async function startRecruited() {
  const site = await startStudy({ study: null });
  await site.api.startRecruiter({ task, target: 1, study: NEW_STUDY });
  await site.settle();
  return { ...site, study: site.prolific.studies[0] };
}
