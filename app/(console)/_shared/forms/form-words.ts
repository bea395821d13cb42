/** What the console calls each field that the API may name in a refusal. */
export const LABELS: Readonly<Record<string, string>> = {
  name: "Name",
  title: "Title",
  purpose: "What it is for",
  tool: "Your task is made with",
  payCentsPerHour: "Wait pay per hour",
  currency: "Currency",
  basePayCents: "Base pay",
  rewardPaidBy: "Who pays the reward",
  rewardAfterSeconds: "Leavers earn the reward after",
  seatPayCents: "Pay per completed seat",
  maxPayoffCents: "Largest payoff",
  quickBonusCents: "Bonus for a quick answer",
  quickBonusSeconds: "Quick means within",
  graceSeconds: "Time to reconnect",
  maxWaitSeconds: "Longest wait",
  alertSeconds: "Time to answer an alert",
  instructions: "Instructions",
  returnToPool: "Return to the pool",
  oncePerWorker: "Each worker only once",
  maxMisses: "Dismiss after",
  missExpirySeconds: "Forget a miss after",
  checkEverySeconds: "Ask “Still there?” every",
  maxBreakSeconds: "Longest break",
  maxPoolSize: "Largest pool",
  tagCaps: "Cap",
  lowPoolBelow: "Pool is low below",
  closesAt: "Closing time",
  budgetCents: "Budget",
  feePercent: "Platform fee",
  platform: "Platform",
  completionUrl: "Completion URL",
  completionCode: "Completion code",
  partialUrl: "URL for those who do not finish",
  screenOutCode: "Screen-out code",
  screenOutCents: "Screen-out pay",
  studyId: "Study id",
  onboarding: "First steps",
  entryQuestions: "Entry question",
  questions: "Quiz question",
  choices: "Choice",
  standingRule: "Groups",
  groupSize: "Group size",
  maxGroups: "Most groups",
  conditions: "Condition",
  roles: "Role",
  url: "URL",
  count: "Count",
  mode: "Mode",
  expiresInSeconds: "Expire after",
  minCount: "Smallest group",
  alertCount: "Alert at first",
  widenAfterSeconds: "Alert as many more every",
  startAt: "Start at",
  after: "Start after",
  excludeWorkers: "Leave out the workers of that fire",
  keepFilledSeconds: "Keep filled for",
  tags: "Tags",
  workerIds: "Only these workers",
  track: "Track each seat",
  timeLimitSeconds: "Time limit",
  maxAttempts: "Attempts for each seat",
  maxFailures: "Stop after failures in a row",
  noticeClosedTab: "Notice a closed tab",
  noticeWhenSafe: "Notice a closed tab",
  onDropout: "If a member drops out",
  meetOnce: "No two people meet twice",
  target: "Workers to keep waiting",
  cents: "Amount",
};

/** A list's label is that of one item. */
const LISTS = ["tagCaps", "entryQuestions", "questions", "choices", "conditions", "roles"];

function labelOf(name: string): string | undefined {
  return Object.hasOwn(LABELS, name) ? LABELS[name] : undefined;
}

/** `standingRule.roles.0.name` is "Groups, Role 1, Name". */
function pathInWords(path: string): string {
  const steps = path.split(".");
  const words = steps.flatMap((step, index) => {
    if (/^\d+$/.test(step)) return [];
    const label = labelOf(step) ?? step;
    const next = steps[index + 1] ?? "";
    return /^\d+$/.test(next) ? `${label} ${Number(next) + 1}` : LISTS.includes(step) ? `${label}s` : label;
  });
  return words.join(", ");
}

/** A refusal, with the forms' words for the API's names. What it quotes is the user's own, and stays. */
export function inFormWords(message: string): string {
  return message
    .replace(/(?<=^|\. )[a-z][\w.]*(?=: )/g, pathInWords)
    .replace(/"[^"]*"|\b[a-z]+[A-Z]\w*|(?<=needs )track(?= to be)/g, (word) => {
      const label = labelOf(word);
      return label === undefined ? word : `“${label}”`;
    })
    .replaceAll("” to be true", "” to be on");
}
