import { beforeEach, expect, test } from "vitest";
import { shell } from "../../support/cli.ts";
import { postgresQuery } from "../../support/database.ts";
import { codeBlocks } from "../../support/docs.ts";
import { deploy } from "../../support/deployment.ts";
import { needProgram } from "../../support/programs.ts";
import { ADMIN_TOKEN, TASK_URL } from "../../support/site.ts";

const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };

beforeEach(({ skip }) => void needProgram("nginx", skip));

test("two processes behind the manual's nginx serve both transports, and are replaced in turn", async () => {
  const site = await deploy("nginx", 2);
  const stays = () => postgresQuery(`SELECT * FROM ${site.database.schema}."Stay" ORDER BY id`);
  const processesOf = async (transport) =>
    new Set((await stays()).flatMap((stay) => (stay.workerId.startsWith(transport) && stay.processId) || []));

  // The ports decide which address goes to which process, so workers come until each process has both kinds.
  const workers = [];
  for (const transport of ["websocket", "polling"]) {
    do workers.push(await site.worker(`${transport}${workers.length}`, transport, `127.0.0.${workers.length + 2}`));
    while ((await processesOf(transport)).size < 2);
  }
  const places = async () =>
    (await stays()).map(({ id, place, startedAt, endedAt }) => [id, place, startedAt, endedAt]);
  const before = await places();
  const allOnline = async () =>
    (await stays()).every((stay) => stay.connectionId) && workers.every(({ socket }) => socket.connected);

  for (const each of site.processes) {
    expect(await each.signal("SIGTERM")).toMatchObject({ code: 0 });
    await expect.poll(allOnline, { timeout: 60_000 }).toBe(true);
    await each.restart();
  }
  expect(await places()).toEqual(before);

  // A long-polling worker may still be moving back to their own process, and is then alerted again.
  for (const { socket } of workers) socket.on("alert", ({ fireId }) => socket.emit("claim", { fireId }, () => {}));
  const body = JSON.stringify({ url: TASK_URL, count: workers.length });
  const { id } = JSON.parse((await site.send("/api/tasks/default/fires", { headers, body })).text);
  const fire = JSON.parse((await site.send(`/api/fires/${id}?until=filled&timeoutSeconds=55`, { headers })).text);
  expect(fire).toMatchObject({ state: "filled", sent: workers.length });

  const ports = site.processes.map(({ url }) => new URL(url).port);
  const rolling = codeBlocks("docs/deploy.md", "sh")
    .find((block) => block.startsWith("for port in"))
    .replace("3000 3001", ports.join(" "));
  const { stdout } = await shell(rolling, { programs: { systemctl: 'echo "$@"' } });
  expect(stdout).toBe(ports.map((port) => `restart retainer@${port}\n{"ok":true}`).join(""));
}, 240_000);
