import { resume } from "../../../rules/groups/progress.ts";
import type { taskEndpoints } from "../../../contract/endpoints/tasks.ts";
import { archiveTask, closeTask, reopenTask } from "../../../rules/engine/lifecycle.ts";
import { planPool } from "../../../rules/recruiting/pool-size.ts";
import { refuseIfRewardsDue } from "../../../services/payouts/due.ts";
import { dismissWorkers } from "../../../services/pool/dismissal.ts";
import { deleteTask, duplicateTask, shutTask } from "../../../services/pool/lifecycle.ts";
import {
  changeTask,
  createTask,
  listTasks,
  lookAtTask,
  taskIdOf,
  updateSettings,
} from "../../../services/pool/tasks.ts";
import { planInputs } from "../../../services/reports/plan-inputs.ts";
import { taskStats } from "../../../services/reports/stats.ts";
import { taskView, workersPage } from "../../../services/views/requester.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";

export function taskRoutes({ core, simulator }: Web): Handlers<typeof taskEndpoints> {
  return {
    listTasks: ({ query, caller }) => listTasks(core, caller, query),
    createTask: ({ body: { name, ...settings } }) => createTask(core, name, settings),
    getTask: async ({ params }) => taskView(core.links, await lookAtTask(core, params.task)),
    updateTask: ({ params, query, body }) => updateSettings(core, params.task, body, query.change),
    closeTask: ({ params }) => shutTask(core, params.task, closeTask),
    reopenTask: ({ params }) => changeTask(core, params.task, reopenTask),
    archiveTask: ({ params }) => shutTask(core, params.task, archiveTask),
    duplicateTask: ({ params, body }) => duplicateTask(core, params.task, body),
    async deleteTask({ params, query }) {
      if (query.keepIfDue) await refuseIfRewardsDue(core, params.task);
      await deleteTask(core, params.task);
      return { ok: true };
    },
    listWorkers: async ({ params, query }) => workersPage(await lookAtTask(core, params.task), query),
    getStats: ({ params, query }) => taskStats(core, params.task, query.minutes),
    dismiss: async ({ params, body }) => ({
      dismissed: await dismissWorkers(core, await taskIdOf(core, params.task), body.count, body.workerIds),
    }),
    announce: ({ params, body }) =>
      changeTask(core, params.task, (draft) => draft.updateTask({ announcement: body.message })),
    pause: ({ params }) => changeTask(core, params.task, (draft) => draft.updateTask({ paused: true })),
    resume: ({ params }) => changeTask(core, params.task, resume),
    plan: ({ query }) => planPool(query),
    getPlanInputs: ({ params }) => planInputs(core, params.task),
    simulate: ({ body }) => simulator.add(body.count),
  };
}
