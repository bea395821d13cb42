import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { io, type Socket } from "socket.io-client";
import type { Question } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { ServerToWorker, WorkerToServer } from "../../contract/socket.ts";
import { closeTask } from "../../rules/engine/lifecycle.ts";
import type { Core } from "../../services/pool/core.ts";
import { enterByApi } from "../../services/pool/entry.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { call, enterRehearsal } from "../../services/pool/rehearsals.ts";
import { answerSeat, reportSeat } from "../../services/pool/seats.ts";
import { insertTask } from "../../services/pool/tasks.ts";
import { newId } from "../../support/ids.ts";

const DEMO_INSTRUCTIONS = `This is a **demo task**. Keep this page open, then fire from the console to see an alert.

Nobody has to sit here watching: turn on alerts and work in another tab.`;

const SIMULATED_TEXT = "A simulated worker cannot read, so this stands in for an answer.";

/** Pretend workers for trying things alone. They use real sockets, live in the demo task or a rehearsal, and earn nothing. */
export class Simulator {
  /** Each with the rehearsal that it is in, or null in the demo. The oldest come first. */
  private readonly sockets = new Map<Socket<ServerToWorker, WorkerToServer>, string | null>();
  private stopped = false;

  constructor(
    private readonly core: Core,
    private readonly localUrl: () => string,
  ) {}

  async add(count: number): Promise<{ task: string; added: number; sampleTaskUrl: string }> {
    this.checkRoomFor(count);
    const task = await this.demoTask();
    await this.connectMany(count, null, () => {
      const workerId = `simulated-${newId().slice(-6).toLowerCase()}`;
      return enterByApi(this.core, { workerId, task, params: {} }, "simulated");
    });
    return { task, added: count, sampleTaskUrl: `${this.core.links.publicUrl}/sample-task` };
  }

  /** Calls the workers of the rehearsal that this token is from, and fills the rest of their group. */
  async callRehearsal(token: string): Promise<void> {
    const { core } = this;
    const { taskId, missing } = await call(core, token);
    await this.makeRoomFor(missing);
    await this.connectMany(missing, taskId, async () =>
      core.links.workerToken(await enterRehearsal(core, taskId, "simulated")),
    );
  }

  stop(): void {
    this.stopped = true;
    for (const socket of this.sockets.keys()) socket.disconnect();
  }

  /** A real task may be called "demo", and simulated workers must never take its seats. */
  private async demoTask(): Promise<string> {
    for (let number = 1; ; number += 1) {
      const existing = await this.core.db.read.task.findFirst({ where: { origin: "demo" } });
      if (existing) return existing.name;
      await insertTask(this.core, number === 1 ? "demo" : `demo-${number}`, "demo", {
        instructions: DEMO_INSTRUCTIONS,
      });
    }
  }

  private checkRoomFor(count: number): void {
    const inDemo = [...this.sockets.values()].filter((rehearsalId) => rehearsalId === null);
    if (inDemo.length + count <= LIMITS.simulatedWorkers) return;
    throw new Refusal("conflict", `At most ${LIMITS.simulatedWorkers} simulated workers can wait. Dismiss some first.`);
  }

  /** Previews are left open and forgotten, so the oldest are closed, and a new one is never refused. */
  private async makeRoomFor(count: number): Promise<void> {
    const ids = [...this.sockets.values()].flatMap((rehearsalId) => rehearsalId ?? []);
    const oldest = new Set(ids.slice(0, Math.max(0, ids.length + count - LIMITS.simulatedWorkers)));
    for (const id of oldest) await this.core.pools.run(id, { decide: closeTask });
  }

  private async connectMany(count: number, rehearsalId: string | null, enter: () => Promise<string>): Promise<void> {
    await Promise.all(Array.from({ length: count }, async () => this.connect(await enter(), rehearsalId)));
  }

  /** They open no task page, so in a rehearsal they finish at once, and hold nothing up. */
  private finish(taskUrl: string): void {
    const seatToken = new URL(taskUrl).searchParams.get("seatToken");
    if (seatToken)
      reportSeat(this.core, seatToken, { outcome: "completed" }).catch((error: unknown) => refusalOf(this.core, error));
  }

  /** They lean towards one choice, as people do, and then wait for the next question. */
  private async answer({ seatToken, choices }: Question, workerId: string): Promise<void> {
    await sleep(randomInt(500, 2_000), undefined, { ref: false });
    if (this.stopped) return;
    const choice = choices?.toSorted()[randomInt(2) * randomInt(choices.length)];
    const { token } = await answerSeat(this.core, seatToken, { answer: choice ?? SIMULATED_TEXT, report: false });
    const request = { workerId, task: await this.demoTask(), params: {} };
    await this.connect(token ?? (await enterByApi(this.core, request, "simulated")));
  }

  private async connect(token: string, rehearsalId: string | null = null): Promise<void> {
    if (this.stopped) return;
    const socket: Socket<ServerToWorker, WorkerToServer> = io(this.localUrl(), {
      auth: { token },
      transports: ["websocket"],
      forceNew: true,
    });
    this.sockets.set(socket, rehearsalId);

    const ignore = (): void => undefined;
    socket.on("alert", ({ fireId }) => {
      setTimeout(() => socket.emit("claim", { fireId }, ignore), randomInt(600, 3_000)).unref();
    });
    socket.on("go", (_go, confirm) => confirm?.());
    socket.on("state", ({ receipt, checkExpiresInMs, task, workerId }) => {
      if (checkExpiresInMs !== null) socket.emit("present", {}, ignore);
      if (receipt === null) return;
      if (task.rehearsal && receipt.taskUrl) this.finish(receipt.taskUrl);
      if (receipt.question)
        this.answer(receipt.question, workerId).catch((error: unknown) => refusalOf(this.core, error));
      this.sockets.delete(socket);
      socket.disconnect();
    });
    await new Promise((resolve) => socket.once("state", resolve).once("connect_error", resolve));
  }
}
