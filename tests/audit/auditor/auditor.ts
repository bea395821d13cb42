import { parse } from "csv-parse/sync";
import { TASK } from "../design.ts";
import { checkQuestions, checkStillInPool } from "./answers.ts";
import { checkCap, checkCosts, checkReplies, gatherAsks } from "./asks.ts";
import { checkHonestWorkers, checkLeavers, checkPromises, checkStayers } from "./blame.ts";
import { checkBudget } from "./budget.ts";
import { asItSeems } from "./departures.ts";
import { checkFlow, checkParticipantsFile, checkPayFile, checkSeatsFile } from "./files.ts";
import { checkBreaks, checkConditions, checkFallback, checkOrder, checkShortGroups, checkSizes } from "./groups.ts";
import { sum } from "./judge.ts";
import { checkLog, checkNothingLeft } from "./leftovers.ts";
import { checkMoney, checkRewards, earnedBy, receivedBy, totalOf } from "./money.ts";
import { checkMessages, checkStranded } from "./news.ts";
import { checkOnce, checkReceipts, checkStays, checkWaysOut } from "./pages.ts";
import { checkCorrections, checkPayoffs } from "./payoffs.ts";
import { checkRecruiting, checkSurplus } from "./recruiting.ts";
import { checkStart, checkTooEarly } from "./start.ts";

// A check yields `[kind, text]` for each violation. One of the whole study may add the id of the person concerned.
const OF_EACH_PERSON = [
  checkMoney,
  checkRewards,
  checkWaysOut,
  checkReceipts,
  checkStays,
  checkOnce,
  checkStayers,
  checkPromises,
  checkHonestWorkers,
  checkLeavers,
  checkStranded,
  checkMessages,
  checkPayoffs,
  checkCorrections,
  checkParticipantsFile,
  checkSeatsFile,
  checkPayFile,
  checkFallback,
  checkStart,
  checkTooEarly,
  checkSurplus,
  checkQuestions,
  checkStillInPool,
];
const OF_THE_STUDY = [
  checkBudget,
  checkNothingLeft,
  checkFlow,
  checkSizes,
  checkShortGroups,
  checkBreaks,
  checkOrder,
  checkConditions,
  checkRecruiting,
  checkCosts,
  checkCap,
  checkReplies,
  checkLog,
];

/** What is left when a study is over, read as its workers and its requester could read it. */
async function gather({ stage, journal, wallet, waves, design }) {
  const { api, prolific } = stage;
  const task = { task: TASK };
  const people = [...journal.people.values()];
  for (const stay of people.flatMap(({ stays }) => stays)) {
    if (!stay.receipt || stay.seat || stay.question) stay.found(await api.getOwnStay({ token: stay.token }));
  }
  const read = async (route) => parse(await (await api[route](task)).text(), { columns: true, bom: true });
  const seats = await read("exportSeats");
  for (const seat of journal.seats) seat.endedAt = Date.parse(seats.find(({ seatId }) => seatId === seat.id)?.endedAt);
  return {
    ...{ people, journal, waves, wallet, prolific },
    design: asItSeems(design, journal.seats),
    due: (await api.listDue({ ...task, limit: 500 })).items,
    ledger: await gatherAsks({ stage, journal }, seats),
    task: await api.getTask(task),
    flow: await api.getFlow(task),
    files: {
      participants: await read("exportParticipants"),
      seats,
      pay: await read("exportPay"),
    },
    logs: stage.logged(),
  };
}

export async function audit(world) {
  const evidence = await gather(world);
  const { people, journal } = evidence;
  const found = [
    ...people.flatMap((person) =>
      OF_EACH_PERSON.flatMap((check) => [...check(person, evidence)]).map(([kind, text]) => [kind, text, person.id]),
    ),
    ...OF_THE_STUDY.flatMap((check) => [...check(evidence)]),
  ];
  const distinct = new Map(found.map(([kind, text, workerId]) => [`${workerId} ${text}`, { kind, text, workerId }]));
  return {
    people: people.filter(({ parts }) => parts.length > 0).length,
    seats: [...journal.seats, ...journal.questions].map(({ state }) => ({ state })),
    asks: journal.asks.map(({ view: { ending } }) => ({ ending })),
    earnedCents: sum(people.map((person) => totalOf(earnedBy(person)))),
    receivedCents: sum(people.map((person) => totalOf(receivedBy(person, evidence)))),
    violations: [...distinct.values()],
  };
}
