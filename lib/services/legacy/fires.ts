import { typedUrl, wholeNumber } from "../../contract/fields.ts";
import { DEFAULT_TASK } from "../../contract/stays.ts";
import { resolveTaskUrl } from "../../rules/dispatch/task-url.ts";
import { cell, importedId, taskCell, type RowReader } from "./row-reader.ts";
import type { LegacyRow } from "./tables.ts";

export interface OldFire {
  id: string;
  /** Undefined where the file does not say. */
  task: string | undefined;
  url: string;
  count: number;
  sent: number;
  firedAt: number | null;
}

/** A row of triggerFlag. It has no link until it is fired. */
export interface Flag {
  row: LegacyRow;
  task: string;
  url: string | undefined;
  firedAt: number | null;
}

const headCount = wholeNumber(0, 2 ** 31 - 1).default(0);

/** Kept as it was typed, provided that a fire could go there today. */
function urlCell(row: LegacyRow, column: string): string {
  const url = cell(row, column, typedUrl);
  resolveTaskUrl(url, "http://localhost", column);
  return url;
}

export function readFlags(reader: RowReader): Flag[] {
  return reader.map("triggerFlag", (row) => {
    const task = taskCell(row) ?? DEFAULT_TASK;
    const url = row.cells.link?.trim() ? urlCell(row, "link") : undefined;
    return { row, task, url, firedAt: url === undefined ? null : reader.time(row, "fireTime") };
  });
}

/**
 * LegionTools wrote a fire twice, with nothing to join the halves but the URL and their order: the task and time in
 * triggerFlag, and the counts in released.
 */
export function readFires(reader: RowReader, flags: readonly Flag[]): OldFire[] {
  const unpaired = new Map<string, Flag[]>();
  for (const flag of flags) {
    if (flag.url !== undefined && unpaired.get(flag.url)?.push(flag) === undefined) unpaired.set(flag.url, [flag]);
  }

  const fires = reader.map("released", (row): OldFire => {
    const [url, task] = [urlCell(row, "url"), taskCell(row)];
    const [count, sent] = [cell(row, "max", headCount), cell(row, "sent", headCount)];
    const candidates = unpaired.get(url) ?? [];
    const index = candidates.findIndex((flag) => task === undefined || flag.task === task);
    const [flag] = index === -1 ? [] : candidates.splice(index, 1);
    const id = importedId(row.table, row.number, url, count, task);
    return { id, task: task ?? flag?.task, url, count: count || sent, sent, firedAt: flag?.firedAt ?? null };
  });

  // Some versions wrote each fire over all the task's earlier flags, which leaves copies of it.
  const signature = (fire: Pick<OldFire, "task" | "firedAt">, url: string): string =>
    JSON.stringify([fire.task, fire.firedAt, url]);
  const seen = new Set(fires.map((fire) => signature(fire, fire.url)));
  for (const [url, rest] of unpaired) {
    for (const { row, task, firedAt } of rest) {
      if (seen.has(signature({ task, firedAt }, url))) {
        reader.repeats += 1;
        continue;
      }
      seen.add(signature({ task, firedAt }, url));
      reader.warn(row, "has no row in released, so it counts as a fire that sent nobody.");
      fires.push({ id: importedId(row.table, row.number, url, task), task, url, count: 0, sent: 0, firedAt });
    }
  }
  return fires;
}
