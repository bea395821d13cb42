import { ASSUMED } from "./people/figures.ts";

export const TASK = "study";
export const TASK_SITE = "https://task.example";
const QUERY = "?seatId={seatId}&fireId={groupId}";
export const TASK_URL = `${TASK_SITE}/start${QUERY}`;
export const FALLBACK_PAGE = `${TASK_SITE}/alone`;

/** How workers are found, each with the kind of its platform and its share of the studies. */
export const ROUTES = {
  recruiter: { kind: "prolific", hasToken: true, weight: 5 },
  prolificByHand: { kind: "prolific", hasToken: true, weight: 5 },
  prolificNoToken: { kind: "prolific", weight: 2 },
  connect: { kind: "connect", weight: 2 },
  sona: { kind: "sona", weight: 1 },
  plainLink: { kind: "link", weight: 2 },
  signedLink: { kind: "link", weight: 1 },
};

const READINGS = {
  startsAwaitingReview: [false, true],
  pausesOnReturn: [true, false],
  underWayIsUnreviewed: [false, true],
  honoursTimeLimit: [true, false],
  currencyField: ["currency_code", "presentment_currency_code", null],
  bonusRefusedWhile: [[], [], ["RETURNED"], ["ACTIVE", "RETURNED", "TIMED-OUT"]],
  approvingHoldsWallet: [false, true],
  errorShape: ["wrapped", "bare", "message"],
  hasScreenOuts: [true, true, false],
  screenOutShowsAsBonus: [true, false],
  completesTimedOut: [true, false],
  completesSubmitted: [false, true],
  approvesTimedOut: [false, true],
  stopIsFinal: [false, "refuses", "ignores"],
};

export const CONSENT = "May we keep your answers?";
const QUIZ = [{ prompt: "Is two and two four?", choices: ["Yes", "No"], answer: 0 }];
const ENTRY_QUESTION = {
  name: "side",
  prompt: "Do you buy or sell?",
  choices: [
    { text: "Buy", tag: "buyer" },
    { text: "Sell", tag: "seller" },
    { text: "Neither", screenOut: true },
  ],
};

function firstStepsOf(random) {
  const [consent, quiz, entry] = [0.55, 0.45, 0.35].map(random.chance);
  const onboarding = {
    ...(consent && { consent: CONSENT }),
    ...(quiz && { questions: QUIZ, maxTries: random.between(2, 3) }),
    ...(entry && { entryQuestions: [ENTRY_QUESTION] }),
  };
  return {
    onboarding: consent || quiz || entry ? onboarding : null,
    tagCaps: entry && random.chance(0.5) ? [{ tag: "buyer", max: random.between(1, 2) }] : [],
  };
}

const PAGES = ["intro", "game", "extra", "results"];

/** The task's pages. Only some people reach the `rare` one, so a whole seat can miss that it lacks the script. */
function pagesOf(random) {
  const script = random.weighted({ vouched: 3, everyPage: 3, somePages: 3, none: 2 });
  const some = random.pick([["intro"], ["game"], ["extra"], ["extra"], ["results"], ["game", "extra"]]);
  return {
    names: PAGES,
    rare: "extra",
    lackingScript: { somePages: some, none: PAGES }[script] ?? [],
    vouches: script === "vouched",
    /** A member cannot get past a page while a partner is missing. */
    needsEveryone: random.chance(0.7),
  };
}

/** How a fire or a standing rule follows its seats. */
export function trackingOf(random, kind) {
  return random.chance(0.25) ? {} : trackedOf(random, kind);
}

/** Only a requester who is sure of the pages sets `noticeClosedTab`. */
function trackedOf(random, { isGroup, pages }) {
  const onDropout = random.pick(["replace", "continue", "dissolve"]);
  const notice = random.weighted({
    noticeWhenSafe: 6,
    noticeClosedTab: Number(pages.lackingScript.length === 0),
    no: 2,
  });
  return {
    track: true,
    timeLimitSeconds: 400,
    ...(isGroup && { onDropout }),
    ...(notice !== "no" && { [notice]: true }),
  };
}

function lobbyOf(random, tracking) {
  return {
    url: TASK_URL,
    groupSize: random.pick([2, 2, 3]),
    maxGroups: random.between(2, 5),
    seed: "audit",
    closeWhenDone: random.chance(0.4),
    ...tracking,
  };
}

/** In most studies few people get as far as a group. This one is set up so that most do. */
function asGroupGame(random, design) {
  const { pages, settings } = design;
  const people = random.between(10, 14);
  const standingRule = { ...lobbyOf(random, trackedOf(random, { isGroup: true, pages })), maxGroups: people };
  const budgetCents = settings.budgetCents && people * 2_000;
  const changes = { purpose: "lobby", standingRule, budgetCents, quickBonusCents: 0, onboarding: null, tagCaps: [] };
  return { ...design, people, isLobby: true, settings: { ...settings, ...changes } };
}

const ROLES = ["buyer", "seller"].map((name) => ({ name, count: 1, tags: [name] }));

