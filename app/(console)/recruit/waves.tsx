import { useId, useState, type ReactNode } from "react";
import {
  likelyChange,
  studyIdOf,
  wayBackOf,
  type PlatformChange,
  type PlatformSetting,
  type WaveView,
} from "@/lib/contract/platform.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../_ui/format.ts";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { PLATFORMS } from "../_shared/forms/choices.ts";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";

const CHOICES = [
  [
    "correction",
    "A correction",
    "It is the same study, and something was wrong. Those who have entered get the new codes and links too.",
  ],
  [
    "newWave",
    "A new wave",
    "It is another study. Those who have entered keep their own codes and reward, and newcomers get the new ones.",
  ],
] as const;

interface ChangeProps {
  task: TaskView;
  platform: PlatformSetting;
  onSave: (change?: PlatformChange) => Promise<void>;
  onClose: () => void;
}

function codesOf(platform: PlatformSetting | null): string[] {
  if (platform?.kind !== "prolific") return [];
  const { completionCode, unusedCode, returnCode, noConsentCode, screenOutCode } = platform;
  return [completionCode, unusedCode, returnCode, noConsentCode, screenOutCode].filter((code) => code !== undefined);
}

/** On Connect and SONA, a new project and a mended typing slip look alike. */
function isNewAddress(before: PlatformSetting | null, after: PlatformSetting): boolean {
  const isProject = before?.kind === after.kind && (after.kind === "connect" || after.kind === "sona");
  return isProject && wayBackOf(before) !== undefined && wayBackOf(before) !== wayBackOf(after);
}

/** Asks what a change of platform means for those who have already entered. */
export function ChangeDialog({ task, platform, onSave, onClose }: ChangeProps): ReactNode {
  const suggested = isNewAddress(task.platform, platform) ? undefined : likelyChange(task.platform, platform);
  const [change, setChange] = useState(suggested);
  const name = useId();
  const studyId = studyIdOf(platform);
  const named = task.waves.find((wave) => studyId !== undefined && studyIdOf(wave.platform) === studyId);
  const keptCodes = codesOf(platform).filter((code) => codesOf(task.platform).includes(code));

  if (named && named.number !== task.wave) {
    return (
      <ConfirmDialog
        title={`Go back to wave ${named.number}?`}
        confirmLabel="Save"
        onConfirm={() => onSave()}
        onClose={onClose}
      >
        <p>
          This is the study of wave {named.number}. Newcomers enter that wave again, with its own codes. You can correct
          those afterwards.
        </p>
      </ConfirmDialog>
    );
  }
  return (
    <ConfirmDialog
      title="A correction, or a new wave?"
      confirmLabel="Save"
      onConfirm={() => onSave(change)}
      onClose={onClose}
    >
      <fieldset className="space-y-3">
        <legend className="mb-3">People have already entered this task. What is this change?</legend>
        {CHOICES.map(([value, label, meaning]) => {
          const isImpossible = value === "newWave" && named !== undefined;
          return (
            <label key={value} className="flex items-start gap-2.5">
              <input
                type="radio"
                name={name}
                required
                className="mt-0.5 size-4 shrink-0 accent-accent"
                checked={change === value}
                disabled={isImpossible}
                onChange={() => setChange(value)}
              />
              <span>
                <span className="font-medium">{label}</span> {value === suggested && <Badge>Suggested</Badge>}
                <span className="block text-muted">
                  {meaning} {isImpossible && "For that, go back and enter the other study’s id."}
                </span>
              </span>
            </label>
          );
        })}
      </fieldset>
      {change === "newWave" && keptCodes.length > 0 && (
        <Callout tone="warn">
          The form still has codes of the old study: {keptCodes.join(", ")}. Make sure that the new one has them too.
        </Callout>
      )}
    </ConfirmDialog>
  );
}

function describeWave({ platform, rewardCents }: WaveView, currency: string): string {
  const studyId = studyIdOf(platform);
  return [
    PLATFORMS.find(([kind]) => kind === (platform?.kind ?? "link"))?.[1],
    studyId && `study ${studyId}`,
    platform?.kind === "prolific" && platform.completionCode && `code ${platform.completionCode}`,
    rewardCents !== null && `reward ${formatMoney(rewardCents, currency)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function EarlierWaves({ task }: { task: TaskView }): ReactNode {
  const earlier = task.waves.filter(({ number }) => number !== task.wave);
  if (earlier.length === 0) return null;
  return (
    <div className="mt-4 border-t border-line pt-3 text-sm">
      <h3 className="font-semibold">Earlier waves</h3>
      <ul aria-label="Earlier waves" className="wrap-anywhere text-muted">
        {earlier.map((wave) => (
          <li key={wave.number}>
            Wave {wave.number}: {describeWave(wave, task.currency)}
          </li>
        ))}
      </ul>
    </div>
  );
}
