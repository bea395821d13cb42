import { beforeEach, describe, expect, test } from "vitest";
import { deploy } from "../../support/deployment.ts";
import { needProgram } from "../../support/programs.ts";
import { ADMIN_TOKEN, paramsOf, TASK_URL } from "../../support/site.ts";

describe.each(["caddy", "nginx"])("behind the manual's %s", (proxy) => {
  beforeEach(({ skip }) => void needProgram(proxy, skip));

  test("workers go over WebSocket and long-polling, and no token is logged", async () => {
    const site = await deploy(proxy, 1);
    const workers = [await site.worker("w1", "websocket"), await site.worker("w2", "polling")];
    const signIn = await site.send(`/sign-in?token=${ADMIN_TOKEN}`);
    const [cookie] = signIn.headers["set-cookie"];
    expect(cookie).toContain("Secure");
    const headers = { cookie: cookie.split(";")[0], origin: site.url };
    expect((await site.send("/trigger?task=default", { headers })).status).toBe(200);

    const body = JSON.stringify({ url: TASK_URL, count: 2, track: true });
    expect((await site.send("/api/tasks/default/fires", { headers, body })).status).toBe(201);
    const replies = await Promise.all(workers.map((worker) => worker.accept()));
    expect(replies).toMatchObject([{ outcome: "sent" }, { outcome: "sent" }]);
    const { seatToken } = paramsOf(replies[0].url);
    const finished = await site.send(`/api/seats/${seatToken}/finish`, { body: '{"outcome": "completed"}' });
    expect(JSON.parse(finished.text).url).toContain(`${site.url}/receipt`);

    const plain = await fetch(`${site.httpUrl}/sign-in?token=${ADMIN_TOKEN}`, { redirect: "manual" });
    expect(plain.headers.get("location")).toBe(`https://127.0.0.1/sign-in?token=${ADMIN_TOKEN}`);
    await site.processes[0].signal("SIGTERM");
    expect((await site.send(`/retainer/php/banWID.php?token=${ADMIN_TOKEN}`)).status).toBe(502);
    await expect.poll(site.logs).toMatch(/banWID.php 502|"status":502/);
    for (const secret of [ADMIN_TOKEN, seatToken]) expect(site.logs()).not.toContain(secret);
  });

  test("rate limits see each worker's own address, and a large list gets through", async () => {
    const site = await deploy(proxy, 1, { RETAINER_JOINS_PER_MINUTE: "1" });
    const join = async (from, headers) => (await site.send("/join?workerId=w1", { from, headers })).status;

    expect([await join("127.0.0.2"), await join("127.0.0.3")]).toEqual([303, 303]);
    expect(await join("127.0.0.2", { "x-forwarded-for": "127.0.0.4" })).toBe(429);
    const upload = {
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
      body: `workerId,note\nw9,${"x".repeat(2e6)}\n`,
    };
    expect(await site.send("/api/bans", upload)).toMatchObject({ text: '{"banned":["w9"]}' });
  });
});
