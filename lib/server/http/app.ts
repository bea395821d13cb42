import fastify, { type FastifyError, type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { endpoints, type Api } from "../../contract/endpoints/index.ts";
import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import { openApiDocument } from "../../contract/openapi.ts";
import { RateRefusal } from "../../services/access/rate-limit.ts";
import type { Core } from "../../services/pool/core.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { VERSION } from "../../support/package.ts";
import { addConsentRoute } from "./consent-link.ts";
import { addKitRoute } from "./kit.ts";
import { addLegacyRoutes } from "./legacy.ts";
import { addPageRoutes } from "./pages.ts";
import { mendPath } from "./query.ts";
import { addRoutes, type Handlers } from "./router.ts";
import { adminRoutes } from "./routes/admin.ts";
import { askRoutes } from "./routes/asks.ts";
import { fireRoutes } from "./routes/fires.ts";
import { participantRoutes } from "./routes/participants.ts";
import { payRoutes } from "./routes/pay.ts";
import { peopleRoutes } from "./routes/people.ts";
import { recruitingRoutes } from "./routes/recruiting.ts";
import { seatRoutes } from "./routes/seats.ts";
import { studyRoutes } from "./routes/study.ts";
import { taskRoutes } from "./routes/tasks.ts";
import type { Web } from "./web.ts";

function apiHandlers(web: Web): Handlers<Api> {
  return {
    ...taskRoutes(web),
    ...fireRoutes(web),
    ...seatRoutes(web),
    ...askRoutes(web),
    ...peopleRoutes(web),
    ...participantRoutes(web),
    ...studyRoutes(web),
    ...payRoutes(web),
    ...recruitingRoutes(web),
    ...adminRoutes(web),
  };
}

/** Fastify's own complaints, in the API's words. */
function asRefusal(core: Core, error: unknown, request: FastifyRequest): Refusal {
  const { code, statusCode = 500, message } = error as Partial<FastifyError>;
  if (code === "FST_ERR_CTP_BODY_TOO_LARGE") {
    return new Refusal("too_large", `body: must be at most ${request.routeOptions.bodyLimit} bytes.`);
  }
  if (code === "FST_ERR_BAD_URL") return new Refusal("invalid_request", "path: is not correctly percent-encoded.");
  if (!(error instanceof Refusal) && statusCode < 500) return new Refusal("invalid_request", `${message ?? code}.`);
  return refusalOf(core, error, request.routeOptions.url);
}

export function createApp(web: Web): FastifyInstance {
  const { core } = web;
  const sendError = (error: unknown, request: FastifyRequest, reply: FastifyReply): void => {
    const refusal = asRefusal(core, error, request);
    if (refusal instanceof RateRefusal) reply.header("retry-after", refusal.retryAfterSeconds);
    if (refusal.code === "unavailable") reply.header("retry-after", 1);
    void reply.code(refusal.status).type("application/json; charset=utf-8").send(refusal.toJSON());
  };

  const app = fastify({
    bodyLimit: LIMITS.bodyBytes,
    trustProxy: core.config.RETAINER_TRUSTED_PROXIES ?? false,
    // A HEAD request from a link checker must not enter a worker or finish a seat.
    exposeHeadRoutes: false,
    requestTimeout: 60_000,
    return503OnClosing: false,
    // Long ids reach the schemas, whose refusal states the limit.
    routerOptions: { maxParamLength: 16_384, ignoreTrailingSlash: true },
    rewriteUrl: ({ url = "/" }) => mendPath(url),
    frameworkErrors: sendError,
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  app.setErrorHandler(sendError);
  app.addHook("onRequest", (_request, reply, done) => {
    reply.headers({
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
    });
    done();
  });
  if (core.log.isLevelEnabled("debug")) {
    app.addHook("onResponse", ({ method, routeOptions }, { statusCode: status, elapsedTime: ms }, done) => {
      core.log.debug({ method, route: routeOptions.url, status, ms }, "request");
      done();
    });
  }

  addRoutes(app, web, endpoints, apiHandlers);
  app.get("/api/openapi.json", () => openApiDocument(endpoints, { url: core.links.publicUrl, version: VERSION }));
  app.all("/api/*", ({ method }) => {
    throw new Refusal("not_found", `There is no such ${method} route. /api/openapi.json lists them all.`);
  });
  addLegacyRoutes(app, web);
  addKitRoute(app, web);
  addConsentRoute(app, web);
  addPageRoutes(app, web);
  return app;
}
