// Prolific does not say who paused or stopped a study. So the recruiter remembers each closing that it may undo, and
// takes any other for a person's wish.

/** `full` has a finisher in every place. `ended` takes nobody new although it has room, as after a stop. */
export type StudyPhase = "draft" | "publishing" | "open" | "paused" | "full" | "ended";

/**
 * What the recruiter makes of its study. It may undo `paused` and `ended`: it closed the study itself, or saw it fill,
 * or was started on it. `pausedByPerson` lasts until a person starts the study there, or the recruiter here. A study is
 * `final` once Prolific has refused to reopen it.
 */
export type StudyState = "open" | "paused" | "ended" | "pausedByPerson" | "final";

/** Whoever starts the recruiter asks it to open the study, however that was closed. */
export function stateOnStart(phase: StudyPhase): StudyState {
  if (phase === "full" || phase === "ended") return "ended";
  return phase === "paused" ? "paused" : "open";
}

export function stateAfter(
  last: { readonly studyState: StudyState | null; readonly places: number },
  now: { readonly phase: StudyPhase; readonly places: number; readonly isOutOfScreenOuts?: boolean },
): StudyState | "stoppedByPerson" {
  const { studyState } = last;
  if (studyState === null) return stateOnStart(now.phase);
  // A new place reopens a study, so with more places it has been closed a second time.
  const stillEnded = studyState === "ended" && now.places === last.places;
  switch (now.phase) {
    case "draft":
    case "publishing":
    case "open":
      return "open";
    case "paused":
      // Nobody can pause a study that has ended. Prolific itself does so when a submission is returned.
      if (now.isOutOfScreenOuts && studyState === "open") return "paused";
      return studyState === "paused" || stillEnded ? "paused" : "pausedByPerson";
    case "full":
      return studyState === "pausedByPerson" ? studyState : "ended";
    case "ended":
      return stillEnded ? "ended" : "stoppedByPerson";
  }
}
