import type { SeatState } from "@/lib/contract/seats.ts";
import type { EndReason, WorkerState } from "@/lib/contract/stays.ts";

type Ending = readonly [title: string, text: string];

const AGAIN = "To wait again, open the task's link once more.";
const TIME_IS_PAID = "You are paid for the time that you spent here.";

/** Why a stay ended, as its worker is told. */
const ENDINGS: Record<EndReason, Ending> = {
  sent: ["Thank you for waiting", "Your wait ended when you were sent to the task."],
  dismissed: ["Thank you for waiting", "The requester does not need you to wait any longer."],
  left: ["Thank you for waiting", "You chose to leave, and you are paid for the time that you waited."],
  disconnected: [
    "You were away too long",
    `This page was closed or offline for too long, so your wait ended. You are paid until the moment it went away. ${AGAIN}`,
  ],
  neverConnected: ["Your wait did not start", `This page could not connect in time. ${AGAIN}`],
  noRoom: ["The waiting room is full", "It filled just as you arrived. Open the task's link again in a few minutes."],
  switchedTask: [
    "You moved to another task",
    "You can wait for one task at a time, so this wait ended. You keep what you earned here.",
  ],
  maxWait: ["Thank you for waiting", "You reached the longest wait that this task allows, and all of it is paid."],
  platformTimeLimit: ["Time to finish", "Your platform's time limit is close, so your wait has ended."],
  breakTooLong: [
    "Your break ran out",
    `Your wait ended because the break passed its limit. You keep what you earned before it. ${AGAIN}`,
  ],
  missed: [
    "You missed too many alerts",
    "This task needs people who can answer right away, so your wait has ended. You are paid for all of it.",
  ],
  banned: [
    "You can no longer take part",
    "The requester has taken you off this task. You are paid for the time that you waited. If this is a mistake, send them the code below.",
  ],
  notAllowed: [
    "This task is now by invitation",
    "The requester has limited it to a list of workers that you are not on. You are paid for the time that you waited.",
  ],
  alreadyTookPart: [
    "You have already taken part",
    "This task can be done only once. You are paid for the time that you waited.",
  ],
  declinedConsent: ["You chose not to take part", `That is fine. ${TIME_IS_PAID}`],
  failedTutorial: [
    "This task is not a match",
    `Some answers were not right, and there are no tries left. ${TIME_IS_PAID}`,
  ],
  screenedOut: ["This task is not a match", `By your answers, it needs other people. ${TIME_IS_PAID}`],
  tagFull: [
    "Enough people like you are waiting",
    `By your answers, the task does not need you just now. ${TIME_IS_PAID}`,
  ],
  noSound: [
    "This task needs sound",
    `It calls you with a chime. ${TIME_IS_PAID} With sound, you can open its link again.`,
  ],
  closingTime: ["This task has closed", "It has reached its closing time. Thank you: all of your wait is paid."],
  budget: ["This task has closed", "It has no budget for more waiting. Thank you: all of your wait is paid."],
  imported: ["An earlier wait", "This is a record from the requester's earlier system. Ask them about its pay."],
};

const WAIT_IS_PAID = "You are paid for the time that you waited.";
const DONE: Ending = ["Thank you, the task is done", "The requester has been told that you finished."];

/** What became of a tracked seat, which matters more to its worker than why the wait ended. */
const SEAT_ENDINGS: Partial<Record<SeatState, Ending>> = {
  completed: DONE,
  failed: ["The task was not completed", `Its page or the requester ended it early. ${WAIT_IS_PAID}`],
  fatal: ["The task could not go on", `Its page had a problem, which is not your fault. ${WAIT_IS_PAID}`],
  released: [
    "Your group could not go on",
    "Someone else dropped out, or the requester ended it. That is not your fault. You are paid as if you had finished.",
  ],
  timedOut: ["The task's time ran out", `It was not finished within its time limit. ${WAIT_IS_PAID}`],
  left: ["You left the task", `Its page was closed or offline, so your place was given up. ${WAIT_IS_PAID}`],
};

const GROUP_MET_BROKEN_PAGE: Ending = [
  "The task could not go on",
  "Its page had a problem, which is not your fault. You are paid as if you had finished.",
];

/** The same for a seat in an ask. */
export const ANSWER_ENDINGS: Partial<Record<SeatState, Ending>> = {
  completed: ["Thank you for your answer", "The requester has it."],
  released: ["That question is closed", "It needed no more answers. You are paid as if you had given one."],
  timedOut: ["That question is closed", "It had no answer from you in time, so only your waiting is paid."],
  skipped: ["You skipped that question", "That does not count against you."],
};

export function isPaidScreenOut({ reward, totals }: WorkerState): boolean {
  return reward === "none" && totals.baseCents > 0;
}

export function endingOf(
  { reason, seatState, groupMetBrokenPage, asked, exit }: NonNullable<WorkerState["receipt"]>,
  state: WorkerState,
): Ending {
  if (groupMetBrokenPage) return GROUP_MET_BROKEN_PAGE;
  const { ending, reward } = state;
  if (asked && ending === "removed" && state.misses >= state.task.maxMisses && state.task.maxMisses > 0)
    return ENDINGS.missed;
  const ranOut = reason === "maxWait" || reason === "platformTimeLimit";
  if (ranOut && reward === "none") return ["Time ran out", `You were not through the first steps. ${TIME_IS_PAID}`];
  if (reason === "platformTimeLimit" && exit)
    return [ENDINGS[reason][0], `${ENDINGS[reason][1]} Submit there now, so that your time counts.`];
  // A paid screen-out is final, and a cap's "just now" would suggest another try.
  if (reason === "tagFull" && isPaidScreenOut(state))
    return [ENDINGS.screenedOut[0], `It has enough people like you. ${TIME_IS_PAID}`];
  // The page after a task did not connect, which is no news to one who has finished.
  if (reason === "neverConnected" && ending === "completed") return DONE;
  return (seatState && ((asked ? ANSWER_ENDINGS[seatState] : undefined) ?? SEAT_ENDINGS[seatState])) ?? ENDINGS[reason];
}
