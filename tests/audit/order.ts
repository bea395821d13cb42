// One of the cost benchmark's orders, on the whole server. The requester starts the recruiter and leaves it alone.
import { DEFAULT_SETTINGS } from "../../lib/contract/settings.ts";
import { costOf } from "../bench/cost/on-rules.ts";
import { CROWDS, ORDERS, planOf, ratesOf, settingsOf } from "../bench/cost/orders.ts";
import { sum } from "./auditor/judge.ts";
import { receivedBy, totalOf } from "./auditor/money.ts";
import { ROUND_SECONDS } from "./auditor/recruiting.ts";
import { TASK, TASK_URL } from "./design.ts";
import { ASSUMED } from "./people/figures.ts";
import { Person } from "./people/person.ts";
import { decide } from "./requester/paying.ts";
import { Requester } from "./requester/requester.ts";
import { settleUp } from "./requester/settling.ts";
import { openWave } from "./requester/waves.ts";

const HOUR_SECONDS = 3_600;
const GIVE_UP_AFTER_MS = 24 * HOUR_SECONDS * 1_000;

function designOf(order) {
  const { minutes, expertShare } = order;
  const { standingRule, ...settings } = settingsOf(order);
  return {
    ...{ route: "recruiter", hasToken: true, byDemand: true, people: 0, triesForAPlace: 1 },
    readings: { workspace: { id: "W1", currency_code: settings.currency, available_balance: 1e9 } },
    pages: { names: ["game"], lackingScript: ["game"] },
    /** As in the benchmark, people keep waiting once ready, and a dropout says so. */
    habits: {
      ...ASSUMED,
      losesPatience: 0,
      taskSeconds: { median: 60 * minutes, sigma: 0 },
      dropsOut: ratesOf(order, CROWDS.published).dropout,
      dropout: { givesUp: 1 },
      report: { completed: 1 },
      entryChoice: { 0: expertShare, 1: 1 - expertShare },
    },
    settings: {
      ...DEFAULT_SETTINGS,
      ...settings,
      standingRule: { ...standingRule, url: TASK_URL },
      platform: { kind: "prolific", taskMinutes: minutes },
      budgetCents: planOf(order, CROWDS.published).budgetCents,
    },
  };
}

/** New people pass by at random, and take a place if there is one. */
function passBy(world, gapSeconds) {
  const { stage, waves, journal, timeline, crowd } = world;
  if (world.isOver) return;
  timeline.after(crowd.random.exponential(gapSeconds), async () => {
    stage.prolific.expire();
    if (stage.prolific.isOpen(waves[0].study)) await new Person(`p${journal.people.size + 1}`, world).join(waves[0]);
    passBy(world, gapSeconds);
  });
}

/** The recruiter keeps its true pace, except while nobody waits and nothing happens. */
function recruit(world, linesSeen) {
  const { stage, journal, timeline } = world;
  if (world.isOver) return;
  timeline.after(ROUND_SECONDS, async () => {
    if (stage.tabs.size > 0 || journal.lines.length !== linesSeen) await stage.runJobs();
    recruit(world, journal.lines.length);
  });
}

async function play(world, order) {
  const { stage, timeline, journal, design } = world;
  const requester = new Requester(world);
  await stage.api.createTask({ name: TASK, ...design.settings });
  await openWave(requester, design.route, { share: 0 });
  passBy(world, 60 / ratesOf(order, CROWDS.published).arrivalsPerMinute);
  recruit(world);
  do await timeline.runFor(60);
  while (!(await requester.ask("getTask")).closed && stage.now() < journal.startedAt + GIVE_UP_AFTER_MS);
  await requester.end();
  await timeline.runFor(2 * HOUR_SECONDS);
  // The benchmark grants dropouts their reward.
  const { items } = await requester.ask("listDue", { limit: 500 });
  for (const item of items) if (item.reason === "undecided") await decide(requester, item, "grantReward");
  await settleUp(requester);
  await timeline.runFor(2 * HOUR_SECONDS);
}

/** The benchmark's measure, taken of what the people really received. */
async function measure({ stage, journal, wallet }) {
  const people = [...journal.people.values()].map((person) => ({
    paidCents: totalOf(receivedBy(person, { prolific: stage.prolific, wallet })),
    isReady: person.stays.some(({ isReady }) => isReady),
    wasSent: person.seats.length > 0,
    waitingMs: sum(person.stays.map(({ readyAt, endedAt }) => endedAt - (readyAt ?? endedAt))),
  }));
  const { groupsSent } = await stage.api.getTask({ task: TASK });
  const minutes = (Math.max(...journal.seats.map(({ endedAt }) => endedAt)) - journal.startedAt) / 60_000;
  return { ...costOf(people), groups: groupsSent, minutes };
}

export function plainOrder(name) {
  return { designOf: () => designOf(ORDERS[name]), play: (world) => play(world, ORDERS[name]), measure };
}
