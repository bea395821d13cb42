import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { Onboarding } from "@/lib/contract/onboarding.ts";
import { Button } from "../../_ui/button.tsx";
import { bind } from "../_shared/forms/binding.ts";
import { Checkbox, TextArea } from "../_shared/forms/fields.tsx";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { EntryQuestions } from "./entry-questions.tsx";
import { Group } from "./group.tsx";
import { NEW_QUESTION, QuestionFields } from "./question.tsx";

export function OnboardingGroup({
  value,
  onChange,
}: {
  value: Onboarding | null;
  onChange: (value: Onboarding | null) => void;
}): ReactNode {
  // A slip of the checkbox must not cost a whole tutorial.
  const [kept, setKept] = useState<Onboarding>({ questions: [], maxTries: 3 });
  return (
    <Group
      id="first-steps"
      title="First steps"
      about="Each worker goes through this once. They cannot be fired until they have."
    >
      <div className="col-span-full space-y-4">
        <Checkbox
          label="Start with consent, questions or a tutorial"
          value={value !== null}
          onChange={(on) => {
            if (value) setKept(value);
            onChange(on ? kept : null);
          }}
        />
        {value && <OnboardingFields value={value} onChange={onChange} />}
      </div>
    </Group>
  );
}

function OnboardingFields({
  value,
  onChange,
}: {
  value: Onboarding;
  onChange: (value: Onboarding) => void;
}): ReactNode {
  const { field } = bind(value, onChange);
  const { value: questions, onChange: setQuestions } = field("questions");
  const markdown = (name: "consent" | "tutorial"): { value: string; onChange: (text: string) => void } => ({
    value: value[name] ?? "",
    onChange: (text) => onChange({ ...value, [name]: text || undefined }),
  });
  return (
    <>
      <TextArea
        label="Consent form"
        hint="Markdown. A worker who declines is dismissed. Leave it empty for none."
        maxLength={LIMITS.markdownLength}
        {...markdown("consent")}
      />
      <EntryQuestions
        value={value.entryQuestions}
        onChange={(entryQuestions) => onChange({ ...value, entryQuestions })}
      />
      <Checkbox
        label="Check that they hear the chime"
        hint="They count some chimes. This keeps out those who have no sound or cannot hear."
        value={value.soundCheck === true}
        onChange={(on) => onChange({ ...value, soundCheck: on || undefined })}
      />
      <TextArea
        label="Tutorial"
        hint="Markdown. Leave it empty for none."
        maxLength={LIMITS.markdownLength}
        {...markdown("tutorial")}
      />
      {questions.map((question, index) => (
        <QuestionFields
          key={index}
          number={index + 1}
          value={question}
          onChange={(changed) => setQuestions(questions.with(index, changed))}
          onRemove={() => setQuestions(questions.toSpliced(index, 1))}
        />
      ))}
      <Button
        disabled={questions.length >= LIMITS.questions}
        onClick={() => setQuestions([...questions, NEW_QUESTION])}
      >
        Add a quiz question
      </Button>
      {questions.length > 0 && (
        <NumberField
          label="Tries at the quiz"
          hint="Then the worker is dismissed with their pay."
          className="max-w-xs"
          whole
          required
          min={1}
          max={100}
          {...field("maxTries")}
        />
      )}
    </>
  );
}
