import { describe, expect, test } from "vitest";
import {
  arrive,
  codeUrl,
  dismissed,
  finishCode,
  openLink,
  pageOf,
  platformOf,
  seat,
  startStudy,
  task,
} from "./setup.ts";

const exitOf = async (site, worker) => (await pageOf(site, worker)).receipt.exit?.url;

describe("a wave that names no study", () => {
  async function afterOneSubmitted() {
    const site = await startStudy({ platform: { studyId: undefined } });
    const first = await dismissed(site);
    site.prolific.complete(first.submission);
    return { ...site, first };
  }

  test.each([
    [undefined, 2],
    ["correction", 1],
  ])(
    "still has its people approved once another study is named with the same code; change: %s",
    async (change, wave) => {
      const site = await afterOneSubmitted();
      const next = site.prolific.addStudy({ reward: 150, completion_codes: site.study.completion_codes });

      expect(await site.api.updateTask({ task, change, platform: platformOf(next) })).toMatchObject({ wave });
      expect(await site.pay()).toMatchObject({ state: "done", approved: 1 });
      expect(site.first.submission.status).toBe("APPROVED");
    },
  );

  test("is followed by another when one of its people comes through a second study", async () => {
    const site = await afterOneSubmitted();
    await site.pay();
    const study = site.prolific.addStudy({ reward: 150, completion_codes: [finishCode("NEXT")] });
    await site.api.updateTask({ task, platform: { kind: "prolific", completionCode: "NEXT" } });
    const again = await arrive({ ...site, study }, "p1");
    await (await seat(site.server, again)).finish();
    site.prolific.complete(again.submission, "NEXT");

    await site.pay();
    expect(site.prolific.receivedBy("p1")).toBe(300);
    expect(await site.due()).toEqual([]);
  });

  test("keeps its code when the recruiter takes on a study that one of its people has started too", async () => {
    const site = await afterOneSubmitted();
    const other = await dismissed(site, "p2");
    const next = site.prolific.addStudy({
      reward: 150,
      total_available_places: 2,
      completion_codes: [finishCode("NEXT")],
    });
    site.prolific.start(next, "p1");
    await site.api.startRecruiter({ task, target: 1, studyId: next.id });

    expect(await exitOf(site, other)).toBe(codeUrl("DONE42"));
  });
});

test.each([{}, { completionCode: "NEXT", unusedCode: "IDLE" }])(
  "going back to a wave keeps its codes, given %j",
  async (codes) => {
    const site = await startStudy();
    const worker = await dismissed(site);
    await site.nextWave();
    const after = await site.api.updateTask({ task, platform: { kind: "prolific", studyId: site.study.id, ...codes } });

    expect(after.platform).toEqual(platformOf(site.study));
    expect(await exitOf(site, worker)).toBe(codeUrl("DONE42"));
  },
);

test("a link from an earlier project on Connect leads to that project's credit", async () => {
  const projectOf = (id) => ({ kind: "connect", completionUrl: `https://connect.example/${id}/complete` });
  const site = await startStudy({ study: null, settings: { platform: projectOf("ONE") } });
  const params = { source: "connect", participantId: "c1", projectId: "ONE", assignmentId: "A1" };
  await (await seat(site.server, await site.server.worker("c1", { params }), { maxAttempts: 1 })).finish("failed");
  await site.api.updateTask({ task, platform: projectOf("TWO"), change: "newWave" });
  await site.api.grantReward({ task, workerId: "c1" });

  expect((await openLink(site.server, params)).state.receipt.exit.url).toBe(projectOf("ONE").completionUrl);
});
