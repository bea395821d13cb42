import { setTimeout as delay } from "node:timers/promises";
import { LIMITS } from "../../lib/contract/limits.ts";
import { Site } from "../support/site.ts";
import { Crowd } from "./crowd.ts";

const task = "default";
const WAITING = 10_000;

async function drain(download) {
  for await (const chunk of (await download).body) void chunk;
}

/** The longest that the server's event loop was held during each action, and for a moment after it. */
async function pausesOf(target, actions) {
  const pauses = {};
  for (const [name, act] of Object.entries(actions)) {
    await target.ask("pause");
    await act();
    await delay(1_500);
    pauses[name] = (await target.ask("pause")).longestMs;
  }
  return pauses;
}

/** Each action at its stated limit, beside a full pool. */
export async function measurePauses(target) {
  const { api } = new Site(target.url);
  const file = Array.from({ length: LIMITS.idListRows }, (_, index) => String(index).padStart(48, "w")).join("\n");
  const crowd = new Crowd(target);
  await crowd.join(WAITING);
  await delay(2_000);
  const pauses = await pausesOf(target, {
    Nothing: () => delay(2_000),
    "Banning 100,000": () => api.ban({ task, file }),
    "Lifting those bans": () => api.unban({ task }),
    "Signing 100,000 links": () => drain(api.signLinks({ task, file })),
    "Changing everyone's longest wait": () => api.updateTask({ task, maxWaitSeconds: 1_700 }),
    "Firing at everyone": async () => api.cancelFire(await target.fire(1)),
    "Dismissing everyone": () => api.dismiss({ task }).then(() => delay(3_000)),
    "Paying everyone by hand": () => api.createPayout({ task, method: "hand" }),
  });
  crowd.hangUp();
  return { ...pauses, dropped: crowd.dropped };
}

/** The same for actions whose work grows with a task's past. */
export function measurePausesOfHistory(target) {
  const { api } = new Site(target.url);
  const workerId = `past${"0".repeat(20)}`;
  return pausesOf(target, {
    "Exporting pay.csv": () => drain(api.exportPay({ task })),
    "Exporting participants.csv": () => drain(api.exportParticipants({ task })),
    "Erasing a worker": () => api.markPaid({ task, workerIds: [workerId] }).then(() => api.eraseWorker({ workerId })),
  });
}
