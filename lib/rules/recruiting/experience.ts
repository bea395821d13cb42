// What a lobby learns from its own people, and how that is weighed against the published figures.
import { DAY_SECONDS } from "../../contract/fields.ts";
import type { Role } from "../../contract/groups.ts";
import { PUBLISHED, publishedDropoutRate } from "../../contract/published.ts";
import type { StandingRule } from "../../contract/settings.ts";
import { hasTags } from "../groups/roles.ts";
import type { Draft } from "../model/draft.ts";
import type { Experience } from "../model/lobby.ts";
import { updateLobby } from "../model/order.ts";
import type { Participant } from "../model/participant.ts";
import { isSameJson, toMs, type Stay } from "../model/records.ts";
import { isDropout } from "../model/seat.ts";
import { unansweredBy } from "../people/entry-questions.ts";

/** The published figures count for as much as this many of the task's own people. */
const WEIGHT = { loss: 8, steps: 3, dropout: 20 };
/** With no first steps, few are lost between the link and a group. */
const PLAIN_LOSS_RATE = 0.03;
const LEAST_STEPS_MS = 10_000;
const USUAL_GAME_MS = 30 * 60_000;
/** Of those who are lost in the first steps, the share who leave their page open, and so look merely slow. */
const IDLE_SHARE = 0.45;
/** Of those, the share who go on answering "Still there?". It is a guess, which keeps anyone from stalling a group for good. */
const DAWDLING_SHARE = 0.25;

/** Adds what has happened in this draft. It starts from what was committed, so that running it twice counts nothing twice. */
export function learn(draft: Draft): void {
  const rule = draft.settings.standingRule;
  const { lobby } = draft.task;
  if (!rule || draft.taskBefore.lobby.since !== lobby.since || !draft.taskBefore.settings.standingRule) return;
  const committed = draft.taskBefore.lobby.experience;
  const isForgotten = lobby.experience.known < committed.known;
  const experience = { ...committed, ...(isForgotten && { known: 0, fitting: [] }) };
  const fitting = new Map(experience.fitting);
  for (const stay of draft.stays.changed.values()) {
    const [now, before] = [draft.participantOf(stay), draft.participants.before(stay.participantId)];
    if (stay.startedAt === null || stay.origin === "simulated" || now.stayId !== stay.id || before?.readyAt) continue;
    if (now.readyAt !== null) {
      experience.passed += 1;
      experience.stepsLogSum += Math.log(Math.max(1_000, now.readyAt - stay.startedAt));
    } else if (!draft.stays.before(stay.id)?.endedAt && isLoss(stay)) experience.lost += 1;
    const wasKnown = before !== undefined && draft.stays.before(stay.id)?.startedAt && hasAllTags(draft, before);
    if (wasKnown || !hasAllTags(draft, now) || stay.endReason === "screenedOut") continue;
    experience.known += 1;
    for (const role of rolesOf(rule))
      if (fits(stay, rule, role)) fitting.set(role.name, (fitting.get(role.name) ?? 0) + 1);
  }
  for (const seat of draft.seats.changed.values()) {
    const wasWorking = (draft.seats.before(seat.id)?.state ?? "working") === "working";
    if (!wasWorking || seat.endedAt === null || !draft.fires.get(seat.fireId).options.byRule) continue;
    const ms = seat.endedAt - seat.takenAt;
    experience.playedMs += ms;
    experience.dropouts += Number(isDropout(seat));
    if (seat.state === "completed") {
      experience.completed += 1;
      experience.completedMs += ms;
    }
  }
  experience.fitting = [...fitting];
  if (!isSameJson(experience, lobby.experience)) updateLobby(draft, { experience });
}

/** They went, or were turned away, for a reason of their own. */
function isLoss({ endReason }: Stay): boolean {
  return endReason !== null && !["tagFull", "dismissed", "closingTime", "budget"].includes(endReason);
}

/** No entry question is left that could give them a tag. */
export function hasAllTags({ settings }: Draft, participant: Participant): boolean {
  return participant.onboarded || unansweredBy(settings, participant).length === 0;
}

/** A rule without roles has one that anybody can fill. */
export function rolesOf({ roles, groupSize }: StandingRule): readonly Role[] {
  return roles ?? [{ name: "", count: groupSize }];
}

