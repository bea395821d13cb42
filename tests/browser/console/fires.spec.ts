import { paramsOf, TASK_URL } from "../../support/site.ts";
import { expect, expectAccessible, test } from "../fixtures.ts";
import { bodySentBy, button, field, fill, fire, latestFires, problem, rows, unfold } from "./console.ts";

const task = "default";

test("a fire shows its progress and response times, and can be cancelled", async ({ server, visitConsole }) => {
  const [first, second, third] = await server.workers(3);
  const page = await visitConsole("/trigger");
  await fire(page, ` ${TASK_URL} `, 3);
  expect((await first.accept()).url).toBe(`${TASK_URL}?workerId=w1`);
  await second.accept();
  await expect(latestFires(page)).toContainText("2 of 3 sent");

  await button(page, "Cancel").click();
  expect((await third.next("alertClosed")).reason).toBe("cancelled");
  await expect(latestFires(page)).toContainText("Cancelled");
  await expect(page.getByText(/^Median [\d.]+ s, 90th percentile [\d.]+ s$/)).toBeVisible();
  for (const name of ["Pool size", "Response time", "Spend"]) {
    await expect(page.getByRole("application", { name })).toBeVisible();
  }

  await page.reload();
  await expect(field(page, "Task URL")).toHaveValue(TASK_URL);
});

test("a double click fires once, and so does trying again after a lost reply", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task });
  const page = await visitConsole("/trigger");
  const countFires = async () => {
    await expect(button(page, "Fire")).toBeEnabled();
    return (await server.api.listFires({ task })).total;
  };
  await field(page, "Task URL").fill(TASK_URL);
  await button(page, "Fire").dblclick({ delay: 100 });
  expect(await countFires()).toBe(1);

  await page.route("**/fires", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Fire").click();
  await expect(problem(page)).toContainText("The server cannot be reached");
  await button(page, "Fire").click();
  expect(await countFires()).toBe(2);

  await button(page, "Fire").click();
  expect(await countFires()).toBe(3);
});

test("a wrong count, option or URL is named, and fires nothing", async ({ server, visitConsole }) => {
  await server.worker("w1");
  const page = await visitConsole("/trigger");
  for (const count of ["0", "-1", "1.5", "some"]) {
    await fire(page, TASK_URL, count);
    await expect(field(page, "Count")).toHaveAccessibleDescription(/Count must be a whole number from 1/);
  }

  await fire(page, "javascript:alert(1)", 1);
  await expect(problem(page)).toContainText("URL: must start with");

  await unfold(page, "Options");
  await field(page, "Expire after").fill("soon");
  await unfold(page, "Options");
  await fire(page, TASK_URL, 1);
  await expect(page.getByText("Expire after must be a number")).toBeVisible();
  await expectAccessible(page);
  expect((await server.api.listFires({ task })).total).toBe(0);
});

test("every option reaches the server, and one that no longer applies does not", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task });
  const earlier = await server.fire();
  const page = await visitConsole("/trigger", { timezoneId: "Asia/Tokyo" });
  await unfold(page, "Options");
  await field(page, "Mode").selectOption("Together");
  await field(page, "Start after").selectOption(earlier.id);
  await field(page, "Leave out the workers of that fire").check();
  await field(page, "Track each seat").check();
  await fill(page, {
    Count: "4",
    "Expire after": "45",
    "Smallest group": "3",
    "Alert at first": "6",
    "Alert as many more every": "2,5",
    "Start at": "2099-01-31T17:00",
    "Only with these tags": "trained, native speaker",
    "Only these workers": "A17 B42; Team 2",
    "Time limit": "1.5",
    "Attempts for each seat": "2",
    "Stop after failures in a row": "5",
    "Keep filled for": "10",
  });
  const always = {
    url: TASK_URL,
    count: 4,
    expiresInSeconds: 45,
    startAt: "2099-01-31T08:00:00.000Z",
    tags: ["trained", "native speaker"],
    workerIds: ["A17", "B42", "Team 2"],
  };
  expect(await bodySentBy(page, "Fire", "POST")).toEqual({
    ...always,
    mode: "together",
    minCount: 3,
    alertCount: 6,
    widenAfterSeconds: 2.5,
    after: earlier.id,
    excludeWorkers: true,
    track: true,
    timeLimitSeconds: 90,
    maxAttempts: 2,
    maxFailures: 5,
    keepFilledSeconds: 600,
    noticeWhenSafe: true,
  });
  await expect(latestFires(page).last()).toContainText(/Queued.*Together · starts Jan 31, 2099, 5:00\sPM/);

  await field(page, "Mode").selectOption("Instant");
  await field(page, "Start after").selectOption("No other fire");
  await field(page, "Track each seat").uncheck();
  expect(await bodySentBy(page, "Fire", "POST")).toEqual({ ...always, mode: "instant" });

  await button(page, "Reset options").click();
  expect(await bodySentBy(page, "Fire", "POST")).toEqual({ url: TASK_URL, count: 4, mode: "race" });
  await expect(latestFires(page)).toHaveCount(4);
});

