import {
  button,
  entryLink,
  expect,
  expectAccessible,
  expectConnected,
  expectHeading,
  expectOnline,
  expectText,
  link,
  test,
} from "./fixtures.ts";

test("a missing, empty or unfilled worker id gets a helpful page and no stay", async ({ server, settings, visit }) => {
  await settings({});
  const page = await visit("/join");
  await expectHeading(page, "This link is not complete");
  await expectAccessible(page);
  for (const query of ["", "workerId=", "workerId=%20", "workerId=<workerId>", "workerId={{%25PROLIFIC_PID%25}}"]) {
    expect((await page.goto(`/join?${query}`)).status()).toBe(400);
    await expectHeading(page, "This link is not complete");
    await expectText(page, "Open the task from the site where you found it.");
  }
  await page.goto(entryLink("w".repeat(201)));
  await expectText(page, "workerId: must be at most 200 characters");
  expect(await server.api.listWorkers({ task: "default" })).toMatchObject({ total: 0 });
});

test("another task is refused while waiting for one, and can be tried again after leaving", async ({
  server,
  visit,
  join,
}) => {
  const waiting = await join("w1");
  const other = await visit(entryLink("w1", "other"));
  await expectHeading(other, "You are waiting for another task");
  await expectAccessible(other);
  await waiting.close();
  await expectOnline(server, 0);
  await link(other, "Try again").click();
  await expectConnected(other);
  await expectText(other, "Task: other");
});

test("a refusal keeps its status, and offers another try only where one could work", async ({
  server,
  settings,
  visit,
}) => {
  await settings({ maxPoolSize: 0 });
  await server.api.ban({ task: "default", file: "outcast" });
  const page = await visit("/no.page");
  for (const [path, status, title, tries] of [
    [entryLink("w1"), 409, "The waiting room is full", 1],
    [entryLink("outcast"), 403, "You cannot take part", 0],
    ["/finish?seatToken=nonsense", 404, "One more step", 0],
    ["/finish?seatToken=nonsense&outcome=done", 400, "This link is not complete", 0],
    ["/no.page", 404, "There is no page here", 0],
  ]) {
    expect((await page.goto(path)).status()).toBe(status);
    await expectHeading(page, title);
    await expect(link(page, "Try again")).toHaveCount(tries);
  }
  await expectAccessible(page);
});

test("a preview shows the instructions and the pay, and starts no stay", async ({ server, settings, visit }) => {
  await settings({ instructions: "Caption a **short** clip.", payCentsPerHour: 1_200 });
  const page = await visit(`${entryLink("w1")}&assignmentId=ASSIGNMENT_ID_NOT_AVAILABLE`);
  await expectText(page, "waiting pays $12.00 an hour");
  await expectText(page, "Caption a short clip.");
  await expectAccessible(page);
  expect(await server.api.listWorkers({ task: "default" })).toMatchObject({ total: 0 });
});

test("a missing or wrong token says what to do, and a corrected one works", async ({ server, visit }) => {
  const page = await visit("/wait");
  await expectAccessible(page);
  for (const path of ["/receipt", "/wait", "/receipt#nonsense", "/wait#nonsense"]) {
    await page.goto(path);
    await expectHeading(page, "This link does not work");
  }
  const { token } = await server.api.join({ workerId: "w1" });
  await page.goto(`/wait#${token}`);
  await expect(button(page, "Leave and get paid")).toBeEnabled();
});
