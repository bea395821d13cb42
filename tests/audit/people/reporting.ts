// How a person gets from a tracked seat back to Retainer or their platform.
import { ASSUMED } from "./figures.ts";
import { mayReopen, takeWayOut } from "./leaving.ts";

/** A page may claim more than can be won, and may claim where nothing can. */
function claimOf({ random, stay }, outcome) {
  const mostCents = Math.round(1.3 * (stay.terms.maxPayoffCents || 100));
  return random.chance(ASSUMED.claims[outcome]) ? random.between(0, mostCents) : undefined;
}

export async function report(player, outcome) {
  const { person, stay, seat, world } = player;
  const payoffCents = claimOf(player, outcome);
  const notice = player.script?.notice;
  const wasPromisedPay = outcome === "failed" && Boolean(notice?.stayLabel && notice.leaveLabel);
  person.note(`reports ${outcome}${payoffCents === undefined ? "" : `, and claims ${payoffCents} cents`}`);
  seat.reported(outcome, { wasPromisedPay });
  if (outcome !== "completed") player.tellPartners();
  player.leaveTask();
  const { url, refusal } = await world.stage.api
    .finishSeat({ seatToken: seat.token, outcome, payoffCents })
    .catch((error) => {
      if (!(error.status < 500)) throw error;
      return { refusal: error.message };
    });
  if (refusal) {
    person.note(`is told: ${refusal}`);
    return mayReopen(person, stay.part, ASSUMED.reopensAfterTrouble);
  }
  stay.reported = outcome;
  seat.payoffSteps.push({ claim: payoffCents });
  await goTo(player, url);
}

export async function followFinishLink(player, link) {
  const { stage } = player.world;
  const { pathname, search } = new URL(link, stage.publicUrl);
  player.leaveTask();
  const { status, headers } = await stage.server.request(pathname + search, { token: null });
  if (status !== 303) throw new Error(`The finish link answered ${status}`);
  await goTo(player, new URL(headers.get("location"), stage.publicUrl).href);
}

async function goTo({ person, stay, world: { stage } }, url) {
  const { part } = stay;
  stay.found(await stage.api.getOwnStay({ token: stay.token }));
  if (url.startsWith(stage.publicUrl)) return person.visit(url, part.wave, part.place);
  part.sawExit(url);
  if (person.random.chance(ASSUMED.takesWayOut)) return takeWayOut(person, part, url);
  person.note("closes the tab before the platform has loaded");
  mayReopen(person, part, ASSUMED.reopensLink);
}
