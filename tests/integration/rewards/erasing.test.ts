import { expect, test } from "vitest";
import { dismissed, startStudy, task } from "./setup.ts";

const SONA = { kind: "sona", completionUrl: "https://sona.example/credit" };

test.each([{ kind: "link" }, { kind: "prolific", completionCode: "X" }, SONA])(
  "a program may erase one whose reward only the requester can confirm, unless it asks to keep them: %j",
  async (platform) => {
    const { api, server, due } = await startStudy({ study: null, hasToken: false, settings: { platform } });
    await server.worker("w1");
    await api.dismiss({ task });

    await expect(api.eraseWorker({ workerId: "w1", keepIfDue: true })).rejects.toThrow(/not known to be paid/);
    const { pseudonym } = await api.eraseWorker({ workerId: "w1" });
    expect(await due()).toEqual([[pseudonym, "unconfirmed", 150]]);
  },
);

test("nobody is erased whom Prolific has yet to pay", async () => {
  const site = await startStudy();
  site.prolific.complete((await dismissed(site)).submission);

  await expect(site.api.eraseWorker({ workerId: "p1" })).rejects.toThrow(/not known to be paid/);
});

test("a task that is to be kept while credit is due can be deleted once that is settled", async () => {
  const { api, server } = await startStudy({ study: null, settings: { platform: SONA, basePayCents: null } });
  await server.worker("w1");
  await api.dismiss({ task });

  await expect(api.deleteTask({ task, keepIfDue: true })).rejects.toThrow(/still due/);
  await api.settleRewards({ task, as: "paid" });
  expect(await api.deleteTask({ task, keepIfDue: true })).toEqual({ ok: true });
});
