import { usesScreenOut } from "../../contract/screening.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { TaskBrief, WorkerState } from "../../contract/stays.ts";
import { exitOf, giveBackAdvice } from "../../platforms/index.ts";
import { hasMissedCall } from "../../rules/dispatch/misses.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { receiptCode } from "../../rules/model/ids.ts";
import type { Participant } from "../../rules/model/participant.ts";
import { toMs, type Stay, type Task } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { presentWave, screenOutCentsOf, waveOf } from "../../rules/model/waves.ts";
import { earnedSoFar } from "../../rules/money/earnings.ts";
import { acceptableCents } from "../../rules/money/payoffs.ts";
import { unansweredBy } from "../../rules/people/entry-questions.ts";
import { isOwn } from "../../rules/people/identity.ts";
import { countedMisses, whereabouts } from "../../rules/people/participant.ts";
import { standingIfLeft, standingOf } from "../../rules/people/standing.ts";
import { offeredTerms } from "../../rules/people/terms.ts";
import { paysForBrokenPage } from "../../rules/seats/endings.ts";
import { FATAL } from "../../rules/seats/vacancies.ts";
import { questionOf } from "./ask.ts";
import { wayOutByLink } from "./at-task.ts";
import type { Links } from "./links.ts";
import { lobbyForWorker } from "./lobby.ts";
import { renderMarkdown } from "./markdown.ts";

// Everything that a worker may see is decided in this file, in prompts.ts and in at-task.ts.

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

/** The task with a participant's own terms, or with those that a newcomer would get. */
export function taskBrief(task: Task, participant?: Participant): TaskBrief {
  const { name, origin, settings, paused, announcement } = task;
  const { title } = settings;
  const terms = participant?.terms ?? offeredTerms(task);
  const wave = participant ? waveOf(task, participant) : presentWave(task);
  const { platform } = wave;
  const rehearsal = origin === "rehearsal";
  return {
    name: title ?? name,
    title,
    rehearsal,
    instructionsHtml: htmlOf(settings).instructionsHtml,
    currency: settings.currency,
    platform: platform && (platform.kind !== "link" || platform.completionUrl) ? platform.kind : null,
    hasOnboarding: settings.onboarding !== null,
    hasEntryQuestions: settings.onboarding?.entryQuestions !== undefined,
    payCentsPerHour: terms.payCentsPerHour,
    basePayCents: terms.basePayCents,
    rewardPaidBy: terms.rewardPaidBy ?? "platform",
    screenOutCents: usesScreenOut(settings) || participant?.claim === "screenOut" ? screenOutCentsOf(task, wave) : null,
    rewardAfterMs: terms.rewardAfterMs,
    alwaysRewarded: terms.alwaysRewarded === true,
    seatPayCents: terms.seatPayCents,
    maxPayoffCents: terms.maxPayoffCents ?? 0,
    quickBonusCents: terms.quickBonusCents,
    quickBonusMs: terms.quickBonusMs,
    graceMs: toMs(settings.graceSeconds),
    maxBreakMs: toMs(settings.maxBreakSeconds),
    maxMisses: terms.maxMisses,
    paused,
    announcement,
  };
}

export function workerState(links: Links, pool: Draft, stay: Stay): WorkerState {
  const { paidMs, payCents } = earnedSoFar(stay, pool.now);
  const open = stay.endedAt === null;
  const left = (until: number | null): number | null => (open && until !== null ? Math.max(0, until - pool.now) : null);
  const participant = pool.participantOf(stay);
  const { waitedMs, waitCents, extraCents, baseCents, rewardCents, payoffCents } = participant;
  const { ending, reward, rewarded } = standingOf(participant);
  return {
    phase: stay.phase,
    workerId: stay.workerId,
    waitedMs: paidMs,
    payCents,
    payCentsPerHour: stay.payCentsPerHour,
    prepaidShares: stay.prepaidShares,
    totals: { waitedMs, waitCents, extraCents, baseCents: baseCents + rewardCents, payoffCents },
    ending,
    reward,
    rewarded,
    ifLeft: open ? ifLeft(pool.task, participant, paidMs) : null,
    lobby: lobbyForWorker(pool, stay),
    lostGroup: open && participant.seatState === "released" && participant.groups.length > 0,
    maxWaitMs: Math.min(stay.maxWaitMs, paidMs + (left(stay.leaveBy) ?? Infinity)),
    misses: countedMisses(pool, participant).length,
    missedCall: open && hasMissedCall(pool, stay),
    breakLeftMs: left(stay.breakSince === null ? null : stay.breakSince + toMs(pool.settings.maxBreakSeconds)),
    checkExpiresInMs: left(stay.checkEndsAt),
    attentiveForMs: left(stay.attentiveUntil),
    consentUrl: participant.consentVersion === null ? null : links.consent(participant),
    onboarding: onboardingOf(pool.settings, stay, participant),
    receipt: receiptOf(links, pool, stay, participant),
    task: taskBrief(pool.task, participant),
  };
}

