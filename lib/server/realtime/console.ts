import type { Namespace, Server, Socket } from "socket.io";
import { endpoints } from "../../contract/endpoints/index.ts";
import type { Access } from "../../services/access/access.ts";
import { parseInput } from "../../contract/errors.ts";
import { CONSOLE_NAMESPACE, watchRequest, type ConsoleToServer, type ServerToConsole } from "../../contract/socket.ts";
import { byPriority } from "../../rules/model/fire-states.ts";
import { permit } from "../../services/access/permit.ts";
import type { Core } from "../../services/pool/core.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { taskIdOf } from "../../services/pool/tasks.ts";
import { lastFinishedFires } from "../../services/reports/fires.ts";
import { repeat, type Job } from "../../support/job.ts";
import { fireView, taskView, workersPage, type Paging } from "../../services/views/requester.ts";

/** However fast a pool changes, a console gets at most one snapshot in this time. */
const COALESCE_MS = 200;
/** Time and money move even when nothing happens. */
const REFRESH_MS = 1_000;
const LIVE_FIRES = 20;
const FINISHED_FIRES = 5;

type ConsoleSocket = Socket<ConsoleToServer, ServerToConsole>;

interface Watch extends Paging {
  readonly taskId: string;
}

/** Pushes a task's snapshot, with one page of its workers, to each console that watches it. */
export function serveConsoles(core: Core, io: Server, access: Access): Job {
  const sockets: Namespace<ConsoleToServer, ServerToConsole> = io.of(CONSOLE_NAMESPACE);
  const watches = new Map<ConsoleSocket, Watch>();
  let pending: NodeJS.Timeout | undefined;

  const job = repeat("consoles", REFRESH_MS, core.log, async () => {
    for (const [socket, watch] of watches) {
      // Coming back, the console is told that its session has ended.
      if (await access.signedIn(socket.handshake.headers)) await sendSnapshot(core, socket, watch);
      else socket.conn.close();
    }
  });
  core.pools.subscribe(({ taskBefore }) => {
    if (pending || ![...watches.values()].some((watch) => watch.taskId === taskBefore.id)) return;
    pending = setTimeout(() => {
      pending = undefined;
      job.wake();
    }, COALESCE_MS).unref();
  });

  sockets.use(({ handshake: { headers } }, next) => {
    access.callerOfConsole(headers).then(
      () => next(),
      (error: unknown) => {
        const refusal = refusalOf(core, error);
        next(Object.assign(refusal, { data: refusal.toJSON() }));
      },
    );
  });

  sockets.on("connection", (socket) => {
    const startWatching = async (request: unknown): Promise<void> => {
      const { task, ...page } = parseInput(watchRequest, request, "watch");
      await permit(core, await access.callerOfConsole(socket.handshake.headers), endpoints.getTask, {
        params: { task },
      });
      const watch = { taskId: await taskIdOf(core, task), ...page };
      if (socket.connected) watches.set(socket, watch);
      await sendSnapshot(core, socket, watch);
    };
    socket.on("disconnect", () => watches.delete(socket));
    socket.on("watch", (request, acknowledge) => {
      const reply = typeof acknowledge === "function" ? acknowledge : (): void => undefined;
      startWatching(request).then(
        () => reply({ ok: true }),
        (error: unknown) => reply(refusalOf(core, error).toJSON()),
      );
    });
  });
  return job;
}

async function sendSnapshot(core: Core, socket: ConsoleSocket, watch: Watch): Promise<void> {
  const finished = await lastFinishedFires(core, watch.taskId, FINISHED_FIRES);
  const pool = core.pools.peek(watch.taskId) ?? (await core.pools.look(watch.taskId));
  const live = pool.liveFires().filter((fire) => !finished.some(({ id }) => id === fire.id));
  const openFirst = live.sort((a, b) => Number(b.state === "open") - Number(a.state === "open") || byPriority(a, b));
  socket.emit("snapshot", {
    task: taskView(core.links, pool),
    workers: workersPage(pool, watch),
    fires: [...openFirst.slice(0, LIVE_FIRES), ...finished].map((fire) => fireView(pool.task.name, fire, pool.now)),
  });
}
