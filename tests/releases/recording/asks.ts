import { takeQuestion } from "../../support/answering.ts";

// Both asks are made with a key that has a daily cap. An answer costs 12 cents with its fee.

const task = "questions";

function ask({ server }, key, request) {
  return server.clientFor(key).ask({ task, ...request });
}

/** Answers, or skips with null, and returns the worker's next wait. */
async function reply(play, worker, answer) {
  const { workerId } = worker;
  const { token, next } = await (await takeQuestion(play.server, worker)).answer(answer);
  play.workerTokens[workerId] = token;
  return Object.assign(await next(), { workerId });
}

/** Returns two of its workers, who are waiting again. */
export async function finishAnAsk(play, key) {
  const settings = { payCentsPerHour: 1_000, seatPayCents: 10, feePercent: 20, returnToPool: true };
  await play.api.createTask({ name: task, ...settings });
  const workers = [];
  for (const workerId of ["skipper", "answered-both", "answering"]) workers.push(await play.enter(workerId, task));

  await ask(play, key, { prompt: "What is in the picture?", imageUrl: "https://task.example/1.jpg", count: 2 });
  await play.wait(2);
  await reply(play, workers[0], null);
  return [await reply(play, workers[1], 'A "café", I think'), await reply(play, workers[2], "A bus")];
}

/** Of three answers one is in, one worker has the question, and the skipper is alerted for the third. */
export async function leaveAnAskOpen(play, key, [answered, answering]) {
  await ask(play, key, { prompt: "Is it a cat?", choices: ["Yes", "No"], count: 3, deadlineSeconds: 600 });
  await reply(play, answered, "Yes");
  play.seatTokens[answering.workerId] = (await takeQuestion(play.server, answering)).seatToken;
}
