import { judgePayoff } from "../auditor/payoffs.ts";
import { payOut } from "./paying.ts";
import { lookAtSeats } from "./seats.ts";

/** `acceptClaims`, `restWonNothing` or both. */
export async function decideOnAll(requester, decision) {
  await lookAtSeats(requester);
  if (!(await requester.act("bookPayoffs", decision))) return;
  const { seats, maxPayoffCents: taskCapCents } = requester.world.journal;
  for (const seat of seats) seat.payoffSteps.push({ ...decision, state: seat.state, taskCapCents });
}

/** By the seat's id, or by its worker's where it is their latest. A program may well send it twice. */
async function giveFigure(requester, seat, cents) {
  const { random, world } = requester;
  const { person } = seat.stay.part;
  if (person.erasedAs) return;
  const whose = seat === person.seats.at(-1) && random.chance(0.5) ? { workerId: person.id } : { seatId: seat.id };
  for (let times = random.pick([1, 1, 2]); times > 0; times -= 1) {
    world.journal.note(`the requester gives ${cents} cents as their payoff`, person.id);
    if (await requester.ask("bookPayoffs", { payoffs: [{ ...whose, cents }] }))
      seat.payoffSteps.push({ figure: cents, taskCapCents: world.journal.maxPayoffCents });
    else if (requester.lastRefusal === "conflict") seat.payoffSteps.push({ tooLow: cents });
  }
}

/** Now and then it is more than could be won. */
const figureFor = ({ random }, { maxPayoffCents }) => random.between(0, Math.round(1.15 * maxPayoffCents));

/** A figure for one seat, and second thoughts about it, at times after it has been paid. */
export async function bookAndCorrect(requester) {
  const { world, random } = requester;
  const seat = random.pick(world.journal.seats.filter(({ maxPayoffCents }) => maxPayoffCents > 0));
  if (!seat) return;
  await giveFigure(requester, seat, figureFor(requester, seat));
  if (random.chance(0.4)) await payOut(requester);
  const correct = () => world.isOver || giveFigure(requester, seat, figureFor(requester, seat));
  if (random.chance(0.7)) world.timeline.after(random.between(5, 300), correct);
}

/** The due list's remedy: figures from the task's own data for some of those listed, and one click for the others. */
export async function settlePayoffs(requester) {
  const { world, random } = requester;
  const { items } = await requester.ask("listPayoffs", { limit: 500 });
  const listed = world.journal.seats.filter(({ id }) => items.some((item) => item.id === id));
  for (const seat of listed) {
    const isGiven = random.chance(judgePayoff(seat).claimedCents === null ? 0.6 : 0.2);
    if (isGiven) await giveFigure(requester, seat, figureFor(requester, seat));
  }
  await decideOnAll(requester, { acceptClaims: true, restWonNothing: true });
}
