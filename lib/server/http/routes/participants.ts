import type { participantEndpoints } from "../../../contract/endpoints/participants.ts";
import { grantReward, withholdReward } from "../../../rules/people/decisions.ts";
import { exportParticipants } from "../../../services/payouts/exports.ts";
import { withParticipant } from "../../../services/pool/participants.ts";
import { endSeat } from "../../../services/pool/seats.ts";
import { listParticipants } from "../../../services/reports/participants.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";
import { download } from "./download.ts";

export function participantRoutes({ core }: Web): Handlers<typeof participantEndpoints> {
  return {
    listParticipants: ({ params, query }) => listParticipants(core, params.task, query),
    exportParticipants: ({ params: { task }, reply }) =>
      download(reply, `${task}-participants.csv`, exportParticipants(core, task)),
    getParticipant: ({ params }) => withParticipant(core, params),
    grantReward: ({ params }) => withParticipant(core, params, grantReward),
    withholdReward: ({ params }) => withParticipant(core, params, withholdReward),
    endSeat: ({ params, body }) => endSeat(core, params.id, body.outcome),
  };
}
