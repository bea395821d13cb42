import { Refusal } from "../../contract/errors.ts";
import { Draft } from "../model/draft.ts";
import { isTakingPart, type Participant, type Terms } from "../model/participant.ts";
import { toMs, type Entry, type Stay } from "../model/records.ts";
import { whyNoRoom } from "./capacity.ts";
import { isCapped, joinTags } from "./entry-questions.ts";
import { countedMisses, hasHadSeat } from "./participant.ts";

// Why a worker may not begin a wait.

/** What the database knows of a worker, beyond this task's record of them. */
export interface WorkerHistory {
  readonly nextNumber: number;
  /** An open stay in another task. */
  readonly elsewhere: Pick<Stay, "id" | "taskId"> | null;
  readonly banned: boolean;
  readonly allowed: boolean;
  readonly tags: readonly string[];
}

/** `records` are the worker's in every wave, and `participant` is the one that the wait would belong to. */
export interface Applicant {
  readonly entry: Entry;
  readonly history: WorkerHistory;
  readonly terms: Terms;
  readonly records: readonly Participant[];
  readonly participant: Participant | undefined;
}

export function whyNotAdmitted(draft: Draft, applicant: Applicant): Refusal | undefined {
  const { entry, history, terms, participant } = applicant;
  return (
    refusalByList(draft, history) ?? refusalByPast(draft, applicant) ?? whyNoRoom(draft, entry, terms, participant)
  );
}

function refusalByList({ task }: Draft, history: WorkerHistory): Refusal | undefined {
  if (history.banned) {
    return new Refusal("banned", "You cannot take part in this task. If that is a mistake, contact its requester.");
  }
  if (!task.hasAllowList || history.allowed) return undefined;
  return new Refusal("not_allowed", "This task is for invited workers only. If you were invited, tell its requester.");
}

/** What a worker did in an earlier wave still counts against them. */
function refusalByPast(draft: Draft, { records, participant, terms: { maxMisses } }: Applicant): Refusal | undefined {
  const { oncePerWorker, onboarding, missExpirySeconds } = draft.settings;
  const past = participant ?? records.at(-1);
  if (!past) return undefined;
  if (records.some(isTakingPart)) {
    return new Refusal(
      "waiting_elsewhere",
      "You are still in this task's earlier study. Finish there, then come back.",
    );
  }
  if (oncePerWorker && records.some(hasHadSeat)) {
    return new Refusal("already_took_part", "You have already taken part in this task, and it can be done only once.");
  }
  if (onboarding && !past.onboarded && past.tutorialTries >= onboarding.maxTries) {
    return new Refusal(
      "tutorial_failed",
      "You have used all your tries at this task's questions, so you cannot enter.",
    );
  }
  if (participant?.claim === "screenOut") return SCREEN_OUTS.screenedOut();
  const oldest = maxMisses > 0 ? countedMisses(draft, past).at(-maxMisses) : undefined;
  if (oldest === undefined) return undefined;
  const minutes = Math.ceil((oldest + toMs(missExpirySeconds) - draft.now) / 60_000);
  return new Refusal("too_many_misses", `You missed too many alerts. You can enter again in ${minutes} min.`);
}

export const SCREEN_OUTS = {
  screenedOut: () => new Refusal("screened_out", "By your earlier answers, this task is not for you."),
  tagFull: () =>
    new Refusal("pool_full", "Enough workers like you are waiting for this task. Try again in a few minutes."),
};

/** Whether the task turns the worker away for who they are, by what it knows of them already. */
export function whyScreenedOut(draft: Draft, { history, records }: Applicant): keyof typeof SCREEN_OUTS | undefined {
  const isAsked = draft.settings.onboarding?.entryQuestions !== undefined;
  if (isAsked && records.some(({ endReason }) => endReason === "screenedOut")) return "screenedOut";
  return isCapped(draft, joinTags(history.tags, records.at(-1)?.entryTags ?? [])) ? "tagFull" : undefined;
}
