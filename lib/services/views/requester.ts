import type { Page } from "../../contract/fields.ts";
import type { FireView } from "../../contract/fires.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { WaveView } from "../../contract/platform.ts";
import type { SeatView } from "../../contract/seats.ts";
import type { StayView } from "../../contract/stays.ts";
import type { TaskView } from "../../contract/tasks.ts";
import { ruleWarnings } from "../../platforms/prolific/rules.ts";
import { urlsOfRule } from "../../rules/dispatch/standing-rule.ts";
import { taskUrlWarnings } from "../../rules/dispatch/task-url.ts";
import { lobbyWarnings, seatPayWarnings } from "../../rules/engine/warnings.ts";
import { conditionWarnings } from "../../rules/groups/progress.ts";
import { closedReason } from "../../rules/model/closure.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { wantsWorkers } from "../../rules/model/fire-states.ts";
import { receiptCode } from "../../rules/model/ids.ts";
import type { Participant } from "../../rules/model/participant.ts";
import type { Fire, Stay, Task, Wave } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { presentWave } from "../../rules/model/waves.ts";
import { spendOf } from "../../rules/money/budget.ts";
import { earnedSoFar } from "../../rules/money/earnings.ts";
import { countedMisses } from "../../rules/people/participant.ts";
import { byPlace, isResponsive } from "../../rules/people/stay.ts";
import { lastHeardAt, presenceOf } from "../../rules/seats/presence.ts";
import { scriptWarnings } from "../../rules/seats/script.ts";
import { isoTime } from "../../support/clock.ts";
import type { Links } from "./links.ts";
import { lobbyOf } from "./lobby.ts";
import { markdownWarnings } from "./markdown-warnings.ts";

export interface Paging {
  offset: number;
  limit: number;
}

export function taskView(links: Links, pool: Draft): TaskView {
  const { task } = pool;
  const counts = { waiting: 0, tutorial: 0, break: 0, away: 0, entering: 0, sent: 0, ended: 0 };
  for (const stay of pool.openStays()) counts[isResponsive(stay) || stay.startedAt === null ? stay.phase : "away"] += 1;
  return {
    name: task.name,
    online: counts.waiting,
    inTutorial: counts.tutorial,
    onBreak: counts.break,
    away: counts.away,
    workerUrl: links.entry(task),
    demo: task.origin === "demo",
    paused: task.paused,
    pauseReason: task.lobby.pauseReason ?? null,
    closed: closedReason(pool),
    archived: task.archivedAt !== null,
    madeByLink: task.origin === "link",
    queued: pool.fires.filter(wantsWorkers).length,
    queueCapacity: LIMITS.queuedFires,
    groupsSent: task.groupsSent,
    lobby: lobbyOf(pool),
    wave: presentWave(task).number,
    waves: task.waves.map(waveView).sort((a, b) => a.number - b.number),
    working: pool.liveFires().reduce((sum, { working }) => sum + working, 0),
    scriptFindings: [...task.scriptFindings],
    hasAllowList: task.hasAllowList,
    announcement: task.announcement,
    spend: spendOf(pool),
    warnings: [
      ...seatPayWarnings(task.settings, task.settings.standingRule, "the standing rule"),
      ...ruleWarnings(task.settings, presentWave(task)).map(({ message }) => message),
      ...new Set(urlsOfRule(task.settings.standingRule).flatMap(taskUrlWarnings)),
      ...scriptWarnings(pool),
      ...conditionWarnings(task),
      ...lobbyWarnings(pool),
      ...markdownWarnings(task.settings),
    ],
    createdAt: isoTime(task.createdAt),
    ...task.settings,
  };
}

function waveView({ number, platform, study, entered }: Wave): WaveView {
  return { number, platform, rewardCents: study?.rewardCents ?? null, hasParticipants: entered };
}

export function stayView(task: Task, stay: Stay, participant: Participant, now: number): StayView {
  const { paidMs, payCents } = earnedSoFar(stay, now);
  return {
    code: receiptCode(stay.id),
    workerId: stay.workerId,
    task: task.name,
    number: stay.number,
    phase: stay.phase,
    online: isResponsive(stay),
    attentive: stay.endedAt === null && stay.attentiveUntil !== null,
    seconds: paidMs / 1_000,
    payCents,
    payCentsPerHour: stay.payCentsPerHour,
    currency: task.settings.currency,
    final: stay.endedAt !== null,
    endReason: stay.endReason,
    misses: countedMisses({ task, now }, participant).length,
    tags: [...stay.tags],
    simulated: stay.origin === "simulated",
    verified: stay.verified,
    startedAt: isoTime(stay.startedAt),
    endedAt: isoTime(stay.endedAt),
  };
}

export function workersPage(pool: Draft, { offset, limit }: Paging): Page<StayView> {
  const stays = pool.stays.filter((stay) => stay.endedAt === null && stay.startedAt !== null).sort(byPlace);
  const items = stays
    .slice(offset, offset + limit)
    .map((stay) => stayView(pool.task, stay, pool.participantOf(stay), pool.now));
  return { items, total: stays.length };
}

export function fireView(taskName: string, fire: Fire, now: number): FireView {
  return {
    id: fire.id,
    task: taskName,
    url: fire.url,
    mode: fire.mode,
    state: fire.state,
    reason: fire.reason,
    count: fire.count,
    sent: fire.sent,
    held: fire.held,
    working: fire.working,
    completed: fire.completed,
    failed: fire.failed,
    track: fire.options.track === true,
    condition: fire.condition,
    broken: fire.broken,
    fallback: fire.options.fallback === true,
    finished: fire.finishedAt !== null,
    after: fire.afterId,
    expiresInMs: fire.state === "open" && fire.expiresAt !== null ? Math.max(0, fire.expiresAt - now) : null,
    createdAt: isoTime(fire.createdAt),
    startAt: isoTime(fire.startAt),
    finishedAt: isoTime(fire.finishedAt),
  };
}

export function seatView(seat: Seat, now: number): SeatView {
  return {
    id: seat.id,
    fireId: seat.fireId,
    workerId: seat.workerId,
    number: seat.number,
    attempt: seat.attempt,
    state: seat.state,
    role: seat.role,
    condition: seat.condition,
    responseMs: seat.responseMs,
    takenAt: isoTime(seat.takenAt),
    endedAt: isoTime(seat.endedAt),
    info: seat.info === null ? null : JSON.parse(seat.info),
    presence: presenceOf(seat, now),
    lastHeardAt: isoTime(lastHeardAt(seat)),
    endedBy: seat.endedBy,
    heardAgain: seat.heardAgainAt !== null,
    maxPayoffCents: seat.maxPayoffCents,
    claimedCents: seat.claimedCents,
    payoffCents: seat.payoffCents,
  };
}
