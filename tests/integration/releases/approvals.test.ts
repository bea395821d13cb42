import { describe, expect, test } from "vitest";
import { formatsFrom } from "../../releases/records.ts";
import { eventually, upgraded } from "./setup.ts";

/** Between two looks at a study. */
const LONGEST_PAUSE_MS = 60_000;

/** The upgraded study, with the state of each approval in a task's one payout, by worker. */
async function withApprovalsOf(format, task) {
  const study = await upgraded(format);
  const [{ id }] = study.recorded.answers[`/api/tasks/${task}/payouts`].items;
  return {
    ...study,
    states: async () => {
      const { items } = await study.api.listApprovals({ id });
      return Object.fromEntries(items.map(({ workerId, state }) => [workerId, state]));
    },
    firstSubmissionOf: (workerId) => study.prolific.submissions.find(({ participant }) => participant === workerId),
  };
}

describe.each(formatsFrom(2))("a payout that %s began", (format) => {
  test("sees its last order carried out, approves a late arrival, and orders nothing twice", async () => {
    const { server, prolific, states, firstSubmissionOf } = await withApprovalsOf(format, "approvals");
    const late = firstSubmissionOf("approval-pending");
    await server.advance(LONGEST_PAUSE_MS);
    await eventually(server, states).toMatchObject({ "approval-sent": "approved", "approval-pending": "pending" });

    prolific.complete(late);
    await server.advance(LONGEST_PAUSE_MS);

    await eventually(server, states).toEqual({
      "approval-done": "approved",
      "approval-sent": "approved",
      "approval-pending": "approved",
      "approval-refused": "review",
      "approval-returned": "review",
    });
    const ordered = prolific
      .submissionsOf(prolific.studyOf(late))
      .filter(({ id }) => prolific.bulkApprovals.flat().includes(id));
    expect(ordered).toEqual([late]);
    expect(late.status).toBe("APPROVED");
  });

  test("approves a late arrival of the first wave while the second runs, and nobody else", async () => {
    const { server, prolific, states, firstSubmissionOf } = await withApprovalsOf(format, "waves");
    const late = firstSubmissionOf("first-only-never-submitted");

    prolific.complete(late, "WAVE1");
    await server.advance(LONGEST_PAUSE_MS);

    await eventually(server, states).toMatchObject({ "first-only-never-submitted": "approved" });
    expect(late.status).toBe("APPROVED");
    expect(firstSubmissionOf("failed-first-entered-second").status).toBe("AWAITING REVIEW");
    const ofBothWaves = prolific.submissions.filter(({ participant }) => participant === "finished-both");
    expect(ofBothWaves.map(({ status }) => status)).toEqual(["APPROVED", "AWAITING REVIEW"]);
  });
});
