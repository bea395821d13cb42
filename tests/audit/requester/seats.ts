// What the requester does about those who are at the task, or have been.
import { isDropout } from "../auditor/departures.ts";

const LOOKS_AT_LOBBY = 12;

/** Brings the journal's seats up to date, since they may have ended with nobody looking. */
export async function lookAtSeats({ world: { journal, stage } }, seats = journal.seats) {
  for (const { stay } of seats.filter(({ state }) => state === "working" || isDropout(state)))
    stay.found(await stage.api.getOwnStay({ token: stay.token }));
  return seats.filter(({ stay }) => !stay.part.person.erasedAs);
}

/** A move on a working seat. Seats are short, so the requester keeps an eye on the lobby for one. */
export function onWorkingSeat(make) {
  return async function look(requester, looks = LOOKS_AT_LOBBY) {
    const { world, random } = requester;
    const working = world.journal.seats.filter(({ state }) => state === "working");
    const seat = random.pick((await lookAtSeats(requester, working)).filter(({ state }) => state === "working"));
    if (seat) await make(requester, seat);
    else if (looks > 1) world.timeline.after(50, () => world.isOver || look(requester, looks - 1));
  };
}

function sayOf(requester, seat, outcome) {
  requester.world.journal.note(`the requester ends their seat as ${outcome}`, seat.stay.part.person.id);
  return requester.ask("endSeat", { id: seat.id, outcome });
}

export async function endSeat(requester, seat) {
  const outcome = requester.random.pick(["completed", "failed", "released"]);
  if (await sayOf(requester, seat, outcome)) seat.decided(outcome);
}

/** "Not their fault", for one of these seats that was taken for a dropout's. Returns whether it was paid. */
export async function forgive(requester, seats) {
  const dropouts = (await lookAtSeats(requester, seats)).filter(({ state }) => isDropout(state));
  const seat = requester.random.pick(dropouts);
  if (!seat || !(await sayOf(requester, seat, "released"))) return false;
  seat.isForgiven = true;
  await lookAtSeats(requester, [seat]);
  return true;
}

export async function sendMessage(requester, seat) {
  const { random, world } = requester;
  const message = `Hello at ${world.stage.now() - world.journal.startedAt}`;
  const to = random.pick([{ seatId: seat.id }, { groupId: seat.fireId }, {}]);
  const send = async (text) => {
    world.journal.note(`the requester's message to ${Object.keys(to)[0] ?? "everyone"} is ${text}`);
    if (!(await requester.ask("sendMessage", { message: text, ...to }))) return;
    const isMeant = ({ id, fireId }) => id === (to.seatId ?? id) && fireId === (to.groupId ?? fireId);
    for (const each of world.journal.seats.filter(isMeant)) each.message = text;
  };
  await send(message);
  if (random.chance(0.3)) world.timeline.after(random.between(10, 60), () => send(null));
}
