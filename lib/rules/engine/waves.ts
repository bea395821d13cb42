import { Refusal } from "../../contract/errors.ts";
import {
  likelyChange,
  studyIdOf,
  wayBackOf,
  type PlatformChange,
  type PlatformSetting,
} from "../../contract/platform.ts";
import { Draft } from "../model/draft.ts";
import type { Wave } from "../model/records.ts";
import { presentWave, waveOfStudy, withNewWave } from "../model/waves.ts";

/** Follows a change of the task's platform: it corrects the present wave, begins a new one or goes back to an earlier. */
export function changeWave(draft: Draft, platform: PlatformSetting | null, change: PlatformChange | undefined): void {
  const { task } = draft;
  const present = presentWave(task);
  const studyId = studyIdOf(platform);
  const named = studyId === undefined ? undefined : waveOfStudy(task, studyId);
  if (named && change === (named === present ? "newWave" : "correction")) {
    throw new Refusal("conflict", `platform.studyId: is the study of wave ${named.number}. Each wave has its own.`);
  }
  // Its people came through another study, though the wave named none.
  const isNotTheirs = studyId !== undefined && present.entered && studyId !== (present.study?.id ?? studyId);
  const meant = change ?? (isNotTheirs ? "newWave" : likelyChange(present.platform, platform));
  if (named ? named === present : meant === "correction") {
    // A study's codes stay good, so leaving them out is not taken for a wish to strand its people.
    const keepsCodes = named && change === undefined && wayBackOf(platform) === undefined;
    correct(draft, present, keepsCodes ? Object.assign({}, present.platform, platform) : platform);
    return;
  }
  const kept = task.waves.filter((wave) => wave !== named && (wave.entered || wave.places !== null));
  if (!named) {
    draft.updateTask({ waves: withNewWave(kept, platform) });
    return;
  }
  // The codes that come with the id are most likely still those of the wave that is being left.
  const own = wayBackOf(named.platform) === undefined ? platform : named.platform;
  draft.updateTask({ waves: [...kept, { ...named, platform: own }], settings: { ...task.settings, platform: own } });
}

function correct(draft: Draft, wave: Wave, platform: PlatformSetting | null): void {
  const oldId = studyIdOf(wave.platform);
  const isSameStudy = platform?.kind === wave.platform?.kind && (oldId === undefined || oldId === studyIdOf(platform));
  if (!isSameStudy && wave.places !== null) {
    throw new Refusal("conflict", "platform: the recruiter has used this wave's study, so another is a new wave.");
  }
  draft.updateWave(wave.number, { platform, study: isSameStudy ? wave.study : null });
}
