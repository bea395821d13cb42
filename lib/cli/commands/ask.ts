import { randomUUID } from "node:crypto";
import type { Command } from "commander";
import { type AskView, type Client, RetainerError } from "../../client/index.ts";
import { askRequest } from "../../contract/asks.ts";
import { parseInput } from "../../contract/errors.ts";
import { taskName } from "../../contract/fields.ts";
import { awaitAsk, placeAsk } from "../asking.ts";
import { explained, keyOnly, serverCommand, withServer } from "../connection.ts";
import { EXIT } from "../failure.ts";
import { collect } from "../options.ts";
import { columns, counted, money, print } from "../output.ts";
import { withProgress } from "../progress.ts";
import { interruption } from "../stopping.ts";

interface AskOptions {
  count: string;
  choice?: string[];
  image?: string;
  agree?: string;
  spare?: string;
  deadline?: string;
  idempotencyKey?: string;
}

export function addAskCommands(program: Command): void {
  serverCommand(program, "ask <task> <question>", "put a question to waiting workers, and print their answers")
    .option("-n, --count <count>", "how many answers", "1")
    .option("-c, --choice <text>", "a choice (repeatable); without any, the answers are free text", collect)
    .option("--image <address>", "a picture to show with it")
    .option("--agree <count>", "finish as soon as this many answers match")
    .option("--spare <count>", "ask this many more, so that a slow worker delays nothing")
    .option("--deadline <seconds>", "finish then with what there is (default: 120)")
    .option("--idempotency-key <key>", "repeating the command with the same key asks only once")
    .action(ask);
  serverCommand(
    program,
    "mcp",
    "let an AI agent ask, by the Model Context Protocol on standard input and output",
  ).action(async (_options, command: Command) => {
    const server = keyOnly(command);
    (await import("../mcp.ts")).serveMcp(server);
  });
}

function ask(typedTask: string, prompt: string, options: AskOptions, command: Command): Promise<void> {
  const task = parseInput(taskName, typedTask, "task");
  const { count, choice: choices, image: imageUrl, agree, spare, deadline: deadlineSeconds } = options;
  const { idempotencyKey = randomUUID() } = options;
  const request = parseInput(askRequest, { prompt, choices, imageUrl, count, agree, spare, deadlineSeconds }, "ask");
  return withServer(command, async (client, url) => {
    const stopped = interruption();
    let result: AskView;
    try {
      const placed = await placeAsk(client, { task, ...request }, idempotencyKey);
      for (const warning of placed.warnings) console.error(warning);
      result = await follow(client, placed, stopped);
    } catch (thrown) {
      const error = explained(thrown, url);
      if (error instanceof RetainerError && error.code === "unavailable")
        error.message += ` To find this ask and pay only once, repeat the command with --idempotency-key ${idempotencyKey}`;
      throw error;
    }
    if (stopped.aborted)
      console.error(
        `It takes no more workers. To see any later answers, repeat the command with --idempotency-key ${idempotencyKey}`,
      );
    print(command, result, describe(result));
    if (result.ending !== "answered") process.exitCode = EXIT.incomplete;
  });
}

/** An ask that is interrupted is cancelled, since nobody is left to read its answers. */
async function follow(client: Client, { id }: AskView, stopped: AbortSignal): Promise<AskView> {
  try {
    return await withProgress(`Ask ${id}`, async (report) => {
      for (;;) {
        const view = await awaitAsk(client, id, 1, stopped);
        if (view.state === "finished") return view;
        report(view.answers.length, view.count);
      }
    });
  } catch (error) {
    if (!stopped.aborted) throw error;
    await client.cancelFire({ id });
    return client.getAsk({ id });
  }
}

/** A worker's words must not steer the terminal. */
function plain(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, " ");
}

function describe({ id, ending, reason, choices, tally, answers, costCents, currency }: AskView): string {
  const rows = choices
    ? choices.map((choice) => [String(tally[choice]), choice])
    : answers.map(({ afterMs, answer }) => [`${(afterMs / 1_000).toFixed(1)} s`, plain(answer ?? "(erased)")]);
  const simulated = answers.filter((answer) => answer.simulated).length;
  const got = counted(answers.length, "answer") + (simulated > 0 ? ` (${simulated} simulated)` : "");
  const summary = `Ask ${id}: ${ending ?? "open"}, ${got} for ${money(costCents, currency)}. ${reason ?? ""}`;
  return `${summary.trim()}\n${columns(rows)}`.trim();
}
