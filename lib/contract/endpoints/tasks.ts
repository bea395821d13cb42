import { z } from "zod";
import { keepIfDue } from "../due.ts";
import type { Endpoints } from "../endpoint.ts";
import { flag, line, pageOf, paging, queryFlag, taskName, wholeNumber } from "../fields.ts";
import { countOrAll } from "../fires.ts";
import { LIMITS } from "../limits.ts";
import { planInputsView, planRequest, planView } from "../plan.ts";
import { platformChange } from "../platform.ts";
import { settingsPatch } from "../settings.ts";
import { stayView } from "../stays.ts";
import { statsView, taskView } from "../tasks.ts";
import { done, ofTask } from "./common.ts";

const onTask = { access: "requester", params: ofTask } as const;

export const taskEndpoints = {
  listTasks: {
    method: "GET",
    path: "/api/tasks",
    summary: "List the tasks, those with workers or fires first",
    scope: "callers",
    access: "requester",
    query: z.object({ ...paging, archived: queryFlag.default(false).describe("List the archived ones instead.") }),
    reply: pageOf(taskView),
  },
  createTask: {
    method: "POST",
    path: "/api/tasks",
    summary: "Create a task",
    scope: "none",
    createsTask: true,
    access: "requester",
    body: settingsPatch.extend({ name: taskName }),
    reply: taskView,
    status: 201,
  },
  getTask: { ...onTask, method: "GET", path: "/api/tasks/{task}", summary: "Get a task", reply: taskView },
  updateTask: {
    ...onTask,
    method: "PATCH",
    path: "/api/tasks/{task}",
    summary: "Change some settings; null turns an optional one off",
    query: z.object({ change: platformChange.optional() }),
    body: settingsPatch,
    reply: taskView,
  },
  closeTask: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/close",
    summary: "Pay and dismiss everyone, stop the fires and admit nobody; working seats go on",
    reply: taskView,
  },
  reopenTask: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/reopen",
    summary: "Open a task that is closed or archived",
    reply: taskView,
  },
  archiveTask: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/archive",
    summary: "Close a task and take it off the list; its data and its pay stay",
    reply: taskView,
  },
  duplicateTask: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/copies",
    summary: "Create a task with this one's settings and lists",
    createsTask: true,
    body: z.strictObject({
      name: taskName,
      excludeWorkers: flag.default(false).describe("Ban those who have had a seat in this one."),
    }),
    reply: taskView,
    status: 201,
  },
  deleteTask: {
    ...onTask,
    access: "admin",
    method: "DELETE",
    path: "/api/tasks/{task}",
    summary: "Delete a task in which no money was earned or promised, with all its data",
    query: z.object({ keepIfDue }),
    reply: done,
  },
  listWorkers: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/workers",
    summary: "List the open stays, longest-waiting first",
    query: z.object(paging),
    reply: pageOf(stayView),
  },
  getStats: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/stats",
    summary: "Pool size, spend and response times over the last minutes",
    query: z.object({ minutes: wholeNumber(1, 10_080).default(60) }),
    reply: statsView,
  },
  dismiss: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/dismiss",
    summary: "Pay and dismiss workers: all, the longest-waiting `count`, or those named",
    body: z.strictObject({
      count: countOrAll.default("all"),
      workerIds: z.array(line(LIMITS.workerIdLength)).max(LIMITS.namedWorkers).optional(),
    }),
    reply: z.object({ dismissed: z.int() }),
  },
  announce: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/announcement",
    summary: "Show a message to all who wait; null takes it down",
    body: z.strictObject({ message: line(LIMITS.announcementLength).nullable() }),
    reply: taskView,
  },
  pause: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/pause",
    summary: "Hold the queue of fires; pay continues and no misses are counted",
    reply: taskView,
  },
  resume: { ...onTask, method: "POST", path: "/api/tasks/{task}/resume", summary: "Resume the queue", reply: taskView },
  plan: {
    method: "GET",
    path: "/api/plan",
    summary: "The smallest pool for a wanted miss rate, and what it costs",
    scope: "none",
    access: "requester",
    query: planRequest,
    reply: planView,
  },
  getPlanInputs: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/plan-inputs",
    summary: "The planner's inputs, as the task's settings and history suggest them",
    reply: planInputsView,
  },
  simulate: {
    method: "POST",
    path: "/api/demo/workers",
    summary: "Add simulated workers to the demo task",
    access: "requester",
    body: z.strictObject({ count: wholeNumber(0, LIMITS.simulatedWorkers).default(5) }),
    reply: z.object({ task: z.string(), added: z.int(), sampleTaskUrl: z.string() }),
  },
} satisfies Endpoints;
