import type { askEndpoints } from "../../../contract/endpoints/asks.ts";
import { hasEnded } from "../../../rules/asks/endings.ts";
import { askWarnings, orderAsk, orderOfAsk } from "../../../rules/asks/orders.ts";
import { placeOrder } from "../../../services/pool/orders.ts";
import { answerSeat } from "../../../services/pool/seats.ts";
import { getAsk, listAsks, withAnswers } from "../../../services/reports/asks.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function askRoutes({ core, stopping }: Web): Handlers<typeof askEndpoints> {
  return {
    async ask({ params, body, idempotencyKey }) {
      const { fire, pool } = await placeOrder(core, { ...params, idempotencyKey }, orderOfAsk(body), orderAsk);
      const warnings = hasEnded(fire) ? [] : askWarnings(pool, body);
      return { ...(await withAnswers(core, pool.task, fire)), warnings };
    },
    listAsks: ({ params, query }) => listAsks(core, params.task, query),
    getAsk: ({ params, query }) => getAsk(core, params.id, { ...query, signal: stopping }),
    answer: ({ params, body }) => answerSeat(core, params.seatToken, body),
  };
}
