// Silence shows that a worker has gone only if every page of their task loads `seat.js`. This keeps the evidence.
import type { Heartbeat, ScriptFinding, SeatOutcome } from "../../contract/seats.ts";
import { urlsOfRule } from "../dispatch/standing-rule.ts";
import type { Draft } from "../model/draft.ts";
import { isContinuous } from "../model/fire-states.ts";
import { isSameJson, type Fire } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { LEAVING_MS, presenceAt } from "./presence.ts";

const KEPT_FINDINGS = 20;

type Gap = NonNullable<ScriptFinding["gap"]>;

function findingFor({ task }: Draft, { url }: Fire): ScriptFinding | undefined {
  return task.scriptFindings.find((finding) => finding.url === url);
}

export function hasKnownGap(draft: Draft, fire: Fire): boolean {
  return Boolean(findingFor(draft, fire)?.gap);
}

/** Whether a closed or silent page ends a seat of this fire. */
export function noticesClosedTabs(draft: Draft, fire: Fire): boolean {
  const { noticeClosedTab, noticeWhenSafe } = fire.options;
  if (noticeClosedTab || !noticeWhenSafe) return noticeClosedTab === true || isContinuous(fire);
  // Nobody need ever finish a continuous task, so no whole seat may come to show anything.
  return isContinuous(fire) ? !hasKnownGap(draft, fire) : findingFor(draft, fire)?.gap === null;
}

/** Takes the place of what was known of the same URL. */
export function keepFinding(draft: Draft, finding: ScriptFinding): void {
  const known = draft.task.scriptFindings;
  if (known.some((each) => isSameJson(each, finding))) return;
  const others = known.filter(({ url }) => url !== finding.url);
  draft.updateTask({ scriptFindings: [...others, finding].slice(-KEPT_FINDINGS) });
}

/** A gap may be on a page that few reach, so later seats do not undo it. Only a rehearsal does. */
export function noteGap(draft: Draft, fire: Fire, gap: Gap): void {
  if (fire.url !== null && !hasKnownGap(draft, fire)) keepFinding(draft, { url: fire.url, gap });
}

export function noteEveryPage(draft: Draft, fire: Fire): void {
  if (fire.url !== null && !findingFor(draft, fire)) keepFinding(draft, { url: fire.url, gap: null });
}

/**
 * The gap that is shown by hearing from a seat now, by a heartbeat or else by its report. A tab that was closed and
 * brought back, or begun again by the entry link, shows none. Nor does a connection that was down.
 */
export function gapShownBy(draft: Draft, seat: Seat, beat?: Heartbeat): Gap | undefined {
  if (beat?.missed !== undefined) return { page: beat.missed, where: "on" };
  const { page, heardUntil } = seat;
  // One who was taken never to have come had the task open after all, on a first page that said nothing.
  if (seat.state === "left" && seat.heardAt === null)
    return beat?.everyPage || beat?.restored ? undefined : { page: null, where: "on" };
  if (page?.state !== "closed" || draft.now < Math.max(heardUntil ?? 0, draft.moment.upSince + LEAVING_MS))
    return undefined;
  const isBack =
    beat !== undefined && (beat.restored === true || [page.address, page.firstAddress].includes(beat.page ?? ""));
  return isBack ? undefined : { page: page.address, where: "after" };
}

/** Learns what it can from a working seat whose page is reporting. */
export function learnFromReport(draft: Draft, seat: Seat, outcome: SeatOutcome): void {
  const fire = draft.fires.get(seat.fireId);
  const gap = gapShownBy(draft, seat);
  const isWhole = outcome === "completed" && seat.page?.isUnbroken && presenceAt(seat, draft.now) === "here";
  // One who gives up may have closed the task, and come back by their entry link.
  if (gap && outcome === "completed") noteGap(draft, fire, gap);
  else if (isWhole) noteEveryPage(draft, fire);
}

export function describeGap({ page, where }: Gap): string {
  if (page === null) return "A page of the task does not load seat.js";
  return `${where === "on" ? `The page ${page}` : `The page after ${page}`} does not load seat.js`;
}

export function scriptWarnings({ task, settings }: Draft): string[] {
  const rule = settings.standingRule;
  const urls = rule && urlsOfRule(rule);
  const present = urls ? task.scriptFindings.filter(({ url }) => urls.includes(url)) : task.scriptFindings.slice(-1);
  const harm = rule?.noticeClosedTab ? "people who are on it lose their seats" : "closed tabs cannot be noticed";
  return present.flatMap(({ gap }) =>
    gap ? [`${describeGap(gap)}, so ${harm}. Add the script there, then finish a rehearsal.`] : [],
  );
}
