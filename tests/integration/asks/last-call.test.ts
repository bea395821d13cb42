import { expect, test } from "vitest";
import { takeQuestion, takeQuestions } from "../../support/answering.ts";
import { startAsking } from "./setup.ts";

const REWARDED = { returnToPool: true, basePayCents: 100 };

test("one who accepts and never answers is not paid, and the ask does not wait for them", async () => {
  const { server, workers, ask, read, earned } = await startAsking(1, { returnToPool: true });
  const placed = await ask({ deadlineSeconds: 6 });
  const finished = server.api.waitForAsk(placed);
  const question = await takeQuestion(server, workers[0]);
  await server.advance(6_000);
  const reason = "Those who took it did not answer in time.";
  expect(await finished).toMatchObject({ ending: "deadline", answering: 0, costCents: 0, reason });
  expect(await server.api.seatHeartbeat(question)).toEqual({ watched: false, lastCallMs: 10_000 });
  expect((await ask()).state).toBe("open");

  await server.advance(10_000);
  const back = await question.answer("Cat");
  expect([back.state, (await back.next()).state.phase, await earned()]).toEqual(["timedOut", "waiting", 0]);
  expect(await read(placed)).toMatchObject({ finishedAt: (await finished).finishedAt, answers: [], skipped: 0 });
});

