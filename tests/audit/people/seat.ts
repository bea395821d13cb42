import { ASSUMED, MEASURED } from "./figures.ts";
import { mayGiveUpPlace, mayReopen, takeWayOut } from "./leaving.ts";

/** The person is on the requester's task page. */
export function work(person, stay, taskUrl) {
  const { random } = person;
  const { part } = stay;
  const seatToken = new URL(taskUrl).searchParams.get("seatToken");
  person.isInSeat = true;
  person.after(random.logNormal(ASSUMED.taskSeconds), async () => {
    person.isInSeat = false;
    if (seatToken && !random.chance(MEASURED.dropout.sixes)) return report(person, stay, seatToken);
    // An untracked page has its wave's way out written into it.
    const url = !seatToken && !random.chance(ASSUMED.stranded) && part.wave.completionUrlFor(person.id);
    if (url) return takeWayOut(person, part, url);
    person.note(seatToken ? "drops out of the seat" : "is stranded on the task page");
    mayReopen(person, part, ASSUMED.reopensAfterTrouble);
    if (seatToken) mayGiveUpPlace(person, part, ASSUMED.returnsWhenAsked);
  });
}

async function report(person, stay, seatToken) {
  const { stage } = person.world;
  const { part } = stay;
  const outcome = person.random.weighted(ASSUMED.report);
  stay.did(`reports ${outcome}`);
  const { url, refusal } = await stage.api.finishSeat({ seatToken, outcome }).catch((error) => {
    if (!(error.status < 500)) throw error;
    return { refusal: error.message };
  });
  if (refusal) {
    person.note(`is told: ${refusal}`);
    return mayReopen(person, part, ASSUMED.reopensAfterTrouble);
  }
  stay.reported = outcome;
  stay.found(await stage.api.getOwnStay({ token: stay.token }));
  if (url.startsWith(stage.publicUrl)) return person.visit(url, part.wave, part.place);
  part.sawExit(url);
  if (person.random.chance(ASSUMED.takesWayOut)) return takeWayOut(person, part, url);
  person.note("closes the tab before the platform has loaded");
  mayReopen(person, part, ASSUMED.reopensLink);
}
