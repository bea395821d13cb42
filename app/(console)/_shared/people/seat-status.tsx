import type { ReactNode } from "react";
import type { SeatPresence, SeatState, SeatView } from "@/lib/contract/seats.ts";
import { Badge, type Tone } from "../../../_ui/tone.tsx";
import { formatTime } from "../widgets/time.ts";
import { EndSeat, PutRight } from "./end-seat.tsx";

type Look = readonly [label: string, tone: Tone];

const ENDED: Record<Exclude<SeatState, "working">, Look> = {
  sent: ["Sent", "good"],
  completed: ["Completed", "good"],
  failed: ["Failed", "bad"],
  fatal: ["Fatal", "bad"],
  timedOut: ["Timed out", "warn"],
  released: ["Cut short, paid", "neutral"],
  skipped: ["Skipped", "neutral"],
  left: ["Left", "warn"],
};

const WORKING: Record<SeatPresence, Look> = {
  unseen: ["Not seen yet", "neutral"],
  here: ["Playing", "info"],
  quiet: ["Quiet", "warn"],
  gone: ["Gone", "bad"],
};

/** How a seat ended, or whether anybody is at it. */
export function SeatStatus({ state, presence, lastHeardAt, heardAgain }: SeatView): ReactNode {
  const [label, tone] = state === "working" ? WORKING[presence ?? "unseen"] : ENDED[state];
  const isMissed = (presence === "quiet" || presence === "gone") && state !== "completed";
  const heard = lastHeardAt && formatTime(Date.parse(lastHeardAt), true);
  return (
    <>
      <Badge tone={tone}>{label}</Badge>
      {heard && (heardAgain || isMissed) && (
        <span className="text-xs text-muted">{heardAgain ? `heard again at ${heard}` : `last heard ${heard}`}</span>
      )}
    </>
  );
}

/** What the requester can do about a seat's outcome. */
export function SeatAction(seat: SeatView): ReactNode {
  if (seat.state === "working") return <EndSeat {...seat} />;
  const isDropout = ["failed", "timedOut", "left"].includes(seat.state);
  return isDropout && seat.endedBy !== "requester" && <PutRight {...seat} />;
}
