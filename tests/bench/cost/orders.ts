// The studies whose cost is measured, and the crowds that they meet.
import { lobbyPlanRequest } from "../../../lib/contract/study.ts";
import { planLobby } from "../../../lib/rules/recruiting/lobby-size.ts";
import { ASSUMED, MEASURED } from "../../audit/people/figures.ts";

export const CENTS_PER_HOUR = 900;
export const SCREEN_OUT_CENTS = 10;

const ROLES = [
  { name: "expert", count: 1, tags: ["expert"] },
  { name: "client", count: 1 },
];
const ROLE_QUESTION = {
  name: "trade",
  prompt: "Is this your trade?",
  choices: [{ text: "Yes", tag: "expert" }, { text: "No" }],
};

export const ORDERS = {
  pairs: { label: "40 pairs, 20 minutes", groups: 40, size: 2, minutes: 20, target: 1.03 },
  manyPairs: { label: "400 pairs, 20 minutes", groups: 400, size: 2, minutes: 20, target: 1.03 },
  fours: { label: "12 groups of 4, 30 minutes", groups: 12, size: 4, minutes: 30, target: 1.05 },
  sixes: {
    label: "10 groups of 6 that count with 4, 60 minutes",
    groups: 10,
    size: 6,
    least: 4,
    minutes: 60,
    target: 1.05,
  },
  roles: {
    label: "20 pairs, 1 in 5 can fill one role, 20 minutes",
    groups: 20,
    size: 2,
    minutes: 20,
    expertShare: 0.2,
    target: 1.1,
  },
};

/** The recruiter is told of none of these. */
export const CROWDS = {
  published: { arrivals: 1, losses: 1 },
  slow: { arrivals: 1 / 4, losses: 1, target: 1.1 },
  fast: { arrivals: 4, losses: 1, target: 1.1 },
  lossy: { arrivals: 1, losses: 2, target: 1.1 },
};

/** The true rates of a crowd in a study. Dropout was counted in pairs and sixes, and fours lie halfway. */
export function ratesOf({ size }, { arrivals, losses }) {
  const { pairs, sixes } = MEASURED.dropout;
  return {
    arrivalsPerMinute: MEASURED.arrivalsPerMinute.median * arrivals,
    neverComes: ASSUMED.neverComes * losses,
    lost: MEASURED.neverGrouped * losses,
    dropout: (pairs + ((sixes - pairs) * (size - 2)) / 4) * losses,
  };
}

/** What the console would set up. */
export function settingsOf({ groups, size, least, minutes, expertShare }) {
  return {
    purpose: "lobby",
    currency: "GBP",
    payCentsPerHour: CENTS_PER_HOUR,
    basePayCents: (CENTS_PER_HOUR * minutes) / 60,
    oncePerWorker: true,
    checkEverySeconds: 300,
    onboarding: {
      consent: "May we?",
      questions: [{ prompt: "Is two and two four?", choices: ["Yes", "No"], answer: 0 }],
      maxTries: 2,
      ...(expertShare && { entryQuestions: [ROLE_QUESTION] }),
    },
    standingRule: {
      url: "https://task.example/start",
      groupSize: size,
      maxGroups: groups,
      track: true,
      timeLimitSeconds: minutes * 90,
      onDropout: "dissolve",
      closeWhenDone: true,
      seed: "cost",
      ...(least && { minGroupSize: least }),
      ...(expertShare && { roles: ROLES }),
    },
  };
}

/** The planner's answer, given the true rates. */
export function planOf(order, crowd) {
  const { arrivalsPerMinute, neverComes, lost, dropout } = ratesOf(order, crowd);
  const { median, sigma } = MEASURED.firstStepsSeconds;
  return planLobby(
    lobbyPlanRequest.parse({
      groups: order.groups,
      groupSize: order.size,
      minGroupSize: order.least,
      arrivalsPerMinute: arrivalsPerMinute * (1 - neverComes) * (1 - lost),
      lossRate: lost,
      surplusRate: order.expertShare ? 1 - order.expertShare * order.size : 0,
      dropoutRate: dropout,
      entryMinutes: (median * Math.exp(sigma ** 2 / 2)) / 60,
      payCentsPerHour: CENTS_PER_HOUR,
      basePayCents: settingsOf(order).basePayCents,
      screenOutCents: order.expertShare && SCREEN_OUT_CENTS,
      feePercent: 42.8,
    }),
  );
}
