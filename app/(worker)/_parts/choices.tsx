import type { ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";

interface ChoicesProps {
  name: string;
  prompt: string;
  choices: readonly string[];
}

/** A question that must be answered. Its value in the form is the index of the choice. */
export function Choices({ name, prompt, choices }: ChoicesProps): ReactNode {
  return (
    <fieldset dir={directionOf(prompt)} className="grid min-w-0 gap-2">
      <legend className="mb-2 font-medium">{prompt}</legend>
      {choices.map((choice, index) => (
        <label
          key={index}
          className="flex cursor-pointer items-center gap-3 rounded-lg border border-line px-3 py-2 hover:bg-sunken has-checked:border-accent"
        >
          <input type="radio" name={name} value={index} required className="size-4 shrink-0 accent-accent" />
          <bdi dir={directionOf(choice)}>{choice}</bdi>
        </label>
      ))}
    </fieldset>
  );
}