function ifLeft(task: Task, participant: Participant, paidMs: number): WorkerState["ifLeft"] {
  const { reward } = standingIfLeft(task, participant, paidMs);
  const atMs = Math.max(0, participant.terms.rewardAfterMs - participant.waitedMs);
  const comesWithTime = reward === "none" && standingIfLeft(task, participant, atMs).rewarded;
  return { reward, earnedAtMs: comesWithTime ? atMs : null };
}

/** Every receipt of a person shows their one way out, or leads to where they are now. */
function receiptOf(links: Links, pool: Draft, stay: Stay, participant: Participant): WorkerState["receipt"] {
  if (stay.endReason === null) return null;
  const seat = pool.seats.find(stay.id);
  const { wayOut } = standingOf(participant);
  const hasNothing = wayOut === "return" || wayOut === "noConsent";
  const id = whereabouts(participant);
  const isElsewhere = id !== stay.id && (wayOut === null || wayOut === "task") && isOwn(participant, stay);
  return {
    code: receiptCode(stay.id),
    reason: stay.endReason,
    seatState: seat?.state ?? null,
    groupMetBrokenPage: seat !== undefined && groupMetBrokenPage(pool, seat),
    extraCents: seat?.extraCents ?? 0,
    taskUrl: seatUrl(links, pool, stay),
    atTask: seat ? wayOutByLink(links, pool, seat, stay) : null,
    openPayoff:
      seat?.heldCents == null || seat.state === "working" ? null : { claimedCents: acceptableCents(pool, seat) },
    asked: seat !== undefined && pool.fires.find(seat.fireId)?.mode === "ask",
    question: seat ? questionOf(links, pool, seat, stay) : null,
    exit: platformExit(pool, stay),
    returnSubmission: hasNothing && giveBackAdvice(waveOf(pool.task, participant)) !== undefined,
    paidAsBonus: wayOut === "bonus",
    resumeUrl: isElsewhere ? links.publicUrl + links.waitPath({ id, taskId: stay.taskId }) : null,
  };
}

/** A seat with no `endedBy` is from before such seats were paid. */
function groupMetBrokenPage(pool: Draft, { fireId, state, endedBy }: Seat): boolean {
  const fire = pool.fires.find(fireId);
  if (!fire || !paysForBrokenPage(fire) || endedBy === null) return false;
  return state === "fatal" || (state === "released" && fire.reason === FATAL);
}

function onboardingOf(settings: TaskSettings, stay: Stay, participant: Participant): WorkerState["onboarding"] {
  if (stay.phase !== "tutorial" || !settings.onboarding) return null;
  const { consentHtml, tutorialHtml } = htmlOf(settings);
  if (participant.onboarded)
    return { consentHtml, entryQuestions: [], soundCheck: false, tutorialHtml: null, questions: [], triesLeft: 1 };
  return {
    consentHtml,
    entryQuestions: unansweredBy(settings, participant).map(({ prompt, choices }) => ({
      prompt,
      choices: choices.map(({ text }) => text),
    })),
    soundCheck: settings.onboarding.soundCheck === true,
    tutorialHtml,
    questions: settings.onboarding.questions.map(({ prompt, choices }) => ({ prompt, choices })),
    triesLeft: Math.max(1, settings.onboarding.maxTries - participant.tutorialTries),
  };
}

/** The task URL, for as long as the stay's seat can be used. */
export function seatUrl(links: Links, pool: Draft, stay: Stay): string | null {
  const seat = pool.seats.find(stay.id);
  if (seat?.state !== "sent" && seat?.state !== "working") return null;
  return links.task(pool, pool.fires.get(seat.fireId), stay, seat.number);
}

function platformExit(pool: Draft, stay: Stay): { url: string; platform: string } | null {
  const participant = pool.participantOf(stay);
  return isOwn(participant, stay) ? exitOf(pool.task, participant) : null;
}

/** Where a worker who is done goes: back to their platform, or else to their receipt, which explains. */
export function exitUrl(links: Links, pool: Draft, stay: Stay): string {
  const { wayOut } = standingOf(pool.participantOf(stay));
  const seatState = pool.seats.find(stay.id)?.state;
  const needsWord = wayOut === "return" || seatState === "released" || seatState === "fatal";
  const goesBack = !needsWord && pool.task.origin !== "rehearsal";
  return (goesBack && platformExit(pool, stay)?.url) || links.receipt(stay);
}
