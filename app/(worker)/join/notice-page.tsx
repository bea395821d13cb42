"use client";

import { useEffect, useSyncExternalStore, type ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";
import { NOTICE_ID, type Notice } from "@/lib/contract/pages.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { BadLink } from "../_parts/bad-link.tsx";
import { Intro } from "../_parts/intro.tsx";
import { neverChanges } from "../_parts/last-task.ts";
import { Prose } from "../_parts/prose.tsx";
import { Terms } from "../_parts/terms.tsx";
import { LostSeat } from "./lost-seat.tsx";
import { refusalLook } from "./refusals.ts";
import { TooEarly } from "./too-early.tsx";

/** A link that starts a stay is redirected by the server. This page shows what came of any other. */
export function NoticePage(): ReactNode {
  const json = useSyncExternalStore(
    neverChanges,
    () => document.getElementById(NOTICE_ID)?.textContent ?? "",
    () => null,
  );
  if (json === null) return null;
  return json === "" ? <BadLink /> : <Shown notice={JSON.parse(json) as Notice} />;
}

function titleOf(notice: Notice): string {
  if (notice.kind === "lostSeat") return "One more step";
  if (notice.kind === "tooEarly") return "You are early";
  if (notice.kind === "ownLink") return "This is your workers’ link";
  return notice.kind === "preview" ? "This is a preview" : refusalLook(notice.code).title;
}

function Shown({ notice }: { notice: Notice }): ReactNode {
  const title = titleOf(notice);
  useEffect(() => {
    document.title = `${title} · Retainer`;
  }, [title]);
  if (notice.kind === "lostSeat") return <LostSeat title={title} outcome={notice.outcome} />;
  if (notice.kind === "tooEarly") return <TooEarly title={title} notice={notice} />;
  if (notice.kind === "ownLink") {
    return (
      <>
        <Intro title={title}>
          You are signed in to the console. A preview shows you what workers see, costs nothing, and is in none of your
          data.
        </Intro>
        <div className="flex flex-wrap gap-2">
          <a href={notice.previewUrl} className={buttonClass({ variant: "primary" })}>
            Preview as a worker
          </a>
          {notice.entryUrl && (
            <a href={notice.entryUrl} className={buttonClass()}>
              Enter as a real, paid worker
            </a>
          )}
        </div>
      </>
    );
  }
  if (notice.kind === "refusal") {
    return (
      <>
        <Intro title={title}>{notice.message}</Intro>
        {refusalLook(notice.code).mayPass && (
          // An empty address is this page's own: the link that was refused.
          <a href="" className={`${buttonClass({ variant: "primary" })} self-start`}>
            Try again
          </a>
        )}
      </>
    );
  }
  return (
    <>
      <Intro title={title}>
        You are not waiting or earning yet. Accept the task on your platform to start. You then keep a page open until
        you are called.
      </Intro>
      <Terms lines={notice.terms} />
      <Card
        title={
          <>
            Instructions for <bdi dir={directionOf(notice.task)}>{notice.task}</bdi>
          </>
        }
      >
        {notice.instructionsHtml ? (
          <Prose html={notice.instructionsHtml} />
        ) : (
          <p className="text-muted">There is nothing to read beforehand.</p>
        )}
      </Card>
    </>
  );
}
