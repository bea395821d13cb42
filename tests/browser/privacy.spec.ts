import { expect, expectAccessible, test } from "./fixtures.ts";

test("an admin erases a worker, once they are done and paid", async ({ server, visitConsole }) => {
  const worker = await server.worker("a/b <i>");
  const page = await visitConsole("/privacy");
  await page.getByLabel("Worker id").fill(" a/b <i> ");
  await page.getByRole("button", { name: "Erase…" }).click();
  await page.getByRole("button", { name: "Erase for good" }).click();
  await expect(page.getByRole("dialog", { name: "Erase a/b <i>?" })).toContainText("still taking part");

  await worker.send("leave");
  await server.api.markPaid({ task: "default" });
  await page.getByRole("button", { name: "Erase for good" }).click();
  await expect(page.getByText("The records of 1 stay now show erased-")).toBeVisible();
  await expectAccessible(page);
  expect((await server.api.listStays({ workerId: "a/b <i>" })).total).toBe(0);
});
