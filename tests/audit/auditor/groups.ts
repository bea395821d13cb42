// A standing rule's groups, as the task's URL and the seats' endings show them.
import { compare } from "./files.ts";
import { sum } from "./judge.ts";

const DEFAULT_MATCH_SECONDS = 300;

/** Each group's seats, replacements included, in the order in which the groups went. */
function groupsOf(seats) {
  const members = seats.filter(({ groupSize }) => groupSize !== null);
  return [...new Set(members.map(({ fireId }) => fireId))].map((id) => members.filter(({ fireId }) => fireId === id));
}

const startingSizeOf = (group) => new Set(group.map(({ number }) => number)).size;
const finalSizeOf = (group) => group.filter(({ state }) => state === "completed").length;

/** A group that broke stays so, even if a seat is put right afterwards. */
function isWhole(group) {
  const [{ token, groupSize, spareMembers }] = group;
  return !token || finalSizeOf(group.filter(({ stay }) => !stay.wasDropout)) >= groupSize - spareMembers;
}

/** When a stay's person has waited long enough for a full group. */
function matchEndsAt({ readyAt }, { rule, startAt }) {
  return Math.max(readyAt ?? Infinity, startAt) + (rule.matchSeconds ?? DEFAULT_MATCH_SECONDS) * 1_000;
}

export function* checkSizes({ journal, files }) {
  const groups = groupsOf(journal.seats);
  for (const seat of journal.seats) {
    const group = groups.find((each) => each.includes(seat));
    const row = files.seats.find(({ seatId }) => seatId === seat.id) ?? {};
    const wrong = compare("seats.csv", row, {
      intendedSize: group ? (seat.options.groupSize ?? seat.options.count) : "",
      startingSize: group ? startingSizeOf(group) : "",
      finalSize: group && seat.token ? finalSizeOf(group) : "",
      groupBroken: group ? !isWhole(group) : [false, ""],
      fallback: seat.isFallback,
      condition: seat.condition ?? "",
    });
    for (const violation of wrong) yield [...violation, seat.stay.part.person.id];
  }
}

/** A group is told its real size. It goes short only as far as the rule allows, and once a member's time is up. */
export function* checkShortGroups({ journal }) {
  for (const group of groupsOf(journal.seats)) {
    const [{ groupSize: told, options, takenAt, stay }] = group;
    const { groupSize = options.count, minGroupSize = groupSize } = options;
    const size = startingSizeOf(group);
    const found = (text) => ["wrongGroup", `went in a group of ${size} ${text}`, stay.part.person.id];
    if (told !== size) yield found(`whose URL said ${told}`);
    if (size < minGroupSize) yield found(`where the least was ${minGroupSize}`);
    else if (size < groupSize && !group.some((each) => matchEndsAt(each.stay, journal) <= takenAt))
      yield found("before anyone had waited long enough for a full one");
  }
}

/** The fallback is for those whose time is up. Each of them is called then, to a group or to the fallback. */
export function* checkFallback({ stays, journal }, { design }) {
  if (!journal.rule?.fallbackUrl) return;
  for (const stay of stays) {
    const { seat, endedAt, calledAt, briefs, deeds } = stay;
    const dueAt = matchEndsAt(stay, journal);
    if (seat?.isFallback && seat.takenAt < dueAt) yield ["wrongGroup", "went alone before their time was up"];
    if (seat?.isFallback && seat.condition) yield ["wrongGroup", "went alone, and was given a condition"];
    const wasHeldUp = design.hasTightBudget || deeds.has("closes the tab") || briefs.some(({ paused }) => paused);
    if (endedAt > dueAt && calledAt === null && !wasHeldUp)
      yield ["neverCalled", `waited ${(endedAt - dueAt) / 1_000} s past the time that their page gave`];
  }
}

/** No more groups count than were ordered, and the lobby counts those that were whole. */
export function* checkOrder({ journal, task }) {
  if (!journal.rule) return;
  const whole = groupsOf(journal.seats).filter(isWhole).length;
  if (whole > journal.rule.maxGroups) yield ["overOrder", `${whole} groups were whole, of ${journal.rule.maxGroups}`];
  if (whole !== task.groupsSent) yield ["wrongCount", `The lobby counts ${task.groupsSent} groups for ${whole}`];
}

/** Conditions are drawn in blocks, so none gets ahead of its share of a block, under whichever name. */
export function* checkConditions({ journal, task }) {
  const { conditions = [], maxGroups } = journal.rule ?? {};
  const groups = groupsOf(journal.seats);
  const block = sum(conditions.map(({ weight }) => weight));
  for (const { name, weight } of conditions) {
    const formerNames = journal.formerNames.get(name) ?? [];
    const own = groups.filter((group) => isWhole(group) && [name, ...formerNames].includes(group[0].condition));
    const isAhead = ([{ takenAt }], index) => {
      const soFar = groups.filter(([first]) => first.takenAt <= takenAt).length;
      return index >= Math.min(weight * Math.ceil(soFar / block), Math.ceil((maxGroups * weight) / block));
    };
    if (own.some(isAhead)) yield ["unbalanced", `The condition ${name} was drawn beyond its share`];
    const shown = task.lobby.conditions.find((each) => each.name === name);
    if (shown.groups !== own.length) yield ["wrongCount", `${name} counts ${shown.groups} groups for ${own.length}`];
    if (own.some(([{ condition }]) => ![name, ...shown.formerNames].includes(condition)))
      yield ["wrongCount", `${name} does not give its former name`];
  }
}
