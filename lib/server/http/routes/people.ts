import type { peopleEndpoints } from "../../../contract/endpoints/people.ts";
import type { Page } from "../../../contract/fields.ts";
import { previewOf } from "../../../services/lists/id-list.ts";
import { readIdList, readList } from "../../../services/lists/read.ts";
import { enterByApi, ownStay } from "../../../services/pool/entry.ts";
import {
  addWorkers,
  banEverywhere,
  BANS_EVERYWHERE,
  clearMisses,
  removeWorkers,
  unbanEverywhere,
} from "../../../services/pool/people.ts";
import { taskIdOf } from "../../../services/pool/tasks.ts";
import { eraseWorker } from "../../../services/privacy/erase.ts";
import { listStays, stayOfReceipt, waitTime } from "../../../services/reports/stays.ts";
import { ALLOW, BAN, countTags, listOfTag, pageOfList, type ListName } from "../../../store/pool/lists.ts";
import type { Paging } from "../../../services/views/requester.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function peopleRoutes({ core, joins }: Web): Handlers<typeof peopleEndpoints> {
  const read = async (task: string, list: ListName, page: Paging): Promise<Page<string>> =>
    pageOfList(core.db.read, { scope: await taskIdOf(core, task), list }, page);

  return {
    async join({ body, request }) {
      await joins.spend(request.ip);
      return { token: await enterByApi(core, body, "link") };
    },
    getOwnStay: ({ body }) => ownStay(core, body.token),
    getWaitTime: ({ params, caller }) => waitTime(core, caller, params.workerId),
    listStays: ({ params, query, caller }) => listStays(core, caller, params.workerId, query),
    eraseWorker: ({ params, query }) => eraseWorker(core, params.workerId, query.keepIfDue),
    getReceipt: ({ params, caller }) => stayOfReceipt(core, caller, params.code),
    clearMisses: ({ params, query }) => clearMisses(core, params.task, query.workerId).then(() => ({ ok: true })),

    previewIdList: async ({ query, body }) => previewOf(await readList(body, query)),
    ban: async ({ params, query, body }) => ({
      banned: await addWorkers(core, params.task, BAN, await readIdList(body, query)),
    }),
    listBans: ({ params, query }) => read(params.task, BAN, query),
    unban: async ({ params, query }) => ({ removed: await removeWorkers(core, params.task, BAN, query.workerId) }),

    banEverywhere: async ({ query, body }) => ({ banned: await banEverywhere(core, await readIdList(body, query)) }),
    listBansEverywhere: ({ query }) => pageOfList(core.db.read, BANS_EVERYWHERE, query),
    unbanEverywhere: async ({ query }) => ({ removed: await unbanEverywhere(core, query.workerId) }),

    allow: async ({ params, query, body }) => ({
      allowed: await addWorkers(core, params.task, ALLOW, await readIdList(body, query)),
    }),
    listAllowed: ({ params, query }) => read(params.task, ALLOW, query),
    disallow: async ({ params, query }) => ({ removed: await removeWorkers(core, params.task, ALLOW, query.workerId) }),

    listTags: async ({ params }) => ({ items: await countTags(core.db.read, await taskIdOf(core, params.task)) }),
    tag: async ({ params, query, body }) => ({
      tagged: await addWorkers(core, params.task, listOfTag(params.tag), await readIdList(body, query)),
    }),
    listTagged: ({ params, query }) => read(params.task, listOfTag(params.tag), query),
    untag: async ({ params, query }) => ({
      removed: await removeWorkers(core, params.task, listOfTag(params.tag), query.workerId),
    }),
  };
}
