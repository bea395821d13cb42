import { describe, expect, test } from "vitest";
import { readRecord } from "../../releases/records.ts";
import { openApiBreaks, surfaceBreaks } from "../../releases/surface/compare.ts";

// Each case edits a copy of the first release's record, as a change to the code would.

function breaksOf(file, compare) {
  const text = readRecord("format-1", file);
  return (edit) => {
    const edited = JSON.parse(text);
    edit(edited);
    return compare(JSON.parse(text), edited);
  };
}

const without = (list, item) => list.splice(list.indexOf(item), 1);

describe("in the OpenAPI document", () => {
  const breaks = breaksOf("openapi.json", openApiBreaks);
  const fires = (api) => api.paths["/api/tasks/{task}/fires"];
  const schemaOf = ({ content }) => content["application/json"].schema;
  const order = (api) => schemaOf(fires(api).post.requestBody);
  const fire = (api) => schemaOf(fires(api).post.responses[201]);
  const limit = (api) => fires(api).get.parameters.find(({ name }) => name === "limit");
  const platforms = (api) => schemaOf(api.paths["/api/tasks"].post.requestBody).properties.platform.anyOf[0].oneOf;
  const codes = (api) => schemaOf(api.components.responses.Error).properties.error.properties.code.enum;
  const join = (api) => schemaOf(api.paths["/api/join"].post.requestBody);

  test.each([
    ["a lost route", (api) => delete api.paths["/api/pay"], "/api/pay: is gone"],
    ["a lost method", (api) => delete fires(api).delete, "delete: is gone"],
    ["a renamed operation", (api) => (fires(api).post.operationId = "send"), 'was "fire"'],
    ["another status", (api) => (fires(api).post.responses = { ...fires(api).get.responses }), "201: is gone"],
    ["a lost reply field", (api) => delete fire(api).properties.held, "held: is gone"],
    ["a reply field that may be missing", (api) => without(fire(api).required, "held"), "held: may be missing"],
    ["a reply field that may be null", (api) => (fire(api).properties.held.type = ["integer", "null"]), "may be null"],
    ["a lost state", (api) => without(fire(api).properties.state.enum, "queued"), 'no longer be "queued"'],
    ["a lost error code", (api) => without(codes(api), "banned"), 'no longer be "banned"'],
    ["a lost input", (api) => delete order(api).properties.after, "after: is gone"],
    ["a newly required input", (api) => order(api).required.push("mode"), "mode: is required"],
    ["a lost choice", (api) => without(order(api).properties.mode.enum, "instant"), 'no longer be "instant"'],
    ["a lost alternative", (api) => order(api).properties.count.anyOf.pop(), 'no longer be "all"'],
    ["a shorter text", (api) => (order(api).properties.url.maxLength = 100), "narrower (maxLength)"],
    ["a higher minimum", (api) => (order(api).properties.expiresInSeconds.minimum = 1), "narrower (minimum)"],
    ["a new pattern", (api) => (order(api).properties.tags.items.pattern = "^a"), "narrower (pattern)"],
    ["whole numbers only", (api) => (order(api).properties.expiresInSeconds.type = "integer"), "no longer be number"],
    ["another default", (api) => (order(api).properties.mode.default = "instant"), 'default was "race"'],
    ["a body that refuses unknown fields", (api) => (join(api).additionalProperties = false), "is narrower"],
    ["a lost field of one platform", (api) => delete platforms(api)[1].properties.studyId, "studyId: is gone"],
    ["a lost platform", (api) => platforms(api).pop(), 'no longer be "sona"'],
    ["a lost header", (api) => fires(api).post.parameters.pop(), "Idempotency-Key: is gone"],
    ["a newly required parameter", (api) => (limit(api).required = true), "limit: is required"],
    ["a smaller page", (api) => (limit(api).schema.maximum = 100), "narrower (maximum)"],
    ["a new body that is required", (api) => (fires(api).delete.requestBody = fires(api).post.requestBody), "required"],
  ])("%s is a break", (_, edit, words) => {
    expect(breaks(edit).join("\n")).toContain(words);
  });

  test("additions are no break", () => {
    const add = (api) => {
      api.paths["/api/asks"] = fires(api);
      order(api).properties.roles = { type: "array", default: [] };
      order(api).properties.mode.enum.push("relay");
      order(api).properties.url.maxLength *= 2;
      without(order(api).required, "count");
      fire(api).properties.condition = { type: "string" };
      fire(api).required.push("condition");
      fire(api).properties.state.enum.push("broken");
      fires(api).get.parameters.push({ name: "mode", in: "query", required: false, schema: { type: "string" } });
      platforms(api).unshift({ type: "object", properties: { kind: { const: "other" } }, required: ["kind"] });
      codes(api).push("too_early");
    };
    expect(breaks(add)).toEqual([]);
  });
});

