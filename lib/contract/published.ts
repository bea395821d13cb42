// How people behave in lobbies, from published data. A task goes by these until its own people have shown otherwise.
// docs/planner.md has the sources.

export const PUBLISHED = {
  arrivalsPerMinute: 7.4,
  /** Instructions and a quiz, log-normal. */
  firstSteps: { medianMs: 334_000, sigma: 0.52 },
  /** Arrived, and never reached a group. */
  lossRate: 0.22,
  /** From an alert to the click. */
  reactionMs: 7_700,
} as const;

const DROPOUT = { pairs: 10 / 170, sixes: 61 / 408 };

/** The share of members who drop out of a game. It was counted in pairs and in sixes, and is drawn straight between. */
export function publishedDropoutRate(groupSize: number): number {
  const towardsSix = (Math.min(6, Math.max(2, groupSize)) - 2) / 4;
  return DROPOUT.pairs + towardsSix * (DROPOUT.sixes - DROPOUT.pairs);
}

/** The mean of first steps with this median. */
export function meanOfSteps(median: number): number {
  return median * Math.exp(PUBLISHED.firstSteps.sigma ** 2 / 2);
}
