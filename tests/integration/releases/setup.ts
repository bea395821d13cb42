import { expect, onTestFinished } from "vitest";
import { PUBLIC_URL } from "../../releases/records.ts";
import { restoreStudy } from "../../releases/restore.ts";
import { ManualClock } from "../../support/clock.ts";
import { startTestServer } from "../../support/server.ts";
import { signIn } from "../keys/setup.ts";

/** The recorded study until the test ends, with a clock that stands at its last moment. No server has opened it. */
export async function restored(format, kind) {
  const clock = new ManualClock();
  const study = await restoreStudy(format, { kind, now: () => clock.now() });
  onTestFinished(study.remove);
  clock.time = study.recorded.now;
  return { ...study, clock };
}

/** Starts today's server on a restored study. `reconnect` is a worker's page coming back with its old token. */
export async function upgrade(study, env) {
  const { database, clock, recorded } = study;
  const server = await startTestServer({ database, clock, env: { ...study.env, PUBLIC_URL, ...env } });
  return {
    ...study,
    server,
    api: server.api,
    reconnect: (workerId) => server.connect(recorded.workerTokens[workerId]),
  };
}

export async function upgraded(format, { kind, env } = {}) {
  return upgrade(await restored(format, kind), env);
}

/** Polls until something matches, moving the clock so that background work falls due. */
export function eventually(server, read) {
  return expect.poll(() => server.advance(1_000).then(read), { interval: 50 });
}

/**
 * A stopped database with rows in every table. A table that the recorded release lacks is filled by the upgrade, or
 * by using here the feature that it belongs to.
 */
export async function withEveryTableFilled(format, kind) {
  const { server, database, reconnect } = await upgraded(format, { kind });
  await reconnect("waiter");
  await server.worker("newcomer", { task: "pairs" });
  await eventually(server, () => server.core.db.read.approval.count()).toBeGreaterThan(0);
  await server.request("/api/session", { method: "DELETE", token: null, headers: { cookie: await signIn(server) } });
  await server.stop();
  return database;
}
