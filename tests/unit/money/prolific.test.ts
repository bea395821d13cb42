import { expect, test } from "vitest";
import { batchProblem } from "../../../lib/platforms/prolific/bonus-batch.ts";
import { platformWith } from "../../../lib/platforms/prolific/codes.ts";
import { reachProblem } from "../../../lib/platforms/prolific/reach.ts";
import { readStudy } from "../../../lib/platforms/prolific/reading.ts";
import { prolificApi } from "../../../lib/platforms/prolific/api.ts";
import { stateAfter } from "../../../lib/rules/recruiting/study-control.ts";
import { startFake } from "../../integration/money/setup.ts";

const code = (name, code_type, ...actions) => ({
  code: name,
  code_type,
  actions: actions.map((action) => ({ action })),
});
const DONE = code("DONE", "COMPLETED", "MANUALLY_REVIEW");

function attach(codes, chosen = {}) {
  const task = { settings: { platform: { kind: "prolific", ...chosen } } };
  const { kind, studyId, ...copied } = platformWith(task, { id: "S", completion_codes: codes }, { madeHere: false });
  return copied;
}

test.each([
  [
    "the one code for each purpose is copied",
    [code("NO", "NO_CONSENT", "REQUEST_RETURN"), code("BACK", "OTHER", "REQUEST_RETURN")],
    { noConsentCode: "NO", returnCode: "BACK" },
  ],
  ["one of two is not guessed", [code("A", "OTHER", "REQUEST_RETURN"), code("B", "OTHER", "REQUEST_RETURN")], {}],
  ["a code of unknown meaning is not given to the unused", [code("A", "OTHER", "MANUALLY_REVIEW")], {}],
  ["a code that blames is not given to all who leave", [code("A", "FAILED_ATTENTION_CHECK", "REQUEST_RETURN")], {}],
  ["nor is one that does more", [code("A", "OTHER", "REQUEST_RETURN", "ADD_TO_PARTICIPANT_GROUP")], {}],
  ["a code that pays is not given to those who decline", [code("A", "NO_CONSENT", "AUTOMATICALLY_APPROVE")], {}],
  ["a researcher's code is given to nobody", [{ ...code("A", "NO_CONSENT"), actor: "researcher" }], {}],
])("of an attached study's codes, %s", (_, others, expected) => {
  expect(attach([DONE, ...others])).toEqual({ completionCode: "DONE", ...expected });
});

test("a code that the requester chose stays only if the study has it, and it suits its purpose", () => {
  const codes = [DONE, code("SPARE", "OTHER", "MANUALLY_REVIEW"), code("PAID", "OTHER", "AUTOMATICALLY_APPROVE")];
  const chosen = { completionCode: "TYPO", unusedCode: "SPARE", returnCode: "PAID" };
  expect(attach(codes, chosen)).toEqual({ completionCode: "DONE", unusedCode: "SPARE" });
  expect(attach([], chosen)).toEqual(chosen);
  expect(() => attach([], { ...chosen, studyId: "another" })).toThrow(/no completion code/);
  expect(() => attach([code("A", "COMPLETED", "REQUEST_RETURN")])).toThrow(/no completion code/);
});

test.each([
  [{ amount: 225, total_amount: 300 }, true],
  [{ amount: 226, total_amount: 300 }, false],
  [{ fees: 75, vat: 15, total_amount: 315 }, true],
  [{ fees: 75, vat: 0, total_amount: 315 }, false],
  [{ total_amount: 341 }, true],
  [{ total_amount: 3 }, false],
  [{ total_amount: 30_000 }, false],
])("whether the batch %j may be paid for bonuses of 225 cents: %s", (batch, mayBePaid) => {
  expect(batchProblem(batch, 225) === null).toBe(mayBePaid);
});

test.each([
  [undefined, "https://prolific.example", false],
  ["http://localhost:3000", "https://prolific.example", false],
  ["http://127.0.0.2", "https://prolific.example", false],
  ["http://[::1]:3000", "https://prolific.example", false],
  ["http://0.0.0.0:3000", "https://prolific.example", false],
  ["https://127.pool.example", "https://prolific.example", true],
  [undefined, "http://127.0.0.1:4000", true],
])("whether a server at %s can be reached from a Prolific at %s: %s", (PUBLIC_URL, PROLIFIC_API_URL, reachable) => {
  expect(reachProblem({ PUBLIC_URL, PROLIFIC_API_URL }) === null).toBe(reachable);
});

test.each([
  // What the recruiter remembered, and what it makes of a study that is then open, paused, full or ended.
  [null, ["open", "paused", "ended", "ended"]],
  ["open", ["open", "pausedByPerson", "ended", "stoppedByPerson"]],
  ["paused", ["open", "paused", "ended", "stoppedByPerson"]],
  ["ended", ["open", "paused", "ended", "ended"]],
  ["pausedByPerson", ["open", "pausedByPerson", "pausedByPerson", "stoppedByPerson"]],
])("a recruiter undoes only what it knows that no person did, after %s", (studyState, expected) => {
  const after = (phase) => stateAfter({ studyState, places: 2 }, { phase, places: 2 });
  expect(["open", "paused", "full", "ended"].map(after)).toEqual(expected);
});

test("a reading shows a stop that was made while the submissions were listed", async () => {
  const prolific = await startFake();
  const study = prolific.addStudy();
  prolific.once("listSubmissions", { alter: (page) => page, meanwhile: () => prolific.transition(study, "STOP") });
  expect((await readStudy(prolificApi(prolific.env), study.id)).study.status).toBe("COMPLETED");
});
