import { leastScreenOutCents } from "../../contract/minimum-pay.ts";
import { studyIdOf, type PlatformSetting } from "../../contract/platform.ts";
import type { Task, Wave } from "./records.ts";

export function newWave(number: number, platform: PlatformSetting | null): Wave {
  return { number, platform, study: null, entered: false, rewards: 0, places: null };
}

export function withNewWave(waves: readonly Wave[], platform: PlatformSetting | null): Wave[] {
  return [...waves, newWave(Math.max(0, ...waves.map(({ number }) => number)) + 1, platform)];
}

export function presentWave({ id, waves }: Pick<Task, "id" | "waves">): Wave {
  const wave = waves.at(-1);
  if (!wave) throw new Error(`Task ${id} has no wave`);
  return wave;
}

/** An imported past has no wave of its own, and no platform. */
export function waveOf({ waves }: Pick<Task, "waves">, { wave }: { readonly wave: number }): Wave {
  return waves.find(({ number }) => number === wave) ?? newWave(wave, null);
}

export function waveOfStudy({ waves }: Pick<Task, "waves">, studyId: string): Wave | undefined {
  return waves.find(({ platform }) => studyIdOf(platform) === studyId);
}

/** What the wave pays someone whom the task turns away, or null if it has no paid screen-out. */
export function screenOutCentsOf({ settings }: Pick<Task, "settings">, { platform, study }: Wave): number | null {
  if (platform?.kind !== "prolific" || platform.screenOutCode === undefined) return null;
  return study?.screenOutCents ?? platform.screenOutCents ?? leastScreenOutCents(settings.currency);
}
