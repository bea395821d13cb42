import type { ReactNode } from "react";
import type { FireMode, FireState, FireView } from "@/lib/contract/fires.ts";
import { Button } from "../../../_ui/button.tsx";
import { Badge, type Tone } from "../../../_ui/tone.tsx";
import { api, useAction } from "../server/api.ts";
import { Problem } from "../widgets/states.tsx";

export const MODE_NAMES: Record<FireMode, string> = {
  race: "Race",
  instant: "Instant",
  together: "Together",
  ready: "Get ready",
  ask: "Ask",
};

export const FIRE_STATES: Record<FireState, { label: string; tone: Tone }> = {
  queued: { label: "Queued", tone: "neutral" },
  open: { label: "Open", tone: "info" },
  filled: { label: "Filled", tone: "good" },
  expired: { label: "Expired", tone: "warn" },
  cancelled: { label: "Cancelled", tone: "neutral" },
  failed: { label: "Failed", tone: "bad" },
};

export function FireBadge({ state }: { state: FireState }): ReactNode {
  return <Badge tone={FIRE_STATES[state].tone}>{FIRE_STATES[state].label}</Badge>;
}

export function progressOf({ sent, count, mode, broken }: FireView): string {
  // A broken group did go, though its dropouts no longer count as sent.
  if (broken) return `Group of ${count.toLocaleString("en")}`;
  return `${sent.toLocaleString("en")} of ${count.toLocaleString("en")} ${mode === "ready" ? "ready" : "sent"}`;
}

/** What else there is to count: `2 working`, `1 failed`. */
export function talliesOf({ held, working, completed, failed, condition, broken }: FireView): string[] {
  const counts = Object.entries({ accepted: held, working, completed, failed }).flatMap(([name, count]) =>
    count > 0 ? [`${count.toLocaleString("en")} ${name}`] : [],
  );
  return [...(condition === null ? [] : [condition]), ...counts, ...(broken ? ["group broken"] : [])];
}

/** Shows while the fire could still send someone. A filled one can, to replace a tracked seat. */
export function CancelFire({ fire }: { fire: FireView }): ReactNode {
  const cancel = useAction(() => api.cancelFire({ id: fire.id }));
  if (fire.finished || !["queued", "open", "filled"].includes(fire.state)) return null;
  return (
    <>
      <Button size="small" aria-disabled={cancel.pending} onClick={() => cancel.run()}>
        Cancel
      </Button>
      <Problem error={cancel.error} />
    </>
  );
}
