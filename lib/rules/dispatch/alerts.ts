import type { Draft } from "../model/draft.ts";
import { toMs, workerKeyOf, type CallState, type Fire, type Stay } from "../model/records.ts";
import { isOnline } from "../people/stay.ts";
import { whyNotWanted } from "./eligibility.ts";
import { byPriority, byPriorityAt, roomIn } from "../model/fire-states.ts";

// An alert belongs to the worker, and stands while any place is open for them. It is not stored: it follows from the
// open fires and the stay, so alerting everyone writes one row.

export interface Alert {
  /** The first of the fires that are calling them. */
  readonly fire: Fire;
  /** Since when one of those has been. */
  readonly startedAt: number;
  readonly endsAt: number;
}

/** Fires that ask for the same workers, summed up so that a long backlog costs a worker no more than one fire does. */
class Call {
  readonly fires: Fire[] = [];
  since = Infinity;
  until = 0;
  firstTurn = Infinity;

  add(fire: Fire): this {
    this.fires.push(fire);
    this.since = Math.min(this.since, fire.alertingSince ?? Infinity);
    this.until = Math.max(this.until, fire.expiresAt ?? Infinity);
    this.firstTurn = Math.min(this.firstTurn, fire.turn);
    return this;
  }
}

/** The open fires at one moment. */
class Openings {
  /** In the order in which they are served. */
  readonly fires: readonly Fire[];
  /** Whichever place a click takes, completing it earns seat pay. */
  readonly allTracked: boolean;
  private readonly general: Call[];
  private readonly byName = new Map<string, Call[]>();

  constructor(
    draft: Draft,
    readonly edition: number,
  ) {
    this.fires = draft.fires.filter(({ state }) => state === "open").sort(byPriorityAt(draft.now));
    this.allTracked = this.fires.every(({ options }) => options.track);
    const general = new Map<string, Call>();
    for (const fire of this.fires) {
      const { alertCount, workerIds, tags, roles } = fire.options;
      if (fire.alertingSince === null || alertCount !== undefined || roomIn(fire) <= 0) continue;
      const isPlain =
        !roles && fire.mode !== "ready" && fire.excludedKeys.length + fire.sent + fire.vacancies.length === 0;
      const audience = isPlain ? JSON.stringify(tags ?? []) : fire.id;
      if (workerIds) this.addNamed(new Call().add(fire), workerIds);
      else general.set(audience, (general.get(audience) ?? new Call()).add(fire));
    }
    this.general = [...general.values()];
  }

  callsFor({ workerKey }: Stay): readonly Call[] {
    const named = this.byName.size > 0 ? this.byName.get(workerKey) : undefined;
    return named ? [...this.general, ...named] : this.general;
  }

  private addNamed(call: Call, workerIds: readonly string[]): void {
    for (const key of workerIds.map(workerKeyOf)) if (!this.byName.get(key)?.push(call)) this.byName.set(key, [call]);
  }
}

const known = new WeakMap<Draft, Openings>();

export function openingsOf(draft: Draft): Openings {
  const { edition } = draft.fires;
  let openings = known.get(draft);
  if (openings?.edition !== edition) known.set(draft, (openings = new Openings(draft, edition)));
  return openings;
}

export function setCallState(
  draft: Draft,
  stay: Stay,
  callState: CallState | null,
  fire: Fire | null,
  more?: Partial<Stay>,
): Stay {
  return draft.stays.update(stay, { callState, callFireId: fire?.id ?? null, callAt: draft.now, ...more });
}

/** The open fire that has invited this worker, is holding them, or has offered them a seat. */
export function callerOf(draft: Draft, { callFireId }: Stay): Fire | undefined {
  const fire = callFireId === null ? undefined : draft.fires.find(callFireId);
  return fire?.state === "open" ? fire : undefined;
}

/** A worker whose link has stalled keeps their alert, since their click may be on its way. */
export function alertOf(draft: Draft, stay: Stay, openings = openingsOf(draft)): Alert | null {
  const { callState, lapsedTurn } = stay;
  if (stay.phase !== "waiting" || !isOnline(stay) || callState === "held" || callState === "offered") return null;
  let first: Fire | undefined;
  let [since, until] = [Infinity, 0];
  for (const whole of openings.callsFor(stay)) {
    const call = whole.firstTurn > lapsedTurn ? whole : unlapsedPart(whole, lapsedTurn);
    const [fire] = call.fires;
    if (!fire || whyNotWanted(draft, fire, stay) !== null) continue;
    if (callState === "attentive" && stay.callFireId === fire.id) continue;
    if (!first || byPriority(fire, first) < 0) first = fire;
    [since, until] = [Math.min(since, call.since), Math.max(until, call.until)];
  }
  const inviter = callState === "invited" ? callerOf(draft, stay) : undefined;
  if (inviter && roomIn(inviter) > 0 && whyNotWanted(draft, inviter, stay) === null) {
    if (!first || byPriority(inviter, first) < 0) first = inviter;
    [since, until] = [Math.min(since, stay.callAt), Math.max(until, inviter.expiresAt ?? Infinity)];
  }
  if (!first) return null;
  const startedAt = Math.max(since, stay.readySince);
  return { fire: first, startedAt, endsAt: Math.min(startedAt + toMs(draft.settings.alertSeconds), until) };
}

function unlapsedPart({ fires }: Call, lapsedTurn: number): Call {
  return fires.reduce((call, fire) => (fire.turn > lapsedTurn ? call.add(fire) : call), new Call());
}

/** The first open fire that has a place for this worker, whether or not it has alerted them. */
export function nextPlaceFor(draft: Draft, stay: Stay): Fire | undefined {
  return openingsOf(draft).fires.find((fire) => mayTake(draft, fire, stay) && roomIn(fire) > 0);
}

/** An offer carried the URL, so one that lapsed is never made good. Nor does a get-ready call count a worker twice. */
export function mayTake(draft: Draft, fire: Fire, stay: Stay): boolean {
  const isSpent = stay.callFireId === fire.id && (stay.callState === "passed" || stay.callState === "attentive");
  return !isSpent && whyNotWanted(draft, fire, stay) === null;
}
