import type { Command } from "commander";
import type { Client, TaskView } from "../../client/index.ts";
import { parseInput } from "../../contract/errors.ts";
import { taskName, workerId } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";
import { serverCommand, withServer } from "../connection.ts";
import { columns, counted, money, print } from "../output.ts";

export function addReportCommands(program: Command): void {
  serverCommand(program, "status [task]", "show who is waiting, in every task or in one").action(status);
  serverCommand(program, "wait-time <worker-id>", "show a worker's latest wait, and their totals").action(waitTime);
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