const ROLE_QUESTION = { ...ENTRY_QUESTION, choices: ENTRY_QUESTION.choices.map(({ text, tag }) => ({ text, tag })) };

/** How an order's groups are made up. Roles need the entry question that gives their tags. */
function groupsOf(random, { onboarding }) {
  const kind = random.weighted({ full: 3, short: 5, roles: 2 });
  if (kind === "full") return { rule: {}, onboarding };
  if (kind === "roles")
    return { rule: { groupSize: 2, roles: ROLES }, onboarding: { entryQuestions: [ROLE_QUESTION] } };
  const groupSize = random.between(3, 4);
  return { rule: { groupSize, minGroupSize: random.between(2, groupSize - 1) }, onboarding };
}

/** A lobby with enough people to fill its order, and some of: short groups, roles, a fallback, conditions, a start. */
function asOrder(random, design, now) {
  const { pages, settings } = design;
  const people = random.between(12, 18);
  const startSeconds = random.pick([0, 0, 0, 200, 700, 1_200]);
  const { rule, onboarding } = groupsOf(random, random.chance(0.4) ? settings : { onboarding: null });
  const conditions = [1, random.between(1, 2)].map((weight, index) => ({ name: "ab"[index], weight }));
  const standingRule = {
    ...lobbyOf(random, trackingOf(random, { isGroup: true, pages })),
    ...rule,
    ...(random.chance(0.8) && { matchSeconds: random.pick([0, 20, 90]) }),
    ...(random.chance(0.4) && { fallbackUrl: FALLBACK_PAGE + QUERY }),
    ...(random.chance(0.7) && { conditions }),
    ...(startSeconds > 0 && { startAt: new Date(now + startSeconds * 1_000).toISOString() }),
  };
  const route = random.chance(0.5) ? "recruiter" : design.route;
  const hasTightBudget = random.chance(0.2);
  return {
    ...design,
    ...{ people, route, hasTightBudget, isLobby: true, isOrder: true, byDemand: random.chance(0.75) },
    hasToken: ROUTES[route].hasToken ?? false,
    seconds: design.seconds + startSeconds,
    triesForAPlace: 30,
    settings: {
      ...settings,
      ...{ purpose: "lobby", standingRule, onboarding, tagCaps: [], quickBonusCents: 0 },
      basePayCents: settings.basePayCents ?? (route === "recruiter" ? 200 : null),
      budgetCents: people * (hasTightBudget ? 500 : 5_000),
    },
  };
}

/** All that is decided before a study begins. */
export function designOf(random, now) {
  const [design, game, order] = [anyDesignOf(random), random.fork("group game"), random.fork("an order")];
  if (order.chance(0.4)) return asOrder(order, design, now);
  return game.chance(0.35) ? asGroupGame(game, design) : design;
}

function anyDesignOf(random) {
  const route = random.weighted(Object.fromEntries(Object.entries(ROUTES).map(([name, { weight }]) => [name, weight])));
  const { kind, hasToken = false } = ROUTES[route];
  const readings = Object.fromEntries(Object.entries(READINGS).map(([name, values]) => [name, random.pick(values)]));
  const isLobby = random.chance(0.5);
  const people = random.between(6, 14);
  const hasBudget = route === "recruiter" || random.chance(0.5);
  const isPriced = kind === "prolific" || random.chance(kind === "sona" ? 0.3 : 0.8);
  const pages = pagesOf(random.fork("pages"));
  return {
    route,
    pages,
    hasToken,
    people,
    isLobby,
    /** How long the requester keeps the study going. */
    seconds: 1_500,
    triesForAPlace: 8,
    habits: ASSUMED,
    readings: { ...readings, bonusRefusedWhile: new Set(readings.bonusRefusedWhile) },
    settings: {
      purpose: isLobby ? "lobby" : "onDemand",
      standingRule: isLobby ? lobbyOf(random, trackingOf(random, { isGroup: true, pages })) : null,
      payCentsPerHour: random.pick([0, 600, 800, 1_234]),
      basePayCents: isPriced ? random.pick([150, 200, 275]) : null,
      rewardPaidBy: random.pick(["platform", "platform", "requester"]),
      rewardAfterSeconds: random.pick([null, 0, 240]),
      seatPayCents: random.pick([0, 45, 300]),
      maxPayoffCents: random.fork("payoffs").pick([null, 120, 250]),
      quickBonusCents: isLobby ? 0 : random.pick([0, 7]),
      quickBonusSeconds: 6,
      feePercent: random.pick([null, 25]),
      budgetCents: hasBudget ? people * random.pick([250, 600, 2_000]) : null,
      maxWaitSeconds: random.pick([420, 600, 900]),
      graceSeconds: random.pick([30, 90]),
      maxMisses: random.pick([0, 1, 3]),
      oncePerWorker: random.chance(0.4),
      returnToPool: random.chance(0.2),
      ...firstStepsOf(random),
    },
  };
}
