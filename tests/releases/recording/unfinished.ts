import { until } from "./play.ts";

/** One fire is open, one follows a working seat, one has a starting time, and two wait for their task to resume. */
export async function queueFires({ api, server }, working) {
  const fire = (task, name, options) =>
    api.fire({ task, url: `https://task.example/${name}`, count: 1, ...options }, { idempotencyKey: name });
  await fire("study", "open", { tags: ["chosen"] });
  await fire("study", "review", { after: working.id, excludeWorkers: true, workerIds: ["seated", "returner"] });
  await fire("study", "later", { startAt: new Date(server.clock.now() + 60_000).toISOString(), workerIds: ["misser"] });
  await api.pause({ task: "invited" });
  await fire("invited", "first", { tags: ["french"] });
  await fire("invited", "second");
}

async function untilNothingIsDue(server) {
  const { read } = server.core.db;
  const now = server.clock.now();
  await until("nothing is due", async () => {
    const due = await Promise.all([
      read.payment.count({ where: { checkAt: { lte: now } } }),
      read.payout.count({ where: { checkAt: { lte: now } } }),
      read.webhookDelivery.count({ where: { state: "pending", lastError: null } }),
    ]);
    return due.every((count) => count === 0);
  });
}

/** Whatever is left to do falls due after the recorded moment, so nothing moves until a test moves the clock. */
export async function leaveWorkUnfinished(play) {
  const { api, prolific, server } = play;
  await api.startRecruiter({ task: "study", target: 12 });
  await until("the recruiter is on", async () => (await api.getRecruiter({ task: "study" })).state === "on");

  // The outage is meant for one payout, so the others have their turn first.
  await untilNothingIsDue(server);
  for (const workerId of ["seat-fatal", "early-leaver"]) play.submit(workerId);
  prolific.outage = 503;
  await play.payOut("a payout is held up", ({ problem }) => problem !== null);
  prolific.outage = null;

  await untilNothingIsDue(server);
  const { read } = server.core.db;
  const now = server.clock.now();
  await until("the charts have a point", () => read.sample.count({ where: { at: now - (now % 10_000) } }));
}
