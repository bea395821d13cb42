import { useApi } from "../_shared/server/api.ts";
import { useChecklist } from "../_shared/task/checklist.tsx";

/** What is amiss with the study. On Prolific's rules the checklist knows best, since it reads the study before a start. */
export function useStudyWarnings(task: string): string[] {
  const warnings = useApi("getRecruiter", { task }).data?.warnings ?? [];
  const checks = useChecklist(task);
  const aboutFigures = warnings.filter(({ kind }) => kind === "belowMinimum" || kind === "timeLimit");
  const shown = checks ? [...checks.filter(({ id }) => id === "platformRules"), ...aboutFigures] : warnings;
  return shown.map(({ message }) => message);
}
