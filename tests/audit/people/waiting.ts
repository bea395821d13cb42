import { ASSUMED, MEASURED } from "./figures.ts";

/** Some run out of patience. They leave, close the tab, or walk away from it. */
export function beginWaiting(person) {
  const { random, habits } = person;
  if (habits.reloadsWhileWaiting && random.chance(habits.reloadsWhileWaiting))
    person.onPage(random.exponential(10), (tab) => tab.isUnattended || person.reload());
  if (!random.chance(habits.losesPatience)) return;
  person.onPage(random.exponential(ASSUMED.patienceSeconds), (tab) => {
    if (random.chance(0.5)) return person.leave();
    if (!random.chance(MEASURED.leavesTabOpen)) return person.closeTab();
    person.note("walks away from the open tab");
    tab.isUnattended = true;
  });
}

/** A click on an alert. An offer needs none: the page takes it by itself. */
export function answerCall(person, call) {
  const { random, stay, habits } = person;
  stay.calledAt ??= call.at;

  if (call.needsClick && (person.tab.isUnattended || !random.chance(habits.answersAlert)))
    return person.record.ignoredCall();
  const seconds = call.needsClick ? Math.max(0.5, random.normal(habits.reactionSeconds)) : 0;
  person.onPage(seconds, async (tab) => {
    if (tab.call !== call) return;
    call.isRenewed ||= person.world.firedAt > call.at;
    stay.accepted(call);
    await tab.send("claim", { fireId: call.fireId });
  });
}

export function answerCheck(person) {
  const seconds = Math.max(0.5, person.random.normal(person.habits.reactionSeconds));
  person.onPage(seconds, (tab) => (tab.isUnattended ? person.record.ignoredCall() : tab.send("present")));
}
