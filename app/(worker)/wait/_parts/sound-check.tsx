import { useState, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { Callout } from "../../../_ui/tone.tsx";
import { chimeTimes } from "../_stay/attention.ts";

const COUNTS = [1, 2, 3, 4];

/** Counting the chimes shows that they were heard, where a checkbox would only be ticked. */
export function SoundCheck({ disabled, onDone }: { disabled: boolean; onDone: (heard: boolean) => void }): ReactNode {
  const [played, setPlayed] = useState<number | "playing" | "wrong" | null>(null);

  async function play(): Promise<void> {
    const count = 1 + Math.floor(Math.random() * COUNTS.length);
    setPlayed("playing");
    await chimeTimes(count);
    setPlayed(count);
  }

  return (
    <div className="grid gap-4">
      <p>A chime tells you when your task is ready. Turn up your volume, play the chimes, and count them.</p>
      {played === "wrong" && (
        <Callout tone="bad">That was not the number. Check your volume, and play them again.</Callout>
      )}
      {typeof played === "number" && (
        <fieldset className="flex flex-wrap gap-2">
          <legend className="mb-2 font-medium">How many chimes did you hear?</legend>
          {COUNTS.map((count) => (
            <Button
              key={count}
              disabled={disabled}
              onClick={() => (count === played ? onDone(true) : setPlayed("wrong"))}
            >
              {count}
            </Button>
          ))}
        </fieldset>
      )}
      <div className="flex flex-wrap gap-2">
        <Button
          variant={typeof played === "number" ? "secondary" : "primary"}
          aria-disabled={played === "playing"}
          onClick={() => played !== "playing" && void play()}
        >
          {played === "playing" ? "Playing…" : "Play the chimes"}
        </Button>
        {played !== null && played !== "playing" && (
          <Button disabled={disabled} onClick={() => onDone(false)}>
            I cannot hear them, and will stop here
          </Button>
        )}
      </div>
    </div>
  );
}
