// How much time an answer needs. A task learns that from its latest answers.
import { formatDuration } from "../../contract/words.ts";
import type { Draft } from "../model/draft.ts";
import { type Fire, toMs } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";

const KEPT_ANSWERS = 30;
const ENOUGH_ANSWERS = 5;
/** Questions change, and a pace that stops all answers must not stand for ever. */
const REMEMBERED_MS = 10 * 60_000;
/** To read a question and press a key. With nothing to go by, there is more room. */
const LEAST_MS = { known: 2_000, unknown: 5_000 };
const AMPLE_MS = 30_000;
const SOON_MS = 10_000;

export interface Pace {
  /** Nobody is given the question with less time left than this. */
  readonly leastMs: number;
  /** With less time left than this, the ask gives way to younger ones. */
  readonly ampleMs: number;
  /** Someone who has had the question for no longer than this may well have been about to answer. */
  readonly soonMs: number;
}

export function deadlineMsOf({ options }: Fire): number {
  return toMs(options.expiresInSeconds);
}

/** Asks with far longer deadlines are taken to have harder questions, and are left out. */
export function paceFor({ task, now }: Draft, deadlineMs: number): Pace {
  const times = task.asking.answers
    .filter(([at, , ofDeadlineMs]) => now - at < REMEMBERED_MS && ofDeadlineMs <= 2 * deadlineMs)
    .map(([, tookMs]) => tookMs)
    .sort((a, b) => a - b);
  const isKnown = times.length >= ENOUGH_ANSWERS;
  const [usualMs = 0, slowMs = 0] = isKnown ? [0.5, 0.9].map((share) => times[Math.floor(share * times.length)]) : [];
  const floorMs = isKnown ? Math.min(LEAST_MS.known, deadlineMs / 3) : Math.min(LEAST_MS.unknown, deadlineMs / 2);
  return {
    // A tight deadline is the asker's choice, for as long as most answers can meet it.
    leastMs: Math.round(Math.max(floorMs, usualMs, Math.min(slowMs, 0.6 * deadlineMs))),
    ampleMs: Math.round(Math.min(Math.max(AMPLE_MS, 3 * slowMs), 0.75 * deadlineMs)),
    soonMs: Math.min(Math.max(SOON_MS, 2 * slowMs), deadlineMs / 2),
  };
}

export function noteAnswer(draft: Draft, fire: Fire, { takenAt }: Seat): void {
  const { asking } = draft.task;
  const answers = [...asking.answers, [draft.now, draft.now - takenAt, deadlineMsOf(fire)] as const];
  draft.updateTask({ asking: { ...asking, answers: answers.slice(-KEPT_ANSWERS) } });
}

/** Why an ask with this deadline can be given to nobody, if that is so. */
export function whyTooShort(draft: Draft, deadlineMs: number): string | null {
  const { leastMs } = paceFor(draft, deadlineMs);
  if (leastMs < deadlineMs) return null;
  return `Answers in this task take about ${formatDuration(leastMs)}, so nobody is asked. Allow a longer deadline.`;
}
