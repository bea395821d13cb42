import type { ProjectionView } from "../../contract/study.ts";
import { groupsLeft } from "../../rules/model/closure.ts";
import { feeFactor, feePercentOf, spendOf, withFees } from "../../rules/money/budget.ts";
import { planLobby } from "../../rules/recruiting/lobby-size.ts";
import { estimateArrivalsPerMinute } from "../../rules/recruiting/pool-size.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";

const LATEST = 500;
/** Fewer people than this tell nothing of a rate. */
const ENOUGH = 10;
const DROPPED_OUT = ["failed", "timedOut", "left"];

type Rates = Record<ProjectionView["guessed"][number], number | null>;

async function ratesOf(core: Core, taskId: string): Promise<Rates> {
  const latest = await core.db.read.participant.findMany({
    where: { taskId },
    select: { readyAt: true, tutorialMs: true, seatState: true },
    orderBy: { version: "desc" },
    take: LATEST,
  });
  const ready = latest.filter(({ readyAt }) => readyAt !== null);
  const ended = latest.filter(({ seatState }) => seatState !== null && seatState !== "working");
  const dropouts = ended.filter(({ seatState }) => DROPPED_OUT.includes(seatState ?? ""));
  const times = ready.map(({ readyAt }) => Number(readyAt)).sort((a, b) => a - b);
  // Those who were turned away were paid for their first steps too.
  const entryMs = latest.reduce((sum, { tutorialMs }) => sum + Number(tutorialMs), 0);
  return {
    arrivalsPerMinute: ready.length < ENOUGH ? null : estimateArrivalsPerMinute(times),
    dropoutRate: ended.length < ENOUGH ? null : Math.min(0.9, dropouts.length / ended.length),
    entryMinutes: ready.length < ENOUGH ? null : entryMs / ready.length / 60_000,
  };
}

/** What has been spent, and what the groups that are still wanted will add. */
export async function projectionOf(core: Core, taskName: string): Promise<ProjectionView> {
  const rates = await ratesOf(core, await taskIdOf(core, taskName));
  const pool = await lookAtTask(core, taskName);
  const { settings } = pool;
  const { standingRule: rule, payCentsPerHour } = settings;
  const inputs = {
    groups: groupsLeft(pool),
    groupSize: rule?.groupSize ?? 2,
    arrivalsPerMinute: rates.arrivalsPerMinute ?? 1,
    dropoutRate: rates.dropoutRate ?? 0.05,
    entryMinutes: rates.entryMinutes ?? (settings.onboarding ? 2 : 0),
    payCentsPerHour,
    basePayCents: settings.basePayCents ?? 0,
    seatPayCents: rule && !rule.track ? 0 : settings.seatPayCents,
    feePercent: feePercentOf(settings),
  };
  const guessed = (["arrivalsPerMinute", "dropoutRate", "entryMinutes"] as const).filter(
    (name) => rates[name] === null,
  );
  if (!rule) return { inputs, guessed, projectedCents: null, leastCents: null };

  const makesUp = rule.track === true && (rule.onDropout ?? "replace") !== "replace";
  const rest = planLobby(makesUp ? inputs : { ...inputs, dropoutRate: 0 });
  const { spentCents, setAside } = spendOf(pool);
  const promised = setAside.filter((each) => each.for === "workingSeats" || each.for === "undecided");
  // The rewards of those who wait are in `spentCents`, and in the plan too.
  const present = pool.openStays().filter((stay) => stay.startedAt !== null).length;
  const twiceCents = Math.min(present, inputs.groups * inputs.groupSize) * inputs.basePayCents * feeFactor(settings);
  const soFarCents = promised.reduce((sum, { cents }) => sum + cents, spentCents) - Math.round(twiceCents);
  // The budget sets the whole cap aside for each seat, so one that covers less would stall the lobby.
  const toWinCents = withFees(settings, inputs.groups * inputs.groupSize * (settings.maxPayoffCents ?? 0));
  const payoffCents = toWinCents + (setAside.find((each) => each.for === "payoffs")?.cents ?? 0);
  return {
    inputs,
    guessed,
    projectedCents: soFarCents + rest.costCents + payoffCents,
    leastCents: soFarCents + rest.leastCents,
  };
}
