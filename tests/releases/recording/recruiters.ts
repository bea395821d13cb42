import { PAY, until } from "./play.ts";

/** Starts the recruiter on a new study, and stops it once a worker has taken a place there. */
async function stopWithPlaceTaken(play, task, workerId) {
  const { api } = play;
  const reaches = (state) =>
    until(`the recruiter of ${task} is ${state}`, async () => (await api.getRecruiter({ task })).state === state);
  const { studyId } = play.openStudy(task, { total_available_places: 2 }).platform;
  await api.startRecruiter({ task, studyId, target: 2 });
  await reaches("on");
  play.submissionOf(workerId, task);
  await api.stopRecruiter({ task });
  await reaches("off");
}

/** Two tasks whose budgets hold places for workers who have not arrived. In one, a place is of an earlier study. */
export async function stopRecruiters(play) {
  for (const name of ["stopped", "stopped-twice"]) await play.api.createTask({ name, ...PAY, budgetCents: 5_000 });
  await stopWithPlaceTaken(play, "stopped", "holds-a-place");
  await stopWithPlaceTaken(play, "stopped-twice", "holds-an-earlier-place");
  await stopWithPlaceTaken(play, "stopped-twice", "holds-a-later-place");
}
