// Nobody is recruited whom the task could not use, or against the wish of whoever paused the study on Prolific.
import { LEAD_SECONDS } from "./start.ts";

/** The recruiter looks at its study this often. */
export const ROUND_SECONDS = 5;

function whyNobodyIsWanted({ at, task, isRefilling, byHand }, { rule, startAt }) {
  if (byHand) return `the requester had chosen ${byHand} on Prolific`;
  if (task.closed) return "the task was closed";
  if (task.paused) return "the task was paused";
  if (task.groupsSent >= rule?.maxGroups && !isRefilling) return "no group was wanted";
  if (at < startAt - LEAD_SECONDS[task.onboarding ? "withSteps" : "plain"] * 1_000) return "the start was far off";
  return null;
}

export function* checkRecruiting({ journal }) {
  for (const round of journal.rounds) {
    const why = whyNobodyIsWanted(round, journal);
    const when = `at ${(round.at - journal.startedAt) / 1_000} s, though ${why}`;
    if (why && round.addedPlaces > 0) yield ["needlessPlaces", `${round.addedPlaces} places were added ${when}`];
    else if (why && round.isActive && round.sinceMs >= ROUND_SECONDS * 1_000)
      yield ["needlessPlaces", `The study was open ${when}`];
  }
}

/** A lobby turns away the surplus of a role only where the platform pays them for it. */
export function* checkSurplus({ stays }, { design }) {
  const isUnpaid = ({ receipt, terms }) => receipt.reason === "tagFull" && !terms.screenOutCents;
  if (design.settings.tagCaps.length === 0 && stays.some(isUnpaid))
    yield ["falseEnding", "was turned away as surplus, with no paid screen-out"];
}
