"use client";

import { type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { Checkbox } from "../forms/fields.tsx";
import { useAction } from "../server/api.ts";
import { type Need, remedyOf, useNeeds } from "./use-attention.ts";

const CHOICE = "retainer.notify";
const listeners = new Set<() => void>();

/** Storage throws where it is blocked. */
function isOn(): boolean {
  try {
    return "Notification" in window && Notification.permission === "granted" && localStorage.getItem(CHOICE) === "on";
  } catch {
    return false;
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function useIsOn(): boolean {
  return useSyncExternalStore(subscribe, isOn, () => false);
}

async function choose(on: boolean): Promise<string | null> {
  const isAllowed = !on || ("Notification" in window && (await Notification.requestPermission()) === "granted");
  if (!isAllowed)
    return "This browser does not allow notifications from here. Allow them in its settings for this site.";
  localStorage.setItem(CHOICE, on ? "on" : "off");
  for (const listener of listeners) listener();
  return null;
}

export function NotifySwitch(): ReactNode {
  const on = useIsOn();
  const { run, result: problem } = useAction(choose);
  return (
    <Checkbox
      label="Notify me when a task needs me"
      hint={problem ?? "While the console is open in this browser."}
      value={on}
      onChange={run}
    />
  );
}

function notify(need: Need, tag: string): void {
  try {
    new Notification(`${need.task.name} needs you`, { body: need.message, tag }).onclick = (): void => {
      window.focus();
      location.assign(remedyOf(need).href);
    };
  } catch {
    // Phones show notifications only from a service worker. The home page still lists the need.
  }
}

/** Draws nothing. Once the requester has asked for it, it notifies them of each need that is new. */
export function Notifications(): null {
  const needs = useNeeds(useIsOn());
  const known = useRef<Set<string> | null>(null);
  useEffect(() => {
    const before = known.current;
    const tagOf = ({ task, kind }: Need): string => `${kind} ${task.name}`;
    known.current = needs ? new Set(needs.map(tagOf)) : null;
    for (const need of needs?.filter((each) => before && !before.has(tagOf(each))) ?? []) {
      notify(need, tagOf(need));
    }
  }, [needs]);
  return null;
}
