import { z } from "zod";
import type { Endpoint, Endpoints } from "./endpoint.ts";
import { errorBody, SCHEMA_NAMES } from "./schema-names.ts";
import { eventData } from "./webhooks.ts";

type Json = Record<string, unknown>;
type Side = "input" | "output";

const ERRORS = {
  400: ["Invalid", "The request is malformed, and the message names the field"],
  401: ["Unauthorized", "The token is missing or wrong"],
  403: ["Forbidden", "This caller may not do this"],
  404: ["NotFound", "There is nothing by that name or id"],
  409: ["Conflict", "This cannot be done as things stand"],
  429: ["TooMany", "A limit of rate, or of the queue, has been reached"],
  503: ["Unavailable", "The database is away. Try again"],
  default: ["Error", "The cause and the remedy"],
} as const;

for (const [id, schema] of Object.entries(SCHEMA_NAMES)) z.globalRegistry.add(schema, { ...schema.meta(), id });

/** Turns zod's schemas into JSON Schema, and collects the named ones that they use. */
class Schemas {
  readonly named: Json = {};

  of(schema: z.ZodType, io: Side): unknown {
    // Only a schema inside another is referred to by its name.
    const whole = z.toJSONSchema(z.object({ schema }), {
      io,
      override({ zodSchema: { _zod }, jsonSchema }) {
        // zod leaves out the default of a number that may be sent as text.
        if (_zod.def.type === "default") jsonSchema.default = _zod.def.defaultValue;
        // It also requires each key of a record without declaring it.
        const { required, propertyNames, additionalProperties: value } = jsonSchema;
        if (required && propertyNames && value) {
          jsonSchema.properties = Object.fromEntries(required.map((name) => [name, value]));
        }
      },
    });
    const text = JSON.stringify(whole).replaceAll('"#/$defs/', '"#/components/schemas/');
    const { properties, $defs } = JSON.parse(text) as { properties: Json; $defs?: Json };
    Object.assign(this.named, $defs);
    return properties.schema;
  }

  content(type: z.ZodType | string, io: Side): Json {
    if (typeof type !== "string") return { "application/json": { schema: this.of(type, io) } };
    return { [type === "file" ? "application/octet-stream" : type]: { schema: { type: "string" } } };
  }

  parameters(object: z.ZodObject | undefined, place: "path" | "query"): Json[] {
    return Object.entries<z.ZodType>(object?.shape ?? {}).map(([name, schema]) => ({
      name,
      in: place,
      required: !schema.safeParse(undefined).success,
      schema: this.of(schema, "input"),
    }));
  }
}

function errorsOf({ access, method, params, query, body }: Endpoint): Json {
  const isGuarded = access === "requester" || access === "admin";
  const applies = { 400: params ?? query ?? body, 401: isGuarded, 403: isGuarded, 404: params, 409: method !== "GET" };
  const errors = Object.entries(ERRORS).filter(([status]) => !(status in applies) || applies[Number(status) as 400]);
  return Object.fromEntries(errors.map(([status, [name]]) => [status, { $ref: `#/components/responses/${name}` }]));
}

function operation(schemas: Schemas, operationId: string, endpoint: Endpoint): Json {
  const { access, body } = endpoint;
  // No body is read as an empty object.
  const requestBody = body && {
    required: body === "file" || !body.safeParse({}).success,
    content: schemas.content(body, "input"),
  };
  return {
    operationId,
    summary: endpoint.summary,
    security: access === "requester" || access === "admin" ? [{ token: [] }] : [],
    parameters: [
      ...schemas.parameters(endpoint.params, "path"),
      ...schemas.parameters(endpoint.query, "query"),
      ...(endpoint.idempotent ? [{ name: "Idempotency-Key", in: "header", schema: { type: "string" } }] : []),
    ],
    requestBody,
    responses: {
      [endpoint.status ?? 200]: { description: "Success", content: schemas.content(endpoint.reply, "output") },
      ...errorsOf(endpoint),
    },
  };
}

function webhook(schemas: Schemas, type: string, data: z.ZodType): Json {
  const headers = ["webhook-id", "webhook-timestamp", "webhook-signature"];
  const payload = z.object({ type: z.literal(type), timestamp: z.string(), data });
  return {
    operationId: `on.${type}`.replace(/\.(\w)/g, (_dot, letter: string) => letter.toUpperCase()),
    summary: `The event ${type}, signed as Standard Webhooks describes`,
    security: [],
    parameters: headers.map((name) => ({ name, in: "header", required: true, schema: { type: "string" } })),
    requestBody: { required: true, content: schemas.content(payload, "output") },
    responses: {
      "2XX": { description: "Delivered" },
      "4XX": { description: "Tried again later, as after any failure" },
    },
  };
}

export function openApiDocument(endpoints: Endpoints, server: { url: string; version: string }): Json {
  const schemas = new Schemas();
  const paths: Record<string, Json> = {};
  for (const [name, endpoint] of Object.entries(endpoints)) {
    (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = operation(schemas, name, endpoint);
  }
  const webhooks = Object.entries(eventData).map(
    ([type, data]) => [type, { post: webhook(schemas, type, data) }] as const,
  );
  const content = schemas.content(errorBody, "output");
  return {
    openapi: "3.1.0",
    info: { title: "Retainer", version: server.version, license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: server.url }],
    paths,
    webhooks: Object.fromEntries(webhooks),
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: Object.fromEntries(
        Object.values(ERRORS).map(([name, description]) => [name, { description, content }]),
      ),
      schemas: schemas.named,
    },
  };
}
