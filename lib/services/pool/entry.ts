import { Refusal, unavailable, type ErrorCode } from "../../contract/errors.ts";
import type { JoinRequest, WorkerState } from "../../contract/stays.ts";
import { giveBackAdvice, waveOfLink, type PastEntry } from "../../platforms/index.ts";
import { passableParams } from "../../rules/dispatch/task-url.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { workerKeyOf, type Entry, type Origin, type Stay } from "../../rules/model/records.ts";
import { admit, type Provenance } from "../../rules/people/admission.ts";
import { releaseForAnotherTask } from "../../rules/people/identity.ts";
import { standingOf, type WayOut } from "../../rules/people/standing.ts";
import { loadParticipants } from "../../store/pool/history.ts";
import { toStay } from "../../store/pool/rows.ts";
import { workerState } from "../views/worker.ts";
import type { Core } from "./core.ts";
import { findTaskId, insertTask } from "./tasks.ts";

/** A worker who keeps opening other tasks' links can take the freed place again. */
const MAX_TRIES = 3;
/** These are about the worker. A program is told so, even of one who has a code to collect. */
const PERSONAL: readonly ErrorCode[] = ["banned", "not_allowed", "too_many_misses", "tutorial_failed", "screened_out"];
const WITH_CODE: readonly WayOut[] = ["completion", "unused", "review", "screenOut"];

/** The stay whose page shows where a worker is. */
interface Destination extends Pick<Stay, "id" | "taskId"> {
  /** Why they cannot wait again, if it is a stay that has ended. */
  readonly refusal: Refusal | undefined;
  readonly wayOut: WayOut | null;
}

/** The path of the page that an entry link leads to. Pay starts when a waiting page connects. */
export async function enterByLink(core: Core, request: JoinRequest, origin: Origin): Promise<string> {
  const destination = await enter(core, request, origin, true);
  const { refusal } = destination;
  return refusal ? core.links.receiptPath(destination, refusal.code) : core.links.waitPath(destination);
}

/** The token for a worker's wait, their seat or their completion code. With none of these, they are refused. */
export async function enterByApi(core: Core, request: JoinRequest, origin: Origin): Promise<string> {
  const destination = await enter(core, request, origin, false);
  const { refusal, wayOut } = destination;
  const hasCode = wayOut !== null && WITH_CODE.includes(wayOut);
  if (refusal && (!hasCode || PERSONAL.includes(refusal.code))) throw refusal;
  return core.links.workerToken(destination);
}

async function enter(core: Core, request: JoinRequest, origin: Origin, byLink: boolean): Promise<Destination> {
  const taskId = await taskOfLink(core, request.task);
  const { task } = core.pools.peek(taskId) ?? (await core.pools.look(taskId));
  const records = task.waves.length > 1 ? await pastEntries(core, taskId, workerKeyOf(request.workerId)) : [];
  const wave = waveOfLink(task, request, records);
  const { barred, study, ...verdict } = await core.checkEntry(task, wave, request);
  // Only a person has a submission on a platform.
  const tentative = byLink && verdict.submissionId === null;
  const entry = { workerId: request.workerId, params: passableParams(request.params), origin, tentative, ...verdict };
  const advice = giveBackAdvice(wave);
  try {
    return await findPlace(core, taskId, entry, { wave: wave.number, study, barred });
  } catch (error) {
    if (advice && error instanceof Refusal && error.status < 500 && error.code !== "not_verified")
      error.message += ` ${advice}`;
    throw error;
  }
}

async function pastEntries({ db }: Core, taskId: string, workerKey: string): Promise<PastEntry[]> {
  const records = await loadParticipants(db.read, taskId, [workerKey]);
  const stays = (await db.read.stay.findMany({ where: { id: { in: records.map(({ stayId }) => stayId) } } })).map(
    toStay,
  );
  return records.map((record) => ({ ...record, params: stays.find(({ id }) => id === record.stayId)?.params ?? [] }));
}

async function findPlace(core: Core, taskId: string, entry: Entry, from: Provenance): Promise<Destination> {
  const workerKey = workerKeyOf(entry.workerId);
  let { barred } = from;
  for (let tries = 0; tries < MAX_TRIES; tries += 1) {
    const { result, pool } = await core.pools.run(taskId, {
      needs: { workerKey },
      patient: true,
      decide: (draft, { historyOf }) => admit(draft, entry, historyOf(workerKey), { ...from, barred }),
    });
    if ("stayId" in result) {
      const { wayOut } = standingOf(pool.participantOf(result));
      return { id: result.stayId, taskId, refusal: result.refusal, wayOut };
    }
    const { id: stayId, taskId: otherTaskId } = result.elsewhere;
    const release = await core.pools.run(otherTaskId, {
      needs: { stayId },
      decide: (draft) => releaseForAnotherTask(draft, draft.stays.get(stayId), entry),
    });
    barred = release.result;
  }
  throw unavailable();
}

async function taskOfLink(core: Core, name: string): Promise<string> {
  const known = await findTaskId(core, name);
  if (known !== undefined) return known;
  await insertTask(core, name, "link");
  const created = await findTaskId(core, name);
  if (created !== undefined) return created;
  throw new Refusal("not_found", `There is no task named "${name}". Check the link with whoever gave it to you.`);
}

export function badWorkerToken(): Refusal {
  return new Refusal("unauthorized", "This link is incomplete or not from this server. Open the task's link again.");
}

/** A token can outlive its stay if the database was restored from a backup. */
export function stayOfToken(draft: Draft, stayId: string): Stay {
  const stay = draft.stays.find(stayId);
  if (!stay) throw badWorkerToken();
  return stay;
}

export async function ownStay(core: Core, token: string): Promise<WorkerState> {
  const ref = core.links.readWorkerToken(token);
  if (!ref) throw badWorkerToken();
  const { result: stay, pool } = await core.pools.run(ref.taskId, {
    needs: { stayId: ref.stayId },
    decide: (draft) => stayOfToken(draft, ref.stayId),
  });
  return workerState(core.links, pool, pool.stays.get(stay.id));
}
