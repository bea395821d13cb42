import { pino, type DestinationStream, type Logger } from "pino";
import type { Config } from "./config.ts";

/** Only these parts of an error are logged: drivers hang queries, headers and passwords on the rest. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  return { name, message, stack, ...(cause instanceof Error && { cause: describeError(cause) }) };
}

/** JSON lines on standard error. Requests are logged by their route's pattern, because real URLs hold tokens. */
export function createLog(config: Config, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level: config.RETAINER_LOG_LEVEL,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    destination,
  );
}
