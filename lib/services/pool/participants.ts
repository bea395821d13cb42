import { Refusal } from "../../contract/errors.ts";
import type { ParticipantView } from "../../contract/participants.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import { workerKeyOf, type Participant } from "../../rules/engine/model.ts";
import { participantView } from "../views/requester.ts";
import type { Core } from "./core.ts";
import { taskIdOf } from "./tasks.ts";

/** Does something to one participant, and returns them as they then are. */
export async function withParticipant(
  core: Core,
  { task, workerId }: { task: string; workerId: string },
  decide?: (draft: Draft, participant: Participant) => void,
): Promise<ParticipantView> {
  const workerKey = workerKeyOf(workerId);
  const { pool } = await core.pools.run(await taskIdOf(core, task), {
    needs: { workerKey },
    decide(draft) {
      const participant = draft.participants.find(workerKey);
      if (!participant || participant.origin === "import" || participant.origin === "simulated") {
        throw new Refusal("not_found", `No worker with the id "${workerId}" has entered this task. Check the id.`);
      }
      decide?.(draft, participant);
    },
  });
  return participantView(pool.participantOf({ workerKey }));
}
