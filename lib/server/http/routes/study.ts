import type { studyEndpoints } from "../../../contract/endpoints/study.ts";
import { planLobby } from "../../../rules/recruiting/lobby-size.ts";
import { rehearse } from "../../../services/pool/rehearsals.ts";
import { attentionOf } from "../../../services/attention/items.ts";
import { checklistOf } from "../../../services/study/checklist.ts";
import { flowOf } from "../../../services/study/flow.ts";
import { projectionOf } from "../../../services/study/projection.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function studyRoutes({ core, simulator }: Web): Handlers<typeof studyEndpoints> {
  return {
    getAttention: async ({ params }) => ({ items: await attentionOf(core, params.task) }),
    getChecklist: async ({ params }) => ({ items: await checklistOf(core, params.task) }),
    rehearse: async ({ params, body }) => ({ url: core.links.publicUrl + (await rehearse(core, params.task, body)) }),
    callRehearsal: ({ body }) => simulator.callRehearsal(body.token).then(() => ({ ok: true })),
    getProjection: ({ params }) => projectionOf(core, params.task),
    planLobby: ({ query }) => planLobby(query),
    getFlow: ({ params }) => flowOf(core, params.task),
  };
}
