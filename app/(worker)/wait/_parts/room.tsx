import { useEffect, type ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";
import { describeTerms } from "@/lib/contract/terms.ts";
import { Card } from "../../../_ui/card.tsx";
import { Badge } from "../../../_ui/tone.tsx";
import { ConsentLink } from "../../_parts/consent-link.tsx";
import { Prose } from "../../_parts/prose.tsx";
import { Terms } from "../../_parts/terms.tsx";
import { stayAwake } from "../_stay/attention.ts";
import { Actions } from "./actions.tsx";
import { AlertSetup } from "./alert-setup.tsx";
import { Alert } from "./alert.tsx";
import { Earnings } from "./earnings.tsx";
import { KeepAwake } from "./keep-awake.tsx";
import { Notices } from "./notices.tsx";
import { Onboarding } from "./onboarding.tsx";
import type { RoomProps } from "./props.ts";
import { Rehearsal } from "./rehearsal.tsx";
import { Situation } from "./situation.tsx";

/** The page of an open stay. */
export function Room(props: RoomProps): ReactNode {
  const { view, state } = props;
  const { onboarding, task } = state;
  const online = view.link === "online";
  const attentive = state.attentiveForMs !== null;
  useEffect(stayAwake, []);
  // News comes at the top of the page, and the worker may be far down in the instructions.
  useEffect(() => {
    scrollTo({ top: 0 });
  }, [state.phase, state.missedCall, attentive, view.group?.fireId, view.letdown, view.problem, task.announcement]);

  return (
    <>
      {task.rehearsal && <Rehearsal {...props} />}
      <div className="flex items-center justify-between gap-3 text-sm text-muted">
        <p>
          Task:{" "}
          <span dir={directionOf(task.name)} className="font-medium text-ink">
            {task.name}
          </span>
        </p>
        <p role="status">
          <Badge tone={online && view.stalledAt === null ? "good" : "warn"}>
            <span aria-hidden className="size-1.5 rounded-full bg-current" />
            {!online ? "Reconnecting…" : view.stalledAt === null ? "Connected" : "Weak connection"}
          </Badge>
        </p>
      </div>
      <Situation {...props} />
      <Alert {...props} />
      <Notices {...props} />
      <Earnings {...props} />
      <KeepAwake graceMs={task.graceMs} />
      {!onboarding && <AlertSetup />}
      <Terms lines={describeTerms(task, state.rewarded)} />
      {onboarding && <Onboarding {...props} onboarding={onboarding} />}
      <Actions {...props} />
      <ConsentLink url={state.consentUrl} />
      {task.instructionsHtml && (
        <Card title="Instructions">
          <Prose html={task.instructionsHtml} />
        </Card>
      )}
    </>
  );
}
