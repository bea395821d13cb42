import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Command } from "commander";
import { createClient } from "../../client/index.ts";
import { parseInput } from "../../contract/errors.ts";
import { wholeNumber } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";
import { DEFAULT_TASK } from "../../contract/stays.ts";
import type { RunningServer } from "../../server/server.ts";
import { rememberLocalUrl } from "../../store/server/contact.ts";
import { readConfig, type Config } from "../../support/config.ts";
import { counted, print } from "../output.ts";
import { askedToStop } from "../stopping.ts";

export function addServeCommands(program: Command): void {
  program
    .command("serve")
    .description("run the server (the default command)")
    .option("--dev", "compile pages as they are edited, in a checkout")
    .action(serve);
  program
    .command("demo")
    .description("run a throwaway server with simulated workers to fire")
    .option("--workers <count>", "how many", "5")
    .action(demo);
}

/** Serves until it is asked to stop. */
async function runServer(
  config: Config,
  dev: boolean,
  announce: (server: RunningServer) => Promise<void>,
): Promise<void> {
  const stopRequest = askedToStop();
  const { startServer } = await import("../../server/server.ts");
  const server = await startServer(config, { dev });
  try {
    await announce(server);
    await stopRequest;
  } finally {
    await server.stop();
  }
}

function workerLink({ core }: RunningServer, task: string): string {
  return `${core.links.publicUrl}/join?task=${encodeURIComponent(task)}&workerId=test-worker`;
}

function signInLink({ core }: RunningServer, query: Record<string, string>): string {
  return Object.assign(new URL("/sign-in", core.links.publicUrl), { search: new URLSearchParams(query) }).href;
}

function printLinks(command: Command, links: { url: string; consoleUrl: string; workerUrl: string }, more = ""): void {
  const words = `Retainer is running on ${links.url}
  Console:     ${links.consoleUrl}
  Worker link: ${links.workerUrl}${more}`;
  print(command, links, words);
}

async function serve({ dev = false }: { dev?: boolean }, command: Command): Promise<void> {
  const config = readConfig(process.env);
  await runServer(config, dev, async (server) => {
    await rememberLocalUrl(server.core.db, server.localUrl);
    // A token that the operator set is theirs to keep out of logs.
    const consoleUrl = signInLink(server, config.RETAINER_ADMIN_TOKEN ? {} : { token: server.adminToken });
    printLinks(command, { url: server.localUrl, consoleUrl, workerUrl: workerLink(server, DEFAULT_TASK) });
  });
  // Next keeps timers and watchers that nothing can close.
  process.exit();
}

async function demo(options: { workers: string }, command: Command): Promise<void> {
  const count = parseInput(wholeNumber(0, LIMITS.simulatedWorkers), options.workers, "--workers");
  const folder = mkdtempSync(path.join(tmpdir(), "retainer-demo-"));
  try {
    // No other setting is taken over, so a demo cannot touch real data or spend real money.
    const { PORT, HOST, PUBLIC_URL, RETAINER_LOG_LEVEL } = process.env;
    const DATABASE_URL = `file:${path.join(folder, "demo.db")}`;
    await runServer(readConfig({ PORT, HOST, PUBLIC_URL, RETAINER_LOG_LEVEL, DATABASE_URL }), false, async (server) => {
      const { localUrl: url, adminToken: token } = server;
      const { task, sampleTaskUrl } = await createClient({ url, token }).simulate({ count });
      const consoleUrl = signInLink(server, { token, next: `/trigger?task=${encodeURIComponent(task)}` });
      const advice = `

${counted(count, "simulated worker")} waiting. Open the console, and fire some at ${sampleTaskUrl}
Open the worker link to wait among them. Ctrl-C stops the demo, and nothing is kept.`;
      printLinks(command, { url, consoleUrl, workerUrl: workerLink(server, task) }, advice);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  process.exit();
}
