import { ASSUMED, MEASURED } from "./figures.ts";

/** Some run out of patience. They leave, close the tab, or walk away from it. */
export function beginWaiting(person) {
  const { random } = person;
  if (!random.chance(person.habits.losesPatience)) return;
  person.onPage(random.exponential(ASSUMED.patienceSeconds), (tab) => {
    if (random.chance(0.5)) return person.leave();
    if (!random.chance(MEASURED.leavesTabOpen)) return person.closeTab();
    person.note("walks away from the open tab");
    tab.isUnattended = true;
  });
}

/** A click on an alert. An offer needs none: the page takes it by itself. */
export function answerCall(person, call) {
  const { random, stay } = person;
  stay.calledAt ??= call.at;

  if (call.needsClick && (person.tab.isUnattended || !random.chance(MEASURED.answersAlert))) return;
  const seconds = call.needsClick ? Math.max(0.5, random.normal(MEASURED.reactionSeconds)) : 0;
  person.onPage(seconds, async (tab) => {
    if (tab.call !== call) return;
    call.isRenewed ||= person.world.firedAt > call.at;
    stay.accepted(call);
    await tab.send("claim", { fireId: call.fireId });
  });
}

export function answerCheck(person) {
  const seconds = Math.max(0.5, person.random.normal(MEASURED.reactionSeconds));
  person.onPage(seconds, (tab) => tab.isUnattended || tab.send("present"));
}
