import { expect, test } from "vitest";
import { checkHonestWorkers, checkLeavers, checkPromises, checkStayers } from "../audit/auditor/blame.ts";
import { Journal } from "../audit/auditor/journal.ts";
import { checkMessages, checkStranded } from "../audit/auditor/news.ts";
import { checkPayoffs } from "../audit/auditor/payoffs.ts";

const CHECKS = [
  checkStayers,
  checkPromises,
  checkHonestWorkers,
  checkLeavers,
  checkStranded,
  checkMessages,
  checkPayoffs,
];
const names = ["intro", "game"];

/** The journal of a pair that has just sat down, in which a test writes what a server did, rightly or not. */
function pair({ lackingScript = [], maxPayoffCents = 0 } = {}) {
  let now = 0;
  const standingRule = { track: true, timeLimitSeconds: 400, noticeWhenSafe: true };
  const journal = new Journal(() => now, { standingRule, maxPayoffCents });
  const design = { pages: { names, lackingScript, vouches: lackingScript.length === 0 } };
  const wave = { kind: "prolific" };
  const [ann, ben] = ["ann", "ben"].map((id, index) => {
    const stay = journal.personOf(id).partIn(wave).begin(id, { byOldLink: false });
    const taskUrl = `https://task.example/?seatId=${id}&fireId=1&seat=${index + 1}&seatToken=${id}`;
    stay.found({ task: { maxPayoffCents }, receipt: { reason: "sent", seatState: "working", taskUrl } });
    return stay.seat;
  });
  return {
    ann,
    ben,
    at: (seconds) => (now = seconds * 1_000),
    end(seat, seatState) {
      seat.endedAt = now;
      seat.stay.found({ receipt: { reason: "sent", seatState } });
    },
    findings: () =>
      [...journal.people.values()].flatMap((person) =>
        CHECKS.flatMap((check) => [...check(person, { design })]).map(([kind]) => `${person.id} ${kind}`),
      ),
  };
}

/** Ann closes her tab, and Ben gives up 3 s later. */
function annLeavesFirst(ofAnn, ofBen, options) {
  const study = pair(options);
  const { ann, ben, at, end } = study;
  at(10);
  ann.went("closed");
  at(13);
  ben.reported("failed");
  end(ben, ofBen);
  at(400);
  end(ann, ofAnn);
  return study;
}

test("the auditor finds blame and pay that went by who reported first", () => {
  expect(annLeavesFirst("timedOut", "released").findings()).toEqual([]);
  expect(annLeavesFirst("released", "failed").findings()).toEqual(["ann paidForLeaving", "ben wronglyBlamed"]);
});

test("where no script showed who left first, it only requires that the requester is asked", () => {
  const { ben, findings } = annLeavesFirst("timedOut", "failed", { lackingScript: names });
  expect(findings()).toEqual(["ben notAsked"]);
  ben.stay.part.wasPutToRequester = true;
  expect(findings()).toEqual([]);
});

test("it finds one who was promised pay for leaving, and went without", () => {
  const { ann, ben, at, end, findings } = pair();
  at(30);
  ben.reported("failed", { wasPromisedPay: true });
  end(ben, "failed");
  at(60);
  ann.reported("completed");
  end(ann, "completed");
  expect(findings()).toEqual(["ben brokenPromise"]);
});

test.each([
  [16, []],
  [17, ["ben stranded"]],
])("a bar that has no word %i s after a partner lost the connection gives %j", (seconds, expected) => {
  const { ann, ben, at, end, findings } = pair();
  at(10);
  ann.went("offline");
  at(10 + seconds);
  ben.heard({});
  at(100);
  end(ann, "left");
  end(ben, "released");
  expect(findings()).toEqual(expected);
});

test("it finds an entry link with no way out, a minute after a partner went", () => {
  const { ann, ben, at, end, findings } = pair({ lackingScript: names });
  ann.went("neverOpened");
  at(60);
  ben.sawByLink(null);
  at(400);
  end(ann, "timedOut");
  end(ben, "released");
  expect(findings()).toEqual(["ben stranded"]);
});

test.each([
  [["intro"], "released", []],
  [["intro"], "left", ["ann lostToScript"]],
  [[], "left", ["ann falseEnding"]],
])("with %j lacking the script, one who never left and ends as %s gives %j", (lackingScript, state, expected) => {
  const { ann, ben, at, end, findings } = pair({ lackingScript });
  at(60);
  end(ann, state);
  end(ben, "released");
  at(90);
  ann.heard({ notice: { kind: "ended" } });
  expect(findings()).toEqual(expected);
});

test("it finds a message that went to the wrong seat", () => {
  const { ann, ben, at, end, findings } = pair();
  ann.message = "Hello";
  ann.heard({});
  ben.heard({ message: { text: "Hello" } });
  at(60);
  for (const seat of [ann, ben]) end(seat, "completed");
  expect(findings()).toEqual(["ann wrongMessage", "ben wrongMessage"]);
});

test("it finds a payoff that nobody decided, and one above what could be won", () => {
  const { ann, ben, end, findings } = pair({ maxPayoffCents: 100 });
  for (const seat of [ann, ben]) end(seat, "completed");
  ann.payoffSteps.push({ claim: 40 }, { restWonNothing: true, state: "completed" });
  ben.payoffSteps.push({ figure: 101, taskCapCents: 100 });
  expect(findings()).toEqual(["ann notAsked", "ben overCap"]);
});
