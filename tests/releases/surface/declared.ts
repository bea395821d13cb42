import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { z } from "zod";
import { readTypes } from "./types.ts";

const SOCKET = "lib/contract/socket.ts";
const WEBHOOKS = "lib/contract/webhooks.ts";
const CLIENT = "lib/client/index.ts";

/** Each environment variable is tried with each of these, which shows whether it has become stricter. */
const SAMPLE_VALUES = [
  ...["0", "65535", "100000", "true", "off", "debug", "info", "warn", "error", "silent", "loopback,10.0.0.0/8"],
  ...["http://a.example/", "https://a.example/v1", "file:a.db", "postgres://a/b", "postgresql://a/b"],
];

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** The part of the surface that a checkout's source shows, with no server running. */
export async function declaredSurface(root) {
  const load = (file) => import(pathToFileURL(path.join(root, file)).href);
  const read = (file) => readFileSync(path.join(root, file), "utf8");
  const require = createRequire(path.join(root, "package.json"));
  const types = readTypes(root, [SOCKET, WEBHOOKS, CLIENT]);
  const { workerMessages, watchRequest, CONSOLE_NAMESPACE } = await load(SOCKET);
  const { endpoints } = await load("lib/contract/endpoints/index.ts");
  const { bin, exports } = require("./package.json");
  const eventsOf = (name) => types.schemaOf(SOCKET, name).properties;
  const inputOf = (schema) => schema.toJSONSchema({ io: "input" });

  return {
    access: mapValues(endpoints, ({ access }) => access),
    defaults: Object.fromEntries([
      ...Object.entries(endpoints).flatMap(([name, { query, body }]) => defaultsOf(name, query, body)),
      ...Object.entries({ ...workerMessages, watch: watchRequest }).flatMap((message) => defaultsOf(...message)),
    ]),
    workerMessages: mapValues(workerMessages, inputOf),
    workerReplies: eventsOf("WorkerReplies"),
    workerEvents: eventsOf("ServerToWorker"),
    consoleMessages: { [`${CONSOLE_NAMESPACE} watch`]: inputOf(watchRequest) },
    consoleEvents: eventsOf("ServerToConsole"),
    webhookEvents: byEventType(types.schemaOf(WEBHOOKS, "WebhookPayload")),
    errorCodes: (await load("lib/contract/errors.ts")).ERROR_STATUS,
    limits: { ...(await load("lib/contract/limits.ts")).LIMITS, ...(await load("lib/contract/pay.ts")).PAY_LIMITS },
    taskSettings: (await load("lib/contract/settings.ts")).DEFAULT_SETTINGS,
    environment: variablesOf(await load("lib/support/config.ts")),
    commands: commandsOf(await catchProgram(require("commander").Command, () => load("lib/cli/main.ts"))),
    exitCodes: (await load("lib/cli/failure.ts")).EXIT,
    package: { bin: Object.keys(bin), exports: Object.keys(exports) },
    client: {
      exports: types.namesIn(CLIENT),
      methods: Object.keys((await load(CLIENT)).createClient({ url: "" })),
    },
    seatScript: seatScriptOf(read("public/seat.js")),
    migrations: Object.fromEntries(
      readdirSync(path.join(root, "prisma"), { recursive: true })
        .filter((file) => file.endsWith("migration.sql"))
        .map((file) => file.replaceAll(path.sep, "/"))
        .sort()
        .map((file) => [
          file,
          createHash("sha256")
            .update(read(`prisma/${file}`))
            .digest("hex"),
        ]),
    ),
  };
}

/** A schema of inputs, and so OpenAPI, leaves out the default of any field that also takes its number as text. */
function defaultsOf(name, ...inputs) {
  // Once the OpenAPI document has named a schema, it would be written as a reference.
  const options = { io: "output", unrepresentable: "any", metadata: z.registry() };
  const find = (schema, at) => [
    ...("default" in schema ? [[at, schema.default]] : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([field, inner]) => find(inner, `${at}.${field}`)),
    ...[schema.items, schema.anyOf, schema.oneOf].flat().flatMap((inner) => (inner ? find(inner, at) : [])),
  ];
  return inputs.filter((input) => input?.toJSONSchema).flatMap((input) => find(input.toJSONSchema(options), name));
}

function byEventType({ anyOf }) {
  return Object.fromEntries(
    anyOf.flatMap(({ properties, ...rest }) =>
      properties.type.enum.map((type) => [type, { ...rest, properties: { ...properties, type: { const: type } } }]),
    ),
  );
}

function variablesOf({ CONFIG_NAMES, readConfig }) {
  const takes = (name, value) => {
    try {
      return readConfig({ [name]: value })[name] !== undefined;
    } catch {
      return false;
    }
  };
  const describe = (name) => ({
    default: readConfig({})[name] ?? null,
    takes: SAMPLE_VALUES.filter((value) => takes(name, value)),
  });
  return Object.fromEntries(CONFIG_NAMES.map((name) => [name, describe(name)]));
}

/** The command line runs as it is loaded, so it is stopped where it would read its arguments. */
async function catchProgram(Command, loadMain) {
  const { parseAsync } = Command.prototype;
  const programs = [];
  Command.prototype.parseAsync = async function () {
    programs.push(this);
  };
  await loadMain().finally(() => Object.assign(Command.prototype, { parseAsync }));
  return programs[0];
}

function commandsOf(program) {
  const flagOf = (option) => ({
    short: option.short,
    takesValue: option.required || option.optional,
    default: option.defaultValue,
    choices: option.argChoices,
    variable: option.envVar,
    repeatable: option.description.includes("repeatable") || undefined,
  });
  const describe = ({ registeredArguments, options }) => ({
    arguments: registeredArguments.map((argument) => ({ name: argument.name(), required: argument.required })),
    flags: Object.fromEntries(options.map((option) => [option.long, flagOf(option)])),
    requiredFlags: options.filter((option) => option.mandatory).map((option) => option.long),
  });
  return Object.fromEntries([program, ...program.commands].map((command) => [command.name(), describe(command)]));
}

function seatScriptOf(source) {
  const find = (node) =>
    ts.isPropertyAssignment(node) && node.name.text === "Retainer" ? node.initializer : ts.forEachChild(node, find);
  const members = find(ts.createSourceFile("seat.js", source, ts.ScriptTarget.Latest))?.properties ?? [];
  const matches = (pattern) => [...new Set([...source.matchAll(pattern)].map(([, name]) => name))];
  return {
    members: members.map(({ name }) => name.text),
    marks: matches(/\[(data-[\w-]+)\]/g),
    scriptData: matches(/dataset\.(\w+)/g),
  };
}
