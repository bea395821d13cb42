import type { ReactNode } from "react";
import type { Ending, ParticipantView } from "@/lib/contract/participants.ts";
import { Badge, type Tone } from "../../_ui/tone.tsx";

const ENDINGS: Record<Ending, [label: string, tone: Tone]> = {
  completed: ["Completed", "good"],
  sent: ["Sent", "good"],
  unused: ["Not needed", "neutral"],
  failed: ["Did not finish", "bad"],
  left: ["Left", "warn"],
  declined: ["Declined", "neutral"],
  screenedOut: ["Screened out", "neutral"],
  removed: ["Removed", "warn"],
};

export const REWARDS = { open: "–", earned: "Earned", undecided: "You decide", none: "None" };

export function EndingBadge({ ending, seatState }: ParticipantView): ReactNode {
  if (ending === "completed" && seatState === "released") return <Badge>Cut short, paid</Badge>;
  const [label, tone] = ending ? ENDINGS[ending] : ([seatState === "working" ? "Working" : "Waiting", "info"] as const);
  return <Badge tone={tone}>{label}</Badge>;
}
