import { once } from "node:events";
import {
  accept,
  blockWebSockets,
  button,
  entryLink,
  expect,
  expectAccessible,
  expectConnected,
  expectHeading,
  expectOnline,
  expectReconnecting,
  expectText,
  figure,
  seatsOf,
  secondsOn,
  staysOf,
  test,
} from "./fixtures.ts";
import { Wire } from "./wire.ts";

test.describe(() => {
  test.use({ ownProcess: true });

  test("a reload, a short drop and a server restart all keep the stay", async ({ server, site, join, fire }) => {
    const page = await join("w1");
    const [{ code, startedAt }] = await staysOf(server, "w1");
    await expect.poll(() => secondsOn(figure(page, "Time waited"))).toBeGreaterThan(0);
    await page.reload();
    expect(await secondsOn(figure(page, "Time waited"))).toBeGreaterThan(0);

    await page.context().setOffline(true);
    await expectText(page, "If you are back within 1 min 30 s, you keep your place");
    await expect(page).toHaveTitle("Reconnecting… · Retainer");
    await expect(button(page, "Leave and get paid")).toBeDisabled();
    await expectAccessible(page);
    await page.context().setOffline(false);
    await expectConnected(page);

    await server.signal("SIGKILL");
    await expectReconnecting(page);
    await server.restart();
    await expectConnected(page);
    expect(await staysOf(server, "w1")).toMatchObject([{ code, startedAt, online: true }]);
    await fire();
    await accept(page);
    await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
  });
});

test("a page that cannot connect at first says so, and keeps trying", async ({ visit }) => {
  const wire = Object.assign(new Wire(), { down: true });
  const page = await visit(entryLink("w1"), { before: wire.attach });
  await expectHeading(page, "Reconnecting…");
  await expectAccessible(page);
  wire.repair();
  await expectConnected(page);
});

test("a winner whose reply was lost gets the same seat on reconnecting", async ({ server, site, join, fire }) => {
  const wire = new Wire();
  const page = await join("w1", { before: wire.attach });
  const sent = await fire();
  wire.cutsDown = (packets) => packets.includes(site.url);
  await accept(page);
  await expectText(page, "Reconnecting. Your answer goes out");
  expect(await seatsOf(server, sent)).toHaveLength(1);
  wire.repair();
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
  expect(await seatsOf(server, sent)).toHaveLength(1);
});

