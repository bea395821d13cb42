import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../releases/records.ts";
import { eventually, upgraded } from "./setup.ts";

const task = "study";
const CENTS_PER_HOUR = 1_000;

const fireTo = (recorded, task, name) =>
  recorded.answers[`/api/tasks/${task}/fires`].items.find(({ url }) => url.endsWith(`/${name}`));

describe.each(FORMATS)("a study that %s began", (format) => {
  test("takes its workers back where they were, and pays them on", async () => {
    const { server, recorded, reconnect } = await upgraded(format);
    const workers = {};
    for (const workerId of ["waiter", "on-break", "in-tutorial", "misser", "returner", "tagged", "back-in-pool"]) {
      workers[workerId] = await reconnect(workerId);
      expect(workers[workerId].state).toMatchObject(recorded.answers[`stay of ${workerId}`]);
    }
    expect((await reconnect("not-connected")).state).toMatchObject({ phase: "tutorial", waitedMs: 0 });

    await server.advance(36_000);

    const gainOf = async (workerId) =>
      (await server.api.getWaitTime({ workerId })).payCents - recorded.answers[`stay of ${workerId}`].payCents;
    expect([await gainOf("waiter"), await gainOf("on-break"), await gainOf("not-connected")]).toEqual([10, 0, 10]);
    expect(await workers["in-tutorial"].send("onboard", { consent: true, answers: [1] })).toEqual({ passed: true });
  });

  test("pays a working seat that reports with its old token, and starts the fire that waited for it", async () => {
    const { api, recorded, reconnect } = await upgraded(format);
    await api.cancelFire(fireTo(recorded, task, "open"));
    const returner = await reconnect("returner");

    const { url } = await api.finishSeat({ seatToken: recorded.seatTokens.seated, outcome: "completed" });

    expect(url).toBe("https://app.prolific.com/submissions/complete?cc=DONE42");
    const { items } = await api.listLedger({ task, workerId: "seated" });
    expect(items.filter(({ kind }) => kind === "seat")).toMatchObject([{ cents: 50 }]);
    expect((await returner.accept()).url).toMatch(/^https:\/\/task.example\/review\?workerId=returner&PROLIFIC_PID=/);
  });

  test("serves its queue of fires, and makes none twice", async () => {
    const { server, api, recorded, reconnect } = await upgraded(format);
    const [waiter, misser, tagged] = [await reconnect("waiter"), await reconnect("misser"), await reconnect("tagged")];
    const pageOf = async (worker) => new URL((await worker.accept()).url).pathname;

    await api.tag({ task, tag: "chosen", file: "waiter" });
    expect(await pageOf(waiter)).toBe("/open");
    await server.advance(60_000);
    expect(await pageOf(misser)).toBe("/later");
    await api.resume({ task: "invited" });
    expect(await pageOf(tagged)).toBe("/first");

    const { id, url } = fireTo(recorded, "invited", "second");
    const again = await api.fire({ task: "invited", url, count: 1 }, { idempotencyKey: "second" });
    expect(again).toMatchObject({ id, state: "open" });
  });

  test("delivers the events that were pending, signed with the old secret", async () => {
    const { server, recorded, receiver } = await upgraded(format);
    const [{ id }] = recorded.answers["/api/webhooks"].items;
    const pending = recorded.answers[`/api/webhooks/${id}/deliveries`].items.filter(({ state }) => state === "pending");
    expect(pending).not.toEqual([]);

    await server.advance(5_000);

    const delivered = () =>
      receiver.requests.map(({ body, headers }) => ({
        id: headers["webhook-id"],
        type: new Webhook(recorded.webhookSecret).verify(body, headers).type,
      }));
    await expect.poll(delivered).toEqual(expect.arrayContaining(pending.map(({ id, type }) => ({ id, type }))));
  });

  test("goes on recruiting through the same study on Prolific", async () => {
    const { server, api, recorded, prolific } = await upgraded(format);
    const { places, target } = recorded.answers["/api/tasks/study/recruiter"];

    await api.setRecruiterTarget({ task, target: target + 2 });

    await eventually(server, async () => (await api.getRecruiter({ task })).places).toBeGreaterThan(places);
    expect(await api.getRecruiter({ task })).toMatchObject({ state: "on", problem: null });
    const { params } = prolific.submissions.find(({ participant }) => participant === "on-the-way");
    expect((await server.worker("on-the-way", { task, params })).state.phase).toBe("tutorial");
    expect(prolific.studies).toHaveLength(recorded.prolific.studies.length);
  });

  test("ends with everyone paid what they earned, once", async () => {
    const { server, api, recorded, prolific, reconnect } = await upgraded(format);
    const unfinished = recorded.answers["/api/tasks/study/payouts"].items.filter(({ state }) => state !== "done");
    expect(unfinished.map(({ state }) => state)).toEqual(["sending", "confirming"]);
    const waiter = await reconnect("waiter");
    await server.advance(20_000);
    await api.finishSeat({ seatToken: recorded.seatTokens.seated, outcome: "completed" });
    await api.stopRecruiter({ task });
    await api.dismiss({ task });
    const submissionOf = (workerId) => prolific.submissions.find(({ participant }) => participant === workerId);
    for (const workerId of ["waiter", "seated"]) prolific.complete(submissionOf(workerId));
    prolific.showBonuses();

    await api.createPayout({ task });

    const { payCents } = await api.getPay({ task });
    await eventually(server, () => api.getPay({ task })).toMatchObject({ owedCents: 0, paidCents: payCents });
    const paid = (workerId) => (prolific.paid()[workerId] ?? []).reduce((sum, cents) => sum + cents, 0);
    const { studyId } = recorded.answers["/api/tasks/study"].platform;
    const bonuses = prolific.transfers.filter(({ submission }) => submission.study_id === studyId);
    expect(bonuses.reduce((sum, { cents }) => sum + cents, 0)).toBe(payCents);
    const before = Object.fromEntries(
      recorded.answers["/api/tasks/study/pay/workers"].items.map((pay) => [pay.workerId, pay]),
    );
    for (const { workerId, payCents, waiting } of Object.values(before)) {
      if (workerId in recorded.workerTokens && !waiting) {
        expect(paid(workerId), workerId).toBe(payCents + (workerId === "seated" ? 50 : 0));
      }
    }
    const waitedMs = recorded.answers["stay of waiter"].waitedMs + 20_000;
    expect(paid("waiter")).toBe(Math.ceil((waitedMs * CENTS_PER_HOUR) / 3_600_000));
    expect((await waiter.ended()).receipt.exit.url).toContain("cc=DONE42");
    for (const workerId of ["waiter", "seated", "seat-fatal"]) {
      await eventually(server, () => submissionOf(workerId).status).toBe("APPROVED");
    }
  });

  test("settles what was set aside to be paid by hand", async () => {
    const { api, recorded } = await upgraded(format);
    const { id } = recorded.answers["/api/tasks/invited/payouts"].items.find(({ state }) => state === "byHand");
    const { payCents } = recorded.answers["/api/tasks/invited/pay"];

    await api.resolvePayout({ id, paid: true });

    expect(await api.getPay({ task: "invited" })).toMatchObject({ owedCents: 0, sentCents: 0, paidCents: payCents });
  });
});
