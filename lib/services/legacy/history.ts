import { text, workerId } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";
import { DEFAULT_TASK } from "../../contract/stays.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { readFires, readFlags, type Flag, type OldFire } from "./fires.ts";
import { cell, importedId, taskCell, type RowReader } from "./row-reader.ts";

/** The task of stays and fires whose own task the file does not tell. */
const UNKNOWN_TASK = "legiontools";

export interface OldStay {
  id: string;
  task: string;
  workerId: string;
  startedAt: number;
  /** Null if the worker was never fired. */
  firedAt: number | null;
}

export interface Tutorial {
  task: string;
  workerId: string;
}

/** A LegionTools database in this product's words. Each list is oldest first. */
export interface History {
  /** Each task's instructions, by its name. */
  tasks: Map<string, string>;
  stays: OldStay[];
  fires: (OldFire & { task: string })[];
  bans: string[];
  tutorials: Tutorial[];
}

export function readHistory(reader: RowReader): History {
  const described = readDescribedTasks(reader);
  const flags = readFlags(reader);
  const oldFires = readFires(reader, flags);
  const lastSeen = reader.map("whois_online", (row) => ({
    workerKey: workerKeyOf(cell(row, "id", workerId)),
    task: taskCell(row) ?? DEFAULT_TASK,
  }));
  const tutorials = reader.map("tutorialLog", (row) => ({
    workerId: cell(row, "workerId", workerId),
    task: taskCell(row, "projectName") ?? DEFAULT_TASK,
  }));
  const bans = reader.map("banned", (row) => cell(row, "workerId", workerId));

  const named = new Set([described, flags, oldFires, lastSeen, tutorials].flat().flatMap(({ task }) => task ?? []));
  const fallback = (named.size === 1 ? [...named][0] : undefined) ?? UNKNOWN_TASK;
  const fires = oldFires.map((fire) => ({ ...fire, task: fire.task ?? fallback }));
  const stays = withTasks(readStays(reader), flags, lastSeen, fallback);

  const tasks = new Map([...named, ...[...fires, ...stays].map(({ task }) => task)].map((task) => [task, ""]));
  for (const { task, instructions } of described) tasks.set(task, instructions);
  return { tasks, stays, fires, bans, tutorials };
}

function readDescribedTasks(reader: RowReader): { task: string; instructions: string }[] {
  return reader.map("retainer", (row) => {
    const task = taskCell(row) ?? DEFAULT_TASK;
    const { data, error } = text(LIMITS.markdownLength).safeParse(row.cells.instructions ?? "");
    if (error) reader.warn(row, `instructions: ${error.issues[0]?.message ?? ""}, so they were left out.`);
    return { task, instructions: data ?? "" };
  });
}

/** A row with bad times is still a stay: were it skipped, the wait before it would pass for the worker's latest. */
function readStays(reader: RowReader): Omit<OldStay, "task">[] {
  let latestStart = 0;
  return reader.map("workers", (row) => {
    const id = cell(row, "wid", workerId);
    const [startedAt, firedAt] = [reader.time(row, "startTime"), reader.time(row, "endTime")];
    const isSound = startedAt !== null && firedAt !== null && firedAt >= startedAt;
    if (firedAt !== null && !isSound) {
      reader.warn(row, `${startedAt === null ? "has no start" : "ends before it starts"}, so it has no time waited.`);
    }
    latestStart = startedAt ?? firedAt ?? latestStart;
    return {
      id: importedId(row.table, row.number, workerKeyOf(id), startedAt),
      workerId: id,
      startedAt: latestStart,
      firedAt: isSound ? firedAt : null,
    };
  });
}

/**
 * LegionTools did not record a stay's task. It is the one task that was fired during the stay, or, for a worker's last
 * stay, the task in which they were last seen.
 */
function withTasks(
  stays: readonly Omit<OldStay, "task">[],
  flags: readonly Flag[],
  lastSeen: readonly { workerKey: string; task: string }[],
  fallback: string,
): OldStay[] {
  const fired = flags
    .flatMap(({ task, firedAt: at }) => (at === null ? [] : [{ task, at }]))
    .sort((a, b) => a.at - b.at);
  const lastTasks = new Map(lastSeen.map(({ workerKey, task }) => [workerKey, task]));
  const lastStays = new Map(stays.map((stay) => [workerKeyOf(stay.workerId), stay]));

  return stays.map((stay) => {
    const key = workerKeyOf(stay.workerId);
    const during =
      stay.firedAt === null ? [] : fired.slice(indexAt(fired, stay.startedAt), indexAt(fired, stay.firedAt + 1));
    const byFire = during.every(({ task }) => task === during[0]?.task) ? during[0]?.task : undefined;
    const byPresence = lastStays.get(key) === stay ? lastTasks.get(key) : undefined;
    return { ...stay, task: byFire ?? byPresence ?? fallback };
  });
}

/** Where the first event at or after `time` is, in a sorted list. */
function indexAt(events: readonly { at: number }[], time: number): number {
  let [low, high] = [0, events.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((events[middle]?.at ?? time) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
