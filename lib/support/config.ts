import { isIP } from "node:net";
import { z } from "zod";
import { parseInput } from "../contract/errors.ts";
import { httpUrl, line, wholeNumber } from "../contract/fields.ts";
import { causeOf, SetupError } from "./setup-error.ts";

const onOrOff = z.stringbool("must be true or false");
const secret = line(1_000).regex(/^[\x21-\x7e]+$/, "must be plain ASCII with no spaces");

function isProxy(entry: string): boolean {
  const [address = "", bits = "1"] = entry.trim().split("/");
  const version = isIP(address);
  if (version === 0) return ["loopback", "linklocal", "uniquelocal"].includes(entry.trim());
  return /^[1-9]\d*$/.test(bits) && Number(bits) <= (version === 4 ? 32 : 128);
}

const environment = z.object({
  PORT: wholeNumber(0, 65_535).default(3_000),
  HOST: line(255).default("127.0.0.1"),
  PUBLIC_URL: httpUrl
    .refine((url) => /^https?:\/\/[^/?#@]+\/?$/i.test(url), "must be a scheme and host alone, with no path")
    .optional(),
  DATABASE_URL: line(2_000)
    .regex(/^(file:.|postgres(ql)?:\/\/)/, "must start with file: or postgresql://")
    .default("file:./data/retainer.db"),
  RETAINER_ADMIN_TOKEN: secret.optional(),
  RETAINER_JOINS_PER_MINUTE: wholeNumber(0, 1e9).default(600),
  RETAINER_MAX_LINK_TASKS: wholeNumber(0, 100_000).default(100),
  RETAINER_OPEN_TIME_WAITED: onOrOff.default(false),
  RETAINER_TRUSTED_PROXIES: line(2_000)
    .refine((list) => list.split(",").every(isProxy), 'must be addresses or ranges with commas between, or "loopback"')
    .optional(),
  RETAINER_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "must be debug, info, warn, error or silent")
    .default("info"),
  PROLIFIC_API_TOKEN: secret.optional(),
  PROLIFIC_API_URL: httpUrl.default("https://api.prolific.com/api/v1"),
});

/** The settings of one process, under the names of their environment variables. */
export type Config = z.output<typeof environment>;

export const CONFIG_NAMES = Object.keys(environment.shape);

/** An empty variable counts as one that is not set. */
export function readConfig(env: Readonly<Record<string, string | undefined>>): Config {
  const given = Object.entries(env).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()] as const] : []));
  try {
    return parseInput(environment, Object.fromEntries(given), "environment");
  } catch (error) {
    throw new SetupError(causeOf(error));
  }
}

/** The address at which this machine reaches a server that listens on that host and port. */
export function localUrlOf({ HOST: host, PORT: port }: Pick<Config, "HOST" | "PORT">): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host;
  return `http://${reachable}:${port}`;
}
