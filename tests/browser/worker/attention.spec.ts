import { accept, button, expect, expectHeading, expectText, test } from "./fixtures.ts";

/** Records what the page plays and shows, and lets it happen. */
async function watchAttention(page, seen) {
  await page.exposeFunction("record", (kind, value) => void seen[kind].push(value));
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      record("notes", this.context.state);
      start.call(this, when);
    };
    globalThis.Notification = class extends Notification {
      constructor(title, options) {
        super(title, options);
        record("shown", title);
      }
      close() {
        record("closed", this.title);
        super.close();
      }
    };
  });
}

/** A headless browser's tabs never hide, so this does what hiding does to a page: no frames, and timers that crawl. */
function hide(page) {
  return page.evaluate(() => {
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: "hidden" } });
    globalThis.requestAnimationFrame = () => 0;
    for (const name of ["setTimeout", "setInterval"]) {
      const set = globalThis[name];
      globalThis[name] = (callback, ms = 0, ...args) => set(callback, Math.max(ms, 60_000), ...args);
    }
    document.dispatchEvent(new Event("visibilitychange"));
  });
}

async function joinWatched(join, permissions = ["notifications"]) {
  const seen = { notes: [], shown: [], closed: [] };
  const page = await join("w1", { permissions, before: (page) => watchAttention(page, seen) });
  await button(page, "Turn on alerts").click();
  await expectText(page, "Sound is on.");
  await expect.poll(() => seen.notes).toEqual(["running", "running", "running"]);
  return { page, seen };
}

test("one button tests sound and notifications, and an alert uses both and flashes the title", async ({
  server,
  join,
  fire,
}) => {
  const { page, seen } = await joinWatched(join);
  await expectText(page, "Notifications are on.");
  expect(await page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);

  const sent = await fire();
  for (const mark of ["🔔", "👉"])
    await page.waitForFunction((title) => document.title === title, `${mark} A task is ready`);
  await expect.poll(() => seen.notes.length).toBeGreaterThan(3);
  expect(seen.shown).toEqual(["Notifications are on", "A task is ready"]);

  await server.api.cancelFire(sent);
  await expect(page).toHaveTitle("Waiting · Retainer");
  await expect.poll(() => seen.closed).toEqual(["A task is ready"]);

  await server.api.dismiss({ task: "default" });
  await expect(page).toHaveTitle("Your wait has ended · Retainer");
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(0);
});

test("a worker whose browser refuses notifications is told, and still gets alerts", async ({ join, fire }) => {
  const { page, seen } = await joinWatched(join, []);
  await expectText(page, "does not allow notifications here");
  await fire();
  await accept(page);
  await expectHeading(page, "The task");
  expect(seen.shown).toEqual([]);
});

test("a hidden page rings, passes on news, and goes to an instant task, all without its timers", async ({
  server,
  join,
  fire,
}) => {
  const { page, seen } = await joinWatched(join);
  await hide(page);
  const sent = await fire();
  await expect(page).toHaveTitle("🔔 A task is ready");
  await expect.poll(() => seen.notes.length).toBe(6);
  await server.api.cancelFire(sent);
  await server.api.announce({ task: "default", message: "Five more minutes." });
  await expect.poll(() => seen.shown.slice(1)).toEqual(["A task is ready", "Message from the requester"]);

  await fire({ mode: "instant" });
  await expectHeading(page, "The task");
});

test("a hidden page tells its worker when pay has stopped", async ({ server, join }) => {
  const { page, seen } = await joinWatched(join);
  await hide(page);
  await server.api.dismiss({ task: "default" });
  await expect.poll(() => seen.shown.at(-1)).toBe("Your wait has ended");
});