test("a claim that never arrived is sent again on reconnecting", async ({ server, site, join, fire }) => {
  const wire = new Wire();
  const page = await join("w1", { before: wire.attach });
  const sent = await fire();
  wire.cutsUp = (packets) => packets.includes('"claim"');
  await accept(page);
  await expectText(page, "Reconnecting. Your answer goes out");
  expect(await seatsOf(server, sent)).toEqual([]);
  wire.repair();
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test("a claim that got an error is sent again", async ({ site, join, fire }) => {
  const wire = new Wire();
  const page = await join("w1", { before: wire.attach });
  await fire();
  let claims = 0;
  wire.rewrite = (packet) => {
    if (packet.includes('"claim"') && (claims += 1) === 1) return packet.replace("fireId", "garbled");
    return packet.replace("invalid_request", "unavailable");
  };
  await accept(page);
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
  expect(claims).toBe(2);
});

test("an Accept pressed offline lapses with its alert", async ({ server, settings, join, fire }) => {
  await settings({ alertSeconds: 100 });
  const wire = new Wire();
  const before = (page) => Promise.all([wire.attach(page), page.clock.install()]);
  const page = await join("w1", { before });
  const sent = await fire({ expiresInSeconds: 600 });
  await expect(page.getByRole("dialog")).toBeVisible();
  wire.down = true;
  await expectReconnecting(page);
  await accept(page);
  await page.clock.fastForward(102_000);
  await expectText(page, "The time for that task ran out.");

  wire.repair();
  await expectConnected(page);
  await expectText(page, "Or press Enter.");
  expect(await seatsOf(server, sent)).toEqual([]);
});

test("a Leave that was lost is reported, and does not happen later", async ({ server, join }) => {
  const wire = new Wire();
  const page = await join("w1", { before: wire.attach });
  wire.cutsUp = (packets) => packets.includes('"leave"');
  await button(page, "Leave and get paid").click();
  await button(page, "Yes, leave").click();
  await expectText(page, "That may not have reached the server.");
  wire.repair();
  await expectConnected(page);
  await button(page, "Keep waiting").click();
  await button(page, "Take a break").click();
  await expectHeading(page, "You are on a break");
  expect(await staysOf(server, "w1")).toMatchObject([{ final: false }]);
});

test("a page leaves for an offered seat only once the seat is confirmed", async ({ site, join, fire }) => {
  const wire = new Wire();
  const page = await join("w1", { before: wire.attach });
  // The server then answers as it does to a claim that comes too late.
  wire.rewrite = (packet) => packet.replace('"claim",{"fireId":"', "$&past-");
  await fire({ mode: "instant" });
  await expectText(page, "That task is no longer open.");
  expect(site.visits).toEqual([]);
});

test("a frozen tab loses an instant seat to the next worker, and waits on when it wakes", async ({
  server,
  site,
  join,
  fire,
}) => {
  const [frozen, next] = [await join("w1"), await join("w2")];
  const devtools = await frozen.context().newCDPSession(frozen);
  await devtools.send("Debugger.enable");
  await Promise.all([once(devtools, "Debugger.paused"), devtools.send("Debugger.pause")]);
  await fire({ mode: "instant" });
  await expectHeading(next, "The task");
  await expectOnline(server, 0);

  await devtools.detach();
  await expectOnline(server, 1);
  await expectHeading(frozen, "Waiting for a task");
  expect(site.visits).toEqual(["/task?workerId=w2"]);
});

test("back after the grace period, there is no stale alert and the earnings are kept", async ({
  server,
  settings,
  join,
  fire,
}) => {
  await settings({ graceSeconds: 0.5, payCentsPerHour: 36_000 });
  const page = await join("w1");
  await fire();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.context().setOffline(true);
  await expect.poll(async () => (await staysOf(server, "w1"))[0].endReason).toBe("disconnected");
  await page.context().setOffline(false);

  await expectHeading(page, "You were away too long");
  await expect(page.getByRole("dialog")).toBeHidden();
  const [{ payCents }] = await staysOf(server, "w1");
  expect(payCents).toBeGreaterThan(0);
  await expect(figure(page, "Wait pay")).toHaveText(`$${(payCents / 100).toFixed(2)}`);
});

test("a second tab takes over the stay, and the first says so and can take it back", async ({ server, join }) => {
  const first = await join("w1");
  const second = await first.context().newPage();
  await second.goto(entryLink("w1"));
  await expectConnected(second);
  await expectHeading(first, "You are waiting in another tab");
  await expectAccessible(first);

  await button(first, "Wait here instead").click();
  await expectConnected(first);
  await expectHeading(second, "You are waiting in another tab");
  expect(await staysOf(server, "w1")).toHaveLength(1);
});

test("one worker in two browsers is one seat and one pay clock", async ({ server, site, join, fire }) => {
  const [first, second] = [await join("w1"), await join("W1")];
  const sent = await fire({ count: 2 });
  await accept(second);
  await expectHeading(second, "The task");
  await expectHeading(first, "You are waiting in another tab");
  expect(await server.api.getFire(sent)).toMatchObject({ sent: 1 });
  expect(await staysOf(server, "w1")).toHaveLength(1);
  expect(site.visits).toHaveLength(1);
});

test("a page that is put away for the Back button goes offline until it is shown again", async ({ server, join }) => {
  const page = await join("w1");
  const transition = (name) =>
    page.evaluate((name) => dispatchEvent(new PageTransitionEvent(name, { persisted: true })), name);
  await transition("pagehide");
  await expectOnline(server, 0);
  await transition("pageshow");
  await expectOnline(server, 1);
});

test("it works where WebSockets are blocked", async ({ site, join, fire }) => {
  const page = await join("w1", { before: blockWebSockets });
  await fire();
  await accept(page);
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});
