import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { CONFIG_NAMES } from "../../lib/support/config.ts";
import { Site, TEST_ENV } from "./site.ts";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** This machine's environment, without any settings of the product that a developer has exported. */
export function cleanEnv(env = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !CONFIG_NAMES.includes(name) && name !== "NODE_ENV");
  return { ...Object.fromEntries(inherited), ...env };
}

/** Starts a program, and collects what it prints. */
export function launch([program, ...args], { env, cwd } = {}) {
  const child = spawn(program, args, { env: cleanEnv(env), cwd, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  return { child, output, exited: once(child, "close").then(([code]) => ({ code, ...output })) };
}

/** The production build in a process of its own, on the real clock. */
export class ServerProcess extends Site {
  /** Rejects, with the exit `code`, `stdout` and `stderr` on the error, if the server does not come up. */
  static async start(env, { command = [process.execPath, CLI], cwd } = {}) {
    const launched = launch(command, { env: { ...TEST_ENV, ...env }, cwd });
    const url = await new Promise((resolve, reject) => {
      launched.child.stdout.on("data", () => {
        const match = /running on (\S+)\n/.exec(launched.output.stdout);
        if (match) resolve(match[1]);
      });
      launched.exited.then((end) => reject(Object.assign(new Error(`The server did not start: ${end.stderr}`), end)));
    });
    return Object.assign(new ServerProcess(url), launched, { env, options: { command, cwd } });
  }

  signal(name) {
    this.child.kill(name);
    return this.exited;
  }

  stop() {
    this.closeSockets();
    return this.signal("SIGKILL");
  }

  /** Ends the process with a signal, unless it has ended, and starts another on its database and port. */
  async restart(signal = "SIGKILL") {
    await this.signal(signal);
    const next = await ServerProcess.start({ ...this.env, PORT: new URL(this.url).port }, this.options);
    Object.assign(this, { child: next.child, output: next.output, exited: next.exited });
  }
}
