import { CommanderError } from "commander";
import { RetainerError } from "../client/index.ts";
import { Refusal } from "../contract/errors.ts";
import { isOutage } from "../store/errors.ts";
import { causeOf, SetupError } from "../support/setup-error.ts";

export const EXIT = { done: 0, setup: 1, usage: 2, unavailable: 3, refused: 4, incomplete: 5 } as const;

export const EXIT_CODES_HELP = `
Settings come from the environment, such as PORT, HOST, PUBLIC_URL and DATABASE_URL.

Exit codes:
  ${EXIT.done}  done
  ${EXIT.setup}  a setting, the database or a file needs mending
  ${EXIT.usage}  the command or one of its values is wrong
  ${EXIT.unavailable}  the server cannot be reached, or cannot answer now
  ${EXIT.refused}  the server refused
  ${EXIT.incomplete}  a fire that was waited for ended unfilled, or an ask unanswered`;

interface Failure {
  exitCode: number;
  code: string;
  message: string;
}

function failureOf(error: unknown): Failure | undefined {
  if (error instanceof CommanderError) {
    return { exitCode: EXIT.usage, code: "invalid_request", message: error.message.replace(/^error: /, "") };
  }
  if (error instanceof RetainerError || error instanceof Refusal) {
    const { code, message } = error;
    const exitCode = code === "invalid_request" ? EXIT.usage : code === "unavailable" ? EXIT.unavailable : EXIT.refused;
    return { exitCode, code, message };
  }
  const setup = { exitCode: EXIT.setup, code: "setup" };
  if (error instanceof SetupError) return { ...setup, message: error.message };
  // The system's and the databases' own errors: a full disk, a missing right, a lost connection.
  if (isOutage(error) || (error instanceof Error && "severity" in error)) {
    return { ...setup, message: `Could not finish: ${causeOf(error)}.` };
  }
  return undefined;
}

/** Prints one line and returns the exit code. A fault in this program is thrown on, to keep its stack. */
export function reportFailure(error: unknown, json: boolean): number {
  // Commander throws after it has shown the help or the version, too.
  if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
  const failure = failureOf(error);
  if (!failure) throw error;
  const { exitCode, code, message } = failure;
  if (json) console.log(JSON.stringify({ error: { code, message } }));
  if (!(error instanceof CommanderError)) console.error(message);
  return exitCode;
}
