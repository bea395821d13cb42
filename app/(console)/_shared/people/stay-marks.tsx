import type { ReactNode } from "react";
import type { StayView } from "@/lib/contract/stays.ts";
import { Badge } from "../../../_ui/tone.tsx";

/** Whatever sets a stay apart from that of a real worker who is online and waiting. */
export function StayMarks({ stay }: { stay: StayView }): ReactNode {
  return (
    <>
      {!stay.final && !stay.online && <Badge tone="warn">Away</Badge>}
      {stay.phase === "tutorial" && <Badge tone="info">In tutorial</Badge>}
      {stay.phase === "break" && <Badge tone="info">On a break</Badge>}
      {stay.attentive && <Badge tone="good">Attentive</Badge>}
      {stay.simulated && <Badge>Simulated</Badge>}
      {stay.verified === false && <Badge tone="warn">Unverified</Badge>}
      {stay.misses > 0 && <Badge tone="bad">{stay.misses} missed</Badge>}
      {stay.tags.map((tag) => (
        <span key={tag} className="text-xs wrap-anywhere text-muted">
          #{tag}
        </span>
      ))}
    </>
  );
}
