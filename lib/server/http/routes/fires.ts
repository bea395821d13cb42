import type { fireEndpoints } from "../../../contract/endpoints/fires.ts";
import { cancelQueue } from "../../../rules/model/fire-states.ts";
import { cancelFire, checkEligibility, fire, getReady } from "../../../services/pool/fires.ts";
import { taskIdOf } from "../../../services/pool/tasks.ts";
import { getFire, listFires } from "../../../services/reports/fires.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function fireRoutes({ core, stopping }: Web): Handlers<typeof fireEndpoints> {
  return {
    fire: ({ params, body, idempotencyKey }) => fire(core, { ...params, idempotencyKey }, body),
    getReady: ({ params, body, idempotencyKey }) => getReady(core, { ...params, idempotencyKey }, body),
    checkEligibility: ({ params, body }) => checkEligibility(core, params.task, body),
    listFires: ({ params, query }) => listFires(core, params.task, query),
    async clearFires({ params }) {
      const { result } = await core.pools.run(await taskIdOf(core, params.task), {
        decide: (draft) => cancelQueue(draft, "The queue was cleared."),
      });
      return { cleared: result };
    },
    getFire: ({ params, query }) => getFire(core, params.id, { ...query, signal: stopping }),
    cancelFire: ({ params }) => cancelFire(core, params.id),
  };
}