describe("in the rest of the surface", () => {
  const breaks = breaksOf("surface.json", surfaceBreaks);
  const columns = (now) => now.csvColumns["/api/tasks/{task}/pay.csv"];
  const migration = "sqlite/migrations/20261220000000_init/migration.sql";

  test.each([
    ["a route that keys can no longer call", (now) => (now.access.fire = "admin"), 'fire: was "requester"'],
    ["another default of a number", (now) => (now.defaults["fire.expiresInSeconds"] = 60), "was 120"],
    ["a lost message", (now) => delete now.workerMessages.claim, "claim: is gone"],
    ["a message that needs more", (now) => now.workerMessages.onboard.required.push("answers"), "is required"],
    ["a lost reply", (now) => now.workerReplies.claim.anyOf.pop(), "workerReplies claim"],
    ["a lost event", (now) => delete now.workerEvents.held, "held: is gone"],
    ["a lost field of an event", (now) => delete now.workerEvents.alert.properties.fireId, "fireId: is gone"],
    ["a lost field of a snapshot", (now) => delete now.consoleEvents.snapshot.properties.fires, "fires: is gone"],
    ["a lost webhook event", (now) => delete now.webhookEvents["pool.low"], "pool.low: is gone"],
    ["another status for an error", (now) => (now.errorCodes.banned = 409), "banned: was 403"],
    ["a lower limit", (now) => (now.limits.webhooks = 1), "fell from 20"],
    ["another default setting", (now) => (now.taskSettings.maxMisses = 2), "maxMisses: was 3"],
    ["a default for a setting that had none", (now) => (now.taskSettings.budgetCents = 1), "was null"],
    ["a lost variable", (now) => delete now.environment.HOST, "HOST: is gone"],
    ["a stricter variable", (now) => without(now.environment.PORT.takes, "0"), "takes 0: is gone"],
    ["a lost command", (now) => delete now.commands.backup, "backup: is gone"],
    ["a lost flag", (now) => delete now.commands.fire.flags["--wait"], "--wait: is gone"],
    ["a lost short flag", (now) => delete now.commands.fire.flags["--count"].short, "short: is gone"],
    ["another default of a flag", (now) => (now.commands.fire.flags["--count"].default = "2"), 'was "1"'],
    ["a newly required flag", (now) => now.commands.copy.requiredFlags.push("--to"), "--to: is required"],
    ["a newly required argument", (now) => (now.commands.backup.arguments[0].required = true), "file: is required"],
    ["a lost argument", (now) => now.commands.status.arguments.pop(), "task: is gone"],
    ["another exit code", (now) => (now.exitCodes.refused = 6), "refused: was 4"],
    ["a lost method of the client", (now) => without(now.client.methods, "waitForFire"), "waitForFire: is gone"],
    ["a lost function of seat.js", (now) => without(now.seatScript.members, "fatal"), "fatal: is gone"],
    ["an edited migration", (now) => (now.migrations[migration] = "edited"), migration],
    ["a lost column", (now) => columns(now).pop(), 'was "currency"'],
    ["a column put among the others", (now) => columns(now).splice(1, 0, "ending"), 'column 2: was "seconds"'],
    ["a lost label of a metric", (now) => now.metrics.retainer_workers.labels.pop(), "state: is gone"],
    ["an old URL that answers otherwise", (now) => (now.legacyUrls["GET /retainer/wait.php"] = {}), "is gone"],
  ])("%s is a break", (_, edit, words) => {
    expect(breaks(edit).join("\n")).toContain(words);
  });

  test("additions are no break", () => {
    const add = (now) => {
      now.workerEvents.ask = {};
      now.workerEvents.alert.properties.kind.enum.push("ask");
      now.limits.webhooks += 1;
      now.taskSettings.title = null;
      now.commands.fire.flags["--role"] = { takesValue: true };
      now.commands.status.arguments.push({ name: "worker", required: false });
      now.migrations["sqlite/migrations/99990101000000_more/migration.sql"] = "new";
      columns(now).push("ending");
    };
    expect(breaks(add)).toEqual([]);
  });
});