export function fits(stay: Stay, rule: StandingRule, role: Role): boolean {
  return hasTags(stay, rule.tags) && hasTags(stay, role.tags);
}

/** The share of newcomers who can fill a role. It starts from all of them, so that a guess never buys too many. */
export function shareFitting({ known, fitting }: Experience, rule: StandingRule, role: Role): number {
  if (!rule.tags?.length && !role.tags?.length) return 1;
  return ((fitting.find(([name]) => name === role.name)?.[1] ?? 0) + 1) / (known + 1);
}

export interface FirstSteps {
  readonly lossRate: number;
  readonly medianMs: number;
  /** How many people the loss rate rests on. */
  readonly evidence: number;
}

/** How long someone has been in the first steps, and how far into them they last showed that they were there. */
export interface Progress {
  readonly elapsedMs: number;
  readonly answeredMs: number;
}

/** The chance that they get through. Someone who is slow, but has just answered "Still there?", is less likely to be idle. */
export function chanceAfter({ lossRate, medianMs }: FirstSteps, { elapsedMs, answeredMs }: Progress): number {
  // The logistic curve that is nearest to the log-normal's tail.
  const longerThan = (ms: number): number =>
    1 / (1 + (ms / Math.max(LEAST_STEPS_MS, medianMs)) ** (1.7 / PUBLISHED.firstSteps.sigma));
  const notYet = longerThan(elapsedMs);
  const passing = (1 - lossRate) * notYet;
  const idle = IDLE_SHARE * (DAWDLING_SHARE + (1 - DAWDLING_SHARE) * longerThan(answeredMs));
  return passing / (passing + lossRate * (idle + (1 - IDLE_SHARE) * notYet));
}

/** The quick and the lost show first, so those who are still in the first steps count too, as far as their time tells. */
export function estimateFirstSteps({ task, settings }: Draft, underWay: readonly Progress[]): FirstSteps {
  const { passed, stepsLogSum, lost } = task.lobby.experience;
  const evidence = WEIGHT.loss + passed + lost;
  if (!settings.onboarding) return { lossRate: PLAIN_LOSS_RATE, medianMs: 0, evidence };
  const published = { lossRate: PUBLISHED.lossRate, medianMs: PUBLISHED.firstSteps.medianMs, evidence };
  const refine = (guess: FirstSteps): FirstSteps => {
    let [through, logSum] = [passed, stepsLogSum];
    for (const progress of underWay) {
      const chance = chanceAfter(guess, progress);
      through += chance;
      logSum += chance * Math.log(Math.hypot(1.2 * progress.elapsedMs, guess.medianMs));
    }
    const all = passed + lost + underWay.length;
    return {
      lossRate: (all - through + WEIGHT.loss * published.lossRate) / (all + WEIGHT.loss),
      medianMs: Math.exp((logSum + WEIGHT.steps * Math.log(published.medianMs)) / (through + WEIGHT.steps)),
      evidence,
    };
  };
  return refine(refine(refine(published)));
}

export interface Game {
  readonly lengthMs: number;
  /** The share of members who drop out of a whole game. */
  readonly dropoutRate: number;
}

export function estimateGame(draft: Draft, rule: StandingRule): Game {
  const { completed, completedMs, dropouts, playedMs } = draft.task.lobby.experience;
  const soFar = draft.seats.filter(({ state }) => state === "working").map(({ takenAt }) => draft.now - takenAt);
  const guessMs = Math.min(USUAL_GAME_MS, toMs(rule.timeLimitSeconds ?? DAY_SECONDS));
  const longestMs = soFar.reduce((longest, ms) => Math.max(longest, 1.2 * ms), guessMs);
  const lengthMs = Math.max(1_000, completed > 0 ? completedMs / completed : longestMs);
  const games = soFar.reduce((sum, ms) => sum + Math.min(ms, lengthMs), playedMs) / lengthMs;
  const expected = WEIGHT.dropout * publishedDropoutRate(rule.groupSize);
  return { lengthMs, dropoutRate: Math.min(0.9, (dropouts + expected) / (games + WEIGHT.dropout)) };
}
