import type { TaskSettings } from "../../contract/settings.ts";
import type { TaskBrief, WorkerState } from "../../contract/stays.ts";
import { exitOf } from "../../platforms/index.ts";
import { callStateOf } from "../../rules/dispatch/alerts.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import { receiptCode } from "../../rules/engine/ids.ts";
import { countedMisses } from "../../rules/people/misses.ts";
import { toMs, type Stay, type Task } from "../../rules/engine/model.ts";
import { earnedSoFar } from "../../rules/money/earnings.ts";
import type { Links } from "./links.ts";
import { renderMarkdown } from "./markdown.ts";

// Everything that a worker may see is decided in this file and in prompts.ts.

interface Html {
  instructionsHtml: string;
  consentHtml: string | null;
  tutorialHtml: string | null;
}

const rendered = new WeakMap<TaskSettings, Html>();

function htmlOf(settings: TaskSettings): Html {
  const { consent, tutorial } = settings.onboarding ?? {};
  const html = rendered.get(settings) ?? {
    instructionsHtml: renderMarkdown(settings.instructions),
    consentHtml: consent ? renderMarkdown(consent) : null,
    tutorialHtml: tutorial ? renderMarkdown(tutorial) : null,
  };
  rendered.set(settings, html);
  return html;
}

export function taskBrief({ name, settings, paused, announcement }: Task): TaskBrief {
  return {
    name,
    instructionsHtml: htmlOf(settings).instructionsHtml,
    currency: settings.currency,
    basePayCents: settings.basePayCents,
    seatPayCents: settings.seatPayCents,
    quickBonusCents: settings.quickBonusCents,
    quickBonusMs: toMs(settings.quickBonusSeconds),
    graceMs: toMs(settings.graceSeconds),
    maxBreakMs: toMs(settings.maxBreakSeconds),
    maxMisses: settings.maxMisses,
    paused,
    announcement,
  };
}

export function workerState(links: Links, pool: Draft, stay: Stay): WorkerState {
  const { paidMs, payCents } = earnedSoFar(stay, pool.now);
  const open = stay.endedAt === null;
  const left = (until: number | null): number | null => (open && until !== null ? Math.max(0, until - pool.now) : null);
  const seat = pool.seats.find(stay.id);
  const fire = stay.callState === "missed" ? pool.openFire() : undefined;
  return {
    phase: stay.phase,
    workerId: stay.workerId,
    waitedMs: paidMs,
    payCents,
    payCentsPerHour: stay.payCentsPerHour,
    maxWaitMs: Math.min(stay.maxWaitMs, paidMs + (left(stay.leaveBy) ?? Infinity)),
    misses: countedMisses(pool, stay).length,
    missedCall: open && fire !== undefined && callStateOf(fire, stay) === "missed",
    breakLeftMs: left(stay.breakSince === null ? null : stay.breakSince + toMs(pool.settings.maxBreakSeconds)),
    checkExpiresInMs: left(stay.checkEndsAt),
    attentiveForMs: left(stay.attentiveUntil),
    onboarding: onboardingOf(pool.settings, stay),
    receipt: stay.endReason && {
      code: receiptCode(stay.id),
      reason: stay.endReason,
      seatState: seat?.state ?? null,
      extraCents: seat?.extraCents ?? 0,
      taskUrl: seatUrl(links, pool, stay),
      exit: platformExit(pool, stay),
    },
    task: taskBrief(pool.task),
  };
}

function onboardingOf(settings: TaskSettings, stay: Stay): WorkerState["onboarding"] {
  if (stay.phase !== "tutorial" || !settings.onboarding) return null;
  const { consentHtml, tutorialHtml } = htmlOf(settings);
  return {
    consentHtml,
    tutorialHtml,
    questions: settings.onboarding.questions.map(({ prompt, choices }) => ({ prompt, choices })),
    triesLeft: Math.max(1, settings.onboarding.maxTries - stay.tutorialTries),
  };
}

/** The task URL, for as long as the stay's seat can be used. */
export function seatUrl(links: Links, pool: Draft, stay: Stay): string | null {
  const seat = pool.seats.find(stay.id);
  if (seat?.state !== "sent" && seat?.state !== "working") return null;
  return links.task(pool.fires.get(seat.fireId), stay, seat.number, stay.paidMs);
}

/** The completion URL is worth the base pay, so only a worker who has waited and is now done gets to see it. */
function platformExit(pool: Draft, stay: Stay): { url: string; platform: string } | null {
  if (stay.endedAt === null || stay.startedAt === null) return null;
  const seat = pool.seats.find(stay.id);
  if (stay.phase === "sent" && (!seat?.endedAt || seat.nextStayId !== null)) return null;
  return exitOf(pool.task, stay);
}

/** Where a worker who is done goes: back to their platform, or else to their receipt. */
export function exitUrl(links: Links, pool: Draft, stay: Stay): string {
  return platformExit(pool, stay)?.url ?? links.receipt(stay);
}
