import { parseInput, Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import { workerMessages, type ClaimReply, type Done, type WorkerReplies } from "../../contract/socket.ts";
import { giveConsent } from "../../rules/people/consent.ts";
import type { Core } from "../../services/pool/core.ts";
import { stayOfToken } from "../../services/pool/entry.ts";
import { claim, outcomeOfClaim } from "../../rules/dispatch/claims.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { confirmPresence } from "../../rules/dispatch/misses.ts";
import type { Stay } from "../../rules/model/records.ts";
import { hearAgain } from "../../rules/dispatch/presence.ts";
import { answerEntry } from "../../rules/people/entry-questions.ts";
import { onboard } from "../../rules/people/onboarding.ts";
import { endBreak, endStay, startBreak } from "../../rules/people/stay.ts";
import { refusalOf } from "../../services/pool/refusals.ts";
import { seatUrl } from "../../services/views/worker.ts";
import type { Session } from "./session.ts";

const DONE: Done = { ok: true };
const FULL: ClaimReply = { outcome: "full" };

async function onStay<Result>(
  core: Core,
  session: Session,
  decide: (draft: Draft, stay: Stay) => Result,
): Promise<Result> {
  const { taskId, stayId } = session;
  const { result } = await core.pools.run(taskId, {
    needs: { stayId },
    decide(draft) {
      // After a stall, a message may come before the answer to the ping does.
      hearAgain(draft, stayOfToken(draft, stayId), session.socket.id);
      return decide(draft, draft.stays.get(stayId));
    },
  });
  return result;
}

export async function claimSeat(core: Core, session: Session, fireId: string): Promise<ClaimReply> {
  const { taskId, stayId } = session;
  session.claiming += 1;
  try {
    const { pool } = await core.pools.run(taskId, {
      needs: { stayId, fireId },
      decide(draft) {
        const stay = stayOfToken(draft, stayId);
        const fire = draft.fires.find(fireId);
        if (fire) claim(draft, fire, stay);
      },
    });
    const stay = pool.stays.get(stayId);
    const outcome = outcomeOfClaim(pool, pool.fires.find(fireId), stay);
    if (outcome !== "sent") return { outcome };
    const url = seatUrl(core.links, pool, stay);
    return url === null ? { outcome: "closed" } : { outcome, url };
  } finally {
    session.claiming -= 1;
  }
}

type Handlers = {
  [Name in keyof WorkerReplies]: (core: Core, session: Session, message: unknown) => Promise<WorkerReplies[Name]>;
};

const handlers: Handlers = {
  claim: (core, session, message) =>
    claimSeat(core, session, parseInput(workerMessages.claim, message, "claim").fireId),
  leave: (core, session) => onStay(core, session, (draft, stay) => endStay(draft, stay, "left")).then(() => DONE),
  present: (core, session) => onStay(core, session, confirmPresence).then(() => DONE),
  break(core, session, message) {
    const { on } = parseInput(workerMessages.break, message, "break");
    return onStay(core, session, on ? startBreak : endBreak).then(() => DONE);
  },
  consent: (core, session) => onStay(core, session, giveConsent).then(() => DONE),
  async answerEntry(core, session, message) {
    const { answers } = parseInput(workerMessages.answerEntry, message, "answerEntry");
    return { passed: await onStay(core, session, (draft, stay) => answerEntry(draft, stay, answers)) };
  },
  async onboard(core, session, message) {
    const step = parseInput(workerMessages.onboard, message, "onboard");
    return { passed: await onStay(core, session, (draft, stay) => onboard(draft, stay, step)) };
  },
};

function countMessage(session: Session): void {
  const now = performance.now();
  if (now - session.messagesSince > 1_000) Object.assign(session, { messagesSince: now, messages: 0 });
  session.messages += 1;
  if (session.messages > LIMITS.socketMessagesPerSecond) {
    throw new Refusal("rate_limited", `Send at most ${LIMITS.socketMessagesPerSecond} messages a second.`);
  }
}

/** Most claims of a race come after it is decided. Their answer is known, and needs no transaction. */
function isTooLate({ lostFireId, asking }: Session, name: string, message: unknown): boolean {
  if (name !== "claim" || lostFireId === null || asking > 1) return false;
  return (message as { fireId?: unknown } | null | undefined)?.fireId === lostFireId;
}

/** Answers whatever a worker's socket sends, well formed or not. */
export async function answer(core: Core, session: Session, name: unknown, args: unknown[]): Promise<void> {
  const acknowledge = typeof args.at(-1) === "function" ? (args.pop() as (reply: unknown) => void) : undefined;
  session.asking += 1;
  try {
    countMessage(session);
    if (typeof name !== "string" || !Object.hasOwn(handlers, name)) {
      throw new Refusal("invalid_request", `event: must be one of ${Object.keys(handlers).join(", ")}.`);
    }
    const reply = isTooLate(session, name, args[0])
      ? FULL
      : await handlers[name as keyof Handlers](core, session, args[0]);
    acknowledge?.(reply);
  } catch (error) {
    acknowledge?.(refusalOf(core, error).toJSON());
  } finally {
    session.asking -= 1;
  }
}
