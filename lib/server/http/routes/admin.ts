import type { Caller } from "../../../contract/rights.ts";
import { callerView, createKey, listKeys, revokeKey } from "../../../services/access/keys.ts";
import type { adminEndpoints, ServerView } from "../../../contract/endpoints/admin.ts";
import { Refusal, unavailable } from "../../../contract/errors.ts";
import {
  createWebhook,
  deleteWebhook,
  listDeliveries,
  listWebhooks,
} from "../../../services/webhooks/subscriptions.ts";
import { linksCreateTasks, setLinksCreateTasks } from "../../../store/server/switches.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function adminRoutes({ core, access, stopping, metrics }: Web): Handlers<typeof adminEndpoints> {
  const serverView = async (caller: Caller): Promise<ServerView> => ({
    publicUrl: core.links.publicUrl,
    hasProlificToken: core.config.PROLIFIC_API_TOKEN !== undefined,
    linksCreateTasks: core.config.RETAINER_MAX_LINK_TASKS > 0 && (await linksCreateTasks(core.db.read)),
    you: await callerView(core, caller),
  });
  return {
    health() {
      if (stopping.aborted) throw new Refusal("unavailable", "This process is shutting down. Use another.");
      if (!core.lease.healthy) throw unavailable();
      return { ok: true };
    },
    metrics: ({ caller }) => metrics(caller),
    async signIn({ body, request, reply }) {
      access.refuseCrossSite(request.headers);
      reply.header("set-cookie", await access.signIn(body.token, request.ip));
      return { ok: true };
    },
    async signOut({ request, reply }) {
      reply.header("set-cookie", await access.signOut(request.headers));
      return { ok: true };
    },

    getServer: ({ caller }) => serverView(caller),
    async updateServer({ body, caller }) {
      await core.db.write((tx) => setLinksCreateTasks(tx, body.linksCreateTasks));
      return serverView(caller);
    },

    listKeys: async () => ({ items: await listKeys(core) }),
    createKey: ({ body }) => createKey(core, body),
    revokeKey: ({ params }) => revokeKey(core, params.id),

    listWebhooks: async () => ({ items: await listWebhooks(core) }),
    createWebhook: ({ body }) => createWebhook(core, body),
    deleteWebhook: ({ params }) => deleteWebhook(core, params.id).then(() => ({ ok: true })),
    listDeliveries: ({ params, query }) => listDeliveries(core, params.id, query),
  };
}
