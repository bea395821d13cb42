import type { Draft } from "../model/draft.ts";
import { roomIn, stopFire } from "../model/fire-states.ts";
import { toMs, type Fire, type Stay } from "../model/records.ts";
import { byPlace, isAvailable } from "../people/stay.ts";
import { alertOf, callerOf, mayTake, openingsOf, setCallState } from "./alerts.ts";
import { takePlace } from "./claims.ts";
import { findGroups, sendGroup, sendGroups, sendShortGroup, usefulTo } from "./forming.ts";

/** How long a page has to confirm a seat that needs no click. */
const CONFIRM_MS = 3_000;
/** Nearly all who are at their screens click within this. For so long, an older fire keeps those whom it hopes for. */
const PATIENCE_MS = 5_000;
/** One who accepted longer ago may have walked away, and is asked again. A fire's own longer wait overrides it. */
const HOLD_MS = 120_000;

/** Matches the workers who are known to be here with the open places of all fires, the oldest first. */
export function dispatch(draft: Draft): void {
  const { fires } = openingsOf(draft);
  if (fires.length === 0 && draft.fires.changed.size === 0) return;
  const round = new Round(draft);
  for (const [index, fire] of fires.entries()) round.serve(fire, index === fires.length - 1);
  round.holdTheRest();
}

/** When a worker who has accepted stops waiting for the group. */
export function holdEndOf(fire: Fire, stay: Stay): number {
  return Math.min(fire.expiresAt ?? Infinity, stay.callAt + Math.max(HOLD_MS, toMs(fire.options.expiresInSeconds)));
}

/** Lets go of those who accepted and have no group left to wait for. Run it once nothing else is to change. */
export function releaseUnneeded(draft: Draft): void {
  if (draft.fires.changed.size === 0 && openingsOf(draft).fires.length === 0) return;
  for (const stay of draft.calledStays(({ callState }) => callState === "held")) {
    const fire = callerOf(draft, stay);
    const isWanted = fire !== undefined && mayTake(draft, fire, stay);
    if (!isWanted || draft.dueOrWakeBy(holdEndOf(fire, stay))) release(draft, stay);
  }
}

function release(draft: Draft, stay: Stay): void {
  setCallState(draft, stay, null, null, { readySince: draft.now });
}

/** One pass over the open fires. Those who are here are few, so most passes never look at the rest of the pool. */
class Round {
  /** Have accepted or are at attention, and are still to be had: those who accepted first, then the longest-waiting. */
  private here: Stay[];
  private readonly offers = new Map<string, number>();
  /** The group that each of those is to wait for, unless they go elsewhere. */
  private readonly placed = new Map<Stay, Fire>();
  /** Older fires that still hope for clicks. */
  private readonly hoping: Fire[] = [];
  private idle: Stay[] | undefined;

  constructor(private readonly draft: Draft) {
    const responders = draft.calledStays((stay) => stay.callState !== "invited" || stay.attentiveUntil !== null);
    for (const stay of responders) if (stay.callState === "offered") this.reviewOffer(stay);
    const acceptedAt = (stay: Stay): number => (stay.callState === "held" ? stay.callAt : Number.MAX_SAFE_INTEGER);
    this.here = responders
      .filter((stay) => stay.callState !== "offered" && isAvailable(stay))
      .sort((a, b) => acceptedAt(a) - acceptedAt(b) || byPlace(a, b));
  }

  serve(fire: Fire, isLast: boolean): void {
    const { draft } = this;
    const stays = this.here.filter((stay) => mayTake(draft, fire, stay));
    if (fire.mode === "together" && (sendGroups(draft, fire, stays) || sendShortGroup(draft, fire, stays))) {
      this.here = this.here.filter(({ id }) => draft.stays.get(id).endedAt === null);
    } else if (draft.dueOrWakeBy(fire.expiresAt)) {
      this.expire(fire, stays);
    } else {
      const held = fire.mode === "together" ? this.gather(fire, stays, isLast) : this.fill(fire, stays);
      this.keepCalling(draft.fires.get(fire.id), held);
    }
  }

  /** Run it after the last fire. */
  holdTheRest(): void {
    const { draft } = this;
    for (const [stay, fire] of this.placed) {
      // A younger fire has taken them.
      if (draft.stays.get(stay.id) !== stay) continue;
      if (stay.callState !== "held")
        setCallState(draft, stay, "held", fire, { attentiveUntil: null, responseMs: null });
      else if (stay.callFireId !== fire.id) draft.stays.update(stay, { callFireId: fire.id });
    }
  }

  private reviewOffer(stay: Stay): void {
    const { draft } = this;
    const fire = callerOf(draft, stay);
    if (!fire || !mayTake(draft, fire, stay)) setCallState(draft, stay, null, null);
    else if (draft.dueOrWakeBy(stay.callAt + CONFIRM_MS)) {
      setCallState(draft, stay, "passed", fire, { lapsedTurn: draft.task.sequence });
    } else this.offers.set(fire.id, (this.offers.get(fire.id) ?? 0) + 1);
  }

  private take(stays: readonly Stay[]): void {
    if (stays.length === 0) return;
    const taken = new Set(stays);
    this.here = this.here.filter((stay) => !taken.has(stay));
  }

