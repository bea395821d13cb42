import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { expect, expectAccessible, test } from "../fixtures.ts";
import { button, field, rows, unfold } from "./console.ts";

test("an API key is shown once, and works until it is revoked", async ({ server, visitConsole }) => {
  const page = await visitConsole("/programs");
  await field(page, "Key name").fill("Caption bot");
  await button(page, "Create key").click();
  const token = await field(page, "New key").inputValue();
  expect((await server.request("/api/tasks", { token })).status).toBe(200);
  await expect(rows(page, "API keys")).toHaveCount(1);
  await expectAccessible(page);

  await page.reload();
  await button(page, "Revoke Caption bot").click();
  await expect(field(page, "New key")).toBeHidden();
  await button(page, "Revoke key").click();
  await expect(rows(page, "API keys")).toContainText("Revoked");
  expect((await server.request("/api/tasks", { token })).status).toBe(401);

  const href = await page.getByRole("link", { name: "OpenAPI document" }).getAttribute("href");
  expect((await server.request(href)).json.paths).toHaveProperty(["/api/keys"]);
});

test("a webhook is added, signs with the secret shown, lists deliveries and is deleted", async ({
  server,
  visitConsole,
}) => {
  const received = [];
  const receiver = createServer(async (request, response) => {
    received.push([await text(request), request.headers]);
    response.setHeader("connection", "close").end();
  }).unref();
  await once(receiver.listen(0, "127.0.0.1"), "listening");
  await server.api.createTask({ name: "default" });

  const page = await visitConsole("/programs");
  await unfold(page, "Add a webhook");
  await field(page, "Webhook URL").fill(`http://127.0.0.1:${receiver.address().port}/events`);
  await field(page, "pool.low").uncheck();
  await expectAccessible(page);
  await button(page, "Add webhook").click();
  const secret = await field(page, "Signing secret").inputValue();
  await expect(rows(page, "Webhooks")).toContainText("seat.finished");
  await expect(rows(page, "Webhooks")).not.toContainText("pool.low");

  await server.fire();
  await button(page, "Deliveries").click();
  await expect(rows(page, "Deliveries")).toHaveText([/^fire\.opened.*Delivered1$/]);
  expect(new Webhook(secret).verify(...received[0]).type).toBe("fire.opened");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await button(page, "Delete").click();
  await button(page, "Delete webhook").click();
  await expect(page.getByText("No webhooks yet")).toBeVisible();
  receiver.close();
});
