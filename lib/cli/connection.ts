import { Option, type Command } from "commander";
import { createClient, RetainerError, type Client, type ClientOptions } from "../client/index.ts";
import { parseInput, Refusal } from "../contract/errors.ts";
import { httpUrl } from "../contract/fields.ts";
import { KEY_PREFIX } from "../contract/rights.ts";
import { readContact, type Contact } from "../store/server/contact.ts";
import { openDatabase } from "../store/open.ts";
import { localUrlOf, readConfig, type Config } from "../support/config.ts";
import { causeOf } from "../support/setup-error.ts";

interface ServerOptions {
  url?: string;
  token?: string;
}

/** A command that acts on a running server. */
export function serverCommand(program: Command, nameAndArguments: string, description: string): Command {
  return program
    .command(nameAndArguments)
    .description(description)
    .addOption(new Option("--url <address>", "the server, unless it runs in this folder").env("RETAINER_URL"))
    .addOption(new Option("--token <token>", "an API key or the admin token").env("RETAINER_TOKEN"));
}

/** Does the work with a client of the server that the command's options, or else this folder's database, point to. */
export async function withServer(
  command: Command,
  work: (client: Client, url: string) => Promise<void>,
): Promise<void> {
  const server = await findServer(command.opts<ServerOptions>());
  try {
    const client = createClient(server);
    if (server.token === undefined) {
      // If no server is there at all, that is the more useful thing to hear.
      await client.health();
      const remedy = "Run this in the server's folder, or give --token or RETAINER_TOKEN.";
      throw new RetainerError(401, "unauthorized", `There is no token for ${server.url}. ${remedy}`);
    }
    await work(client, server.url);
  } catch (error) {
    throw explained(error, server.url);
  }
}

/** Says what `fetch` means by a lost connection, or an answer that is not JSON. Any other error stays as it is. */
export function explained(error: unknown, url: string): unknown {
  const fromNetwork = (error instanceof TypeError && error.cause !== undefined) || error instanceof SyntaxError;
  if (!fromNetwork) return error;
  const message = `No Retainer answers at ${url} (${causeOf(error.cause ?? "the reply is not JSON")}).`;
  return new RetainerError(503, "unavailable", `${message} Start it, or name it with --url.`);
}

/** For a command that must never hold the admin's rights, and so looks in no database for a token. */
export function keyOnly(command: Command): ClientOptions {
  const { named, given } = readOptions(command.opts<ServerOptions>());
  if (given?.startsWith(KEY_PREFIX)) return { url: named ?? localUrlOf(readConfig(process.env)), token: given };
  const remedy = "Make one under Programs in the console, and give it as --token or RETAINER_TOKEN.";
  throw new Refusal("invalid_request", `This needs an API key, and does not take the admin token. ${remedy}`);
}

function readOptions(options: ServerOptions): { named?: string; given?: string } {
  const named = options.url?.trim() ? new URL(parseInput(httpUrl, options.url, "--url")).origin : undefined;
  const given = options.token?.trim();
  if (given && /[^\x21-\x7e]/.test(given))
    throw new Refusal("invalid_request", "--token: must be plain ASCII with no spaces.");
  return { named, given };
}

async function findServer(options: ServerOptions): Promise<ClientOptions> {
  const { named, given } = readOptions(options);
  if (named && given) return { url: named, token: given };

  const config = readConfig(process.env);
  const token = given || config.RETAINER_ADMIN_TOKEN;
  const chosen = named ?? (Number(process.env.PORT) > 0 ? localUrlOf(config) : undefined);
  if (chosen && token) return { url: chosen, token };

  const contact = await contactOf(config);
  const url = chosen ?? contact.localUrl ?? localUrlOf(config);
  if (token) return { url, token };
  // The kept token goes to no server but its own, whatever address was typed.
  const ownUrls = [contact.localUrl, localUrlOf(config), config.PUBLIC_URL];
  const isOwn = ownUrls.some((own) => own && originOf(own) === originOf(url));
  return { url, token: isOwn ? contact.adminToken : undefined };
}

function originOf(url: string): string {
  return new URL(url).origin.replace("//localhost:", "//127.0.0.1:");
}

async function contactOf({ DATABASE_URL: url }: Config): Promise<Contact> {
  if (url.startsWith("file:") && !(await import("../store/sqlite/file.ts")).hasFile(url)) return {};
  const db = await openDatabase(url, { readOnly: true });
  try {
    return await readContact(db);
  } finally {
    await db.close();
  }
}
