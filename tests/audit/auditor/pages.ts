import { judgePart, paidMsOf } from "./judge.ts";

const KEPT_TERMS = ["payCentsPerHour", "basePayCents", "seatPayCents", "quickBonusCents", "maxPayoffCents"];

/** What a person must have done for their wait or their seat to end so. The judge relies on these endings. */
const CAUSES = {
  left: (stay) => stay.deeds.has("leaves") || stay.part.hasReturned,
  disconnected: (stay) => stay.deeds.has("closes the tab"),
  declinedConsent: (stay) => stay.deeds.has("declines"),
  failedTutorial: (stay) => stay.deeds.has("fails the quiz"),
  screenedOut: (stay) => stay.part.person.stays.some(({ deeds }) => deeds.has("answers the entry questions")),
  sent: (stay) => stay.deeds.has("accepts"),
  maxWait: (stay) => stay.awaySince !== null || paidMsOf(stay) === stay.maxWaitMs,
};

export function* checkStays({ parts }) {
  for (const { wave, stays } of parts) {
    for (const stay of stays) {
      const { reason, seatState } = stay.receipt;
      if (stay.reported === "completed" && !["completed", "released"].includes(seatState)) {
        yield ["falseEnding", `completed a seat that ended as ${seatState}`];
      }
      if (CAUSES[reason]?.(stay) === false) yield ["falseEnding", `had a wait end as ${reason} without cause`];
      if (stay.byOldLink && stay.startedAt !== null) {
        yield ["wrongWave", `began a wait by the link of ${wave.name}, after the next had opened`];
      }
      const lowered = KEPT_TERMS.find((name) => stay.terms[name] < stay.briefs[0][name]);
      if (lowered) yield ["lowered", `saw ${lowered} go from ${stay.briefs[0][lowered]} to ${stay.terms[lowered]}`];
    }
  }
}

/** No way out is another wave's, pays one who did not earn it, or costs the reward of one who did. */
export function* checkWaysOut({ id, parts }) {
  for (const part of parts) {
    const { wave } = part;
    for (const exit of part.exits) {
      const meaning = wave.meaningOf(exit.url, id);
      const { isRewarded, screenOutCents } = judgePart(part, exit);
      if (meaning === null) yield ["foreignWayOut", `was shown ${exit.url}, which is no way out of ${wave.name}`];
      else if (meaning === "pays" ? !isRewarded : meaning === "screensOut" && !screenOutCents) {
        yield ["unearnedWayOut", `was shown ${exit.url}, which pays by itself, without having earned it`];
      } else if (meaning === "forfeits" && isRewarded) {
        yield ["forfeitingWayOut", `had the reward, and was shown ${exit.url}, which asks for a return`];
      }
    }
  }
}

/** Each receipt tells the best outcome so far, and gives one who has earned the reward a way to collect it. */
export function* checkReceipts({ parts }) {
  for (const part of parts) {
    const { wave } = part;
    let earlier;
    for (const receipt of part.receipts) {
      const { isRewarded, best, rank, screenOutCents } = judgePart(part, receipt);
      if (!best.some(({ ending }) => ending === receipt.ending)) {
        const kind = best.some(({ ending }) => ending === earlier?.ending) ? "lowered" : "wrongEnding";
        yield [
          kind,
          `read ${receipt.ending} in ${wave.name}, where the best was ${best[0].outcome} (${best[0].ending})`,
        ];
      }
      if (isRewarded !== (receipt.reward === "earned")) {
        yield ["wrongReward", `read that the reward is ${receipt.reward} after ${best[0].outcome}`];
      }
      if (isRewarded && receipt.asksReturn) yield ["forfeitingWayOut", "had the reward, and was asked to return it"];
      // One who was sent gets their way out from the task page, unless the requester steps in.
      const needsExit = isRewarded ? rank !== "sent" || receipt.isGranted : screenOutCents > 0;
      const lacksExit = receipt.isAwaited && !receipt.exit;
      if (lacksExit && earlier?.exit && earlier.reward === "earned")
        yield ["lowered", `lost the way out of ${wave.name}`];
      else if (lacksExit && needsExit) {
        const granted = receipt.isGranted ? " and a grant" : "";
        yield ["noWayOut", `had no way out of ${wave.name} after ${best[0].outcome}${granted}`];
      }
      earlier = receipt;
    }
    for (const refusal of part.refusals) {
      if (refusal.stayCount > 0 && judgePart(part, refusal).isRewarded) {
        yield ["noWayOut", `had the reward of ${wave.name}, and their link said: ${refusal.message}`];
      }
    }
  }
}

export function* checkOnce(person, { design }) {
  const stays = person.stays.filter(({ startedAt }) => startedAt !== null);
  const seatedAt = Math.min(...stays.filter(({ wasSeated }) => wasSeated).map(({ endedAt }) => endedAt));
  if (design.settings.oncePerWorker && stays.some(({ startedAt }) => startedAt > seatedAt)) {
    yield ["tookPartTwice", "waited again after a seat, in a task that is once for each worker"];
  }
}
