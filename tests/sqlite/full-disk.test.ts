import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { startProcess } from "../support/cli.ts";
import { testDatabase } from "../support/server.ts";

// A limit of zero on the size of the server's files makes each of its writes fail, as they do on a full disk.
const limitFileSize = (server, bytes) => execFileSync("prlimit", [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);

test.runIf(process.platform === "linux")(
  "while the disk is full requests get 503 and sockets close; then all goes on, and nothing is lost",
  async () => {
    const server = await startProcess({ DATABASE_URL: testDatabase().url });
    const [seated, waiting] = await server.workers(2);
    const fire = await server.fire({ count: 2 });
    const seat = await seated.accept();

    limitFileSize(server, 0);
    expect(await waiting.claim(fire.id)).toMatchObject({ error: { code: "unavailable" } });
    await expect(server.fire()).rejects.toMatchObject({ status: 503, code: "unavailable" });
    await expect(server.api.createTask({ name: "new" })).rejects.toMatchObject({ status: 503 });
    expect(await waiting.next("disconnect")).toBe("transport close");
    expect((await server.request("/api/health")).status).toBe(503);

    limitFileSize(server, "unlimited");
    await expect.poll(async () => (await server.request("/api/health")).status).toBe(200);
    expect(await (await server.connect(seated.token)).claim(fire.id)).toEqual(seat);
    expect(await (await server.connect(waiting.token)).accept()).toMatchObject({ outcome: "sent" });
    expect((await server.api.listFires({ task: "default" })).items).toMatchObject([{ state: "filled", sent: 2 }]);
  },
);
