import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Endpoint } from "../../contract/endpoint.ts";
import { endpoints } from "../../contract/endpoints/index.ts";
import { ADMIN, type Caller } from "../../contract/rights.ts";
import { bearerToken } from "../../services/access/access.ts";
import { parseInput, Refusal } from "../../contract/errors.ts";
import { typedUrl, workerId } from "../../contract/fields.ts";
import { countOrAll, fireRequest } from "../../contract/fires.ts";
import { permit } from "../../services/access/permit.ts";
import { type Core, coreFor } from "../../services/pool/core.ts";
import { fire, fireUrl } from "../../services/pool/fires.ts";
import { banEverywhere, unbanEverywhere } from "../../services/pool/people.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { findTaskId, insertTask } from "../../services/pool/tasks.ts";
import { latestStayOf } from "../../services/reports/stays.ts";
import { isAvailable } from "../../rules/people/stay.ts";
import { followEntryLink, previewOf, taskOfFields } from "./entry-link.ts";
import { followLink, refusePrefetch } from "./pages.ts";
import { isPrefetch, queryOf, type Fields } from "./query.ts";
import { bytesOf } from "./router.ts";
import type { Web } from "./web.ts";

// The URLs of LegionTools' retainer. Each takes its parameters by GET or by form POST.

async function fieldsOf(request: FastifyRequest): Promise<Fields> {
  const bytes = bytesOf(request);
  if (bytes.length === 0) return queryOf(request);
  const type = request.headers["content-type"] ?? "";
  const headers = { "content-type": type.startsWith("multipart/") ? type : "application/x-www-form-urlencoded" };
  const form = await new Response(new Uint8Array(bytes), { headers }).formData().catch(() => {
    throw new Refusal("invalid_request", "body: is not a valid form.");
  });
  const posted = [...form].filter((field): field is [string, string] => typeof field[1] === "string");
  return { ...queryOf(request), ...Object.fromEntries(posted) };
}

/** The old manual shows the id in quotation marks, and people copied them. */
function workerOf(fields: Fields): string {
  return parseInput(workerId, fields.workerId?.trim().replace(/^(["'])(.*)\1$/, "$2"), "workerId");
}

/** A script is permitted as the endpoint that does the same, and for the task in its fields if that has a task. */
interface Script {
  readonly as: Endpoint;
  run(core: Core, fields: Fields, caller: Caller): string | Promise<string>;
}

const SCRIPTS: Record<string, Script> = {
  "getTimeWaited.php": {
    as: endpoints.getWaitTime,
    async run(core, fields, caller) {
      const stay = await latestStayOf(core, caller, workerOf(fields));
      // LegionTools knew no end to the stay of a worker who was never fired.
      if (stay?.endReason === "imported" && stay.phase !== "sent") return "";
      return stay?.final ? String(Math.floor(stay.seconds)) : "";
    },
  },
  "ajax_whosonline.php": {
    as: endpoints.getTask,
    async run(core, fields) {
      const taskId = await findTaskId(core, taskOfFields(fields));
      return String(taskId ? (await core.pools.look(taskId)).stays.filter(isAvailable).length : 0);
    },
  },
  // Callers send this and updateReleased.php as a pair, in either order. That one has all a fire needs.
  "setFire.php": {
    as: endpoints.fire,
    run(core, fields) {
      fireUrl(core, parseInput(typedUrl, fields.url, "url"));
      return "";
    },
  },
  "updateReleased.php": {
    as: endpoints.fire,
    async run(core, fields, caller) {
      const task = taskOfFields(fields);
      const count = parseInput(countOrAll, fields.max, "max");
      const request = parseInput(fireRequest, { url: fields.url, count }, "fire");
      // A bad URL must not leave a new task behind.
      fireUrl(core, request.url);
      if ((await findTaskId(core, task)) === undefined) {
        await permit(core, caller, endpoints.createTask, { body: { name: task } });
        await insertTask(core, task, "requester");
      }
      await fire(core, { task }, request);
      return "";
    },
  },
  "banWID.php": {
    as: endpoints.banEverywhere,
    run: async (core, fields) => (await banEverywhere(core, [workerOf(fields)])).join(),
  },
  "clearWID.php": {
    as: endpoints.unbanEverywhere,
    run: (core, fields) => unbanEverywhere(core, workerOf(fields)).then(() => workerOf(fields)),
  },
};

export function addLegacyRoutes(app: FastifyInstance, web: Web): void {
  const { core, access } = web;
  const add = (path: string, handler: (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>): void => {
    for (const folder of ["retainer", "Retainer"])
      app.route({ method: ["GET", "POST"], url: `/${folder}${path}`, handler });
  };

  for (const path of ["", "/index.php", "/wait.php"]) {
    add(path, (request, reply) =>
      followLink(web, request, reply, async () => followEntryLink(web, await fieldsOf(request), request.ip, "legacy")),
    );
  }
  add("/trigger.php", (request, reply) =>
    followLink(web, request, reply, async () => {
      const { token, ...fields } = await fieldsOf(request);
      const next = `/trigger?task=${encodeURIComponent(taskOfFields(fields))}`;
      return token === undefined ? next : `/sign-in?${new URLSearchParams({ token, next }).toString()}`;
    }),
  );
  add("/instructions.php", async (request, reply) => {
    const { instructionsHtml } = await previewOf(core, taskOfFields(await fieldsOf(request)));
    return reply
      .type("text/html; charset=utf-8")
      .header("content-security-policy", "script-src 'none'")
      .send(instructionsHtml);
  });
  add("/submitOnly.php", async (_request, reply) =>
    reply.send("Fire workers at this address to pay and dismiss them. Each gets a receipt on their waiting page."),
  );

  for (const [name, script] of Object.entries(SCRIPTS)) {
    const open = name === "getTimeWaited.php" && core.config.RETAINER_OPEN_TIME_WAITED;
    add(`/php/${name}`, async (request, reply) => {
      if (isPrefetch(request)) return refusePrefetch(reply);
      try {
        const fields = await fieldsOf(request);
        if (open) reply.header("access-control-allow-origin", "*");
        // Never the cookie: these change things on GET, which any site can cause.
        const token = bearerToken(request.headers) ?? fields.token?.trim();
        const caller = open ? ADMIN : await access.callerOfToken(token, request.ip);
        const hasTask = caller.tasks !== null && script.as.params?.shape.task !== undefined;
        await permit(core, caller, script.as, hasTask ? { params: { task: taskOfFields(fields) } } : {});
        return await script.run(coreFor(core, caller), fields, caller);
      } catch (error) {
        const { status, message } = refusalOf(core, error, request.routeOptions.url);
        return reply.code(status).send(message);
      }
    });
  }
}
