import { TASK_URL } from "../../support/site.ts";
import { handOutAccess } from "./access.ts";
import { playApprovals } from "./approvals.ts";
import { finishAnAsk, leaveAnAskOpen } from "./asks.ts";
import { playLobby } from "./lobby.ts";
import { Play } from "./play.ts";
import { createPools, thoseWhoAreDone, thoseWhoAreStillHere, thoseWhoWerePaid } from "./pools.ts";
import { stopRecruiters } from "./recruiters.ts";
import { leaveWorkUnfinished, queueFires } from "./unfinished.ts";
import { playFirstWave, playSecondWave } from "./waves.ts";

// The study that each release plays. A worker's id says what becomes of them.

/** Returns every token that was handed out. The receiver should take one delivery, and refuse the rest. */
export async function playStudy(server, prolific, receiver) {
  const play = new Play(server, prolific);
  const { api } = server;
  await createPools(play);
  const access = await handOutAccess(server);
  await api.simulate({ count: 1 });

  // All tasks share one clock, so whatever would soon time out comes last.
  await playFirstWave(play);
  await stopRecruiters(play);
  await thoseWhoWerePaid(play);
  await thoseWhoAreDone(play);
  await playApprovals(play);
  await playSecondWave(play);
  await playLobby(play);
  const askWorkers = await finishAnAsk(play, access.limitedKeys.capped);
  const working = await thoseWhoAreStillHere(play);
  await leaveAnAskOpen(play, access.limitedKeys.capped, askWorkers);
  const webhook = await api.createWebhook({ url: receiver.url, task: "study" });
  await api.cancelFire(await api.fire({ task: "study", url: TASK_URL, count: 1, tags: ["nobody"] }));
  await queueFires(play, working);
  await leaveWorkUnfinished(play);
  // Prolific carries out the last order to approve, and the server stops before its next look.
  prolific.finishApprovals();

  const { workerTokens, seatTokens, signedLinks } = play;
  return { ...access, webhookSecret: webhook.secret, workerTokens, seatTokens, signedLinks };
}
