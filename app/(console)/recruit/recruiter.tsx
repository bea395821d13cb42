import { useState, type ReactNode } from "react";
import { MAX_TARGET, type RecruiterView } from "@/lib/contract/recruiter.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { Badge, Callout, type Tone } from "../../_ui/tone.tsx";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { Form } from "../_shared/forms/form.tsx";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { EmptyState, Problem, WhenLoaded } from "../_shared/widgets/states.tsx";
import { Start } from "./start.tsx";

const STATUS = {
  off: ["neutral", "Off"],
  starting: ["info", "Starting"],
  stopping: ["info", "Stopping"],
  recruiting: ["good", "Recruiting"],
  atTarget: ["good", "Nobody is needed"],
  budget: ["warn", "Paused by the budget"],
  blocked: ["bad", "Held up"],
  pausedOnProlific: ["warn", "Paused on Prolific"],
} satisfies Record<string, [Tone, string]>;

interface Props {
  task: TaskView;
  recruiter: RecruiterView;
}

function statusOf({ state, activity, pausedOnProlific }: RecruiterView): keyof typeof STATUS {
  if (state === "off" || state === "stopping") return state;
  return pausedOnProlific ? "pausedOnProlific" : (activity ?? "starting");
}

function Status({ recruiter }: Pick<Props, "recruiter">): ReactNode {
  const [tone, label] = STATUS[statusOf(recruiter)];
  return (
    <span role="status">
      <Badge tone={tone}>{label}</Badge>
    </span>
  );
}

export function Recruiter({ task, warnings }: { task: TaskView; warnings: string[] }): ReactNode {
  const loaded = useApi("getRecruiter", { task: task.name }, { refreshMs: 2_000 });
  return (
    <Card title="Recruiter" actions={loaded.data && <Status recruiter={loaded.data} />}>
      <WhenLoaded value={loaded}>
        {(recruiter) => (
          <div className="space-y-4">
            {recruiter.problem && <Callout tone="warn">{recruiter.problem}</Callout>}
            {statusOf(recruiter) === "pausedOnProlific" && <Resume {...{ task, recruiter }} />}
            {warnings.map((message) => (
              <Callout key={message} tone="warn">
                {message}
              </Callout>
            ))}
            {recruiter.state === "off" ? <Off {...{ task, recruiter }} /> : <Running {...{ task, recruiter }} />}
          </div>
        )}
      </WhenLoaded>
    </Card>
  );
}

function Resume({ task, recruiter }: Props): ReactNode {
  return (
    <IfAllowed to="startRecruiter">
      <ConfirmButton
        label="Resume recruiting"
        variant="primary"
        title="Resume recruiting?"
        confirmLabel="Open the study"
        onConfirm={() => api.startRecruiter({ task: task.name, studyId: recruiter.studyId ?? undefined })}
      >
        <p>The study opens again as soon as workers are needed. If a colleague paused it, ask them first.</p>
      </ConfirmButton>
    </IfAllowed>
  );
}

function Off({ task, recruiter }: Props): ReactNode {
  if (task.platform?.kind !== "prolific") {
    return (
      <EmptyState title="The recruiter keeps a pool filled from Prolific">
        To use it, choose Prolific as the platform and save.
      </EmptyState>
    );
  }
  if (!recruiter.hasToken) {
    return (
      <EmptyState title="The recruiter needs a Prolific API token">
        Set PROLIFIC_API_TOKEN and restart the server. Without one, paste the entry link into a study of your own.
      </EmptyState>
    );
  }
  return (
    <IfAllowed to="startRecruiter" otherwise="Recruiting spends money on Prolific, so the admin starts it.">
      <StartOrNewWave key={task.platform.studyId} {...{ task, recruiter }} studyId={task.platform.studyId} />
    </IfAllowed>
  );
}

/** A task that has a study can go on with it, unless Prolific has closed it for good, or have a new one made. */
function StartOrNewWave({ task, recruiter, studyId }: Props & { studyId: string | undefined }): ReactNode {
  const [wantsNewWave, setWantsNewWave] = useState(false);
  const { target, needsNewWave } = recruiter;
  const isNewWave = studyId !== undefined && (wantsNewWave || needsNewWave);
  return (
    <>
      {isNewWave && (
        <div className="text-sm">
          <h3 className="font-semibold">A new wave</h3>
          <p className="text-muted">
            {needsNewWave && !recruiter.problem && "Prolific will not reopen the last study. "}
            Those who have entered keep their own codes and reward. Newcomers come through a new study.
          </p>
        </div>
      )}
      <Start task={task} target={target} studyId={isNewWave ? undefined : studyId} />
      {studyId !== undefined && !needsNewWave && (
        <div className="border-t border-line pt-3">
          <Button size="small" onClick={() => setWantsNewWave(!isNewWave)}>
            {isNewWave ? "Use the present study instead" : "Start a new wave, with a new study"}
          </Button>
        </div>
      )}
    </>
  );
}

function Running({ task, recruiter }: Props): ReactNode {
  const [typed, setTyped] = useState<{ over: number; target: number | null }>();
  const target = typed?.over === recruiter.target ? typed.target : recruiter.target;
  const change = useAction(() => api.setRecruiterTarget({ task: task.name, target }));
  const leftCents = Math.max(0, (task.budgetCents ?? 0) - task.spend.committedCents);
  const isOrder = task.purpose === "lobby" && task.standingRule !== null;
  return (
    <>
      {recruiter.activity === "budget" ? (
        <Callout tone="warn">{recruiter.why} Raise it in the settings.</Callout>
      ) : (
        recruiter.why !== recruiter.problem && <p className="text-sm">{recruiter.why}</p>
      )}
      <Stats>
        <Stat label="Waiting" value={isOrder ? recruiter.waiting : `${recruiter.waiting} of ${recruiter.target}`} />
        <Stat label="On their way" value={recruiter.onTheWay} />
        <Stat label="Places bought" value={recruiter.places} />
      </Stats>
      {task.budgetCents !== null && (
        <p className="text-sm text-muted">
          {formatMoney(leftCents, task.currency)} of the {formatMoney(task.budgetCents, task.currency)} budget is left.
        </p>
      )}
      {(!isOrder || recruiter.hasTarget) && (
        <IfAllowed to="setRecruiterTarget">
          <Form onSubmit={change.run}>
            <div className="flex items-end gap-2">
              <NumberField
                label={isOrder ? "Most in at once" : "Workers to keep waiting"}
                className="w-44"
                required={!isOrder}
                whole
                max={MAX_TARGET}
                value={target}
                onChange={(value) => setTyped({ over: recruiter.target, target: value })}
              />
              <Button type="submit">Change</Button>
            </div>
            <Problem error={change.error} />
          </Form>
        </IfAllowed>
      )}
      <ConfirmButton
        label="Stop recruiting"
        variant="danger"
        disabled={recruiter.state === "stopping"}
        title="Stop recruiting?"
        confirmLabel="Stop the study"
        onConfirm={() => api.stopRecruiter({ task: task.name })}
      >
        <p>The study takes nobody new. Those who are waiting stay, and are paid until you fire or dismiss them.</p>
      </ConfirmButton>
    </>
  );
}
