import type { ErrorCode } from "../../contract/errors.ts";
import { entryQuery } from "../../platforms/index.ts";
import { taskUrlFor } from "../../rules/dispatch/task-url.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { hasTaskPage } from "../../rules/model/fire-states.ts";
import type { Participant } from "../../rules/model/participant.ts";
import type { Fire, Stay, Task } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { earnedSoFar } from "../../rules/money/earnings.ts";
import type { Signer } from "../../support/signer.ts";

export interface StayRef {
  taskId: string;
  stayId: string;
}

export interface SeatRef extends StayRef {
  fireId: string;
}

/** Every address that the server hands out, and the tokens in them. */
export class Links {
  constructor(
    /** Set once the server knows its port. */
    public publicUrl: string,
    private readonly signer: Signer,
  ) {}

  workerToken(stay: Pick<Stay, "id" | "taskId">): string {
    return this.signer.seal("stay", [stay.taskId, stay.id]);
  }

  readWorkerToken(token: unknown): StayRef | null {
    const [taskId, stayId] = (typeof token === "string" && this.signer.unseal("stay", token)) || [];
    return taskId && stayId ? { taskId, stayId } : null;
  }

  seatToken(fire: Fire, stay: Pick<Stay, "id" | "taskId">): string {
    return this.signer.seal("seat", [stay.taskId, stay.id, fire.id]);
  }

  readSeatToken(token: string): SeatRef | null {
    const [taskId, stayId, fireId] = this.signer.unseal("seat", token) ?? [];
    return taskId && stayId && fireId ? { taskId, stayId, fireId } : null;
  }

  entry(task: Task): string {
    return `${this.publicUrl}/join?task=${encodeURIComponent(task.name)}&${entryQuery(task)}`;
  }

  rehearsalPath(taskId: string): string {
    return `/rehearse?key=${this.signer.seal("rehearsal", [taskId])}`;
  }

  readRehearsalKey(key: string): string | undefined {
    return this.signer.unseal("rehearsal", key)?.[0];
  }

  /** The token rides in the fragment, which needs no cookie or storage and reaches no log or Referer header. */
  waitPath(stay: Pick<Stay, "id" | "taskId">): string {
    return `/wait#${this.workerToken(stay)}`;
  }

  /** `refused` is why the worker could not begin another wait. */
  receiptPath(stay: Pick<Stay, "id" | "taskId">, refused?: ErrorCode): string {
    return `/receipt${refused ? `?refused=${refused}` : ""}#${this.workerToken(stay)}`;
  }

  receipt(stay: Pick<Stay, "id" | "taskId">): string {
    return this.publicUrl + this.receiptPath(stay);
  }

  /** Its key shows the form and nothing else, so the page is safe to save or pass on. */
  consent({ id }: Pick<Participant, "id">): string {
    return `${this.publicUrl}/consent?key=${this.signer.seal("consent", [id])}`;
  }

  readConsentKey(key: string): string | undefined {
    return this.signer.unseal("consent", key)?.[0];
  }

  /** Ends a seat whose worker cannot go on. */
  giveUp(fire: Fire, stay: Stay): string {
    return `${this.publicUrl}/finish?seatToken=${this.seatToken(fire, stay)}&outcome=failed`;
  }

  task(pool: Draft, fire: Fire, stay: Stay, number: number): string {
    if (!hasTaskPage(fire)) return this.publicUrl + this.waitPath(stay);
    const isSimulated = ({ workerId }: Seat): boolean => workerId.startsWith("simulated-");
    return taskUrlFor(fire, stay, {
      number,
      waitedMs: earnedSoFar(stay, pool.now).paidMs,
      seatToken: () => this.seatToken(fire, stay),
      ...(pool.task.origin === "rehearsal" && { simulated: pool.seatsOf(fire).filter(isSimulated).length }),
    });
  }
}
