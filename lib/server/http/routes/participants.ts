import type { participantEndpoints } from "../../../contract/endpoints/participants.ts";
import { grantReward, withholdReward } from "../../../rules/people/decisions.ts";
import { exportParticipants, exportSeats } from "../../../services/study/exports.ts";
import { listParticipants, withParticipant } from "../../../services/study/participants.ts";
import { listParts } from "../../../services/study/parts.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";
import { download } from "./download.ts";

function fileName(task: string, table: string, { pseudonyms }: { pseudonyms: boolean }): string {
  return `${task}-${table}${pseudonyms ? "-pseudonyms" : ""}.csv`;
}

export function participantRoutes({ core }: Web): Handlers<typeof participantEndpoints> {
  return {
    listParticipants: ({ params, query }) => listParticipants(core, params.task, query),
    exportParticipants: ({ params: { task }, query, reply }) =>
      download(reply, fileName(task, "participants", query), exportParticipants(core, task, query)),
    exportSeats: ({ params: { task }, query, reply }) =>
      download(reply, fileName(task, "seats", query), exportSeats(core, task, query)),
    listParts: async ({ params, caller }) => ({ items: await listParts(core, caller, params.workerId) }),
    getParticipant: ({ params, query }) => withParticipant(core, { ...params, ...query }),
    grantReward: ({ params, query }) => withParticipant(core, { ...params, ...query }, grantReward),
    withholdReward: ({ params, query }) => withParticipant(core, { ...params, ...query }, withholdReward),
  };
}
