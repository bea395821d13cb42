import { expect, test } from "vitest";
import { PUBLIC_URL } from "../../releases/records.ts";
import { eventually, upgraded } from "./setup.ts";

// Format 1 had only stays, so the upgrade works out each worker's part from theirs. Its pages promised the reward to
// everyone who connected and did not decline consent.

const task = "study";
const TASKS = ["study", "invited", "pairs"];
const CODE = "https://app.prolific.com/submissions/complete?cc=DONE42";

async function participantsOf(api, tasks = TASKS) {
  const pages = await Promise.all(tasks.map((name) => api.listParticipants({ task: name })));
  return Object.fromEntries(pages.flatMap(({ items }) => items).map((each) => [each.workerId, each]));
}

async function standings(api) {
  const entries = Object.values(await participantsOf(api)).map(({ workerId, ending, rewarded }) => [
    workerId.replace(/^erased-.*/, "erased"),
    [ending, rewarded],
  ]);
  return Object.fromEntries(entries);
}

/** What a worker sees after opening a link of theirs again. */
async function follow(server, link) {
  const { headers } = await server.request(link, { token: null });
  return (await server.connect(headers.get("location").split("#")[1])).state;
}

function linkOf({ submissions }, workerId) {
  const { params } = submissions.find(({ participant }) => participant === workerId);
  return `/join?${new URLSearchParams({ task, ...params })}`;
}

test("each worker of format 1 has the ending that they came to, and the reward that their page promised", async () => {
  const { api } = await upgraded("format-1");
  const takingPart = [null, expect.any(Boolean)];

  expect(await standings(api)).toEqual({
    finisher: ["completed", true],
    "seat-fatal": ["completed", true],
    "once-only": ["completed", true],
    untracked: ["sent", true],
    unused: ["unused", true],
    erased: ["unused", true],
    "seat-failed": ["failed", true],
    "seat-timed-out": ["failed", true],
    "seat-left": ["failed", true],
    "early-leaver": ["left", true],
    "set-aside": ["left", true],
    vanished: ["left", true],
    "quiz-failer": ["screenedOut", true],
    banned: ["removed", true],
    absentee: ["removed", true],
    decliner: ["declined", false],
    "never-came": ["left", false],
    "not-connected": [null, false],
    returner: [null, true],
    "back-in-pool": [null, true],
    waiter: takingPart,
    tagged: takingPart,
    misser: takingPart,
    "on-break": takingPart,
    "in-tutorial": takingPart,
    "second-thoughts": takingPart,
    seated: takingPart,
    "seated-and-waiting": takingPart,
    partner: takingPart,
  });
  // Imported and simulated workers were promised nothing.
  expect(await participantsOf(api, ["captions", "demo"])).toEqual({});
});

test("each participant's totals are those of their stays and their ledger", async () => {
  const { api, recorded } = await upgraded("format-1");
  const participants = await participantsOf(api);

  for (const pay of TASKS.flatMap((name) => recorded.answers[`/api/tasks/${name}/pay/workers`].items)) {
    const { workerId, waitCents, baseCents, seatCents, quickCents, waiting } = pay;
    const ended = recorded.answers[`/api/workers/${workerId}/stays`].items.filter(({ final }) => final);
    expect(participants[workerId]).toMatchObject({
      workerId,
      waiting,
      waitCents,
      baseCents,
      extraCents: seatCents + quickCents,
      waitedMs: ended.reduce((sum, { seconds }) => sum + Math.round(seconds * 1_000), 0),
      seats: ended.filter(({ phase }) => phase === "sent").length,
    });
  }
});

test("those who were waiting keep the reward if they leave at once, and it is not charged twice", async () => {
  const { server, api, recorded, prolific, reconnect } = await upgraded("format-1");
  const leavers = ["waiter", "on-break", "in-tutorial", "misser", "returner", "second-thoughts"];

  for (const workerId of leavers) {
    const worker = await reconnect(workerId);
    await worker.send("leave");
    expect((await worker.ended()).receipt.exit.url, workerId).toBe(CODE);
  }

  expect(await standings(api)).toMatchObject(Object.fromEntries(leavers.map((id) => [id, ["left", true]])));
  const { earnedCents, spentCents } = recorded.answers["/api/tasks/study"].spend;
  expect((await api.getTask({ task })).spend).toMatchObject({ earnedCents, spentCents });
  expect((await api.getPay({ task })).baseCents).toBe(recorded.answers["/api/tasks/study/pay"].baseCents);

  const submissions = prolific.submissions.filter(({ participant }) => leavers.includes(participant));
  for (const submission of submissions) prolific.complete(submission);
  await api.createPayout({ task });
  await eventually(server, () => submissions.map(({ status }) => status)).toEqual(leavers.map(() => "APPROVED"));
});

