import { Refusal } from "../../contract/errors.ts";
import type { PlatformChange } from "../../contract/platform.ts";
import { DEFAULT_SETTINGS, type TaskSettings } from "../../contract/settings.ts";
import { followRenames } from "../groups/progress.ts";
import type { Draft } from "../model/draft.ts";
import { isFallback, isForming, stopFire, wantsWorkers } from "../model/fire-states.ts";
import { newLobby } from "../model/lobby.ts";
import { forgetWhoFits } from "../model/order.ts";
import { isActive } from "../model/participant.ts";
import { type Task, isSameJson, toMs } from "../model/records.ts";
import { newWave } from "../model/waves.ts";
import { feePercentOf } from "../money/budget.ts";
import { paidMsAt } from "../money/earnings.ts";
import { keepReplacedForm } from "../people/consent.ts";
import { leaveTutorial } from "../people/onboarding.ts";
import { hasHadSeat } from "../people/participant.ts";
import { isTooEarly, longestWaitMs } from "../people/start-time.ts";
import { endBreak, endStay } from "../people/stay.ts";
import { promisesMoney } from "../people/terms.ts";
import { changeWave } from "./waves.ts";

export function newTask(
  fields: Pick<Task, "id" | "name" | "origin">,
  settings: Partial<TaskSettings>,
  now: number,
): Task {
  return {
    ...fields,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    paused: false,
    outOfBudget: false,
    hasAllowList: false,
    // An empty new pool is low already, and that is no news.
    poolLow: settings.lowPoolBelow != null,
    announcement: null,
    missesClearedAt: 0,
    groupsSent: 0,
    lobby: newLobby(0),
    sequence: 0,
    earnedCents: 0,
    baseCents: 0,
    waves: [newWave(1, settings.platform ?? null)],
    scriptFindings: [],
    heldPayoffs: { count: 0, cents: 0 },
    asking: { answers: [], returning: [] },
    pastConsentForms: [],
    sourceId: null,
    active: false,
    closedAt: null,
    archivedAt: null,
    version: 0,
    createdAt: now,
    updatedAt: now,
  };
}

/** Changes settings. Those who are here keep their terms, and the rest carries over to them. */
export function changeSettings(draft: Draft, patch: Partial<TaskSettings>, change?: PlatformChange): void {
  const { task, settings: before } = draft;
  const settings = { ...before, ...patch };
  // The fee on what has been spent does not go away with its platform.
  if (
    settings.feePercent === null &&
    before.feePercent === null &&
    feePercentOf(settings) < feePercentOf(before) &&
    hasMoney(draft)
  )
    settings.feePercent = feePercentOf(before);
  if (settings.currency !== before.currency && hasMoney(draft)) {
    throw new Refusal("conflict", "currency: cannot change once workers have earned money. Create a new task.");
  }
  // `settle` closes the task again if the budget is still too small.
  const outOfBudget = task.outOfBudget && patch.budgetCents === undefined;
  draft.updateTask({ settings, outOfBudget });
  keepReplacedForm(draft, before);
  if (change === "newWave" || patch.platform !== undefined) changeWave(draft, settings.platform, change);
  const isRuleChanged = !isSameJson(settings.standingRule, before.standingRule);
  const isStartMoved = settings.standingRule?.startAt !== before.standingRule?.startAt;
  if (isRuleChanged) restartStandingRule(draft, before);
  if (!isSameJson(castingOf(settings), castingOf(before))) forgetWhoFits(draft);

  for (const stay of draft.openStays()) {
    if (isStartMoved && isTooEarly(draft, stay)) {
      endStay(draft, stay, "dismissed");
      continue;
    }
    if (stay.startedAt !== null && (isStartMoved || settings.maxWaitSeconds !== before.maxWaitSeconds)) {
      // A start that is brought forward or removed leaves them a whole wait from now.
      const keptMs = paidMsAt(stay, draft.now) + (isStartMoved ? toMs(settings.maxWaitSeconds) : 0);
      const maxWaitMs = Math.max(longestWaitMs(draft, stay.startedAt), Math.min(stay.maxWaitMs, keptMs));
      draft.stays.update(stay, { maxWaitMs });
    } else if (isRuleChanged) {
      draft.stays.update(stay, {});
    }
    if (stay.phase === "tutorial" && !settings.onboarding) {
      leaveTutorial(draft, stay);
    } else if (stay.phase === "tutorial" && patch.onboarding) {
      // A write is what sends the page its state, and with it the new text.
      draft.stays.update(stay, {});
    }
    if (settings.maxBreakSeconds === 0) endBreak(draft, stay);
    if (settings.oncePerWorker && hasHadSeat(draft.participantOf(stay))) endStay(draft, stay, "alreadyTookPart");
  }
}

/** All that decides who can fill which role. */
function castingOf({ standingRule: rule, onboarding }: TaskSettings): unknown {
  return [rule?.tags, rule?.roles, onboarding?.entryQuestions];
}

export function hasMoney(draft: Draft): boolean {
  const { earnedCents, baseCents } = draft.task;
  const promised = draft.participants.filter((each) => isActive(each) && promisesMoney(each.terms));
  return earnedCents !== 0 || baseCents !== 0 || draft.task.heldPayoffs.count > 0 || promised.length > 0;
}

/** Editing a rule keeps its count of groups, so that raising `maxGroups` adds only the difference. */
function restartStandingRule(draft: Draft, before: TaskSettings): void {
  if (before.standingRule === null) draft.updateTask({ groupsSent: 0, lobby: newLobby(draft.task.sequence) });
  followRenames(draft, before.standingRule?.conditions ?? [], draft.settings.standingRule?.conditions ?? []);
  for (const fire of draft.fires.filter((each) => (isForming(each) || isFallback(each)) && wantsWorkers(each))) {
    stopFire(draft, fire, "cancelled", "The standing rule changed.");
  }
}
