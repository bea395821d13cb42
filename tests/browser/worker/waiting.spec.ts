import { BARE_PAGE, noteConnected } from "../../bench/connecting.ts";
import { SLOW_LINK } from "../../bench/slow-link.ts";
import {
  button,
  expect,
  expectAccessible,
  expectHeading,
  expectOnline,
  expectText,
  figure,
  link,
  secondsOn,
  staysOf,
  test,
} from "./fixtures.ts";

const centsOn = async (locator) => Number((await locator.textContent()).replace(/\D/g, ""));

test("the waiting page shows instructions and running pay, and follows the requester's changes", async ({
  server,
  settings,
  join,
}) => {
  await settings({ instructions: "You will **caption** a clip.", payCentsPerHour: 36_000, basePayCents: 150 });
  const page = await join("w1");
  await expect(page).toHaveURL(/\/wait#.+/);
  await expect(page.locator("strong")).toHaveText("caption");
  await expect(figure(page, "Longest wait")).toHaveText("30:00");
  await expectText(page, "Waiting pays $360.00 an hour. You keep that however your part ends.");
  await expectText(page, "You get the $1.50 reward if you finish a task, or wait until you are no longer needed.");
  await expect.poll(() => secondsOn(figure(page, "Time waited"))).toBeGreaterThan(0);
  const shownCents = await centsOn(figure(page, "Earned"));
  expect(shownCents).toBeGreaterThanOrEqual(10);
  expect(shownCents).toBeLessThanOrEqual((await staysOf(server, "w1"))[0].payCents);

  const instructions = "## Steps\n\n- See [the guide](https://example.org)\n\n> Be `quick`.\n\n```\ncode\n```";
  await server.api.updateTask({ task: "default", instructions, maxBreakSeconds: 0 });
  await expect(link(page, "the guide")).toHaveAttribute("target", "_blank");
  await expect(button(page, "Take a break")).toBeHidden();
  await server.api.announce({ task: "default", message: "We start at <b>noon</b>." });
  await expectText(page, "We start at <b>noon</b>.");
  await server.api.pause({ task: "default" });
  await expectText(page, "paused new tasks");
  await expectAccessible(page);
  await server.api.announce({ task: "default", message: null });
  await expect(page.getByText("Message from the requester")).toBeHidden();
});

test("leaving asks first, and ends in a receipt that the requester can look up", async ({ server, settings, join }) => {
  await settings({ payCentsPerHour: 36_000, basePayCents: 150, currency: "GBP" });
  const page = await join("w1");
  await button(page, "Leave and get paid").click();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(button(page, "Leave and get paid")).toBeFocused();
  await expectOnline(server, 1);

  await button(page, "Leave and get paid").click();
  await button(page, "Yes, leave").click();
  await expectText(page, "You chose to leave");
  const stay = await server.api.getReceipt({ code: await figure(page, "Receipt code").textContent() });
  expect(stay).toMatchObject({ workerId: "w1", endReason: "left" });
  await expect(figure(page, "Wait pay")).toHaveText(`£${(stay.payCents / 100).toFixed(2)}`);
  expect(await secondsOn(figure(page, "Time waited"))).toBe(Math.floor(stay.seconds));
  await expect(figure(page, "Reward")).toHaveText("£1.50");
  await expect(figure(page, "Total")).toHaveText(`£${((stay.payCents + 150) / 100).toFixed(2)}`);
  await expectAccessible(page);

  await page.reload();
  await expect(figure(page, "Receipt code")).toHaveText(stay.code);
  expect(await staysOf(server, "w1")).toHaveLength(1);
});

test("a break stops alerts and pay until the worker ends it", async ({ server, join, fire }) => {
  const page = await join("w1");
  await button(page, "Take a break").click();
  await expectHeading(page, "You are on a break");
  const [{ seconds }] = await staysOf(server, "w1");
  await fire();
  await expectAccessible(page);
  await expect.poll(() => secondsOn(page.getByRole("timer"))).toBeLessThan(599);
  expect(await secondsOn(figure(page, "Time waited"))).toBe(Math.floor(seconds));
  await expect(page.getByRole("dialog")).toBeHidden();

  await button(page, "End my break").click();
  await expect(page.getByRole("dialog", { name: "A task is ready" })).toBeVisible();
});

test("a browser clock ten minutes wrong changes no countdown and no pay", async ({ server, settings, join, fire }) => {
  await settings({ alertSeconds: 100 });
  for (const [workerId, offMs] of [
    ["fast", 600_000],
    ["slow", -600_000],
  ]) {
    const page = await join(workerId, {
      before: (page) =>
        page.addInitScript((offMs) => {
          const { now } = Date;
          globalThis.Date = class extends Date {
            static now = () => now() + offMs;
            constructor(...args) {
              super(...(args.length > 0 ? args : [now() + offMs]));
            }
          };
        }, offMs),
    });
    const sent = await fire({ workerIds: [workerId] });
    const left = await secondsOn(page.getByRole("timer"));
    expect(left).toBeGreaterThan(0);
    expect(left).toBeLessThanOrEqual(100);
    await server.api.cancelFire(sent);

    await expect.poll(() => secondsOn(figure(page, "Time waited"))).toBeGreaterThan(0);
    const shown = {
      seconds: await secondsOn(figure(page, "Time waited")),
      cents: await centsOn(figure(page, "Earned")),
    };
    const [stay] = await staysOf(server, workerId);
    expect(stay.seconds).toBeLessThan(600);
    expect(shown.seconds).toBeLessThanOrEqual(stay.seconds);
    expect(shown.cents).toBeLessThanOrEqual(stay.payCents);
  }
});

test("markup in ids, task names and instructions stays text", async ({ server, join }) => {
  const [workerId, task] = [`O'Brién "<img src=x onerror=alert(1)>"`, `l'été <script>alert(2)</script> & co`];
  await server.api.createTask({ name: task, instructions: "<img src=x onerror=alert(3)> [x](javascript:alert(4))" });
  const page = await join(workerId, { task });
  await expectText(page, task);
  await expectText(page, "<img src=x onerror=alert(3)> [x](javascript:alert(4))");
  await server.api.dismiss({ task });
  await expect(figure(page, "Worker id")).toHaveText(workerId);
  await expect(figure(page, "Task")).toHaveText(task);
});

/** The round trips and bytes that a page took to connect, or to load. All that its HTML names is fetched at once. */
async function trafficOf(page) {
  const { redirects, document, resources } = await page.evaluate(() => {
    const [navigation] = performance.getEntriesByType("navigation");
    const isNeeded = ({ responseEnd }) => responseEnd <= (globalThis.connectedAtMs ?? navigation.loadEventStart);
    const resources = performance.getEntriesByType("resource").filter(isNeeded);
    return JSON.parse(JSON.stringify({ redirects: navigation.redirectCount, document: navigation, resources }));
  });
  const html = await (await fetch(page.url())).text();
  const later = resources.filter(({ name }) => !html.includes(new URL(name).pathname));
  // The page and its files each need a new connection, and then a request.
  const roundTrips = 4 + redirects + later.length;
  return { roundTrips, bytes: [document, ...resources].reduce((sum, { transferSize }) => sum + transferSize, 0) };
}

// It counts and does not time. `npm run bench -- --parts link` times the same on a link that is really slow.
test('on a slow link, "Connected" comes within 1.5× of the time of a bare page that opens one socket', async ({
  visit,
  join,
}, { annotations }) => {
  const msOf = ({ roundTrips, bytes }) => roundTrips * SLOW_LINK.roundTripMs + bytes / SLOW_LINK.bytesPerMs;
  const bare = await trafficOf(await visit(BARE_PAGE));
  const waiting = await trafficOf(await join("w1", { before: (page) => page.addInitScript(noteConnected) }));
  annotations.push({ type: "traffic", description: JSON.stringify({ bare, waiting }) });
  const oneSocket = { roundTrips: 2, bytes: 0 };
  expect(waiting.bytes).toBeGreaterThan(bare.bytes);
  expect(msOf(waiting) / (msOf(bare) + msOf(oneSocket))).toBeLessThanOrEqual(1.5);
});
