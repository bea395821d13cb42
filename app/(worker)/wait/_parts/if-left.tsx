import type { ReactNode } from "react";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { rewardName } from "@/lib/contract/terms.ts";
import { formatClock, formatMoney } from "../../../_ui/format.ts";
import { useNow } from "../../_parts/time.tsx";
import { earnedAt } from "../_stay/view.ts";
import type { RoomProps } from "./props.ts";

/** What leaving would give at this moment. The page's count is never ahead of the server's, so it promises no more. */
export function IfLeft({ view, state }: Omit<RoomProps, "stay">): ReactNode {
  const { ms, cents } = earnedAt(state, view, useNow());
  const { totals, task } = state;
  const earned = formatMoney(cents + totals.waitCents + totals.extraCents, task.currency);
  return (
    <div className="space-y-2 text-sm">
      <p>You keep the {earned} that you have earned, and give up your place in line.</p>
      <p className="font-medium">{rewardIfLeft(state, ms)}</p>
    </div>
  );
}

function rewardIfLeft({ ifLeft, task, phase }: WorkerState, waitedMs: number): string | null {
  const reward = rewardName(task);
  if (reward === null || ifLeft === null) return null;
  const leftMs = (ifLeft.earnedAtMs ?? Infinity) - waitedMs;
  if (ifLeft.reward === "earned" || leftMs <= 0) return `You also get ${reward}.`;
  if (ifLeft.reward === "undecided") return `The requester decides on ${reward}, as your last task was not finished.`;

  const loss = `You do not get ${reward}${task.platform === "prolific" ? ", and are asked to return your submission" : ""}.`;
  if (leftMs < Infinity) return `${loss} Wait ${formatClock(Math.ceil(leftMs / 1_000) * 1_000)} more to earn it.`;
  return phase === "tutorial" ? `${loss} It is for those who get through the first steps.` : loss;
}
