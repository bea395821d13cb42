import { parse } from "csv-parse/sync";
import { expect, onTestFinished } from "vitest";
import { newParticipant } from "../../../lib/rules/people/participant.ts";
import { blankStay } from "../../../lib/rules/people/stay.ts";
import { offeredTerms } from "../../../lib/rules/people/terms.ts";
import { earn } from "../../../lib/rules/money/earnings.ts";
import { ManualClock } from "../../support/clock.ts";
import { FakeProlific } from "../../support/fake-prolific/index.ts";
import { startTestServer } from "../../support/server.ts";

export const task = "default";
export const MINUTE = 60_000;
/** A cent a second. */
export const RATE = { payCentsPerHour: 3_600 };

export async function startFake(now) {
  const prolific = await FakeProlific.start(now);
  onTestFinished(() => prolific.stop());
  return prolific;
}

/** A server beside a fake Prolific on the same clock. Unless `study` is null, the task uses a study made there. */
export async function startWithProlific({ settings, env, study: fields = {}, platform } = {}) {
  const clock = new ManualClock();
  const prolific = await startFake(() => clock.now());
  const study = fields && prolific.addStudy(fields);
  const ofStudy = study && { kind: "prolific", studyId: study.id, completionCode: "DONE42", ...platform };
  const server = await startTestServer({
    clock,
    env: { ...prolific.env, ...env },
    settings: { ...RATE, platform: ofStudy, ...settings },
  });
  return { server, prolific, study };
}

/** A participant takes a place on Prolific and opens the waiting page. */
export async function arrive({ server, prolific, study }, participant) {
  const submission = prolific.start(study ?? prolific.studies.at(-1), participant);
  return Object.assign(await server.worker(participant, { params: submission.params }), { submission });
}

/** `p1` earns 150 cents, `p2` 90 and `p3` 30, and each completes their submission. */
export async function threeWhoAreOwed(options) {
  const site = await startWithProlific(options);
  const workers = [];
  for (const [name, seconds] of Object.entries({ p1: 60, p2: 60, p3: 30 })) {
    workers.push(await arrive(site, name));
    await site.server.advance(seconds * 1_000);
  }
  await site.server.api.dismiss({ task });
  for (const { submission } of workers) site.prolific.complete(submission);
  return { ...site, workers };
}

/** Ended stays and their pay, for tests that need more workers than are worth connecting. */
export async function addPastStays({ core }, stays) {
  const { id: taskId } = await core.db.read.task.findFirst();
  const ended = { ...blankStay(1), taskId, phase: "ended", endReason: "dismissed", startedAt: 1, endedAt: 2 };
  const unused = { endReason: "dismissed", outcome: "dismissed", claim: "earned" };
  await core.pools.run(taskId, {
    decide(draft) {
      for (const [index, fields] of stays.entries()) {
        const whose = { workerKey: fields.workerId, participantId: `past ${fields.workerId}` };
        const stay = draft.stays.put({ ...ended, id: `past${index}`, ...whose, ...fields });
        const participant =
          draft.participants.find(stay.participantId) ??
          draft.addParticipant({ ...newParticipant(stay, 1, offeredTerms(draft.task)), ...unused });
        earn(draft, participant, stay.id, "wait", stay.payCents);
      }
    },
  });
}

export const EACH_ONCE = { p1: [150], p2: [90], p3: [30] };

/** Polls until something matches, moving the clock by `stepMs` each time so that pauses and deadlines pass. */
export function eventually(server, read, stepMs = 0) {
  return expect.poll(() => server.advance(stepMs).then(read), { interval: 100, timeout: 40_000 });
}

export function payoutBecomes(server, { id }, expected, stepMs = 0) {
  return eventually(server, () => server.api.getPayout({ id }), stepMs).toMatchObject(expected);
}

export async function payRows(server, name = task) {
  return parse(await (await server.api.exportPay({ task: name })).text(), { columns: true });
}
