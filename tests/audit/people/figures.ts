// How real people behave in lobbies. Times are in seconds. The sources:
// B  Counted from the data of Boyce and colleagues (vboyce/multiparty-tangrams): 1,832 people on Prolific, 2021-22.
// D  Counted from Watts-Lab/deliberation-data-public: 1,708 people on Prolific and CloudResearch, 2024.
// H  Huang and Bigham, HCOMP 2017: 648 workers on Mechanical Turk.

export const MEASURED = {
  /** Until half of a sitting have come (B). */
  arrivalsPerMinute: { least: 1.7, median: 7.4, most: 47 },
  /** Instructions and quiz, log-normal (B). */
  firstStepsSeconds: { median: 334, sigma: 0.52 },
  /** Arrived, and never reached a group (B). */
  neverGrouped: 0.22,
  /** In a game of about an hour (B), and in video pairs (D). */
  dropout: { pairs: 10 / 170, sixes: 61 / 408, videoPairs: 0.08 },
  /** From an alert to the click (H). */
  reactionSeconds: { mean: 7.7, deviation: 4.7 },
  /** 80 to 90% answer an alert within 20 s (H). */
  answersAlert: 0.85,
  /** Of those who go away (H). */
  leavesTabOpen: 0.465,
};

/** No source gives these. They are set high, so that a small study meets the rare cases. */
export const ASSUMED = {
  neverComes: 0.08,
  answersAlert: MEASURED.answersAlert,
  reactionSeconds: MEASURED.reactionSeconds,
  /** How those who are lost in the first steps are lost. */
  lostInFirstSteps: { declines: 2, idles: 3, failsThenIdles: 2, failsQuiz: 2, closesTab: 1, leaves: 1 },
  entryChoice: { 0: 5, 1: 3, 2: 1 },
  losesPatience: 0.35,
  patienceSeconds: 240,
  taskSeconds: { median: 120, sigma: 0.5 },
  reachesRarePage: 0.4,
  /** Of those in a tracked seat, and how. That is twice the highest rate above. */
  dropsOut: 2 * MEASURED.dropout.sixes,
  dropout: { neverOpens: 2, closesTab: 4, losesConnection: 3, givesUp: 2 },
  bringsTabBack: 0.4,
  regainsConnection: 0.5,
  awaySeconds: [4, 25, 100],
  /** What one does whom the task holds up for a missing partner, and after how long. */
  whenStuck: { givesUp: 2, opensLink: 4, closesTab: 3, waits: 2 },
  stuckSeconds: [3, 25, 70, 130],
  leavesWhenOffered: 0.55,
  /** What the task page reports of those who stay to the end, and how many reports claim a payoff. */
  report: { completed: 22, failed: 1, fatal: 1 },
  claims: { completed: 0.75, failed: 0.25, fatal: 0.25 },
  /** An untracked page that sends its worker nowhere. */
  stranded: 0.35,
  takesWayOut: 0.75,
  reopensLink: 0.4,
  reopensAfterTrouble: 0.6,
  returnsWhenAsked: 0.7,
  returnsUnasked: 0.15,
  comesBackOnTime: 0.85,
  joinsNextWave: 0.5,
};

/** People who wait for questions are quicker, since one follows another. These are assumed too. */
export const IN_A_POOL_OF_ASKS = {
  ...ASSUMED,
  answersAlert: 0.95,
  reactionSeconds: { mean: 2, deviation: 1.2 },
  /** An alert that passes from one fire to the next is still the one that they are about to click. */
  seesOneAlert: true,
  reloadsWhileWaiting: 0.15,
  /** On a slow link, so that a question often closes meanwhile. */
  reloadSeconds: 4,
  answerSeconds: { median: 3, sigma: 0.6 },
  withQuestion: {
    answers: 20,
    answersSlowly: 4,
    answersInLastCall: 2,
    typesAndStops: 1,
    neverAnswers: 3,
    skips: 2,
    reports: 1,
    reloads: 3,
    closesTab: 1,
  },
};
