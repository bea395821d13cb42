import {
  accept,
  button,
  expect,
  expectAccessible,
  expectConnected,
  expectHeading,
  expectText,
  figure,
  link,
  seatsOf,
  staysOf,
  test,
} from "./fixtures.ts";

test("the sample task shows its parameters as text, and leads back to the same pool", async ({ server, join }) => {
  const workerId = "<b>w1</b> & co";
  const page = await join(workerId, { task: "trial" });
  await server.fire({ task: "trial", url: "/sample-task?clip=7" });
  await accept(page);
  await expect(figure(page, "workerId")).toHaveText(workerId);
  await expect(figure(page, "clip")).toHaveText("7");
  await expect(link(page, "Wait for another task")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Cheerful").check();
  await button(page, "Finish the task").click();
  await expectText(page, "That was the whole task.");
  await link(page, "Wait for another task").click();
  await expectConnected(page);
  expect(await staysOf(server, workerId)).toMatchObject([{ task: "trial", final: false }, { final: true }]);
});

test("a tracked sample task reports failure, and then its replacement's answer", async ({ server, settings, join }) => {
  await settings({ seatPayCents: 40 });
  const [first, second] = [await join("w1"), await join("w2")];
  const sent = await server.fire({ url: "/sample-task", mode: "instant", track: true });
  await expect(button(first, "I cannot do this task")).toBeEnabled();
  await expectAccessible(first);
  await button(first, "I cannot do this task").click();
  await expectHeading(first, "The task was not completed");

  await expect(button(second, "Finish the task")).toBeEnabled();
  await second.getByLabel("Gloomy").check();
  await button(second, "Finish the task").click();
  await expect(figure(second, "Task pay and bonus")).toHaveText("$0.40");
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "failed" }, { info: { mood: "Gloomy" } }]);
});
