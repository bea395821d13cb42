import type { seatEndpoints } from "../../../contract/endpoints/seats.ts";
import { sendMessage } from "../../../rules/seats/decisions.ts";
import { previewPayoffs } from "../../../services/payouts/payoff-preview.ts";
import { bookPayoffs, listPayoffs, listWorkerSeats } from "../../../services/payouts/payoffs.ts";
import { endSeat, heartbeat, reportSeat } from "../../../services/pool/seats.ts";
import { taskIdOf } from "../../../services/pool/tasks.ts";
import { listSeats } from "../../../services/reports/fires.ts";
import { listGroups } from "../../../services/reports/groups.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function seatRoutes({ core }: Web): Handlers<typeof seatEndpoints> {
  return {
    listSeats: ({ params, query }) => listSeats(core, params.id, query),
    listWorkerSeats: ({ params, query }) => listWorkerSeats(core, params.task, query),
    listGroups: ({ params, query }) => listGroups(core, params.task, query),
    endSeat: ({ params, body }) => endSeat(core, params.id, body.outcome),
    async sendMessage({ params, body }) {
      const taskId = await taskIdOf(core, params.task);
      return (await core.pools.run(taskId, { decide: (draft) => sendMessage(draft, body) })).result;
    },
    listPayoffs: ({ params, query }) => listPayoffs(core, params.task, query),
    previewPayoffs: ({ params, body, query }) => previewPayoffs(core, params.task, body, query),
    bookPayoffs: ({ params, body }) => bookPayoffs(core, params.task, body),
    finishSeat: async ({ params, body }) => ({ url: await reportSeat(core, params.seatToken, body) }),
    seatHeartbeat: ({ params, body }) => heartbeat(core, params.seatToken, body),
  };
}
