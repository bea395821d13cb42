import { blankStay } from "../../rules/people/admission.ts";
import { workerKeyOf, type Stay } from "../../rules/engine/model.ts";
import type { OldStay, Tutorial } from "./history.ts";
import { importedId } from "./row-reader.ts";

/** What the import must know of a stay, whether the database has it or not. */
export type Placed = Pick<Stay, "id" | "taskId" | "number" | "origin" | "phase" | "createdAt" | "onboarded">;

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

/** Holds a finished tutorial for a worker who has no stay in that task. It never started, so it is not a wait. */
export function stayOfTutorial(tutorial: Tutorial, taskIdOf: TaskIds, at: number): Stay {
  return importedStay(idOfTutorial(tutorial), taskIdOf(tutorial.task), tutorial.workerId, at);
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

/** Numbers a worker's stays, and marks the latest in each task whose tutorial they have ever finished. */
export function renumbered(stays: readonly Placed[], finishedTaskIds: readonly string[]): Placed[] {
  const finished = new Set([...finishedTaskIds, ...stays.filter((stay) => stay.onboarded).map((stay) => stay.taskId)]);
  const latest = new Map(stays.map((stay) => [stay.taskId, stay]));
  return stays.map((stay, number) => {
    const onboarded = stay.onboarded || (finished.has(stay.taskId) && latest.get(stay.taskId) === stay);
    return { ...stay, number, onboarded };
  });
}
