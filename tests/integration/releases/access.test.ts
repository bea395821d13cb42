import { describe, expect, test } from "vitest";
import { createClient } from "../../../lib/client/index.ts";
import { formatsFrom } from "../../releases/records.ts";
import { TASK_URL } from "../../support/site.ts";
import { upgraded } from "./setup.ts";

const FORBIDDEN = { code: "forbidden" };

async function withKey(format, name) {
  const study = await upgraded(format);
  return { ...study, key: createClient({ url: study.server.url, token: study.recorded.limitedKeys[name] }) };
}

describe.each(formatsFrom(2))("after an upgrade from %s", (format) => {
  test("a key for one task reaches that task and no other", async () => {
    const { key } = await withKey(format, "oneTask");

    expect((await key.listTasks()).items.map(({ name }) => name)).toEqual(["lobby"]);
    expect((await key.pause({ task: "lobby" })).paused).toBe(true);
    await expect(key.getTask({ task: "study" })).rejects.toMatchObject(FORBIDDEN);
  });

  test("a key that may not pay reads what is owed, and cannot pay it", async () => {
    const { key } = await withKey(format, "cannotPay");

    expect((await key.getPay({ task: "lobby" })).owedCents).toBeGreaterThan(0);
    await expect(key.createPayout({ task: "lobby" })).rejects.toMatchObject(FORBIDDEN);
    await expect(key.grantReward({ task: "lobby", workerId: "dropout-buyer" })).rejects.toMatchObject(FORBIDDEN);
  });

  test("a key's daily cap counts what it had spent and what its open ask holds", async () => {
    const { api, recorded, key } = await withKey(format, "capped");
    const committedCents = async () => (await key.getServer()).you.committedCents;
    const fire = (count) => key.fire({ task: "questions", url: TASK_URL, count, track: true });

    // Of its 100 cents, two answers took 24 and the open ask holds 36. A seat costs 12.
    expect(await committedCents()).toBe(60);
    await expect(fire(4)).rejects.toMatchObject({ code: "over_budget", message: expect.stringContaining("daily cap") });
    await fire(3);
    expect(await committedCents()).toBe(96);

    await api.answer({ seatToken: recorded.seatTokens.answering, answer: "No" });
    await api.clearFires({ task: "questions" });
    expect(await committedCents()).toBe(48);
  });

  test("a console session that was signed out stays so", async () => {
    const { server, recorded } = await upgraded(format, { env: { RETAINER_ADMIN_TOKEN: "" } });
    const statusWith = async (cookie) =>
      (await server.request("/api/keys", { token: null, headers: { cookie } })).status;

    expect([await statusWith(recorded.cookie), await statusWith(recorded.signedOutCookie)]).toEqual([200, 401]);
  });
});
