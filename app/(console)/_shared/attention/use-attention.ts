import useSWR from "swr";
import type { AttentionItem } from "@/lib/contract/attention.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { firstPath, taskPath } from "../layout/task-page.tsx";
import { api } from "../server/api.ts";

const REFRESH_MS = 10_000;
/** Those in which people wait or work come first, and then the newest. */
const TASKS = 20;

export interface Need extends AttentionItem {
  readonly task: TaskView;
}

async function loadNeeds(): Promise<Need[]> {
  const needs: Need[] = [];
  for (const task of (await api.listTasks({ limit: TASKS })).items.filter(({ demo }) => !demo)) {
    const { items } = await api.getAttention({ task: task.name });
    needs.push(...items.map((item) => ({ ...item, task })));
  }
  return needs;
}

/** What needs the requester in their latest tasks. It goes on looking while the tab is hidden. */
export function useNeeds(isWanted = true): Need[] | undefined {
  return useSWR(isWanted ? "needs" : null, loadNeeds, { refreshInterval: REFRESH_MS, refreshWhenHidden: true }).data;
}

const REMEDIES: Record<AttentionItem["kind"], readonly [label: string, path: (task: TaskView) => string]> = {
  paused: ["Open the task", firstPath],
  recruiter: ["See the recruiter", ({ name }) => taskPath("/recruit", name)],
  budget: ["Raise the budget", ({ name }) => `${taskPath("/settings", name)}#budget`],
  unclear: ["Say which", ({ name }) => taskPath("/pay", name)],
  undecided: ["Decide", ({ name }) => taskPath("/pay", name)],
  payoffs: ["Decide", ({ name }) => taskPath("/pay", name)],
  due: ["Pay them", ({ name }) => taskPath("/pay", name)],
};

export function remedyOf({ kind, task }: Need): { label: string; href: string } {
  const [label, path] = REMEDIES[kind];
  return { label, href: path(task) };
}
