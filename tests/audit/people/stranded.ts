// What people do when a partner has gone.
import { TOLD_AFTER_SECONDS } from "../auditor/news.ts";
import { ASSUMED } from "./figures.ts";
import { followFinishLink, report } from "./reporting.ts";

const SENT_ON_SECONDS = 4;

/** In a second tab, which leads back to the first if the seat is still theirs. */
async function openEntryLink(player) {
  const { person, stay } = player;
  person.isInSeat = false;
  await person.openLink(stay.part);
  if (person.tab?.token !== stay.token || !person.tab.state.receipt.taskUrl) await player.quit();
}

const WHEN_STUCK = {
  givesUp: (player) => report(player, "failed"),
  opensLink: openEntryLink,
  closesTab: (player) => player.quit(),
  waits: () => {},
};

export function missPartner(player) {
  const { random } = player;
  for (const seconds of Object.values(TOLD_AFTER_SECONDS)) player.whileThere(seconds, () => player.script?.beat());
  const act = WHEN_STUCK[random.weighted(ASSUMED.whenStuck)];
  player.whileThere(random.pick(ASSUMED.stuckSeconds), () => player.isStuck && !player.isChoosing && act(player));
}

export function readBar(player, notice) {
  const { person, random, seat } = player;
  const { kind, stayLabel, leaveLabel, leavesSoon } = notice;
  person.note(`reads the bar: ${kind}`);
  if (stayLabel !== null && leaveLabel === null) return;
  const seconds = leavesSoon ? SENT_ON_SECONDS : random.between(2, 20);
  if (stayLabel === null)
    return player.whileThere(seconds, () => followFinishLink(player, `/finish?seatToken=${seat.token}`));
  player.whileThere(seconds, () => {
    if (player.script?.notice?.kind !== kind) return;
    if (random.chance(ASSUMED.leavesWhenOffered)) return report(player, "failed");
    person.note(`chooses "${stayLabel}"`);
    if (kind === "partnerGone") player.needsPartners = false;
  });
}

/** Their entry link has led to their seat, with or without a way out. */
export function chooseAtLink(player, atTask) {
  const { person, random, seat } = player;
  seat.sawByLink(atTask);
  person.isInSeat = player.isChoosing = true;
  if (atTask) person.note(`is offered a way out, ${atTask.isLeavingPaid ? "with" : "with no promise of"} pay`);
  person.after(atTask ? random.between(2, 30) : 0, async () => {
    player.isChoosing = false;
    if (player.isDone) return;
    person.isInSeat = player.hasTab;
    if (!atTask || !random.chance(ASSUMED.leavesWhenOffered)) return player.hasTab || player.open();
    person.note("takes that way out");
    seat.reported("failed", { wasPromisedPay: atTask.isLeavingPaid });
    if (player.isThere) player.tellPartners();
    await followFinishLink(player, atTask.leaveUrl);
  });
}
