import { startTestServer } from "../../support/server.ts";

export const CHOICES = ["Cat", "Dog", "Neither"];

/** A task that pays 10 cents an answer and nothing for the wait, with workers in it. */
export async function startAsking(workerCount, settings) {
  const server = await startTestServer({ settings: { seatPayCents: 10, payCentsPerHour: 0, ...settings } });
  return {
    server,
    workers: await server.workers(workerCount),
    ask: (request, options) =>
      server.api.ask({ task: "default", prompt: "What is it?", choices: CHOICES, count: 1, ...request }, options),
    read: ({ id }) => server.api.getAsk({ id }),
    partOf: (workerId) => server.api.getParticipant({ task: "default", workerId }),
    earned: async () => (await server.task()).spend.earnedCents,
  };
}
