import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { HEARTBEAT } from "../../lib/server/realtime/server.ts";
import { newDatabase } from "../support/database.ts";
import { cleanEnv, CLI } from "../support/process.ts";
import { ADMIN_TOKEN, TEST_ENV } from "../support/site.ts";

const beside = (file) => fileURLToPath(new URL(file, import.meta.url));
const SCRIPTS = { floor: beside("floor-server.js"), polling: beside("polling-server.js") };

/** A server under measurement, in a process of its own: `floor`, `polling`, or the product on a kind of database. */
export class Target {
  agent = new Agent({ keepAlive: true, maxSockets: 100 });

  static async start(name, database = newDatabase(name === "postgresql" ? name : "sqlite")) {
    const flags = ["--expose-gc", "--import", new URL("probe.js", import.meta.url).href];
    if (process.env.PROFILE) flags.push("--cpu-prof", `--cpu-prof-dir=${process.env.PROFILE}`);
    const child = spawn(process.execPath, [...flags, SCRIPTS[name] ?? CLI], {
      env: cleanEnv({ ...TEST_ENV, DATABASE_URL: database.url, HEARTBEAT: JSON.stringify(HEARTBEAT) }),
      stdio: ["ignore", "pipe", "inherit", "ipc"],
    });
    const exited = once(child, "exit");
    const [line] = await Promise.race([once(child.stdout, "data"), exited]);
    const url = /running on (\S+)/.exec(line)?.[1];
    if (!url) throw new Error(`The ${name} server did not start`);
    const target = Object.assign(new Target(), { name, child, exited, url, database, isProduct: !SCRIPTS[name] });
    if (target.isProduct) await target.setBudget();
    return target;
  }

  async call(method, path, body) {
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
    const outgoing = request(this.url + path, { method, headers, agent: this.agent }).end(body && JSON.stringify(body));
    const [response] = await once(outgoing, "response");
    const reply = await json(response);
    if (reply.error) throw new Error(`${path}: ${reply.error.message}`);
    return reply;
  }

  /** Real studies have one, and it is checked at every entry and every commit. */
  async setBudget() {
    const isNew = (await this.call("GET", "/api/tasks")).total === 0;
    if (isNew) await this.call("POST", "/api/tasks", { name: "default" });
    await this.call("PATCH", "/api/tasks/default", { budgetCents: 2_000_000_000 });
  }

  fire(count, options) {
    return this.call("POST", "/api/tasks/default/fires", { url: "https://task.example/", count, ...options });
  }

  async ask(question) {
    this.child.send(question);
    return (await once(this.child, "message"))[0];
  }

  /** Milliseconds of processor time that the server uses in each second while `during` runs. */
  async cpuDuring(during) {
    const [started, before] = [performance.now(), await this.ask("cpu")];
    await during();
    return ((await this.ask("cpu")).cpuMs - before.cpuMs) / ((performance.now() - started) / 1_000);
  }

  async stop({ keepDatabase = false } = {}) {
    this.agent.destroy();
    this.child.disconnect();
    await this.exited;
    if (!keepDatabase) await this.database.remove();
  }
}
