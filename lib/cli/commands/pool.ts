import { Option, type Command } from "commander";
import type { Client, FireView } from "../../client/index.ts";
import { parseInput } from "../../contract/errors.ts";
import { taskName } from "../../contract/fields.ts";
import { fireRequest } from "../../contract/fires.ts";
import { serverCommand, withServer } from "../connection.ts";
import { EXIT } from "../failure.ts";
import { collect } from "../options.ts";
import { counted, print } from "../output.ts";
import { withProgress } from "../progress.ts";

type Milestone = "filled" | "finished";

interface FireOptions {
  count: string;
  mode: string;
  minCount?: string;
  expiresIn?: string;
  tag?: string[];
  worker?: string[];
  track?: true;
  wait?: true;
  idempotencyKey?: string;
}

export function addPoolCommands(program: Command): void {
  serverCommand(program, "fire <task> <task-url>", "send waiting workers to a URL")
    .option("-n, --count <count>", 'how many, or "all"', "1")
    .addOption(new Option("--mode <mode>", "how they go").choices(["race", "instant", "together"]).default("race"))
    .option("--min-count <count>", "with together: the smallest group that may go at the deadline")
    .option("--expires-in <seconds>", "how long to look for workers (default: 120)")
    .option("--tag <tag>", "only workers with this tag (repeatable)", collect)
    .option("--worker <id>", "only this worker (repeatable)", collect)
    .option("--track", "expect the task page to report an outcome")
    .option("--wait", "wait until the fire is filled, or with --track until it is finished")
    .option("--idempotency-key <key>", "repeating the command with the same key makes only one fire")
    .action(fire);
  serverCommand(program, "dismiss <task>", "pay waiting workers and let them go")
    .option("-n, --count <count>", 'how many of the longest-waiting, or "all"', "all")
    .option("--worker <id>", "only this worker (repeatable)", collect)
    .action(dismiss);
}

function fire(typedTask: string, url: string, options: FireOptions, command: Command): Promise<void> {
  const { count, mode, minCount, expiresIn, tag, worker, track, wait, idempotencyKey } = options;
  const task = parseInput(taskName, typedTask, "task");
  const fields = { url, count, mode, minCount, expiresInSeconds: expiresIn, tags: tag, workerIds: worker, track };
  const request = parseInput(fireRequest, fields, "fire");
  return withServer(command, async (client) => {
    const placed = await client.fire({ task, ...request }, { idempotencyKey });
    for (const warning of placed.warnings) console.error(warning);
    const result = wait ? await follow(client, placed, track ? "finished" : "filled") : placed;
    const reason = result.reason === null ? "" : ` ${result.reason}`;
    print(command, result, `Fire ${result.id}: ${result.state}, ${result.sent} of ${result.count} sent.${reason}`);
    if (wait && result.state !== "filled") process.exitCode = EXIT.incomplete;
  });
}

function follow(client: Client, { id }: FireView, until: Milestone): Promise<FireView> {
  return withProgress(`Fire ${id}`, async (report) => {
    for (;;) {
      const view = await client.getFire({ id, until, timeoutSeconds: 1 });
      if (until === "finished" ? view.finished : view.state !== "queued" && view.state !== "open") return view;
      report(until === "finished" ? view.completed : view.sent, Math.max(view.count, 1));
    }
  });
}

function dismiss(typedTask: string, options: { count: string; worker?: string[] }, command: Command): Promise<void> {
  const task = parseInput(taskName, typedTask, "task");
  return withServer(command, async (client) => {
    const result = await client.dismiss({ task, count: options.count, workerIds: options.worker });
    print(command, result, `Dismissed ${counted(result.dismissed, "worker")}, with pay for their wait.`);
  });
}
