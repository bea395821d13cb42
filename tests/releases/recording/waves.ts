import { PAY } from "./play.ts";

// One task with two Prolific studies in turn, each with a reward and a code of its own.

const task = "waves";

export async function playFirstWave(play) {
  const study = play.openStudy(task, { code: "WAVE1", reward: 100 });
  await play.api.createTask({ name: task, ...PAY, budgetCents: 20_000, ...study });

  const finishers = ["finished-both", "finished-first-left-second", "first-only-approved"];
  for (const workerId of [...finishers, "first-only-never-submitted"]) await play.complete(workerId, task);
  await play.seat("failed-first-entered-second", { task });
  await play.finish("failed-first-entered-second", "failed");
  for (const workerId of [...finishers, "failed-first-entered-second"]) play.submit(workerId, task);
  await play.payOut("the first wave is paid", ({ state }) => state === "done", { task });
}

/** Nothing of this wave has been paid or approved. */
export async function playSecondWave(play) {
  await play.api.updateTask({ task, ...play.openStudy(task, { code: "WAVE2", reward: 150 }) });

  await play.complete("finished-both", task);
  play.submit("finished-both", task);
  await (await play.enter("finished-first-left-second", task)).send("leave");
  await play.dismiss(await play.enter("second-dismissed-reopened-left", task));
  await (await play.enter("second-dismissed-reopened-left", task)).send("leave");

  await play.seat("second-seated", { task, timeLimitSeconds: 1_800 });
  await play.enter("failed-first-entered-second", task);
  await play.enter("second-waiting", task);
}
