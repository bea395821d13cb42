"use client";

import Link from "next/link";
import { useEffect, useLayoutEffect, useState, type ReactNode } from "react";
import { taskSettings, type TaskSettings } from "@/lib/contract/settings.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { plural } from "../../_ui/format.ts";
import { bind } from "../_shared/forms/binding.ts";
import { Form, WhileUnchanged } from "../_shared/forms/form.tsx";
import { firstPath, TaskPage } from "../_shared/layout/task-page.tsx";
import { api, refresh, useAction } from "../_shared/server/api.ts";
import { COSTLY_SETTINGS, IfAllowed } from "../_shared/server/rights.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { Life } from "./life.tsx";
import { BudgetGroup, PayGroup } from "./money-groups.tsx";
import { OnboardingGroup } from "./onboarding.tsx";
import { AlertGroup, EntryGroup, InstructionsGroup, RuleGroup, WaitingGroup } from "./pool-groups.tsx";

type Changes = Partial<TaskSettings>;

const NAMES = taskSettings.keyof().options;

/** By task. A look at another page of the console must not cost what was typed here. */
const unsavedChanges = new Map<string, Changes>();

function differences(before: Changes, after: Changes): Changes {
  const changed = NAMES.filter((name) => name in after && JSON.stringify(after[name]) !== JSON.stringify(before[name]));
  return Object.fromEntries(changed.map((name) => [name, after[name]]));
}

export function Settings(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <>
          <IfAllowed
            to="updateTask"
            {...COSTLY_SETTINGS}
            otherwise="Your key has a daily cap, so the admin changes the settings."
          >
            <SettingsForm task={task} />
          </IfAllowed>
          <Life task={task} />
        </>
      )}
    </TaskPage>
  );
}

/** Holds and sends only what was changed here, so that it undoes nobody else's change. */
function SettingsForm({ task }: { task: TaskView }): ReactNode {
  const [changes, setChanges] = useState<Changes>(() => unsavedChanges.get(task.name) ?? {});
  const [discards, setDiscards] = useState(0);
  const settings = bind<TaskSettings>({ ...task, ...changes }, (next) => setChanges(differences(task, next)));
  const unsaved = Object.keys(changes).length;
  const save = useAction(async () => {
    const saved = await api.updateTask({ task: task.name, ...changes });
    await refresh();
    setChanges((latest) => differences(changes, latest));
    return saved;
  });

  useEffect(() => {
    unsavedChanges.set(task.name, changes);
  }, [task.name, changes]);
  // In step with what the page says: one who reads "Saved." and leaves at once must not be stopped.
  useLayoutEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    if (unsaved > 0) addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsaved]);

  function discard(): void {
    setChanges({});
    // New fields, so that text which never became a value goes too.
    setDiscards(discards + 1);
    save.reset();
  }

  return (
    <Form key={discards} className="space-y-4 **:scroll-mb-32" onSubmit={save.run}>
      {task.purpose === "lobby" && <RuleGroup {...settings} />}
      <InstructionsGroup {...settings} />
      <PayGroup {...settings} />
      <BudgetGroup {...settings} />
      <OnboardingGroup {...settings.field("onboarding")} />
      <WaitingGroup {...settings} />
      <AlertGroup {...settings} />
      <EntryGroup {...settings} />
      {task.purpose !== "lobby" && <RuleGroup {...settings} />}
      <div className="sticky bottom-0 space-y-3 rounded-t-xl border border-line bg-surface px-4 py-3 shadow-lg sm:px-5">
        <Problem error={save.error} />
        <div className="flex items-center gap-2">
          <p role="status" className="mr-auto text-sm text-muted">
            {unsaved > 0 ? (
              plural(unsaved, "unsaved change")
            ) : (
              <WhileUnchanged>{save.result ? "Saved." : "No changes"}</WhileUnchanged>
            )}
          </p>
          {unsaved === 0 && save.result && task.purpose === "lobby" && (
            <Link href={firstPath(task)} prefetch={false} className={buttonClass()}>
              Back to the lobby
            </Link>
          )}
          {unsaved > 0 && <Button onClick={discard}>Discard</Button>}
          <Button type="submit" variant="primary" aria-disabled={save.pending}>
            Save
          </Button>
        </div>
      </div>
    </Form>
  );
}
