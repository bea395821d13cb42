// Lets the audit run on the second release, which has no waves, no due list and no `rewardPaidBy`.
import { endpoints } from "../../lib/contract/endpoints/index.ts";

export const IS_SECOND_RELEASE = !("listDue" in endpoints);

function withoutNewFields({ change, wave, rewardPaidBy, ...input }) {
  if (!input.platform) return input;
  const { screenOutCode, screenOutCents, partialUrl, ...platform } = input.platform;
  return { ...input, platform };
}

/** What that release's console shows as still to do. */
async function listDue(api, stage, { task }) {
  const items = [];
  const [latest] = (await api.listPayouts({ task })).items;
  for (const { workerId, owedCents, sentCents, unclearCents } of (await api.listWorkerPay({ task, limit: 500 }))
    .items) {
    const add = (cents, reason) => cents > 0 && items.push({ workerId, what: "pay", cents, reason });
    add(owedCents, latest?.payments.failed > 0 ? "refused" : "owed");
    add(sentCents, "sending");
    add(unclearCents, "unclear");
  }
  const preview = await api.previewPayout({ task }).catch(() => ({ submissions: [] }));
  for (const { workerId, outcome } of preview.submissions) {
    if (outcome !== "review") items.push({ workerId, what: "reward", cents: null, reason: "toApprove" });
  }
  for (const { workerId, reward, submissionId } of (await api.listParticipants({ task, limit: 500 })).items) {
    if (reward === "undecided") items.push({ workerId, what: "reward", cents: null, reason: "undecided" });
    // "Copy ids to approve", for Prolific's own form.
    const submission = stage.prolific.submissions.findLast(
      (each) => each.id === submissionId || each.participant === workerId,
    );
    const byHand = !stage.env.PROLIFIC_API_TOKEN && reward === "earned" && submission?.status === "AWAITING REVIEW";
    if (byHand) stage.prolific.approve(submission);
  }
  return { items };
}

export function tolerant(api, stage) {
  if (!IS_SECOND_RELEASE) return api;
  const routes = Object.entries(api).map(([name, call]) => [name, (input) => call(withoutNewFields(input))]);
  return { ...Object.fromEntries(routes), listDue: (input) => listDue(api, stage, input) };
}
