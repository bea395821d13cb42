import { ASSUMED } from "./figures.ts";

const MOST_REOPENINGS = 2;

export function readReceipt(person, part, { exit, returnSubmission }) {
  if (exit && person.random.chance(ASSUMED.takesWayOut)) takeWayOut(person, part, exit.url);
  else mayReopen(person, part, ASSUMED.reopensLink);
  mayGiveUpPlace(person, part, returnSubmission ? ASSUMED.returnsWhenAsked : ASSUMED.returnsUnasked);
}

export function takeWayOut(person, part, url) {
  person.note(`goes to ${url}: ${part.wave.arrive(part.place, url)}`);
  mayReopen(person, part, ASSUMED.reopensLink / 2);
}

export function mayReopen(person, part, share) {
  const { random } = person;
  if (!random.chance(share) || (part.reopenings += 1) > MOST_REOPENINGS) return;
  person.after(random.pick([20, 100, 500]) * (1 + random.exponential(0.3)), () => person.openLink(part));
}

/** Returning a submission is for one who has gone, so it waits until any period of grace is over. */
export function mayGiveUpPlace(person, part, share) {
  if (!person.random.chance(share)) return;
  const visits = part.stays.length + part.reopenings;
  person.after(person.random.between(100, 400), () => {
    const hasGone = !person.isBusy && visits === part.stays.length + part.reopenings;
    if (!hasGone || !part.wave.giveUp(part.place)) return;
    part.hasReturned = true;
    person.note(`returns the submission of ${part.wave.name}`);
  });
}

/** Their link has said that it is too early, and when to come back, if it will ever do. */
export function mayComeBack(person, place, { opensInMs }) {
  const { record, random, world } = person;
  const part = record.parts.find((each) => each.place === place);
  person.note(`is too early, and ${opensInMs === null ? "is given no time" : `may come in ${opensInMs / 1_000} s`}`);
  record.tooEarly.push({ at: world.stage.now(), opensInMs, hasTimeLimit: part.wave.kind === "prolific" });
  if (opensInMs === null || !random.chance(ASSUMED.comesBackOnTime))
    mayGiveUpPlace(person, part, ASSUMED.returnsWhenAsked);
  else person.after(opensInMs / 1_000, () => person.openLink(part));
}
