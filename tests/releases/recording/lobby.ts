import { paramsOf } from "../../support/site.ts";
import { PAY } from "./play.ts";

const task = "lobby";

const SIDE = {
  name: "side",
  prompt: "Do you buy or sell?",
  choices: [
    { text: "Buy", tag: "buyer" },
    { text: "Sell", tag: "seller" },
    { text: "Neither", screenOut: true },
  ],
};
const [BUY, SELL, NEITHER] = [0, 1, 2];

const RULE = {
  url: "https://game.example/market",
  groupSize: 2,
  maxGroups: 4,
  roles: ["buyer", "seller"].map((name) => ({ name, count: 1, tags: [name] })),
  conditions: [{ name: "control" }, { name: "taxed", url: "https://game.example/taxed" }],
  track: true,
  timeLimitSeconds: 1_800,
  onDropout: "continue",
  closeWhenDone: true,
};

async function walkIn(play, workerId, choice) {
  const worker = await play.connect(workerId, task);
  await worker.send("consent");
  await play.wait(3);
  const { passed } = await worker.send("answerEntry", { answers: [choice] });
  if (passed) await worker.send("onboard", { consent: true });
  return worker;
}

async function sendGroup(play, buyerId, sellerId) {
  const pair = [await walkIn(play, buyerId, BUY), await walkIn(play, sellerId, SELL)];
  for (const worker of pair) await worker.accept();
  for (const worker of pair) {
    play.seatTokens[worker.workerId] = paramsOf((await worker.ended()).receipt.taskUrl).seatToken;
  }
  await play.wait(11);
}

/** Of four groups one has finished and one is playing. Another broke, and the next lacks a seller. */
export async function playLobby(play) {
  await play.api.createTask({
    name: task,
    ...PAY,
    ...play.openStudy(task, { reward: 300 }),
    budgetCents: 20_000,
    onboarding: { consent: "May we record your offers?", entryQuestions: [SIDE] },
    standingRule: RULE,
  });

  await sendGroup(play, "finished-buyer", "finished-seller");
  for (const workerId of ["finished-buyer", "finished-seller"]) {
    await play.finish(workerId, "completed");
    play.submit(workerId, task);
  }
  await sendGroup(play, "dropout-buyer", "released-seller");
  for (const workerId of ["dropout-buyer", "released-seller"]) await play.finish(workerId, "failed");
  await sendGroup(play, "playing-buyer", "playing-seller");

  await walkIn(play, "screened-out", NEITHER);
  for (const workerId of ["first-waiting-buyer", "second-waiting-buyer"]) await walkIn(play, workerId, BUY);
}
