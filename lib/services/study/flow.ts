import { flowStage, type FlowStage, type FlowView, type LossReason } from "../../contract/study.ts";
import { furthestOf } from "../../rules/people/flow.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { scanParticipants } from "./participants.ts";

export async function flowOf(core: Core, taskName: string): Promise<FlowView> {
  const { task, settings } = await lookAtTask(core, taskName);
  const stops = new Map<FlowStage, Map<LossReason | null, number>>();
  let count = 0;
  let notAsked = 0;
  let anyConsented = Boolean(settings.onboarding?.consent);
  for await (const page of scanParticipants(core, task.id)) {
    for (const participant of page) {
      const [stage, reason] = furthestOf(participant);
      const reasons = stops.get(stage) ?? new Map<LossReason | null, number>();
      stops.set(stage, reasons.set(reason, (reasons.get(reason) ?? 0) + 1));
      if (participant.consentedAt === null && stage !== "entered") notAsked += 1;
      anyConsented ||= participant.consentedAt !== null;
    }
    count += page.length;
  }
  // A task that never asked must not seem to have had everyone's consent.
  const shown = flowStage.options.filter((stage) => stage !== "consented" || anyConsented);
  const stages = shown.map((stage) => {
    const losses = [...(stops.get(stage) ?? [])].flatMap(([reason, count]) => (reason ? [{ reason, count }] : []));
    const reached = {
      stage,
      count: count - (stage === "consented" ? notAsked : 0),
      notAsked: stage === "consented" ? notAsked : 0,
      losses: losses.sort((a, b) => b.count - a.count || a.reason.localeCompare(b.reason)),
    };
    for (const loss of losses) count -= loss.count;
    return reached;
  });
  return { stages };
}
