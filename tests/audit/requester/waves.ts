import { ROUTES } from "../design.ts";
import { OtherWave } from "../platforms/other-wave.ts";
import { ProlificWave } from "../platforms/prolific-wave.ts";
import { watchRecruiter } from "./recruiting.ts";

const SCREEN_OUT_CENTS = 20;

/** Sets a study up on a platform, names it in the task, and lets people come. */
export async function openWave(requester, route, { share }) {
  const { world, random } = requester;
  const earlier = world.waves.at(-1);
  if (earlier) {
    await requester.act("stopRecruiter");
    await world.stage.runJobs();
    if (random.chance(0.7)) await nameStudy(requester);
    await requester.act("reopenTask");
  }
  const task = await requester.ask("getTask");
  const open = route === "recruiter" ? byRecruiter : ROUTES[route].kind === "prolific" ? byHand : elsewhere;
  const wave = await open(requester, task, route);
  if (!wave) return;
  earlier?.stop();
  wave.number = (await requester.ask("getTask")).wave;
  world.waves.push(wave);
  world.journal.note(`${wave.name} opens (${route})`);
  world.crowd.invite(wave, { share });
}

/** Enters the id of a study that has run without one, as a payout needs. */
export async function nameStudy(requester) {
  const { waves, design } = requester.world;
  const { platform } = await requester.ask("getTask");
  if (!design.hasToken || platform?.kind !== "prolific" || platform.studyId || waves.length === 0) return;
  await requester.act("updateTask", { platform: { ...platform, studyId: waves.at(-1).study.id } });
}

async function byRecruiter(requester) {
  const { world, random } = requester;
  const { stage } = world;
  const study = { name: "A study", description: "Wait, then work.", estimatedMinutes: 5 };
  const target = random.between(3, 6);
  if (!(await requester.act("startRecruiter", { study, ...(!world.design.byDemand && { target }) }))) return null;
  const before = stage.prolific.studies.length;
  await stage.runJobs();
  await stage.runJobs();
  if (stage.prolific.studies.length === before) return null;
  const wave = new ProlificWave(world, stage.prolific.studies.at(-1));
  watchRecruiter(requester, wave);
  return wave;
}

async function byHand(requester, { name, basePayCents }) {
  const { world, random } = requester;
  const { prolific, publicUrl } = world.stage;
  const number = world.waves.length + 1;
  const codeOf = (word, type, action) => ({ code: `${word}${number}`, code_type: type, actions: [action] });
  const review = { action: "MANUALLY_REVIEW" };
  const screenOut = { action: "FIXED_SCREEN_OUT_PAYMENT", fixed_screen_out_reward: SCREEN_OUT_CENTS, slots: 50 };
  // Only with a token can Retainer know what a code does.
  const approves = world.design.hasToken && random.chance(0.15);
  const screensOut = prolific.hasScreenOuts && random.chance(0.5);
  const study = prolific.addStudy({
    reward: basePayCents,
    maximum_allowed_time: random.pick([17, 30, 60]),
    external_study_url: `${publicUrl}/join?task=${name}&PROLIFIC_PID={{%PROLIFIC_PID%}}&STUDY_ID={{%STUDY_ID%}}&SESSION_ID={{%SESSION_ID%}}`,
    completion_codes: [
      codeOf("DONE", "COMPLETED", approves ? { action: "AUTOMATICALLY_APPROVE" } : review),
      codeOf("ALSO", "OTHER", review),
      codeOf("SPARE", "OTHER", review),
      codeOf("BACK", "OTHER", { action: "REQUEST_RETURN", return_reason: "Did not finish" }),
      ...(screensOut ? [codeOf("OUT", "SCREENED_OUT", screenOut)] : []),
    ],
  });
  const platform = {
    kind: "prolific",
    completionCode: `DONE${number}`,
    ...((approves || random.chance(0.7)) && { studyId: study.id }),
    ...(random.chance(0.5) && { unusedCode: `SPARE${number}` }),
    ...(random.chance(0.5) && { returnCode: `BACK${number}` }),
    ...(screensOut && { screenOutCode: `OUT${number}`, screenOutCents: SCREEN_OUT_CENTS }),
  };
  const isTaken = await requester.act("updateTask", { platform, ...changeOf(requester, platform.studyId) });
  return isTaken && new ProlificWave(world, study);
}

async function elsewhere(requester, { basePayCents, rewardPaidBy }, route) {
  const { world, random } = requester;
  const { kind } = ROUTES[route];
  const wave = new OtherWave(world, {
    kind,
    signed: route === "signedLink",
    hasWayBack: kind !== "link" || random.chance(0.5),
    rewardCents: rewardPaidBy === "requester" ? 0 : (basePayCents ?? 0),
  });
  const platform = {
    kind,
    ...(wave.signed && { signed: true }),
    ...(wave.hasWayBack && { completionUrl: `${wave.address}/done` }),
    ...(kind === "connect" && random.chance(0.5) && { partialUrl: `${wave.address}/partial` }),
  };
  return (await requester.act("updateTask", { platform, ...changeOf(requester, false) })) && wave;
}

/** The console asks whether a change is a new wave. A program may leave that out where a study's id makes it plain. */
function changeOf({ world, random }, isPlain) {
  return world.waves.length > 0 && !(isPlain && random.chance(0.5)) ? { change: "newWave" } : {};
}
