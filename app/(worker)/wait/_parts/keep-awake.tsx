import { useEffect, useState, type ReactNode } from "react";
import { formatDuration } from "../../../_ui/format.ts";
import { Callout } from "../../../_ui/tone.tsx";

/** A phone stops the page when its screen locks or another app comes forward. The first can mostly be prevented. */
export function KeepAwake({ graceMs }: { graceMs: number }): ReactNode {
  const [isPhone] = useState(() => matchMedia("(pointer: coarse)").matches);
  const [held, setHeld] = useState(false);

  useEffect(() => {
    if (!isPhone || !("wakeLock" in navigator)) return undefined;
    const running = new AbortController();
    const { signal } = running;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const lose = (): undefined => {
      lock = undefined;
      setHeld(false);
    };
    const hold = (): void => {
      lock ??= navigator.wakeLock.request("screen").then((sentinel) => {
        sentinel.addEventListener("release", lose, { signal });
        setHeld(true);
        return sentinel;
      }, lose);
    };
    hold();
    // The lock ends whenever the page is hidden, and some phones give it only after a tap.
    for (const name of ["visibilitychange", "click"]) document.addEventListener(name, hold, { signal });
    return () => {
      running.abort();
      void lock?.then((sentinel) => sentinel?.release());
    };
  }, [isPhone]);

  if (!isPhone) return null;
  const after = graceMs > 0 ? ` for more than ${formatDuration(graceMs)}` : "";
  return held ? (
    <Callout tone="neutral">This page keeps your screen on. Switching to another app{after} ends your wait.</Callout>
  ) : (
    <Callout tone="warn">
      <strong>Keep your screen on, and this page in front.</strong> A locked screen or another app{after} ends your
      wait.
    </Callout>
  );
}
