import { ADMIN_TOKEN, paramsOf } from "../support/site.ts";
import { button, field, figure, fire, latestFires } from "./console/console.ts";
import { expect, test } from "./fixtures.ts";

// From end to end, as it is installed.
test.use({ ownProcess: true });

test("the ten steps of LegionTools' example workflow work through its own URLs", async ({ server, visit }) => {
  const enter = (workerId) =>
    visit(`/retainer/index.php?workerId=${workerId}&task=task1`, {
      before: (page) =>
        page.route("http://mytasksite.com/**", (route) =>
          route.fulfill({ contentType: "text/html", body: "The task" }),
        ),
    });
  const alertOf = (worker) => worker.getByRole("dialog", { name: "A task is ready" });
  const expectSent = async (worker, workerId) => {
    await expect(worker).toHaveURL(/^http:\/\/mytasksite\.com\/\?workerId=/);
    expect(paramsOf(worker.url()).workerId).toBe(workerId);
  };
  let first, second, third, fourth, trigger;

  await test.step("1. Three workers enter", async () => {
    [first, second, third] = [await enter("w1"), await enter("w2"), await enter("w3")];
    for (const worker of [first, second, third]) await expect(worker.getByText("Waiting for a task")).toBeVisible();
  });

  await test.step("2. The trigger page shows 3 online", async () => {
    trigger = await visit(`/retainer/trigger.php?task=task1&token=${ADMIN_TOKEN}`);
    await expect(figure(trigger, "Online")).toHaveText("3");
  });

  await test.step("3. The requester fires two at mytasksite.com", () => fire(trigger, "mytasksite.com", 2));

  await test.step("4. All three are alerted", async () => {
    for (const worker of [first, second, third]) await expect(alertOf(worker)).toBeVisible();
  });

  await test.step("5. The first two to accept are sent", async () => {
    await button(first, "Accept").click();
    await second.keyboard.press("Enter");
    await expectSent(first, "w1");
    await expectSent(second, "w2");
    await expect(latestFires(trigger)).toContainText("2 of 2 sent");
  });

  await test.step("6. The third waits on, and the page shows 1 online", async () => {
    await expect(alertOf(third)).toBeHidden();
    await expect(figure(trigger, "Online")).toHaveText("1");
  });

  await test.step("7. Another worker enters, and the page shows 2", async () => {
    fourth = await enter("w4");
    await expect(figure(trigger, "Online")).toHaveText("2");
  });

  await test.step("8. The requester fires one more", async () => {
    await field(trigger, "Count").fill("1");
    await button(trigger, "Fire").click();
    await button(fourth, "Accept").click();
    await expectSent(fourth, "w4");
    await expect(figure(trigger, "Online")).toHaveText("1");
  });

  await test.step("9. The last worker is fired at submitOnly.php, and so paid", async () => {
    await fire(trigger, "submitOnly.php", 1);
    await expect(third.getByRole("heading", { name: "Your receipt" })).toBeVisible();
    await expect(figure(trigger, "Online")).toHaveText("0");
  });

  await test.step("10. getTimeWaited.php gives each worker's wait", async () => {
    for (const workerId of ["w1", "w2", "w3", "w4"]) {
      const { seconds, final, payCents } = await server.api.getWaitTime({ workerId });
      const { text } = await server.request(`/retainer/php/getTimeWaited.php?workerId=${workerId}`);
      expect({ text, final }).toEqual({ text: String(Math.floor(seconds)), final: true });
      expect(payCents).toBeGreaterThan(0);
    }
  });
});
