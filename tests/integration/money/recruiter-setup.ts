import { eventually, startWithProlific, task } from "./setup.ts";

export const NEW_STUDY = { name: "Wait, then caption", description: "Stay on call.", estimatedMinutes: 5 };
export const SETTINGS = { payCentsPerHour: 600, basePayCents: 100, budgetCents: 10_000, feePercent: 25 };

const ROUND_MS = 5_000;

export const setUp = (settings, env) => startWithProlific({ study: null, settings: { ...SETTINGS, ...settings }, env });

export const recruiterBecomes = (server, expected) =>
  eventually(server, () => server.api.getRecruiter({ task }), 1_000).toMatchObject(expected);

/** A recruiter that has published a new study. `readings` are switches of the fake. */
export async function recruiting(target, settings, readings) {
  const site = await setUp(settings);
  Object.assign(site.prolific, readings);
  await site.server.api.startRecruiter({ task, target, study: NEW_STUDY });
  await recruiterBecomes(site.server, { state: "on", activity: "recruiting" });
  return { ...site, study: site.prolific.studies[0] };
}

/** Lets a whole round begin and end, and gives the recruiter as that left it. */
export async function afterRound(server) {
  await server.advance(2 * ROUND_MS);
  const nextRunAt = async () => Number((await server.core.db.read.recruiter.findFirst()).nextRunAt ?? Infinity);
  await eventually(server, nextRunAt).toBeGreaterThan(server.clock.now());
  return server.api.getRecruiter({ task });
}
