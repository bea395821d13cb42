"use client";

import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { BadLink } from "../../_parts/bad-link.tsx";
import { endingOf } from "../../_parts/endings.ts";
import { Recovering } from "../../_parts/guards.tsx";
import { Intro, takeFocus } from "../../_parts/intro.tsx";
import { rememberTask } from "../../_parts/last-task.ts";
import { Receipt } from "../../_parts/receipt.tsx";
import { useToken } from "../../_parts/use-token.ts";
import { nudge, setCalmTitle } from "../_stay/attention.ts";
import { Stay } from "../_stay/stay.ts";
import type { View } from "../_stay/view.ts";
import { QuestionPage } from "./question.tsx";
import { Room } from "./room.tsx";

export function WaitPage(): ReactNode {
  const token = useToken();
  if (token === null) return <Connecting />;
  return token === "" ? <BadLink /> : <StayPage key={token} token={token} />;
}

function StayPage({ token }: { token: string }): ReactNode {
  const [stay] = useState(() => new Stay(token));
  const view = useSyncExternalStore(stay.subscribe, () => stay.view);
  // A browser that could not show an alert must not be paid to wait for one.
  useEffect(() => ("retainerTooOld" in window ? undefined : stay.start()), [stay]);
  useNews(view);
  return (
    <Recovering>
      <Screen stay={stay} view={view} />
    </Recovering>
  );
}

function Screen({ stay, view }: { stay: Stay; view: View }): ReactNode {
  const { link, state, forwarding } = view;

  if (state?.receipt?.question) {
    const isOver = state.receipt.seatState !== "working";
    return (
      <QuestionPage question={state.receipt.question} task={state.task} isOver={isOver} onDone={stay.afterAnswer} />
    );
  }
  if (state?.receipt?.taskUrl && forwarding) {
    return (
      <Intro title="Opening your task…">
        If nothing happens,{" "}
        <a href={state.receipt.taskUrl} className="link">
          go to the task
        </a>
        .
      </Intro>
    );
  }
  if (state?.receipt) return <Receipt state={state} receipt={state.receipt} />;
  if (link === "refused") return <BadLink />;
  if (link === "replaced") {
    return (
      <>
        <Intro title="You are waiting in another tab" ref={takeFocus}>
          Another tab or browser has taken over, with your place and your pay. Alerts go there, so you can close this
          one.
        </Intro>
        <Button className="self-start" onClick={() => stay.connect()}>
          Wait here instead
        </Button>
      </>
    );
  }
  return state ? <Room stay={stay} view={view} state={state} /> : <Connecting failing={link === "reconnecting"} />;
}

function Connecting({ failing = false }: { failing?: boolean }): ReactNode {
  return (
    <div role="status">
      <Intro title={failing ? "Reconnecting…" : "Connecting…"}>
        {failing
          ? "The server cannot be reached just now. Check your connection and keep this page open: it keeps trying."
          : "Your wait is paid from the moment this page connects."}
      </Intro>
    </div>
  );
}

function tabTitle({ link, state }: View): string {
  if (state?.receipt?.question) return "A question for you";
  if (state?.receipt?.atTask) return "Your task is still open";
  if (state?.receipt) return "Your wait has ended";
  if (link === "refused") return "This link does not work";
  if (link === "replaced") return "Waiting in another tab";
  if (link === "reconnecting") return "Reconnecting…";
  return state?.phase === "break" ? "On a break" : "Waiting";
}

/** Keeps a worker in another tab informed, above all that pay has stopped. */
function useNews(view: View): void {
  const title = tabTitle(view);
  const { task, receipt } = view.state ?? {};
  const [name, announcement] = [task?.title ? null : task?.name, task?.announcement];
  const why = view.state && receipt && receipt.reason !== "sent" && endingOf(receipt, view.state)[1];

  useEffect(() => setCalmTitle(`${title} · Retainer`), [title]);
  useEffect(() => {
    if (name !== undefined) rememberTask(name);
  }, [name]);
  useEffect(() => {
    if (announcement) nudge("Message from the requester", announcement);
  }, [announcement]);
  useEffect(() => {
    if (why) nudge("Your wait has ended", why);
  }, [why]);
}
