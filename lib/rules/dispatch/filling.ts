import { callStateOf, setCallState } from "./alerts.ts";
import type { Draft } from "../engine/draft.ts";
import { eligibleStays } from "./eligibility.ts";
import { stopFire } from "./fire-states.ts";
import { toMs, type Fire, type Stay } from "../engine/model.ts";
import { takeSeat } from "./seats.ts";
import { byPlace } from "../people/stay.ts";

/** How long a page has to confirm a seat that needs no click. */
const CONFIRM_MS = 3_000;
const DEFAULT_WIDEN_SECONDS = 10;

/** Moves the open fire on: sends a complete group, offers seats that need no click, and decides who is alerted. */
export function serveCall(draft: Draft, fire: Fire): void {
  const eligible = eligibleStays(draft, fire);
  const promised = fire.mode === "together" ? "held" : "offered";
  const taking = eligible.filter((stay) => callStateOf(fire, stay) === promised);
  const free = fire.places - fire.sent - taking.length;

  if (fire.mode === "together" && free <= 0) sendGroup(draft, fire, taking);
  else if (draft.dueOrWakeBy(fire.expiresAt)) expire(draft, fire, taking);
  else if (!lapseOffers(draft, fire, taking) && !takeWithoutClick(draft, fire, eligible, free)) {
    const alertingSince = free > 0 && fire.mode !== "instant" ? (fire.alertingSince ?? draft.now) : null;
    if (alertingSince !== fire.alertingSince || taking.length !== fire.held) {
      draft.fires.update(fire, { alertingSince, held: taking.length });
    }
    if (alertingSince === null) return;
    // The first alerts run out then, for workers whose rows have not changed.
    draft.wakeBy(alertingSince + toMs(draft.settings.alertSeconds));
    invite(draft, fire, eligible, free, alertingSince);
  }
}

/** Those who accepted first go, all in one commit. */
function sendGroup(draft: Draft, fire: Fire, held: Stay[]): void {
  const group = held.sort((a, b) => a.callAt - b.callAt || byPlace(a, b)).slice(0, fire.places - fire.sent);
  draft.fires.update(fire, { held: 0 });
  for (const stay of group) takeSeat(draft, fire, stay);
  if (fire.options.byRule && fire.failed === 0) draft.updateTask({ groupsSent: draft.task.groupsSent + 1 });
}

function expire(draft: Draft, fire: Fire, taking: Stay[]): void {
  const { minCount } = fire.options;
  const firstGroup = fire.sent === 0 && fire.vacancies.length === 0;
  if (minCount !== undefined && firstGroup && taking.length >= minCount) {
    sendGroup(draft, draft.fires.update(fire, { places: taking.length }), taking);
  } else if (fire.keepFilledUntil === null) {
    stopFire(draft, fire, "expired", null);
  }
}

function lapseOffers(draft: Draft, fire: Fire, taking: Stay[]): boolean {
  const lapsed = taking.filter((stay) => stay.callState === "offered" && draft.dueOrWakeBy(stay.callAt + CONFIRM_MS));
  for (const stay of lapsed) setCallState(draft, fire, stay, "passed");
  return lapsed.length > 0;
}

/** Workers at attention need no click in any mode, and in an instant fire nobody does. */
function takeWithoutClick(draft: Draft, fire: Fire, eligible: Stay[], free: number): boolean {
  if (free <= 0 || fire.mode === "ready") return false;
  const attentive = (stay: Stay): number => Number(stay.attentiveUntil !== null);
  const chosen = eligible
    .filter((stay) => (fire.mode === "instant" || attentive(stay) === 1) && callStateOf(fire, stay) === null)
    .sort((a, b) => attentive(b) - attentive(a) || byPlace(a, b))
    .slice(0, free);
  for (const stay of chosen) {
    setCallState(draft, fire, stay, fire.mode === "together" ? "held" : "offered", {
      attentiveUntil: null,
      responseMs: null,
    });
  }
  return chosen.length > 0;
}

/** Keeps `alertCount` of the longest-waiting alerted, and that many more for each interval without enough answers. */
function invite(draft: Draft, fire: Fire, eligible: Stay[], free: number, alertingSince: number): void {
  const { alertCount, widenAfterSeconds = DEFAULT_WIDEN_SECONDS } = fire.options;
  if (alertCount === undefined) return;
  const uninvited = eligible.filter((stay) => callStateOf(fire, stay) === null);
  if (uninvited.length === 0) return;
  const widenMs = toMs(widenAfterSeconds);
  const wave = 1 + Math.floor((draft.now - alertingSince) / widenMs);
  draft.wakeBy(alertingSince + wave * widenMs);

  const spare = alertCount * wave - Math.min(alertCount, fire.places);
  const waiting = eligible.filter((stay) => callStateOf(fire, stay) === "invited").length;
  const short = Math.min(free, alertCount) + spare - waiting;
  if (short <= 0) return;
  for (const stay of uninvited.sort(byPlace).slice(0, short)) setCallState(draft, fire, stay, "invited");
}
