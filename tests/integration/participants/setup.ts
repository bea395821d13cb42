import { paramsOf } from "../../support/site.ts";

export { arrive, eventually, MINUTE, RATE, startWithProlific, task } from "../money/setup.ts";

export const codeUrl = (code) => `https://app.prolific.com/submissions/complete?cc=${code}`;

export const QUIZ = {
  consent: "May we?",
  questions: [{ prompt: "Ready?", choices: ["Yes", "No"], answer: 0 }],
  maxTries: 1,
};

/** Opens the entry link as a browser would. It gives the page that it leads to and that page's state, or the notice. */
export async function openLink(server, query) {
  const { status, headers, json } = await server.request(`/join?${new URLSearchParams(query)}`, { token: null });
  if (status !== 303) return { status, notice: json };
  const [page, token] = headers.get("location").split("#");
  return { page, token, state: await server.api.getOwnStay({ token }) };
}

/** Fires one tracked seat at this worker, who takes it. */
export async function seat(server, worker, request = {}) {
  const fire = await server.fire({ track: true, workerIds: [worker.workerId], ...request });
  const { url } = await worker.claim(fire.id);
  const { seatToken } = paramsOf(url);
  return { fire, url, seatToken, finish: (outcome = "completed") => server.api.finishSeat({ seatToken, outcome }) };
}

export async function ledgerOf(server, workerId, task = "default") {
  const cents = {};
  for (const entry of (await server.api.listLedger({ task, workerId })).items) {
    cents[entry.kind] = (cents[entry.kind] ?? 0) + entry.cents;
  }
  return cents;
}
