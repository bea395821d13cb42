import { expect, test } from "vitest";
import { legacyCaller } from "../../support/legacy-urls.ts";
import { startTestServer } from "../../support/server.ts";
import { paramsOf, TASK_URL } from "../../support/site.ts";

// What went wrong in LegionTools, tried here through its own URLs.

async function start() {
  const server = await startTestServer();
  return { server, old: legacyCaller(server) };
}

test("simultaneous clicks send no more than were asked for", async () => {
  const { old } = await start();
  const workers = await Promise.all(Array.from({ length: 100 }, (_, index) => old.enter({ workerId: `w${index}` })));
  await old.fire({ url: TASK_URL, max: 5 });
  const alerts = await Promise.all(workers.map((worker) => worker.next("alert")));

  const replies = await Promise.all(workers.map((worker, index) => worker.claim(alerts[index].fireId)));

  expect(replies.filter(({ outcome }) => outcome === "sent")).toHaveLength(5);
  expect(await old.php("ajax_whosonline.php")).toBe("95");
});

test("a newcomer does not cancel a pending fire", async () => {
  const { old } = await start();
  const first = await old.enter({ workerId: "first" });
  await old.fire({ url: TASK_URL, max: 2 });

  const newcomer = await old.enter({ workerId: "newcomer" });

  expect([await first.accept(), await newcomer.accept()]).toMatchObject([{ outcome: "sent" }, { outcome: "sent" }]);
});

test("a second fire is served after the first, and not dropped", async () => {
  const { old } = await start();
  const [first, second] = [await old.enter({ workerId: "w1" }), await old.enter({ workerId: "w2" })];
  await old.fire({ url: `${TASK_URL}?round=1`, max: 1 });
  await old.fire({ url: `${TASK_URL}?round=2`, max: 1 });

  expect(paramsOf((await first.accept()).url).round).toBe("1");
  expect(paramsOf((await second.accept()).url).round).toBe("2");
});

test("entering again does not reset the time waited", async () => {
  const { server, old } = await start();
  await old.enter({ workerId: "A1" });
  await server.advance(60_000);

  const again = await old.enter({ workerId: "A1" });
  await server.advance(30_000);
  await old.fire({ url: TASK_URL, max: 1 });
  await again.accept();

  expect(await old.php("getTimeWaited.php", { workerId: "A1" })).toBe("90");
});

test("an apostrophe in a task's name is ordinary text", async () => {
  const { old } = await start();
  const task = "Bob's task'); --";
  const worker = await old.enter({ workerId: "O'Neil", task });

  expect(await old.php("ajax_whosonline.php", { task })).toBe("1");
  await old.fire({ task, url: TASK_URL, max: 1 });
  expect(paramsOf((await worker.accept()).url).workerId).toBe("O'Neil");
});

test("nothing that a worker holds is enough to fire", async () => {
  const { server, old } = await start();
  const link = { workerId: "A1", task: "default", dbName: "0123abcd" };
  const worker = await old.enter(link);

  for (const token of ["", link.dbName, worker.token]) {
    for (const script of ["php/setFire.php", "php/updateReleased.php"]) {
      expect((await old.call(script, { ...link, url: TASK_URL, max: 1, token })).status).toBe(401);
    }
  }
  expect(await server.api.listFires({ task: "default" })).toMatchObject({ total: 0 });
});

test("a ban pays and ends the worker's stay, and keeps them out of every task", async () => {
  const { server, old } = await start();
  const worker = await old.enter({ workerId: "A1" });
  await server.advance(90_000);

  await old.php("banWID.php", { workerId: "a1" });

  expect(await worker.ended()).toMatchObject({ payCents: 20, receipt: { reason: "banned" } });
  expect((await old.call("index.php", { workerId: "A1", task: "another" })).status).toBe(403);
});

test("a worker who left can enter again at once, with nobody else about", async () => {
  const { server, old } = await start();
  await server.drop(await old.enter({ workerId: "A1", task: "first" }));
  const back = await old.enter({ workerId: "A1", task: "first" });
  expect(back.state.phase).toBe("waiting");

  await server.drop(back);
  expect((await old.enter({ workerId: "A1", task: "second" })).state.task.name).toBe("second");
});
