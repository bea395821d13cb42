import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { Refusal } from "../../contract/errors.ts";
import { NOTICE_HEADER, WORKER_PAGES, type Notice } from "../../contract/pages.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { followEntryLink } from "./entry-link.ts";
import { followFinishLink } from "./finish-link.ts";
import { pageHeaders } from "./headers.ts";
import { isPrefetch, queryOf } from "./query.ts";
import { AS_WORKER, followRehearsalLink, offerPreview } from "./rehearsal-link.ts";
import type { Web } from "./web.ts";

async function servePage(web: Web, request: FastifyRequest, reply: FastifyReply, path: string): Promise<void> {
  reply.hijack();
  for (const [name, value] of pageHeaders(web, WORKER_PAGES.includes(path))) reply.raw.setHeader(name, value);
  await web.pages(request.raw, reply.raw);
}

/** Shows a notice at the address that was asked for, so that reloading tries the same link again. */
async function serveNotice(
  web: Web,
  request: FastifyRequest,
  reply: FastifyReply,
  notice: Notice,
  status = 200,
): Promise<void> {
  Object.assign(request.raw, { method: "GET", url: "/join" });
  request.raw.headers[NOTICE_HEADER] = encodeURIComponent(JSON.stringify(notice));
  reply.raw.statusCode = status;
  await servePage(web, request, reply, "/join");
}

/** A browser throws away what it prefetched with this status, and asks again when the link is clicked. */
export async function refusePrefetch(reply: FastifyReply): Promise<void> {
  await reply.code(503).send("This link acts when it is opened, so it cannot be fetched ahead of time.");
}

/** Runs a link that a person clicked: it ends in a redirect, or in a page that explains. */
export async function followLink(
  web: Web,
  request: FastifyRequest,
  reply: FastifyReply,
  follow: () => Promise<string | Notice>,
): Promise<void> {
  if (isPrefetch(request)) return refusePrefetch(reply);
  let next: string | Notice;
  try {
    next = await follow();
  } catch (error) {
    const { code, message, status } = refusalOf(web.core, error, request.routeOptions.url);
    return serveNotice(web, request, reply, { kind: "refusal", code, message }, status);
  }
  if (typeof next === "string") await reply.redirect(next, 303);
  else await serveNotice(web, request, reply, next, next.kind === "lostSeat" ? 404 : 200);
}

/** Only paths on this server, so that the sign-in link cannot be made to lead elsewhere. */
function ownPath(path: string | undefined): string {
  return path !== undefined && /^\/(?![/\\])[\x21-\x7e]*$/.test(path) ? path : "/";
}

export function addPageRoutes(app: FastifyInstance, web: Web): void {
  const join = (request: FastifyRequest, reply: FastifyReply): Promise<void> =>
    followLink(web, request, reply, async () => {
      const fields = queryOf(request);
      const { [AS_WORKER]: _asked, ...own } = fields;
      return (await offerPreview(web, request, fields)) ?? followEntryLink(web, own, request.ip, "link");
    });

  app.get("/join", join);
  app.head("/join", (_request, reply) => reply.send());
  app.get("/wait", (request, reply) =>
    queryOf(request).workerId === undefined ? servePage(web, request, reply, "/wait") : join(request, reply),
  );
  app.get("/rehearse", (request, reply) =>
    followLink(web, request, reply, () => followRehearsalLink(web, request, queryOf(request))),
  );
  app.get("/finish", (request, reply) =>
    followLink(web, request, reply, () => followFinishLink(web.core, queryOf(request), request.headers)),
  );

  app.get("/sign-in", async (request, reply) => {
    const { token, next } = queryOf(request);
    if (token === undefined) return servePage(web, request, reply, "/sign-in");
    try {
      reply.header("set-cookie", await web.access.signIn(token.trim(), request.ip));
      return await reply.redirect(ownPath(next), 303);
    } catch (error) {
      const query = new URLSearchParams({ problem: refusalOf(web.core, error).code, ...(next && { next }) });
      return reply.redirect(`/sign-in?${query.toString()}`, 303);
    }
  });

  app.route({
    method: web.dev ? ["GET", "HEAD", "POST"] : ["GET", "HEAD"],
    url: "/*",
    async handler(request, reply) {
      const path = request.url.split("?")[0] ?? "";
      const isPublic = WORKER_PAGES.includes(path) || /^\/_|\.\w+$/.test(path);
      // A page holds no data. While the database is away it is served, and says so itself.
      if (isPublic || (await web.access.signedIn(request.headers).catch(() => true)))
        return servePage(web, request, reply, path);
      return reply.redirect(path === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(request.url)}`, 303);
    },
  });
  app.setNotFoundHandler(({ method }) => {
    throw new Refusal("not_found", `Nothing here takes a ${method} request.`);
  });
}
