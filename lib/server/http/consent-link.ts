import type { FastifyInstance } from "fastify";
import { consentPage } from "../../services/study/consent.ts";
import { queryOf } from "./query.ts";
import type { Web } from "./web.ts";

const POLICY = "default-src 'none'; img-src http: https: data:; style-src 'unsafe-inline'; frame-ancestors 'none'";

export function addConsentRoute(app: FastifyInstance, { core }: Web): void {
  app.get("/consent", async (request, reply) => {
    const page = await consentPage(core, queryOf(request).key ?? "");
    return reply.type("text/html; charset=utf-8").header("content-security-policy", POLICY).send(page);
  });
}
