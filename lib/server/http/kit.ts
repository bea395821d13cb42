import { readFile } from "node:fs/promises";
import path from "node:path";
import type { FastifyInstance } from "fastify";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Web } from "./web.ts";

const OTREE_KIT = "/kits/otree/retainer.py";

/** The kit for oTree, with this server's address in it. It holds no secret, so anyone may have it. */
export function addKitRoute(app: FastifyInstance, { core }: Web): void {
  app.get(OTREE_KIT, async (_request, reply) => {
    const source = await readFile(path.join(PACKAGE_ROOT, OTREE_KIT), "utf8");
    return reply
      .type("text/x-python; charset=utf-8")
      .headers({ "content-disposition": 'attachment; filename="retainer.py"', "cache-control": "no-cache" })
      .send(source.replace(/^SERVER = .*/m, () => `SERVER = ${JSON.stringify(core.links.publicUrl)}`));
  });
}
