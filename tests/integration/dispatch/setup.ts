import { paramsOf } from "../../support/site.ts";

export const task = "default";
export const RULE = { url: "https://game.example/", groupSize: 2, maxGroups: 2 };

/** The ids of those who have been alerted so far. */
export async function alerted(workers) {
  const alerts = await Promise.all(workers.map((worker) => worker.seen("alert")));
  return workers.filter((_, index) => alerts[index].length > 0).map((worker) => worker.workerId);
}

/** They accept one after another. Gives the parameters of each one's task URL, once all have gone. */
export async function go(workers) {
  for (const worker of workers) await worker.accept();
  return Promise.all(workers.map(async (worker) => paramsOf((await worker.ended()).receipt.taskUrl)));
}

export const statesOf = (server, ...fires) =>
  Promise.all(fires.map(async (fire) => (await server.api.getFire(fire)).state));
