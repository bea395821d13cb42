import { expect, onTestFinished, test } from "vitest";
import { FakeProlific, PROLIFIC_TOKEN } from "../../support/fake-prolific/index.ts";

const MINUTE_MS = 60_000;
const DONE = { code: "DONE42", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] };
const FOR_THEM = { code: "R", code_type: "OTHER", actor: "researcher", actions: [{ action: "AUTOMATICALLY_APPROVE" }] };
const screenOut = (fields, code = "OUT") => ({ code, actions: [{ action: "FIXED_SCREEN_OUT_PAYMENT", ...fields }] });
const PAID_OUT = { fixed_screen_out_reward: 14, slots: 1 };

async function open(readings) {
  const clock = { now: 0 };
  const prolific = Object.assign(await FakeProlific.start(() => clock.now), readings);
  onTestFinished(() => prolific.stop());
  const headers = { authorization: `Token ${PROLIFIC_TOKEN}`, "content-type": "application/json" };
  const call = async (method, path, body) =>
    (await fetch(prolific.env.PROLIFIC_API_URL + path, { method, headers, body: JSON.stringify(body) })).status;
  const study = prolific.addStudy({ completion_codes: [DONE, FOR_THEM, screenOut(PAID_OUT)] });
  const patch = (body) => call("PATCH", `/studies/${study.id}/`, body);
  const transition = ({ id }, body) => call("POST", `/submissions/${id}/transition/`, body);
  return { clock, prolific, study, patch, transition };
}

test("a study has one screen-out code, between the least sum and the reward, if its workspace has them", async () => {
  const { prolific } = await open();
  const adding = (codes) => () => prolific.addStudy({ completion_codes: codes });
  expect(adding([screenOut({ ...PAID_OUT, fixed_screen_out_reward: 13 })])).toThrow();
  expect(adding([screenOut({ ...PAID_OUT, fixed_screen_out_reward: 100 })])).toThrow();
  expect(adding([screenOut({ ...PAID_OUT, slots: undefined })])).toThrow();
  expect(adding([screenOut(PAID_OUT), screenOut(PAID_OUT, "OUT2")])).toThrow();
  prolific.hasScreenOuts = false;
  expect(adding([screenOut(PAID_OUT)])).toThrow();
});

test("a screen-out pays its sum, frees the place, and pauses the study until the slots are raised", async () => {
  const { prolific, study, patch } = await open();
  const submission = prolific.start(study, "p1");
  prolific.complete(submission, "OUT");
  expect([prolific.receivedBy("p1"), prolific.bonusesShown(submission)]).toEqual([14, [14]]);
  expect([prolific.placesTaken(study), study.status]).toEqual([[], "PAUSED"]);
  expect(() => prolific.transition(study, "START")).toThrow();
  expect(await patch({ completion_codes: [screenOut({ fixed_screen_out_reward: 20 })] })).toBe(400);
  expect(await patch({ completion_codes: [screenOut({ slots: 2 })] })).toBe(200);
  expect(prolific.transition(study, "START").completion_codes).toHaveLength(3);
});

test("a study rejects fast submissions once it is told to", async () => {
  const { clock, prolific, study, patch } = await open();
  const [before, fast, slow] = ["p1", "p2", "p3"].map((id) => prolific.start(study, id));
  prolific.complete(before);
  await patch({ submissions_config: { auto_rejection_categories: ["EXCEPTIONALLY_FAST"] } });
  prolific.complete(fast);
  clock.now += 5 * MINUTE_MS;
  prolific.complete(slow);
  expect([before, fast, slow].map(({ status }) => status)).toEqual(["AWAITING REVIEW", "REJECTED", "AWAITING REVIEW"]);
});

test.each([
  ["COMPLETE", "ACTIVE", {}, 200],
  ["COMPLETE", "TIMED-OUT", {}, 200],
  ["COMPLETE", "TIMED-OUT", { completesTimedOut: false }, 400],
  ["COMPLETE", "RETURNED", {}, 400],
  ["COMPLETE", "REJECTED", {}, 400],
  ["APPROVE", "TIMED-OUT", {}, 400],
  ["APPROVE", "TIMED-OUT", { approvesTimedOut: true }, 200],
])("%s, sent twice for one who is %s with %o, gives %i", async (action, status, readings, answer) => {
  const { prolific, study, transition } = await open(readings);
  const submission = Object.assign(prolific.start(study, "p1"), { status });
  const send = () => transition(submission, { action, completion_code: "R" });
  expect([await send(), await send(), prolific.receivedBy("p1")]).toEqual([answer, answer, answer === 200 ? 100 : 0]);
});

test.each([
  [false, 200, "ACTIVE"],
  ["refuses", 400, "COMPLETED"],
  ["ignores", 200, "COMPLETED"],
])("with stopIsFinal %s, more places for a stopped study give %i and %s", async (stopIsFinal, answer, status) => {
  const { prolific, study, patch } = await open({ stopIsFinal });
  prolific.transition(study, "STOP");
  expect([await patch({ total_available_places: 501 }), study.status]).toEqual([answer, status]);
});

test("a submission that nobody reviews is approved after 21 days", async () => {
  const { clock, prolific, study } = await open({ timesOut: true });
  prolific.complete(prolific.start(study, "p1"));
  clock.now += 21 * 24 * 60 * MINUTE_MS - 1;
  expect(prolific.receivedBy("p1")).toBe(0);
  clock.now += 1;
  expect(prolific.receivedBy("p1")).toBe(100);
});
