import type { ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { EntryQuestion } from "@/lib/contract/onboarding.ts";
import { bind } from "../_shared/forms/binding.ts";
import { Checkbox, TextField } from "../_shared/forms/fields.tsx";
import { ItemList } from "../_shared/forms/item-list.tsx";

type Choice = EntryQuestion["choices"][number];

const BLANK: EntryQuestion = { name: "", prompt: "", choices: [{ text: "" }, { text: "" }] };

interface Props {
  value: EntryQuestion[] | undefined;
  onChange: (questions: EntryQuestion[] | undefined) => void;
}

export function EntryQuestions(props: Props): ReactNode {
  return (
    <ItemList
      noun="entry question"
      hint="It has no right answer. A choice can give a tag, for a role, or screen the worker out."
      most={LIMITS.questions}
      blank={BLANK}
      {...props}
    >
      {(question, onChange) => {
        const { field } = bind(question, onChange);
        return (
          <>
            <TextField label="Question" className="sm:col-span-2" required maxLength={500} {...field("prompt")} />
            <TextField label="Name in the data" required maxLength={LIMITS.tagLength} {...field("name")} />
            <div className="col-span-full">
              <ItemList
                noun="choice"
                value={question.choices}
                onChange={(choices = []) => onChange({ ...question, choices })}
                least={2}
                most={LIMITS.choices}
                blank={{ text: "" }}
              >
                {choiceFields}
              </ItemList>
            </div>
          </>
        );
      }}
    </ItemList>
  );
}

function choiceFields(choice: Choice, onChange: (choice: Choice) => void): ReactNode {
  return (
    <>
      <TextField label="Text" required maxLength={200} {...bind(choice, onChange).field("text")} />
      <TextField
        label="Gives the tag"
        maxLength={LIMITS.tagLength}
        value={choice.tag ?? ""}
        onChange={(tag) => onChange({ ...choice, tag: tag || undefined })}
      />
      <Checkbox
        label="Screens out"
        className="sm:mt-8"
        value={choice.screenOut === true}
        onChange={(on) => onChange({ ...choice, screenOut: on || undefined })}
      />
    </>
  );
}
