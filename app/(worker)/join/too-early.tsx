import { useEffect, type ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";
import type { Notice } from "@/lib/contract/pages.ts";
import { Button } from "../../_ui/button.tsx";
import { Callout } from "../../_ui/tone.tsx";
import { Intro } from "../_parts/intro.tsx";
import { inOwnZone } from "../_parts/time.tsx";

type Early = Extract<Notice, { kind: "tooEarly" }>;

const LONGEST_TIMER_MS = 86_400_000;

/** The event begins when they should come, and its reminder rings then. Few need the library, so it loads on the click. */
async function saveCalendarFile({ task, startAt, opensAt }: Early): Promise<void> {
  const { default: calendarOf, ICalAlarmType } = await import("ical-generator");
  const calendar = calendarOf({ prodId: { company: "Retainer", product: "Retainer" } });
  calendar.createEvent({
    start: new Date(opensAt),
    end: new Date(startAt),
    summary: task,
    description: `It starts at ${inOwnZone(startAt)}. Open this link now: ${location.href}`,
    url: location.href,
    alarms: [{ type: ICalAlarmType.display, trigger: 60 }],
  });
  const file = new Blob([calendar.toString()], { type: "text/calendar" });
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: "study.ics" }).click();
}

/** For one who has come before they could be paid to wait. */
export function TooEarly({ title, notice }: { title: string; notice: Early }): ReactNode {
  const { task, startAt, opensAt, opensInMs, advice } = notice;
  useEffect(() => {
    if (opensInMs === null) return undefined;
    const timer = setTimeout(() => location.reload(), Math.min(opensInMs + 1_000, LONGEST_TIMER_MS));
    return () => clearTimeout(timer);
  }, [opensInMs]);
  return (
    <>
      <Intro title={title}>
        <bdi dir={directionOf(task)}>{task}</bdi> starts at <strong>{inOwnZone(startAt)}</strong>. You are not paid
        until you come back.
      </Intro>
      <p>
        {opensInMs === null
          ? "Your platform’s time limit would run out before then."
          : `Open this link again at ${inOwnZone(opensAt)}. If you leave this page open, it does that by itself.`}
      </p>
      {advice && <Callout tone="warn">{advice}</Callout>}
      {opensInMs !== null && (
        <Button variant="primary" className="self-start" onClick={() => void saveCalendarFile(notice)}>
          Add to my calendar
        </Button>
      )}
    </>
  );
}
