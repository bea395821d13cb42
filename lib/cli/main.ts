#!/usr/bin/env node
import { Command } from "commander";
import { VERSION } from "../support/package.ts";
import { addAskCommands } from "./commands/ask.ts";
import { addDataCommands } from "./commands/data.ts";
import { addPoolCommands } from "./commands/pool.ts";
import { addReportCommands } from "./commands/reports.ts";
import { addServeCommands } from "./commands/serve.ts";
import { EXIT_CODES_HELP, reportFailure } from "./failure.ts";

const program = new Command("crowd-retainer")
  .description("Keeps paid crowd workers waiting, sends them to a task when you fire, and pays them for the wait.")
  .version(VERSION)
  .option("--json", "print the result, or the error, as JSON")
  .configureHelp({ showGlobalOptions: true })
  .addHelpText("after", EXIT_CODES_HELP)
  .exitOverride();

addServeCommands(program);
addPoolCommands(program);
addAskCommands(program);
addReportCommands(program);
addDataCommands(program);

// A reader such as `head` may stop early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const args = process.argv.slice(2);
// Commander's own default command would take a misspelt command for its argument, and suggest nothing.
const serves = args.every((arg) => arg.startsWith("-") && arg !== "--help" && arg !== "-h");
try {
  await program.parseAsync(serves ? ["serve", ...args] : args, { from: "user" });
} catch (error) {
  process.exit(reportFailure(error, args.includes("--json")));
}
