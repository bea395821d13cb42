import { useId, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { Onboarding } from "@/lib/contract/onboarding.ts";
import { Button } from "../../_ui/button.tsx";
import { CONTROL_CLASS, TextField } from "../_shared/forms/fields.tsx";

type Question = Onboarding["questions"][number];

export const NEW_QUESTION: Question = { prompt: "", choices: ["", ""], answer: 0 };

const CHOICES = { min: 2, max: LIMITS.choices };

interface QuestionProps {
  number: number;
  value: Question;
  onChange: (question: Question) => void;
  onRemove: () => void;
}

export function QuestionFields({ number, value, onChange, onRemove }: QuestionProps): ReactNode {
  const group = useId();
  const { choices, answer } = value;
  const change = (changes: Partial<Question>): void => onChange({ ...value, ...changes });
  return (
    <fieldset className="min-w-0 space-y-3 rounded-lg border border-line p-3">
      <legend className="mb-0 px-1 text-sm font-semibold">Question {number}</legend>
      <TextField
        label="Prompt"
        required
        maxLength={500}
        value={value.prompt}
        onChange={(prompt) => change({ prompt })}
      />
      <p className="text-sm font-medium">Choices, with the right one marked</p>
      {choices.map((choice, index) => (
        <div key={index} className="flex items-center gap-2">
          <input
            type="radio"
            name={group}
            aria-label={`Choice ${index + 1} is right`}
            className="size-4 shrink-0 accent-accent"
            checked={index === answer}
            onChange={() => change({ answer: index })}
          />
          <input
            dir="auto"
            aria-label={`Choice ${index + 1}`}
            required
            maxLength={200}
            className={CONTROL_CLASS}
            value={choice}
            onChange={(event) => change({ choices: choices.with(index, event.target.value) })}
          />
          <Button
            variant="quiet"
            size="small"
            aria-label={`Remove choice ${index + 1}`}
            disabled={choices.length <= CHOICES.min || index === answer}
            onClick={() => change({ choices: choices.toSpliced(index, 1), answer: answer - Number(index < answer) })}
          >
            Remove
          </Button>
        </div>
      ))}
      <div className="flex flex-wrap justify-between gap-2">
        <Button
          size="small"
          disabled={choices.length >= CHOICES.max}
          onClick={() => change({ choices: [...choices, ""] })}
        >
          Add a choice
        </Button>
        <Button size="small" variant="danger" onClick={onRemove}>
          Remove question
        </Button>
      </div>
    </fieldset>
  );
}
