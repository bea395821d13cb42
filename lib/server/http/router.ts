import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Readable } from "node:stream";
import type { z } from "zod";
import { type Caller, hasMoneyLimits } from "../../contract/rights.ts";
import { permit } from "../../services/access/permit.ts";
import { RateLimit } from "../../services/access/rate-limit.ts";
import type { Endpoint } from "../../contract/endpoint.ts";
import { parseInput, Refusal } from "../../contract/errors.ts";
import { line } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";
import { coreFor } from "../../services/pool/core.ts";
import type { Web } from "./web.ts";

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : Schema extends "file" ? Buffer : undefined;

export interface Call<Route extends Endpoint> {
  params: Parsed<Route["params"]>;
  query: Parsed<Route["query"]>;
  body: Parsed<Route["body"]>;
  caller: Route["access"] extends "requester" | "admin" ? Caller : undefined;
  idempotencyKey: string | undefined;
  request: FastifyRequest;
  reply: FastifyReply;
}

type Answer<Route extends Endpoint> = Route["reply"] extends z.ZodType ? z.output<Route["reply"]> : string | Readable;
export type Handler<Route extends Endpoint> = (call: Call<Route>) => Answer<Route> | Promise<Answer<Route>>;

/** One handler for each endpoint of a group; leaving one out does not compile. */
export type Handlers<Group extends Record<string, Endpoint>> = { [Name in keyof Group]: Handler<Group[Name]> };

const ANY_ORIGIN = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type",
  "access-control-max-age": "86400",
};

const idempotencyKey = line(LIMITS.idempotencyKeyLength).optional();

export function bytesOf(request: FastifyRequest): Buffer {
  return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
}

/** Whatever the content type says, since `curl -d` and `sendBeacon` both mislabel JSON. No body is `{}`. */
function jsonOf(request: FastifyRequest): unknown {
  const text = bytesOf(request).toString().trim();
  try {
    return text === "" ? {} : JSON.parse(text);
  } catch (error) {
    throw new Refusal("invalid_request", `body: is not valid JSON (${(error as Error).message.slice(0, 120)}).`);
  }
}

/** Every route reads alike: check permission, parse, call its handler, respond. */
export function addRoutes(
  app: FastifyInstance,
  web: Web,
  endpoints: Record<string, Endpoint>,
  handlersFor: (web: Web) => object,
): void {
  const { core, access } = web;
  const unlimited = handlersFor(web);
  const seatCalls = new RateLimit(LIMITS.seatCallsPerMinute, "seat reports");
  const callers = new WeakMap<FastifyRequest, Caller>();

  for (const [name, endpoint] of Object.entries(endpoints)) {
    const url = endpoint.path.replace(/\{(\w+)\}/g, ":$1");
    const { params, query, body } = endpoint;
    if (endpoint.access === "seat") app.options(url, (_request, reply) => reply.headers(ANY_ORIGIN).code(204).send());

    app.route({
      method: endpoint.method,
      url,
      bodyLimit: body === "file" ? LIMITS.idListBytes : LIMITS.bodyBytes,
      // Before the body is read, so that strangers cannot upload one.
      async onRequest(request, reply) {
        if (endpoint.access === "anyone") return;
        if (endpoint.access === "seat") {
          reply.headers(ANY_ORIGIN);
          // A whole lab may work behind one address, so each real seat is counted by itself.
          const { seatToken = "" } = request.params as { seatToken?: string };
          await seatCalls.spend(core.links.readSeatToken(seatToken) ? seatToken : request.ip);
        } else {
          const caller = await access.callerOfRequest(request.headers, request.ip);
          await permit(core, caller, endpoint, { params: params && parseInput(params, request.params, "path") });
          callers.set(request, caller);
        }
      },
      async handler(request, reply) {
        const caller = callers.get(request);
        const input = {
          params: params && parseInput(params, request.params, "path"),
          query: query && parseInput(query, request.query, "query"),
          body: body === "file" ? bytesOf(request) : body && parseInput(body, jsonOf(request), "body"),
        };
        if (caller && input.body) await permit(core, caller, endpoint, { body: input.body });
        const handlers =
          caller && hasMoneyLimits(caller) ? handlersFor({ ...web, core: coreFor(core, caller) }) : unlimited;
        const answer = await (handlers as Record<string, (call: object) => unknown>)[name]?.({
          ...input,
          caller,
          idempotencyKey:
            endpoint.idempotent && parseInput(idempotencyKey, request.headers["idempotency-key"], "Idempotency-Key"),
          request,
          reply,
        });
        if (typeof endpoint.reply === "string") reply.type(`${endpoint.reply}; charset=utf-8`);
        return reply.code(endpoint.status ?? 200).send(answer);
      },
    });
  }
}
