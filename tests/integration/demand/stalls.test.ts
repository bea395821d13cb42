import { expect, test } from "vitest";
import { go } from "../dispatch/setup.ts";
import { DOCTOR, FALLBACK, JOB, PAIR, PATIENT, answer, editRule, endReasonOf, lobbyWith } from "./cast.ts";
import { finish, ordering, passSteps, STEPS } from "./setup.ts";

test("an oTree lobby with short groups warns that its game may not go on without a member", async () => {
  const rule = { groupSize: 4, minGroupSize: 2, track: true, onDropout: "dissolve" };
  const server = await lobbyWith({ ...rule, url: "https://lab.example/retainer?seatId={seatId}" }, { tool: "otree" });
  expect((await server.task()).warnings).toContainEqual(expect.stringContaining("oTree"));
});

test("one who is recruited for a dropout's role is not screened out as surplus", async () => {
  const site = await ordering({ ...PAIR, roles: [DOCTOR, PATIENT], onDropout: "replace" }, { onboarding: JOB });
  const [doctor, patient] = await site.arrivals();
  await answer(doctor, true);
  await answer(patient, false);
  const seats = await go([doctor, patient]);
  await finish(site.server, seats.slice(1), "failed");
  await site.round();
  const [newcomer] = await site.arrivals();
  await answer(newcomer, false);
  expect(await endReasonOf(newcomer)).toBeUndefined();
});

test("recruiting goes on once a role's wrong tag is mended", async () => {
  const roles = [{ ...DOCTOR, tags: ["medik"] }, PATIENT];
  const site = await ordering({ ...PAIR, maxGroups: 15, roles }, { onboarding: JOB, budgetCents: 500_000 });
  for (const worker of await site.arrivals()) await answer(worker, true);
  expect((await site.round(3_600)).why).toContain("Check its tags");
  await editRule(site.server, { roles: [DOCTOR, PATIENT] });
  expect(await site.round()).toMatchObject({ activity: "recruiting" });
});

test("renaming a role halfway does not stop the recruiter", async () => {
  const rule = { ...PAIR, maxGroups: 16, roles: [DOCTOR, PATIENT] };
  const site = await ordering(rule, { onboarding: JOB, budgetCents: 500_000 }, { target: 2 });
  for (let group = 0; group < 15; group += 1) {
    await site.round();
    const pair = await site.arrivals();
    for (const [index, worker] of pair.entries()) await answer(worker, index === 0);
    await finish(site.server, await go(pair));
  }
  await editRule(site.server, { roles: [{ ...DOCTOR, name: "physician" }, PATIENT] });
  expect(await site.round()).toMatchObject({ activity: "recruiting" });
});

test("the last pair forms within an hour, though each newcomer's first steps outlast the wait for a group", async () => {
  const site = await ordering({ ...PAIR, fallbackUrl: FALLBACK }, { onboarding: STEPS });
  const [quick, slow] = await site.arrivals();
  const readyAt = new Map([
    [quick, 30],
    [slow, 390],
  ]);
  for (let seconds = 0; seconds < 3_600; seconds += 30) {
    await site.round(30);
    for (const [worker, at] of readyAt) {
      if (at === seconds) await passSteps([worker]);
      const alert = worker.state.receipt ? undefined : (await worker.seen("alert")).at(-1);
      if (alert) await worker.claim(alert.fireId);
    }
    for (const worker of await site.arrivals()) readyAt.set(worker, seconds + 390);
  }
  expect((await site.server.task()).groupsSent, `${readyAt.size} were bought`).toBe(1);
});

test("one who has let a call go by is replaced, so the last group does not wait for them", async () => {
  const site = await ordering(PAIR, { maxMisses: 0 });
  const [present] = await site.arrivals();
  await present.accept();
  await site.round(30);
  await site.round(60);
  expect(await site.arrivals()).toHaveLength(1);
});
