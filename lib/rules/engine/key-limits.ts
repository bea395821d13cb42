// The one judge of what a key's command may cost. It looks at what the command has done, and at what follows from that,
// and knows nothing of the route by which it came.
import { type Caller, requireRights } from "../../contract/rights.ts";
import { FREE_SETTINGS, type TaskSettings } from "../../contract/settings.ts";
import { nextFireOf } from "../dispatch/standing-rule.ts";
import { closedReason } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { isContinuous, isStopped, refillsSeats, wantsWorkers } from "../model/fire-states.ts";
import { PAYABLE, type Participant } from "../model/participant.ts";
import { type Fire, type Task, isSameJson } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import type { Table } from "../model/table.ts";
import { presentWave } from "../model/waves.ts";
import { pricesOf, takeAllowance } from "../money/allowance.ts";
import { settle } from "./settle.ts";

/** The pool as it was just before the command. */
interface Before {
  readonly task: Task;
  readonly wasClosed: boolean;

  readonly entries: number;
  readonly participant: (id: string) => Participant | undefined;
  readonly fire: (id: string) => Fire | undefined;
  readonly seat: (id: string) => Seat | undefined;
}

function snapshotOf(draft: Draft): Before {
  const asItIs = <Row extends { readonly id: string }>(table: Table<Row>): ((id: string) => Row | undefined) => {
    const changed = new Map(table.changed);
    return (id) => changed.get(id) ?? table.before(id);
  };
  return {
    task: draft.task,
    wasClosed: closedReason(draft) !== null,

    entries: draft.ledger.length,
    participant: asItIs(draft.participants),
    fire: asItIs(draft.fires),
    seat: asItIs(draft.seats),
  };
}

/** Runs a command for a key with limits, and throws if it went beyond them. The draft must then be thrown away. */
export function withinLimits<Result>(draft: Draft, caller: Caller, decide: () => Result): Result {
  const before = snapshotOf(draft);
  const result = decide();
  if (draft.task.origin === "rehearsal" || caller.key === null) return result;

  const isCapped = caller.maxCentsPerDay !== null;
  const ordered = draft.fires.filter((fire) => !before.fire(fire.id) && wantsWorkers(fire) && fire.mode !== "ready");
  if (isCapped) for (const fire of ordered) takeAllowance(draft, fire, caller.key.id);
  const opening = isCapped ? whatItOpens(draft, before) : undefined;
  settle(draft);

  const payment = whatItPays(draft, before);
  if (payment !== undefined) requireRights(caller, { pays: true, spends: payment });
  const cost = opening ?? (isCapped ? whatElseItCosts(draft, before, caller.key.id) : undefined);
  if (cost !== undefined) requireRights(caller, { spends: cost });
  return result;
}

/** Money that is given by a decision, and not earned by waiting or by a seat that was under way. */
function whatItPays(draft: Draft, before: Before): string | undefined {
  const booked = draft.ledger.slice(before.entries);
  if (booked.some(({ kind }) => kind === "adjustment")) return "an adjustment";
  for (const seat of draft.seats.changed.values()) {
    const earlier = before.seat(seat.id);
    if (earlier && earlier.payoffCents !== seat.payoffCents) return "a payoff";
    if (earlier && earlier.state !== "working" && earlier.state !== seat.state) return "paying for an ended seat";
  }
  for (const participant of draft.participants.changed.values()) {
    const earlier = before.participant(participant.id);
    // A wait or a seat that ends brings its reward by the worker's own terms.
    if (!earlier || (earlier.waiting && !participant.waiting) || earlier.working > participant.working) continue;
    const isGranted = PAYABLE.includes(participant.claim) && participant.claim !== earlier.claim;
    if (isGranted || participant.settlement !== earlier.settlement) return "a reward";
  }
  return undefined;
}

function costsMoney(draft: Draft, fire: Fire): boolean {
  return fire.mode !== "ready" && pricesOf(draft, fire).seatCents > 0;
}

/** Whether more groups would cost anything: their seats, or the recruits who are bought for them. */
function groupsCostMoney(draft: Draft): boolean {
  const rule = draft.settings.standingRule;
  return rule !== null && (costsMoney(draft, nextFireOf(rule)) || isRecruitedFor(draft));
}

function isRecruitedFor({ task }: Draft): boolean {
  return presentWave(task).places !== null;
}

/** A change that lets the task spend what no cap covers. It is judged before anything has followed from it. */
function whatItOpens(draft: Draft, before: Before): string | undefined {
  const names = Object.keys(draft.settings) as (keyof TaskSettings)[];
  const isChanged = (name: keyof TaskSettings): boolean =>
    !isSameJson(draft.settings[name], before.task.settings[name]);
  const setting = names.find((name) => !FREE_SETTINGS.includes(name) && isChanged(name));
  if (setting !== undefined) return setting;
  if (draft.task.waves.length > before.task.waves.length) return "a new wave";
  if (before.wasClosed && closedReason(draft) === null) return "reopening the task";
  if (!before.task.paused || draft.task.paused) return undefined;

  const isWaiting = (fire: Fire): boolean => wantsWorkers(fire) || fire.keepFilledUntil !== null || fire.working > 0;
  const uncapped = draft
    .liveFires()
    .filter((fire) => fire.keyId === null && isWaiting(fire) && costsMoney(draft, fire));
  return uncapped.length > 0 || groupsCostMoney(draft) || isRecruitedFor(draft) ? "resuming the task" : undefined;
}

/** What comes of ending seats that the key did not order: their pay, their replacements, and groups that are made up. */
function whatElseItCosts(draft: Draft, before: Before, keyId: string): string | undefined {
  const paid = new Set(draft.ledger.slice(before.entries).flatMap(({ stayId, cents }) => (cents > 0 ? [stayId] : [])));
  for (const seat of draft.seats.changed.values()) {
    const fire = draft.fires.get(seat.fireId);
    if (before.seat(seat.id)?.state !== "working" || seat.state === "working" || fire.keyId === keyId) continue;
    const { quickCents, seatCents } = pricesOf(draft, fire);
    const refillCents = isStopped(fire) || !refillsSeats(fire) ? 0 : isContinuous(fire) ? seatCents : quickCents;
    if (paid.has(seat.id) || refillCents > 0) return "ending a seat that it did not order";
  }
  const hasBroken = [...draft.fires.changed.values()].some(
    ({ id, broken, options }) => broken && options.byRule && !before.fire(id)?.broken,
  );
  return hasBroken && groupsCostMoney(draft) ? "making up a broken group" : undefined;
}
