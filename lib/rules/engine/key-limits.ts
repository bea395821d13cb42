// The one judge of what a key's command may cost. It looks at what the command has done, and at what follows from that,
// and knows nothing of the route by which it came.
import { type Caller, requireRights } from "../../contract/rights.ts";
import { FREE_SETTINGS, type TaskSettings } from "../../contract/settings.ts";
import { nextFireOf } from "../dispatch/standing-rule.ts";
import { seatsAtWork } from "../groups/progress.ts";
import { closedReason, groupsLeft } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { isContinuous, isStopped, refillsSeats, wantsWorkers } from "../model/fire-states.ts";
import { PAYABLE, type Participant } from "../model/participant.ts";
import { type Fire, type Stay, type Task, isSameJson } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import type { Table } from "../model/table.ts";
import { pricesOf, takeAllowance } from "../money/allowance.ts";
import { settle } from "./settle.ts";

/** The pool as it was just before the command. */
interface Before {
  readonly task: Task;
  readonly wasClosed: boolean;

  readonly membersLeft: number;
  readonly entries: number;
  readonly stay: (id: string) => Stay | undefined;
  readonly participant: (id: string) => Participant | undefined;
  readonly fire: (id: string) => Fire | undefined;
  readonly seat: (id: string) => Seat | undefined;
}

function membersLeft(draft: Draft): number {
  return groupsLeft(draft) * (draft.settings.standingRule?.groupSize ?? 0);
}

function snapshotOf(draft: Draft): Before {
  const asItIs = <Row extends { readonly id: string }>(table: Table<Row>): ((id: string) => Row | undefined) => {
    const changed = new Map(table.changed);
    return (id) => changed.get(id) ?? table.before(id);
  };
  return {
    task: draft.task,
    wasClosed: closedReason(draft) !== null,

    membersLeft: membersLeft(draft),
    entries: draft.ledger.length,
    stay: asItIs(draft.stays),
    participant: asItIs(draft.participants),
    fire: asItIs(draft.fires),
    seat: asItIs(draft.seats),
  };
}

export interface Actor {
  readonly caller: Caller;
  /** The task's recruiter is running, and buys whoever the task comes to lack. */
  readonly isRecruiting: boolean;
}

/** Runs a command for a key with limits, and throws if it went beyond them. The draft must then be thrown away. */
export function withinLimits<Result>(draft: Draft, { caller, isRecruiting }: Actor, decide: () => Result): Result {
  const before = snapshotOf(draft);
  const result = decide();
  if (draft.task.origin === "rehearsal" || caller.key === null) return result;
  const refuse = (spends: string | undefined, pays = false): void => {
    if (spends !== undefined) requireRights(caller, { pays, spends });
  };

  const isCapped = caller.maxCentsPerDay !== null;
  const ordered = draft.fires.filter((fire) => !before.fire(fire.id) && wantsWorkers(fire) && fire.mode !== "ready");
  if (isCapped) for (const fire of ordered) takeAllowance(draft, fire, caller.key.id);
  refuse(whatItOpens(draft, before, isRecruiting));
  if (isRecruiting) refuse(whatItOrders(draft, before), true);

  settle(draft);
  refuse(whatItPays(draft, before), true);
  refuse(whatElseItCosts(draft, before, caller.key.id, isRecruiting));
  if (isRecruiting && letsPeopleGo(draft, before)) refuse("letting go of people whom the recruiter would replace");
  return result;
}

/** For a recruiter, a larger order is what a higher target is. */
function whatItOrders(draft: Draft, before: Before): string | undefined {
  const { purpose } = draft.settings;
  const isLarger = membersLeft(draft) > before.membersLeft;
  return purpose !== before.task.settings.purpose || (purpose === "lobby" && isLarger) ? "recruiting" : undefined;
}

function letsPeopleGo(draft: Draft, before: Before): boolean {
  const isLetGo = ({ id, endReason }: Stay): boolean =>
    before.stay(id)?.endReason === null && endReason !== null && endReason !== "sent";
  return closedReason(draft) === null && [...draft.stays.changed.values()].some(isLetGo);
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

/** Whether the rule may send another group that costs anything: its seats, or the recruits who are bought for it. */
function groupsCostMoney(draft: Draft, isRecruiting: boolean): boolean {
  const rule = draft.settings.standingRule;
  const maySend = groupsLeft(draft) > 0 || seatsAtWork(draft) > 0 || rule?.fallbackUrl !== undefined;
  return (
    rule !== null && maySend && closedReason(draft) === null && (isRecruiting || costsMoney(draft, nextFireOf(rule)))
  );
}

/** A change that lets the task spend what no cap covers. It is judged before anything has followed from it. */
function whatItOpens(draft: Draft, before: Before, isRecruiting: boolean): string | undefined {
  const names = Object.keys(draft.settings) as (keyof TaskSettings)[];
  const isChanged = (name: keyof TaskSettings): boolean =>
    !isSameJson(draft.settings[name], before.task.settings[name]);
  const setting = names.find((name) => !FREE_SETTINGS.includes(name) && isChanged(name));
  if (setting !== undefined) return setting;
  if (draft.task.waves.length > before.task.waves.length) return "a new wave";
  if (before.wasClosed && closedReason(draft) === null) return "reopening the task";
  if (!before.task.paused || draft.task.paused) return undefined;

  const uncapped = draft
    .liveFires()
    .filter((fire) => fire.keyId === null && !isStopped(fire) && costsMoney(draft, fire));
  return uncapped.length > 0 || groupsCostMoney(draft, isRecruiting) || isRecruiting ? "resuming the task" : undefined;
}

/** What comes of ending seats that the key did not order: their pay, their replacements, and groups that are made up. */
function whatElseItCosts(draft: Draft, before: Before, keyId: string, isRecruiting: boolean): string | undefined {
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
  return hasBroken && groupsCostMoney(draft, isRecruiting) ? "making up a broken group" : undefined;
}
