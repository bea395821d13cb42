import { useRef, useState, type ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { TOOLS, type Tool } from "@/lib/contract/tools.ts";
import { buttonClass } from "../../../_ui/button.tsx";
import { SelectField } from "../forms/fields.tsx";
import { api, useAction } from "../server/api.ts";
import { useMay } from "../server/rights.tsx";
import { CopyButton } from "../widgets/copy-button.tsx";
import { Problem } from "../widgets/states.tsx";
import { recipesFor, type Step } from "./recipes.ts";
import { ToolAddress } from "./tool-address.tsx";

/** The steps for the requester's tool, with this server's address in them. */
export function TaskTool({ task }: { task: TaskView }): ReactNode {
  const [picked, setPicked] = useState<Tool | "">();
  const tool = picked ?? task.tool ?? "";
  const may = useMay();
  const latest = useRef(tool);
  const remember = useAction(async () => {
    // Arrow keys choose faster than the server answers.
    for (let saved; saved !== latest.current;) {
      saved = latest.current;
      await api.updateTask({ task: task.name, tool: saved || null });
    }
  });
  const recipes = recipesFor(new URL(task.workerUrl).origin);
  return (
    <div className="space-y-4">
      <SelectField
        label="Your task is made with"
        className="max-w-xs"
        options={[["", "Choose a tool"], ...TOOLS.map((each) => [each, recipes[each].name] as const)]}
        value={tool}
        onChange={(chosen) => {
          setPicked(chosen);
          latest.current = chosen;
          if (may("updateTask", { task: task.name, body: { tool: chosen } }) !== false) remember.run();
        }}
      />
      <Problem error={remember.error} />
      {tool && (
        <>
          <Steps steps={recipes[tool].steps} />
          {task.maxPayoffCents === null && (
            <p className="text-sm text-muted">To pay by results, give the largest payoff in Settings.</p>
          )}
          <ToolAddress key={tool} task={task} recipe={recipes[tool]} />
        </>
      )}
    </div>
  );
}

function Steps({ steps }: { steps: Step[] }): ReactNode {
  return (
    <ol aria-label="Steps" className="list-decimal space-y-4 pl-5 text-sm marker:text-muted">
      {steps.map(({ text, code, download }, index) => (
        <li key={text}>
          <p className="wrap-anywhere">{text}</p>
          {download && (
            <a href={new URL(download).pathname} download className={`mt-1.5 ${buttonClass({ size: "small" })}`}>
              Download {download.split("/").at(-1)}
            </a>
          )}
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
  );
}
