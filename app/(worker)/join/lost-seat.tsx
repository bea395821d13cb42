"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import type { SeatOutcome } from "@/lib/contract/seats.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { Intro } from "../_parts/intro.tsx";
import { lastSeatToken, neverChanges } from "../_parts/last-task.ts";

/** The task page did not say whose seat it was. The tab that waited for the seat may still know. */
export function LostSeat({ title, outcome }: { title: string; outcome: SeatOutcome }): ReactNode {
  const seatToken = useSyncExternalStore(neverChanges, lastSeatToken, () => null);
  return (
    <>
      <Intro title={title}>
        The task’s page did not tell us who you are, so your part is not recorded yet. That is not your fault.
      </Intro>
      {seatToken && (
        <a
          href={`/finish?${new URLSearchParams({ seatToken, outcome }).toString()}`}
          className={buttonClass({ variant: "primary", size: "large" })}
        >
          Record my part and continue
        </a>
      )}
      <p>
        {seatToken ? "If that does not work, message" : "To get your completion code, message"} the requester with your
        id, and ask them to mark your seat as completed. Then open the study’s link again: it leads to your code.
      </p>
      <p className="text-sm text-muted">
        For the requester: the finish link needs the task URL’s <code>seatToken</code> parameter, unchanged.
      </p>
    </>
  );
}
