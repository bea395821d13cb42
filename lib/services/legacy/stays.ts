import type { Participant } from "../../rules/model/participant.ts";
import { workerKeyOf, type Stay } from "../../rules/model/records.ts";
import { newParticipant } from "../../rules/people/participant.ts";
import { blankStay } from "../../rules/people/stay.ts";
import { UNPAID } from "../../rules/people/terms.ts";
import type { OldStay, Tutorial } from "./history.ts";
import { importedId } from "./row-reader.ts";

/** What the import must know of a stay, whether the database has it or not. */
export type Placed = Pick<Stay, "id" | "taskId" | "number" | "origin" | "phase" | "createdAt">;

export const IMPORTED_WAVE = 0;

export type TaskIds = (name: string) => string;

function importedStay(id: string, taskId: string, workerId: string, at: number): Stay {
  const worker = { workerId, workerKey: workerKeyOf(workerId) };
  return {
    ...blankStay(at),
    ...worker,
    id,
    taskId,
    origin: "import",
    phase: "ended",
    endReason: "imported",
    endedAt: at,
  };
}

/** It earns nothing, and so is never owed. Only a stay in the phase `sent` has a known length. */
export function stayOf({ id, task, workerId, startedAt, firedAt }: OldStay, taskIdOf: TaskIds): Stay {
  const stay = { ...importedStay(id, taskIdOf(task), workerId, startedAt), startedAt };
  return firedAt === null ? stay : { ...stay, phase: "sent", endedAt: firedAt, paidMs: firedAt - startedAt };
}

export function idOfTutorial({ task, workerId }: Tutorial): string {
  return importedId("tutorialLog", workerKeyOf(workerId), task);
}

/** A worker's record of their imported past. It keeps a finished tutorial for their first entry. */
export function participantOf(id: string, taskId: string, workerId: string, at: number): Participant {
  return newParticipant({ ...importedStay(id, taskId, workerId, at), participantId: id }, IMPORTED_WAVE, UNPAID);
}

/**
 * One worker's stays in their new order: all that were imported, then all that this product saw itself. Each list
 * keeps its own order, and two files' stays interleave by time.
 */
export function inOrder(stored: readonly Placed[], added: readonly Placed[]): Placed[] {
  const ordered: Placed[] = [];
  let next = 0;
  for (const stay of stored) {
    const comesFirst = (other: Placed | undefined): other is Placed =>
      other !== undefined && (stay.origin !== "import" || other.createdAt < stay.createdAt);
    for (let other = added[next]; comesFirst(other); other = added[(next += 1)]) ordered.push(other);
    ordered.push(stay);
  }
  return [...ordered, ...added.slice(next)];
}
