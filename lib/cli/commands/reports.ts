import { createWriteStream } from "node:fs";
import path from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Option, type Command } from "commander";
import type { Client, TaskView } from "../../client/index.ts";
import { parseInput, Refusal } from "../../contract/errors.ts";
import { taskName, workerId } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";
import { serverCommand, withServer } from "../connection.ts";
import { writeWhole } from "../files.ts";
import { columns, counted, money, print, wantsJson } from "../output.ts";
import { withProgress, type Report } from "../progress.ts";

const TABLES = ["pay", "participants", "seats"] as const;

interface ExportOptions {
  table: (typeof TABLES)[number];
  pseudonyms?: true;
  output?: string;
}

export function addReportCommands(program: Command): void {
  serverCommand(program, "status [task]", "show who is waiting, in every task or in one").action(status);
  serverCommand(program, "wait-time <worker-id>", "show a worker's latest wait, and their totals").action(waitTime);
  serverCommand(program, "export <task>", "write a task's pay.csv, participants.csv or seats.csv")
    .addOption(new Option("--table <name>", "which of them").choices(TABLES).default("pay"))
    .option("--pseudonyms", "in place of workers' ids, for sharing")
    .option("-o, --output <file>", "in place of standard output")
    .action(exportTable);
}

async function allTasks(client: Client): Promise<TaskView[]> {
  const tasks: TaskView[] = [];
  for (;;) {
    const { items } = await client.listTasks({ offset: tasks.length, limit: LIMITS.pageSize });
    tasks.push(...items);
    if (items.length < LIMITS.pageSize) return tasks;
  }
}

function statusRow(task: TaskView): string[] {
  const counts = [task.online, task.inTutorial, task.onBreak, task.away, task.queued].map(String);
  const state = task.closed ? "closed" : task.paused ? "paused" : "open";
  return [task.name, state, ...counts, money(task.spend.earnedCents, task.currency)];
}

function status(typedTask: string | undefined, _options: object, command: Command): Promise<void> {
  const task = parseInput(taskName.optional(), typedTask, "task");
  return withServer(command, async (client, url) => {
    await client.health();
    const tasks = task === undefined ? await allTasks(client) : [await client.getTask({ task })];
    const heading = ["Task", "State", "Online", "In tutorial", "On break", "Away", "Fires queued", "Earned"];
    const table =
      tasks.length > 0 ? columns([heading, ...tasks.map(statusRow)]) : "No tasks yet. Make one in the console.";
    print(command, { url, tasks }, `Retainer at ${url} is healthy.\n\n${table}`);
  });
}

function waitTime(typedId: string, _options: object, command: Command): Promise<void> {
  const id = parseInput(workerId, typedId, "worker-id");
  return withServer(command, async (client) => {
    const wait = await client.getWaitTime({ workerId: id });
    const { stays, seconds, payCents } = wait.totals;
    const earned = Object.entries(payCents).map(([currency, cents]) => money(cents, currency));
    const words = `${wait.workerId} ${wait.final ? "waited" : "is still waiting, so far"} ${wait.seconds} s \
in ${wait.task}, for ${money(wait.payCents, wait.currency)}.
In all: ${counted(stays, "stay")}, ${seconds} s, ${earned.join(" and ")}.`;
    print(command, wait, words);
  });
}

function exportTable(typedTask: string, { table, pseudonyms, output }: ExportOptions, command: Command): Promise<void> {
  const task = parseInput(taskName, typedTask, "task");
  if (pseudonyms && table === "pay") {
    throw new Refusal("invalid_request", "--pseudonyms: needs --table participants or --table seats.");
  }
  if (output === undefined && wantsJson(command)) {
    throw new Refusal("invalid_request", "--json: needs --output, since standard output would hold the CSV.");
  }
  return withServer(command, async (client) => {
    const response = await (table === "pay"
      ? client.exportPay({ task })
      : (table === "seats" ? client.exportSeats : client.exportParticipants)({ task, pseudonyms }));
    if (output === undefined) return download(response, process.stdout, () => undefined);
    const file = path.resolve(output);
    const bytes = await writeWhole(file, (draft) =>
      withProgress("Exporting", (report) => download(response, createWriteStream(draft), report)),
    );
    print(command, { file, bytes }, `Wrote ${file} (${counted(bytes, "byte")}).`);
  });
}

function download({ body }: Response, destination: Writable, report: Report): Promise<void> {
  return pipeline(async function* () {
    let bytes = 0;
    for await (const chunk of body ?? []) {
      report((bytes += chunk.length));
      yield chunk;
    }
  }, destination);
}
