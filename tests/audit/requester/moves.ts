import { CONSENT } from "../design.ts";
import { decide, payOut, payThroughProlific } from "./paying.ts";
import { bookAndCorrect, decideOnAll } from "./payoffs.ts";
import { stepInOnProlific } from "./recruiting.ts";
import { endSeat, forgive, onWorkingSeat, sendMessage } from "./seats.ts";

/** A move on one participant, of those whom the list shows and who fit. */
const onSomeone =
  (make, fits = () => true) =>
  async (requester) => {
    const row = requester.random.pick((await requester.participants()).filter(fits));
    if (row) await make(requester, row);
  };

/** A move that the requester undoes a while later. */
const forAWhile = (route, undo) => async (requester) => {
  const { world, random } = requester;
  await requester.act(route);
  world.timeline.after(random.between(20, 200), () => world.isOver || requester.act(undo));
};

async function changePay(requester) {
  const { random } = requester;
  const { basePayCents } = await requester.ask("getTask");
  const changes = [
    { payCentsPerHour: random.pick([0, 450, 1_500]) },
    { seatPayCents: random.pick([0, 80]) },
    { rewardAfterSeconds: random.pick([0, 600]) },
    ...(basePayCents ? [100, 300, 300].map((cents) => ({ basePayCents: cents })) : []),
  ];
  await requester.act("updateTask", random.pick(changes));
}

async function correctCode(requester) {
  const { platform } = await requester.ask("getTask");
  const isByHand = platform?.completionCode?.startsWith("DONE");
  if (isByHand) {
    const completionCode = platform.completionCode.replace("DONE", "ALSO");
    await requester.act("updateTask", { platform: { ...platform, completionCode } });
  } else if (platform?.completionUrl) {
    const completionUrl = `${platform.completionUrl.split("?")[0]}?corrected=1`;
    await requester.act("updateTask", { platform: { ...platform, completionUrl }, change: "correction" });
  }
}

async function addConsent(requester) {
  const { onboarding } = await requester.ask("getTask");
  if (!onboarding?.consent) await requester.act("updateTask", { onboarding: { ...onboarding, consent: CONSENT } });
}

async function changeAllowList(requester) {
  const { world, random } = requester;
  const ids = world.crowd.people.map(({ id }) => id).filter(() => random.chance(0.8));
  await requester.act("allow", { file: ids.join("\n") });
  world.timeline.after(random.between(20, 200), () => requester.act("disallow"));
}

async function adjust(requester, { workerId }, cents) {
  const isTaken = await requester.act("adjustPay", { workerId, cents, reason: "By agreement" });
  if (isTaken) requester.world.journal.personOf(workerId).adjusted(cents);
}

/** An adjustment, and second thoughts about it, at times after it has been paid. */
async function adjustUpAndDown(requester, row) {
  const { world, random } = requester;
  const cents = random.pick([30, 120, 500]);
  await adjust(requester, row, cents);
  if (random.chance(0.4)) await payOut(requester);
  const less = random.pick([10, 25, cents]);
  if (random.chance(0.7))
    world.timeline.after(random.between(5, 400), () => world.isOver || adjust(requester, row, -less));
}

async function changePayoffCap(requester) {
  const maxPayoffCents = requester.random.pick([null, 60, 300]);
  if (await requester.act("updateTask", { maxPayoffCents }))
    requester.world.journal.maxPayoffCents = maxPayoffCents ?? 0;
}

async function renameCondition(requester) {
  const {
    world: { journal },
    random,
  } = requester;
  const former = random.pick(journal.rule.conditions ?? []);
  if (!former) return;
  const name = `new-${former.name}`;
  const conditions = journal.rule.conditions.map((each) => (each === former ? { ...each, name } : each));
  if (!(await requester.act("updateTask", { standingRule: { ...journal.rule, conditions } }))) return;
  journal.rule = { ...journal.rule, conditions };
  journal.formerNames.set(name, [former.name, ...(journal.formerNames.get(former.name) ?? [])]);
}

async function erase(requester, { workerId }) {
  const reply = await requester.act("eraseWorker", { workerId, keepIfDue: true });
  if (reply) requester.world.journal.personOf(workerId).erasedAs = reply.pseudonym;
}

/** The disk is lost just after a payout, and the requester, back at the backup, pays what it shows as owed. */
async function payAroundRestore(requester) {
  const { stage, journal, design } = requester.world;
  if (!design.hasToken) return;
  journal.note("the requester backs up");
  journal.restartedAt.push(stage.now());
  const backup = await stage.backUp();
  await payThroughProlific(requester);
  journal.note("the requester restores the backup");
  await stage.restore(backup);
  await payThroughProlific(requester);
}

async function restart({ world }) {
  world.journal.note("the server restarts");
  world.journal.restartedAt.push(world.stage.now());
  await world.stage.restart();
}

/** What the requester may do at any moment, each with how often. */
export const MOVES = {
  changePay: { weight: 4, make: changePay },
  correctCode: { weight: 1, make: correctCode },
  addConsent: { weight: 1, make: addConsent },
  changeAllowList: { weight: 0.5, make: changeAllowList },
  ban: { weight: 1, make: onSomeone((requester, { workerId }) => requester.act("ban", { file: workerId })) },
  grant: {
    weight: 3,
    make: onSomeone(
      (requester, row) => decide(requester, row, "grantReward"),
      ({ rewarded, ending }) => !rewarded || ending === "sent",
    ),
  },
  withhold: { weight: 1, make: onSomeone((requester, row) => decide(requester, row, "withholdReward")) },
  endSeat: { weight: 1, make: onWorkingSeat(endSeat) },
  forgive: { weight: 1, make: (requester) => forgive(requester) },
  message: { weight: 2, make: onWorkingSeat(sendMessage) },
  changePayoffCap: { weight: 1, make: changePayoffCap },
  acceptClaims: { weight: 1.5, make: (requester) => decideOnAll(requester, { acceptClaims: true }) },
  restWonNothing: { weight: 0.5, make: (requester) => decideOnAll(requester, { restWonNothing: true }) },
  bookAndCorrect: { weight: 3, make: bookAndCorrect },
  adjust: { weight: 3, make: onSomeone(adjustUpAndDown) },
  dismissOne: {
    weight: 2,
    make: onSomeone(
      (requester, { workerId }) => requester.act("dismiss", { workerIds: [workerId] }),
      ({ waiting }) => waiting,
    ),
  },
  dismissAll: { weight: 1, make: (requester) => requester.act("dismiss") },
  pause: { weight: 1, make: forAWhile("pause", "resume") },
  close: { weight: 0.5, make: forAWhile("closeTask", "reopenTask") },
  stopRecruiting: { weight: 1, make: (requester) => requester.act("stopRecruiter") },
  erase: { weight: 2, make: onSomeone(erase, ({ ending }) => ending !== null) },
  pay: { weight: 2, make: payOut },
  payAroundRestore: { weight: 1, make: payAroundRestore },
  restart: { weight: 0.7, make: restart },
};

/** In an order, the requester makes each of these too, half of the time. */
export const MOVES_OF_AN_ORDER = [
  renameCondition,
  renameCondition,
  stepInOnProlific,
  stepInOnProlific,
  MOVES.pause.make,
];
