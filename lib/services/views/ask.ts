import type { AskRequest, AskView, Question } from "../../contract/asks.ts";
import { showsQuestion } from "../../rules/asks/answering.ts";
import { agreedAnswer, answered, isAnswered, replyOf } from "../../rules/asks/answers.ts";
import { hasEnded } from "../../rules/asks/endings.ts";
import { seeded, shuffled } from "../../rules/groups/random.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Fire, Stay, Task } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { costOf } from "../../rules/money/allowance.ts";
import { isoTime } from "../../support/clock.ts";
import type { Links } from "./links.ts";

/** Those who are at work when an ask is cancelled may yet answer it. */
function endingOf({ state }: Fire, ask: AskRequest, seats: readonly Seat[]): AskView["ending"] {
  if (isAnswered(ask, seats)) return "answered";
  // An erasure can take away the answers that agreed. Otherwise the requester has released a seat.
  if (state === "filled")
    return seats.some(({ state: its, endedBy }) => its === "released" && endedBy === "requester")
      ? "cancelled"
      : "answered";
  return state === "cancelled" || state === "failed" ? state : "deadline";
}

export function askView(task: Task, fire: Fire, seats: readonly Seat[]): AskView {
  const { ask } = fire.options;
  if (!ask) throw new Error(`Fire ${fire.id} is no ask`);
  const answers = answered(seats).map((seat) => ({
    id: seat.id,
    workerId: seat.workerId,
    answer: replyOf(seat).answer ?? null,
    afterMs: (seat.endedAt ?? 0) - fire.createdAt,
    answeredAt: isoTime(seat.endedAt ?? 0),
    simulated: replyOf(seat).simulated === true,
  }));
  const votesFor = (choice: string): number => answers.filter(({ answer }) => answer === choice).length;
  const skips = seats.filter(({ state }) => state === "skipped");
  const isOpen = !hasEnded(fire);
  return {
    id: fire.id,
    task: task.name,
    state: isOpen ? "open" : "finished",
    ending: isOpen ? null : endingOf(fire, ask, seats),
    reason: fire.reason,
    prompt: ask.prompt,
    imageUrl: ask.imageUrl ?? null,
    choices: ask.choices ?? null,
    count: ask.count,
    agree: ask.agree ?? null,
    spare: ask.spare,
    answers,
    tally: Object.fromEntries(ask.choices?.map((choice) => [choice, votesFor(choice)]) ?? []),
    agreed: agreedAnswer(ask, seats),
    answering: !isOpen ? 0 : seats.filter(({ state }) => state === "working").length,
    skipped: skips.length,
    reported: skips.filter((seat) => replyOf(seat).reported).length,
    costCents: costOf(task, seats),
    currency: task.settings.currency,
    createdAt: isoTime(fire.createdAt),
    finishedAt: isoTime(fire.endedAt ?? fire.finishedAt),
  };
}

/** The order of the choices is the worker's own, and the same at every reload. */
export function questionOf(links: Links, pool: Draft, seat: Seat, stay: Stay): Question | null {
  const fire = pool.fires.find(seat.fireId);
  if (!fire?.options.ask || !showsQuestion(pool, seat)) return null;
  const { prompt, imageUrl = null, choices } = fire.options.ask;
  const ordered = choices ? shuffled(choices, seeded(stay.id)) : null;
  return { seatToken: links.seatToken(fire, stay), prompt, imageUrl, choices: ordered };
}