  /** Seats those who have accepted, and offers the rest of the seats to those who need not click. Returns the offers. */
  private fill(fire: Fire, stays: readonly Stay[]): number {
    const { draft } = this;
    const offered = this.offers.get(fire.id) ?? 0;
    const room = fire.places - fire.sent - offered;
    const chosen = stays
      .filter((stay) => fire.mode !== "ready" || stay.callState === "held")
      .slice(0, Math.max(0, room));
    this.take(chosen);
    if (fire.mode === "instant" && chosen.length < room) chosen.push(...this.takeIdle(fire, room - chosen.length));
    for (const stay of chosen) {
      if (stay.callState === "held") takePlace(draft, fire, stay);
      else setCallState(draft, stay, "offered", fire, { attentiveUntil: null, responseMs: null });
    }
    return offered + chosen.filter((stay) => stay.callState !== "held").length;
  }

  /** The longest-waiting for an instant fire, leaving older fires as many as they hope for. */
  private takeIdle(fire: Fire, count: number): Stay[] {
    const { draft } = this;
    const isIdle = (stay: Stay): boolean =>
      isAvailable(stay) && stay.attentiveUntil === null && stay.callState !== "held" && stay.callState !== "offered";
    const idle = (this.idle ??= draft.stays.filter(isIdle).sort(byPlace));
    for (const older of this.hoping.splice(0)) {
      if (draft.dueOrWakeBy((older.alertingSince ?? 0) + PATIENCE_MS)) continue;
      const hopes = idle.filter((stay) => mayTake(draft, older, stay));
      const count = older.places - older.sent - older.held;
      if (older.mode !== "together" || hopes.length >= count)
        remove(idle, hopes.slice(Math.max(0, hopes.length - count)));
    }
    const chosen: Stay[] = [];
    for (const stay of idle) {
      if (stay.lapsedTurn < fire.turn && mayTake(draft, fire, stay) && chosen.push(stay) === count) break;
    }
    remove(idle, chosen);
    return chosen;
  }

  /** Holds those who are here for a group that is not complete, and returns how many of its places they fill. */
  private gather(fire: Fire, stays: readonly Stay[], isLast: boolean): number {
    const { draft } = this;
    if (stays.length === 0) return 0;
    const keeps = !isLast && this.mayForm(fire, stays) ? usefulTo(draft, fire, stays) : [];
    const waiting = stays.filter((stay) => keeps.includes(stay) || !this.placed.has(stay));
    this.take(keeps);
    for (const stay of waiting) this.placed.set(stay, fire);
    return Math.min(usefulTo(draft, fire, waiting).length, fire.places - fire.sent - 1);
  }

  /** A group that cannot form, or that only absent workers could complete, holds up no younger fire. */
  private mayForm(fire: Fire, stays: readonly Stay[]): boolean {
    const { draft } = this;
    const openings = openingsOf(draft);
    const hopes = draft.stays.filter((stay) => {
      if (!isAvailable(stay) || stay.attentiveUntil !== null || stay.callState === "held") return false;
      const startedAt = alertOf(draft, stay, openings)?.startedAt;
      // A fire that has only just opened has alerted nobody yet.
      const since = fire.alertingSince === null ? draft.now : Math.max(startedAt ?? 0, fire.alertingSince);
      return mayTake(draft, fire, stay) && !draft.dueOrWakeBy(since + PATIENCE_MS);
    });
    return findGroups(draft, fire, [...stays, ...hopes]).length > 0;
  }

  private keepCalling(fire: Fire, held: number): void {
    const { draft } = this;
    if (fire.state !== "open") return;
    const alerts = fire.mode !== "instant" && roomIn({ ...fire, held }) > 0;
    const alertingSince = alerts ? (fire.alertingSince ?? draft.now) : null;
    const isSame = alertingSince === fire.alertingSince && held === fire.held;
    const latest = isSame ? fire : draft.fires.update(fire, { alertingSince, held });
    if (alertingSince === null) return;
    this.hoping.push(latest);
    // The first alerts run out then, for workers whose rows have not changed.
    draft.wakeBy(alertingSince + toMs(draft.settings.alertSeconds));
  }

  private expire(fire: Fire, stays: readonly Stay[]): void {
    const { draft } = this;
    const { minCount = Infinity } = fire.options;
    const isFirstGroup = fire.mode === "together" && fire.sent + fire.vacancies.length === 0;
    const places = Math.min(stays.length, fire.places);
    const [group] = isFirstGroup && places >= minCount ? findGroups(draft, { ...fire, places }, stays) : [];
    if (group) {
      sendGroup(draft, draft.fires.update(fire, { places }), group);
      this.take(group);
    } else if (fire.keepFilledUntil === null) {
      stopFire(draft, fire, "expired", null);
      const waited = stays.filter((stay) => stay.callState === "held" && stay.callFireId === fire.id);
      for (const stay of waited) release(draft, stay);
      this.take(waited);
    }
  }
}

function remove(stays: Stay[], unwanted: readonly Stay[]): void {
  const gone = new Set(unwanted);
  let kept = 0;
  for (const stay of stays) if (!gone.has(stay)) stays[kept++] = stay;
  stays.length = kept;
}
