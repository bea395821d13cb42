// The recruiter's study, as the requester sees it and steers it on Prolific's site.
import { ROUND_SECONDS } from "../auditor/recruiting.ts";

async function isRefilling(requester) {
  const { items } = await requester.ask("listFires", { limit: 500 });
  return items.some(({ state, fallback }) => ["queued", "open"].includes(state) && !fallback);
}

/** Records how the task stood whenever the jobs have added places to this wave's study, or have left it open. */
export function watchRecruiter(requester, wave) {
  const { stage, journal } = requester.world;
  const { study } = wave;
  let last = { at: stage.now(), places: study.total_available_places };
  wave.isRecruiters = true;
  stage.afterJobs.push(async () => {
    const [at, places] = [stage.now(), study.total_available_places];
    const round = { at, sinceMs: at - last.at, addedPlaces: places - last.places, isActive: study.status === "ACTIVE" };
    last = { at, places };
    if (round.addedPlaces > 0) journal.note(`${wave.name} has ${places} places`);
    else if (!round.isActive) return;
    const task = await requester.ask("getTask");
    const isFull = task.groupsSent >= journal.rule?.maxGroups;
    journal.rounds.push({ ...round, task, byHand: wave.byHand, isRefilling: isFull && (await isRefilling(requester)) });
  });
}

function press({ world: { stage, journal, timeline } }, wave, action) {
  journal.note(`the requester chooses ${action} for ${wave.name} on Prolific`);
  stage.prolific.transition(wave.study, action);
  wave.byHand = action === "START" ? null : action;
  timeline.after(ROUND_SECONDS, () => stage.runJobs());
}

/** Stops the recruiter's study, or pauses it for a while. */
export async function stepInOnProlific(requester) {
  const { world, random } = requester;
  const wave = world.waves.at(-1);
  if (!wave?.isRecruiters || wave.study.status !== "ACTIVE") return;
  if (random.chance(0.25)) return press(requester, wave, "STOP");
  press(requester, wave, "PAUSE");
  const mayStart = () => wave.study.status === "PAUSED" && !world.stage.prolific.isOutOfSlots(wave.study);
  world.timeline.after(random.between(70, 300), () => mayStart() && press(requester, wave, "START"));
}
