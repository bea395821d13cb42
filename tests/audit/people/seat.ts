import { ASSUMED } from "./figures.ts";
import { mayReopen, takeWayOut } from "./leaving.ts";
import { Player } from "./player.ts";
import { chooseAtLink } from "./stranded.ts";

/** An untracked page has its wave's way out written into it. */
function workUntracked(person, { part }) {
  const { random } = person;
  person.after(random.logNormal(ASSUMED.taskSeconds), () => {
    person.isInSeat = false;
    const url = !random.chance(ASSUMED.stranded) && part.wave.completionUrlFor(person.id);
    if (url) return takeWayOut(person, part, url);
    person.note("is stranded on the task page");
    mayReopen(person, part, ASSUMED.reopensAfterTrouble);
  });
}

/** A receipt leads the person to the requester's task, for the first time or again. */
export function work(person, stay, { atTask }) {
  const { players } = person.world;
  const { seat } = stay;
  person.isInSeat = true;
  if (!seat.token) return workUntracked(person, stay);
  if (players.has(seat)) return chooseAtLink(players.get(seat), atTask);
  players.set(seat, new Player(person, stay));
  players.get(seat).begin();
}
