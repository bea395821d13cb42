import { parse } from "csv-parse/sync";
import { paramsOf } from "../../support/site.ts";

export const task = "default";

export const SIDE = {
  name: "side",
  prompt: "Do you buy or sell?",
  choices: [
    { text: "Buy", tag: "buyer" },
    { text: "Sell", tag: "seller" },
    { text: "Neither", screenOut: true },
  ],
};
export const [BUY, SELL, NEITHER] = [0, 1, 2];

export const MARKET = {
  payCentsPerHour: 3_600,
  basePayCents: 300,
  seatPayCents: 50,
  budgetCents: 20_000,
  onboarding: { consent: "May we?", entryQuestions: [SIDE] },
  standingRule: {
    url: "https://game.example/",
    groupSize: 2,
    maxGroups: 2,
    roles: ["buyer", "seller"].map((name) => ({ name, count: 1, tags: [name] })),
    conditions: [{ name: "control" }, { name: "taxed" }],
    track: true,
    timeLimitSeconds: 600,
    onDropout: "continue",
  },
};

/** Consents, answers the entry question, and starts to wait if that lets them. */
export async function firstSteps(worker, choice) {
  await worker.send("consent");
  const { passed } = await worker.send("answerEntry", { answers: [choice] });
  if (passed) await worker.send("onboard", { consent: true });
  return worker;
}

export const walkIn = async (server, workerId, choice, options) =>
  firstSteps(await server.worker(workerId, options), choice);

export const finish = (server, { seatToken }, outcome = "completed", info = undefined) =>
  server.api.finishSeat({ seatToken, outcome, info });

export const seatOf = async (worker) => paramsOf((await worker.ended()).receipt.taskUrl);

export const rowsOf = async (response) => parse(await (await response).text(), { columns: true });
