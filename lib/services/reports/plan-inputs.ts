import type { PlanInputsView } from "../../contract/plan.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { feePercentOf } from "../../rules/money/budget.ts";
import { estimateArrivalsPerMinute, estimateRefill } from "../../rules/recruiting/pool-size.ts";

const LATEST_FIRES = 200;
const LATEST_STAYS = 2_000;

function inOrder(times: readonly (bigint | null)[]): number[] {
  return times.flatMap((at) => (at === null ? [] : [Number(at)])).sort((a, b) => a - b);
}

export async function planInputs(core: Core, taskName: string): Promise<PlanInputsView> {
  const { task, settings, now } = await lookAtTask(core, taskName);
  const orders = await core.db.read.fire.findMany({
    where: { taskId: task.id, mode: { not: "ready" } },
    select: { createdAt: true, startAt: true, count: true },
    orderBy: { position: "desc" },
    take: LATEST_FIRES,
  });
  const stays = await core.db.read.stay.findMany({
    where: { taskId: task.id, origin: { not: "import" } },
    select: { startedAt: true, endedAt: true, phase: true },
    orderBy: { version: "desc" },
    take: LATEST_STAYS,
  });

  const fires = orders.filter((fire) => fire.count > 0 && (fire.startAt ?? 0) <= now);
  const counts = fires.map((fire) => fire.count).sort((a, b) => a - b);
  const sentAt = inOrder(stays.map((stay) => (stay.phase === "sent" ? stay.endedAt : null)));
  const refill = estimateRefill(sentAt, inOrder(stays.map((stay) => stay.startedAt)));
  return {
    arrivalsPerMinute: estimateArrivalsPerMinute(inOrder(fires.map((fire) => fire.startAt ?? fire.createdAt))),
    refillMinutes: refill.minutes,
    groupSize: counts[Math.floor(counts.length / 2)] ?? null,
    fires: fires.length,
    refills: refill.refills,
    payCentsPerHour: settings.payCentsPerHour,
    basePayCents: settings.basePayCents ?? 0,
    feePercent: feePercentOf(settings),
    currency: settings.currency,
  };
}