test("those who never come back after the upgrade keep the reward, if they had connected", async () => {
  const { server, api, recorded } = await upgraded("format-1");
  await api.getTask({ task });

  await server.advance(121_000);

  expect(await standings(api)).toMatchObject({
    waiter: ["left", true],
    "in-tutorial": ["left", true],
    "not-connected": ["left", false],
    "seated-and-waiting": [null, true],
  });
  const { earnedCents, spentCents } = recorded.answers["/api/tasks/study"].spend;
  expect((await api.getTask({ task })).spend).toMatchObject({ earnedCents, spentCents });
});

test("someone who enters after the upgrade and leaves at once gets no reward, nor does one who then declines", async () => {
  const { server, api, prolific, reconnect } = await upgraded("format-1");
  const { params } = prolific.submissions.find(({ participant }) => participant === "on-the-way");
  const newcomer = await server.worker("on-the-way", { task, params });
  await newcomer.send("onboard", { consent: true, answers: [1] });

  await newcomer.send("leave");
  await (await reconnect("in-tutorial")).send("onboard", { consent: false });

  expect(await standings(api)).toMatchObject({ "on-the-way": ["left", false], "in-tutorial": ["declined", false] });
});

test("misses, tutorial tries and a passed tutorial carry over", async () => {
  const { server, api, recorded, prolific, reconnect } = await upgraded("format-1");
  await api.clearFires({ task });
  await reconnect("misser");
  await server.fire({ task, workerIds: ["misser"], expiresInSeconds: 5 });

  await server.advance(5_000);
  await (await reconnect("in-tutorial")).send("onboard", { consent: true, answers: [0] });

  expect(await standings(api)).toMatchObject({ misser: ["removed", true], "in-tutorial": ["screenedOut", true] });
  for (const workerId of ["absentee", "quiz-failer", "banned"]) {
    const { code } = recorded.answers[`stay of ${workerId}`].receipt;
    expect((await follow(server, linkOf(prolific, workerId))).receipt).toMatchObject({ code, exit: { url: CODE } });
  }
  expect((await follow(server, linkOf(prolific, "vanished"))).phase).toBe("waiting");
});

test("whoever had their one seat in a once-only task is led to their receipt, and cannot wait again", async () => {
  const { server, api, recorded } = await upgraded("format-1");

  const state = await follow(server, recorded.signedLinks["once-only"].replace(PUBLIC_URL, ""));

  expect(state.receipt).toMatchObject(recorded.answers["stay of once-only"].receipt);
  expect((await api.listStays({ workerId: "once-only" })).total).toBe(1);
});

test("a worker with both a seat and an open stay is paid for the wait so far, and keeps only the seat", async () => {
  const workerId = "seated-and-waiting";
  const { server, api, recorded, prolific, reconnect } = await upgraded("format-1");
  const { payCents } = recorded.answers[`stay of ${workerId}`];
  const seatToken = recorded.seatTokens[workerId];

  expect((await reconnect(workerId)).state).toMatchObject({ phase: "ended", payCents, receipt: { exit: null } });
  expect((await follow(server, linkOf(prolific, workerId))).receipt.taskUrl).toContain(seatToken);

  expect(await api.finishSeat({ seatToken, outcome: "completed" })).toEqual({ url: CODE });
  expect((await participantsOf(api))[workerId]).toMatchObject({ ending: "completed", rewarded: true, extraCents: 55 });
});

test("wait pay is rounded up once more, however often an old worker comes back", async () => {
  const { server, api, recorded, prolific } = await upgraded("format-1");
  const { params } = prolific.submissions.find(({ participant }) => participant === "vanished");

  // A second is worth 0.28 cents.
  for (let stay = 0; stay < 3; stay += 1) {
    const worker = await server.worker("vanished", { task, params });
    await server.advance(1_000);
    await worker.send("leave");
  }

  const waitCents = recorded.answers["stay of vanished"].payCents + 1;
  expect((await participantsOf(api)).vanished).toMatchObject({ waitCents, baseCents: 100, rewarded: true });
});