test("a slow worker who answers in the last call is paid, though the answer is not counted", async () => {
  const { server, workers, ask, read, earned } = await startAsking(1, { budgetCents: 15 });
  const placed = await ask({ deadlineSeconds: 6 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(6_000);
  await server.worker("w2");
  await expect(ask()).rejects.toMatchObject({ code: "over_budget" });
  await server.advance(9_999);
  expect([(await question.answer("Cat")).state, await earned()]).toEqual(["released", 10]);
  expect(await read(placed)).toMatchObject({ answers: [], costCents: 10 });
});

test("one who lets question after question go by is found by their misses", async () => {
  const { server, workers, ask, earned } = await startAsking(1, { returnToPool: true });
  let [worker] = workers;
  const misses = [];
  while (worker) {
    await ask({ deadlineSeconds: 6 });
    const question = await takeQuestion(server, worker);
    await server.advance(6_000);
    const back = await question.skip();
    worker = back.token && (await back.next());
    misses.push(worker?.state.misses);
  }
  expect([misses, await earned()]).toEqual([[0, 0, 1, 2, undefined], 0]);
});

test("a spare who never answers is paid twice, and then only once they answer again", async () => {
  const { server, workers, ask } = await startAsking(2, { returnToPool: true });
  let [quick, idle] = workers;
  const states = [];
  for (const text of [null, null, null, "Dog", null]) {
    await ask({ spare: 1 });
    const [first, second] = await takeQuestions(server, [quick, idle]);
    quick = await (await first.answer("Cat")).next();
    const back = await second.answer(text);
    states.push(back.state);
    idle = await back.next();
  }
  expect(states).toEqual(["released", "released", "skipped", "released", "released"]);
});

test("one missed deadline does not cost the reward that waiting has earned", async () => {
  const { server, workers, ask, partOf } = await startAsking(1, REWARDED);
  await ask({ deadlineSeconds: 6 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(6_000);
  await (await (await question.skip()).next()).send("leave");
  expect(await partOf("w1")).toMatchObject({ ending: "left", reward: "earned" });
});

test("one who walks away from a question is not brought back by their open page, and has no reward yet", async () => {
  const { server, workers, ask, partOf } = await startAsking(1, REWARDED);
  await ask({ deadlineSeconds: 80 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(80_000);
  await server.advance(10_000);
  expect(await question.skip()).toMatchObject({ state: "timedOut", token: null });
  expect(await partOf("w1")).toMatchObject({ ending: "failed", reward: "undecided" });
});

test("one who is cut short and reloads, or loses the reply, still finds their next wait", async () => {
  const { server, workers, ask } = await startAsking(2, { returnToPool: true });
  await ask({ spare: 1 });
  const [quick] = await takeQuestions(server, workers);
  await quick.answer("Cat");
  const reload = async () => (await server.api.getOwnStay({ token: workers[1].token })).receipt.question;
  const call = async () => (await server.api.answer({ seatToken: (await reload()).seatToken, answer: null })).token;

  const token = await call();
  expect(await call()).toBe(token);
  expect((await server.connect(token)).state.phase).toBe("waiting");
  expect(await reload()).toBeNull();
});

test("a reload after the task has closed ends at the receipt, and does not go round", async () => {
  const { server, workers, ask } = await startAsking(2, { returnToPool: true });
  await ask({ spare: 1 });
  const [quick, slow] = await takeQuestions(server, workers);
  await quick.answer("Cat");
  await server.api.closeTask({ task: "default" });
  expect((await slow.skip()).token).toBeNull();
  expect((await server.api.getOwnStay({ token: workers[1].token })).receipt.question).toBeNull();
});

test.each([false, true])("one who has walked away is found as soon, whether asks keep coming: %s", async (asksCome) => {
  const { server, workers, ask, partOf } = await startAsking(2, { ...REWARDED, checkEverySeconds: 60 });
  let [busy] = workers;
  const away = workers[1];
  for (let seconds = 0; seconds < 150; seconds += 10) {
    expect((await away.seen("state")).at(-1).receipt).toBeNull();
    if (asksCome) {
      await ask();
      busy = await (await (await takeQuestion(server, busy)).answer("Cat")).next();
    } else await busy.send("present");
    await server.advance(10_000);
  }
  expect(await partOf("w2")).toMatchObject({ ending: "removed", rewarded: false });
});

test('a click that loses the race still answers "Still there?"', async () => {
  const { server, workers, ask } = await startAsking(2, { checkEverySeconds: 60 });
  await server.advance(60_000);
  await ask();
  await takeQuestion(server, workers[0]);
  expect(await workers[1].accept()).toEqual({ outcome: "full" });
  await server.advance(30_000);
  expect((await workers[1].seen("state")).at(-1)).toMatchObject({ misses: 0, checkExpiresInMs: null });
});

test("an answer that a restart kept out of its last call is paid, and its worker waits on", async () => {
  const { server, workers, ask } = await startAsking(1, REWARDED);
  await ask({ deadlineSeconds: 50 });
  const { seatToken } = await takeQuestion(server, workers[0]);
  await server.advance(50_000);
  const again = await server.restart({ downMs: 12_000 });
  const { state, token } = await again.api.answer({ seatToken, answer: "Cat" });
  const { reward } = await again.api.getParticipant({ task: "default", workerId: "w1" });
  expect({ state, waitsOn: token !== null, reward }).toEqual({ state: "released", waitsOn: true, reward: "earned" });
});

test("a skip just after another's answer, before the page knows of it, has no penalty", async () => {
  const { server, workers, ask, partOf } = await startAsking(2, REWARDED);
  await ask({ spare: 1 });
  const [quick, slow] = await takeQuestions(server, workers);
  await server.advance(60_000);
  await quick.answer("Cat");
  const { token } = await slow.skip();
  const { ending, reward } = await partOf("w2");
  expect({ waitsOn: token !== null, ending, reward }).toMatchObject({ waitsOn: true, ending: null });
});

test("without returnToPool, one who skips in a last call waits on", async () => {
  const { server, workers, ask } = await startAsking(1);
  await ask({ deadlineSeconds: 6 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(6_000);
  expect((await question.skip()).token).not.toBeNull();
});

test("one who is put out for letting questions go by is recorded as removed", async () => {
  const { server, workers, ask, partOf } = await startAsking(1, REWARDED);
  let [worker] = workers;
  while (worker) {
    await ask({ deadlineSeconds: 6 });
    const question = await takeQuestion(server, worker);
    await server.advance(16_000);
    const back = await question.skip();
    worker = back.token && (await back.next());
  }
  const { ending, reward } = await partOf("w1");
  expect({ ending, reward }).toEqual({ ending: "removed", reward: "none" });
});

test('one who accepts, walks away, and is found by "Still there?" has no reward', async () => {
  const { server, workers, ask, partOf } = await startAsking(1, { ...REWARDED, checkEverySeconds: 60 });
  await ask({ deadlineSeconds: 30 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(30_000);
  await server.advance(10_000);
  await (await question.skip()).next();
  for (let step = 0; step < 20; step += 1) await server.advance(10_000);
  const { ending, rewarded } = await partOf("w1");
  expect({ ending, rewarded }).toEqual({ ending: "removed", rewarded: false });
});
