import { PAY, until } from "./play.ts";

const task = "approvals";

/** One payout, whose approvals are left approved, sent, pending, and for review for two reasons. */
export async function playApprovals(play) {
  const { api, prolific } = play;
  await api.createTask({ name: task, ...PAY, ...play.openStudy(task) });
  for (const fate of ["done", "refused", "returned", "sent", "pending"]) await play.complete(`approval-${fate}`, task);

  for (const workerId of ["approval-done", "approval-refused"]) play.submit(workerId, task);
  prolific.unapprovable.add(play.submissionOf("approval-refused", task));
  const id = await play.payOut("those who have submitted are judged", ({ state }) => state === "done", { task });

  prolific.returnSubmission(play.submissionOf("approval-returned", task));
  play.submit("approval-sent", task);
  prolific.slowApprovals = true;
  await play.wait(5);
  await until("an approval is sent", async () => (await api.listApprovals({ id, state: "sent" })).total === 1);
}
