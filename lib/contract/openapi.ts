import { z } from "zod";
import type { Endpoint, Endpoints } from "./endpoint.ts";
import { ERROR_STATUS } from "./errors.ts";

type Json = Record<string, unknown>;

const errorBody = z.object({ error: z.object({ code: z.enum(Object.keys(ERROR_STATUS)), message: z.string() }) });

function schemaOf(schema: z.ZodType, io: "input" | "output"): Json {
  const json = z.toJSONSchema(schema, { io });
  delete json.$schema;
  return json;
}

function parameters(object: z.ZodObject | undefined, place: "path" | "query"): Json[] {
  return Object.entries<z.ZodType>(object?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: place,
    required: !schema.safeParse(undefined).success,
    schema: schemaOf(schema, "input"),
  }));
}

function content(type: z.ZodType | string, io: "input" | "output"): Json {
  if (typeof type !== "string") return { "application/json": { schema: schemaOf(type, io) } };
  return { [type === "file" ? "application/octet-stream" : type]: { schema: { type: "string" } } };
}

function operation(operationId: string, endpoint: Endpoint): Json {
  return {
    operationId,
    summary: endpoint.summary,
    security: endpoint.access === "requester" || endpoint.access === "admin" ? [{ token: [] }] : [],
    parameters: [
      ...parameters(endpoint.params, "path"),
      ...parameters(endpoint.query, "query"),
      ...(endpoint.idempotent ? [{ name: "Idempotency-Key", in: "header", schema: { type: "string" } }] : []),
    ],
    ...(endpoint.body && { requestBody: { content: content(endpoint.body, "input") } }),
    responses: {
      [endpoint.status ?? 200]: { description: "Success", content: content(endpoint.reply, "output") },
      default: { $ref: "#/components/responses/Error" },
    },
  };
}

export function openApiDocument(endpoints: Endpoints, server: { url: string; version: string }): Json {
  const paths: Record<string, Json> = {};
  for (const [name, endpoint] of Object.entries(endpoints)) {
    (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = operation(name, endpoint);
  }
  return {
    openapi: "3.1.0",
    info: { title: "Retainer", version: server.version },
    servers: [{ url: server.url }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: { Error: { description: "The cause and the remedy", content: content(errorBody, "output") } },
    },
  };
}