test("before firing, the form says who is eligible and why the others are not", async ({ server, visitConsole }) => {
  await server.workers(4);
  await server.api.tag({ task, tag: "trained", file: "w1\nw2" });
  const page = await visitConsole("/trigger");
  await unfold(page, "Options");
  await fill(page, { Count: "2", "Only with these tags": "Trained", "Only these workers": "W1, w3" });
  await expect(
    page.getByText("1 eligible now. Not eligible: 1 without the tags, 2 not named. The fire will wait for newcomers"),
  ).toBeVisible();
});

test("the queue can be paused, cleared and resumed", async ({ server, visitConsole }) => {
  const worker = await server.worker("w1");
  const page = await visitConsole("/trigger");
  await button(page, "Pause").click();
  await expect(page.getByText("The queue is paused.")).toBeVisible();
  await server.fire();
  await server.fire();
  await expect(page.getByText("2 in the queue, which holds 1,000.")).toBeVisible();

  await button(page, "Clear queue").click();
  await button(page, "Cancel these fires").click();
  await expect(page.getByText("Cancelled 2 fires.")).toBeVisible();

  const { id } = await server.fire();
  expect(await worker.seen("alert")).toEqual([]);
  await button(page, "Resume").click();
  expect((await worker.next("alert")).fireId).toBe(id);
});

test("workers called to attention are marked, and go with no click", async ({ server, visitConsole }) => {
  const worker = await server.worker("w1");
  const page = await visitConsole("/trigger");
  await unfold(page, "Get ready");
  await field(page, "Hold them for").fill("300");
  await button(page, "Call to attention").click();
  await worker.accept();
  await expect(rows(page, "Workers")).toContainText("Attentive");
  await expect(latestFires(page)).toContainText("1 of 1 ready");

  await fire(page, TASK_URL, 1);
  expect((await worker.next("go")).url).toBe(`${TASK_URL}?workerId=w1`);
});

test("a standing rule sends groups until it is stopped", async ({ server, visitConsole }) => {
  const workers = await server.workers(2);
  const page = await visitConsole("/trigger");
  await unfold(page, "Standing rule");
  await fill(page, { "Send groups to": TASK_URL, "Group size": "2", "Most groups": "3" });
  await button(page, "Start rule").click();
  await Promise.all(workers.map((worker) => worker.accept()));
  await expect(page.getByText("has 2 groups to go")).toBeVisible();
  expect(paramsOf((await workers[0].ended()).receipt.taskUrl).groupSize).toBe("2");
  for (const title of ["Instructions", "Announcement", "Get ready"]) await unfold(page, title);
  await expectAccessible(page);

  await button(page, "Stop rule").click();
  await expect(page.getByText("A standing rule is on.")).toBeHidden();
  expect((await server.task()).standingRule).toBeNull();
});

test("the history holds every fire, and each seat with its outcome", async ({ server, visitConsole }) => {
  const [first, second] = await server.workers(2);
  const page = await visitConsole("/history");
  await expect(page.getByText("No fires yet")).toBeVisible();

  await server.fire({ track: true });
  await server.api.finishSeat({ ...paramsOf((await first.accept()).url), outcome: "failed", info: "<i>No sound</i>" });
  const { url } = await second.claim((await second.next("alert")).fireId);
  await server.api.finishSeat({ seatToken: paramsOf(url).seatToken, outcome: "completed" });
  await server.fire();
  for (let count = 0; count < 24; count += 1)
    await server.fire({ startAt: new Date(Date.now() + 3_600_000).toISOString() });

  await expect(page.getByText("1–25 of 26")).toBeVisible();
  await button(page, "Next").click();
  await expect(rows(page, "Fires")).toHaveText([/1 of 1 sentFilled1 completed · 1 failed/]);
  await expectAccessible(page);
  await button(page, "Seats").click();
  await expect(rows(page, "Seats")).toHaveText([/^1w1Failed.*<i>No sound<\/i>/, /^1, attempt 2w2Completed/]);
  await expectAccessible(page);
  await button(page, "Close").click();

  await field(page, "State").selectOption("Open");
  await expect(rows(page, "Fires")).toHaveText([/0 of 1 sentOpen/]);
  await button(page, "Cancel").click();
  await field(page, "State").selectOption("Cancelled");
  await expect(rows(page, "Fires")).toHaveText([/Cancelled/]);
});
