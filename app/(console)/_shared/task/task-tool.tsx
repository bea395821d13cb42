import { useState, type ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { CopyButton } from "../widgets/copy-button.tsx";
import { SelectField } from "../forms/fields.tsx";
import { recipesFor, type Step } from "./recipes.ts";

/** The URL and the snippets for the requester's tool, with this server's address in them. */
export function TaskTool({ task }: { task: TaskView }): ReactNode {
  const [chosen, setChosen] = useState("");
  const recipes = recipesFor(new URL(task.workerUrl).origin);
  const recipe = recipes.find(({ name }) => name === chosen);
  const steps: Step[] = recipe
    ? [...recipe.steps, { text: "Send workers to a URL like this, and track each seat.", code: recipe.url }]
    : [];
  return (
    <div className="space-y-4">
      <SelectField
        label="Your task is made with"
        className="max-w-xs"
        options={[["", "Choose a tool"], ...recipes.map(({ name }) => [name, name] as const)]}
        value={chosen}
        onChange={setChosen}
      />
      <ol aria-label="Steps" className="list-decimal space-y-4 pl-5 text-sm marker:text-muted empty:hidden">
        {steps.map(({ text, code }, index) => (
          <li key={text}>
            <p className="wrap-anywhere">{text}</p>
            {code && (
              <div className="mt-1.5 flex items-start gap-2 max-sm:flex-col">
                <pre className="w-full min-w-0 flex-1 rounded-lg bg-sunken px-3 py-2 text-xs wrap-anywhere whitespace-pre-wrap">
                  {code}
                </pre>
                <CopyButton
                  size="small"
                  label="Copy"
                  aria-label={`Copy the code of step ${index + 1}`}
                  text={() => code}
                />
              </div>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}
