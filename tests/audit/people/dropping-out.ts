import { ASSUMED } from "./figures.ts";
import { mayGiveUpPlace, mayReopen } from "./leaving.ts";
import { report } from "./reporting.ts";

function later({ person, random }, act) {
  person.after(random.pick(ASSUMED.awaySeconds) * (1 + random.exponential(0.2)), act);
}

function stayAway({ person, stay }) {
  mayReopen(person, stay.part, ASSUMED.reopensAfterTrouble);
  mayGiveUpPlace(person, stay.part, ASSUMED.returnsWhenAsked);
}

function neverOpen(player) {
  player.person.note("never opens the task's page");
  player.person.isInSeat = false;
  player.seat.went("neverOpened");
  // Partners who were sent at the same moment are at the task by then.
  player.person.after(0, () => player.tellPartners());
  stayAway(player);
}

async function closeTab(player) {
  const { person, random, stay } = player;
  await player.closeTab();
  if (!random.chance(ASSUMED.bringsTabBack)) return stayAway(player);
  later(player, () => {
    if (player.isDone || person.isBusy || stay.part.hasReturned || person.record.erasedAs) return;
    person.note("brings the closed tab back");
    return player.open({ restored: true });
  });
}

async function loseConnection(player) {
  const { person, random, seat } = player;
  await player.script?.beat();
  person.note("loses the connection");
  player.go("offline");
  if (!random.chance(ASSUMED.regainsConnection)) return later(player, () => player.quit().then(() => stayAway(player)));
  later(player, async () => {
    if (!player.hasTab) return;
    person.note("has a connection again");
    seat.cameBack();
    await player.script?.beat();
    player.goOn();
  });
}

const WAYS = { closesTab: closeTab, losesConnection: loseConnection, givesUp: (player) => report(player, "failed") };

/** Some drop out, at any moment of the task. Returns how, if this one will. */
export function planDropout(player) {
  const { random, seconds } = player;
  const { dropsOut, dropout } = player.person.habits;
  const way = random.chance(dropsOut) ? random.weighted(dropout) : null;
  if (way === "neverOpens") neverOpen(player);
  else if (way) player.whileThere(random.between(2, seconds * 1_000) / 1_000, () => WAYS[way](player));
  return way;
}
