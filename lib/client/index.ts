import type { z } from "zod";
import type { AskView } from "../contract/asks.ts";
import type { Endpoint } from "../contract/endpoint.ts";
import { endpoints, type Api } from "../contract/endpoints/index.ts";
import type { ErrorBody, ErrorCode } from "../contract/errors.ts";
import type { FireView } from "../contract/fires.ts";

export type { AskView } from "../contract/asks.ts";
export type { ErrorCode } from "../contract/errors.ts";
export type { FireView } from "../contract/fires.ts";
export type { ParticipantView } from "../contract/participants.ts";
export type { SeatView } from "../contract/seats.ts";
export type { TaskSettings } from "../contract/settings.ts";
export type { StayView, WaitTimeView } from "../contract/stays.ts";
export type { TaskView } from "../contract/tasks.ts";
export type { WebhookPayload } from "../contract/webhooks.ts";

export interface ClientOptions {
  /** The server's address, such as `https://retainer.example.org`. */
  url: string;
  /** An API key or the admin token. The console leaves it out, and its cookie is used. */
  token?: string;
}

export interface CallOptions {
  /** A call that is repeated with the same key makes only one fire or ask. */
  idempotencyKey?: string;
  signal?: AbortSignal;
}

/** The server's refusal. `code` is for programs, `message` for people. */
export class RetainerError extends Error {
  override readonly name = "RetainerError";

  constructor(
    readonly status: number,
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

type FieldsOf<Schema> = Schema extends z.ZodType
  ? z.input<Schema>
  : Schema extends "file"
    ? { file: string | Uint8Array | Blob }
    : unknown;

/** An endpoint's path, query and body fields, in one object. */
export type Input<Route extends Endpoint> = FieldsOf<Route["params"]> &
  FieldsOf<Route["query"]> &
  FieldsOf<Route["body"]>;

/** A download is returned as the `Response`, so that it can be streamed. */
export type Output<Route extends Endpoint> = Route["reply"] extends z.ZodType ? z.output<Route["reply"]> : Response;

type Method<Route extends Endpoint> =
  Partial<Input<Route>> extends Input<Route>
    ? (input?: Input<Route>, options?: CallOptions) => Promise<Output<Route>>
    : (input: Input<Route>, options?: CallOptions) => Promise<Output<Route>>;

export type Client = { [Name in keyof Api]: Method<Api[Name]> } & {
  /** Waits until the fire is filled or finished, or can no longer be. */
  waitForFire(input: { id: string; until: "filled" | "finished" }, options?: CallOptions): Promise<FireView>;
  /** Waits until the ask has finished, which it does at its deadline at the latest. */
  waitForAsk(input: { id: string }, options?: CallOptions): Promise<AskView>;
};

/**
 * A method for each route of the API.
 *
 * @example
 * const retainer = createClient({ url: "http://127.0.0.1:3000", token });
 * const { id } = await retainer.fire({ task: "captions", url: "https://example.org/caption", count: 3 });
 * const { sent } = await retainer.waitForFire({ id, until: "filled" });
 */
export function createClient(server: ClientOptions): Client {
  const methods = Object.entries<Endpoint>(endpoints).map(([name, endpoint]) => [
    name,
    (input: Record<string, unknown> = {}, options: CallOptions = {}) => call(server, endpoint, input, options),
  ]);
  const client = Object.fromEntries(methods) as Client;
  client.waitForFire = async (input, options) => {
    for (;;) {
      const fire = await client.getFire(input, options);
      if (input.until === "finished" ? fire.finished : fire.state !== "queued" && fire.state !== "open") return fire;
    }
  };
  client.waitForAsk = async ({ id }, options) => {
    for (;;) {
      const ask = await client.getAsk({ id, until: "finished" }, options);
      if (ask.state === "finished") return ask;
    }
  };
  return client;
}

async function call(
  server: ClientOptions,
  endpoint: Endpoint,
  input: Record<string, unknown>,
  options: CallOptions,
): Promise<unknown> {
  const query = new URLSearchParams();
  const body: Record<string, unknown> = {};
  let { path } = endpoint;
  for (const [name, value] of Object.entries(input)) {
    if (value === undefined) continue;
    const text = (): string => (typeof value === "string" ? value : JSON.stringify(value));
    if (name in (endpoint.params?.shape ?? {})) path = path.replace(`{${name}}`, () => encodeURIComponent(text()));
    else if (name in (endpoint.query?.shape ?? {})) query.set(name, text());
    else body[name] = value;
  }

  const headers = new Headers();
  if (server.token) headers.set("authorization", `Bearer ${server.token}`);
  if (options.idempotencyKey) headers.set("idempotency-key", options.idempotencyKey);
  if (endpoint.body)
    headers.set("content-type", endpoint.body === "file" ? "application/octet-stream" : "application/json");
  const search = query.size > 0 ? `?${query.toString()}` : "";
  const response = await fetch(server.url.replace(/\/+$/, "") + path + search, {
    method: endpoint.method,
    headers,
    body: endpoint.body === "file" ? (body.file as BodyInit) : endpoint.body && JSON.stringify(body),
    signal: options.signal,
  });

  if (response.ok) return typeof endpoint.reply === "string" ? response : response.json();
  // A proxy in between answers in its own words.
  const { error } = (await response.json().catch(() => ({}))) as Partial<ErrorBody>;
  const message = error?.message ?? `The server answered ${response.status}. Check its address, and try again.`;
  throw new RetainerError(response.status, error?.code ?? "unavailable", message);
}
