import type { NewStudy } from "../../contract/recruiter.ts";
import type { Task } from "../../rules/model/records.ts";
import { presentWave, screenOutCentsOf } from "../../rules/model/waves.ts";
import { leadMsOf } from "../../rules/people/start-time.ts";
import { newCodes, settingOf } from "./codes.ts";
import { limitMinutesFor } from "./time-limit.ts";

/** What a study shows of its task. */
export interface Offer {
  readonly entryUrl: string;
  /** The plain lines that workers also read before they begin. */
  readonly terms: readonly string[];
}

function element(tag: string, text: string): string {
  return `<${tag}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")}</${tag}>`;
}

/** Prolific reads a description as HTML and has no `<br>`, so each line of the requester's text is a paragraph. */
function descriptionOf(text: string, terms: readonly string[]): string {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  const paragraphs = lines.filter(Boolean).map((line) => element("p", line));
  const items = terms.map((line) => element("li", line));
  return [...paragraphs, element("h2", "How you are paid"), "<ul>", ...items, "</ul>"].join("");
}

/** What Prolific needs to create the study. It has one place until the budget holds more. */
export function draftOf(task: Task, study: NewStudy, { entryUrl, terms }: Offer): object {
  const { maxWaitSeconds, basePayCents } = task.settings;
  const earlySeconds = task.settings.standingRule?.startAt ? leadMsOf(task.settings) / 1_000 : 0;
  return {
    name: study.name,
    description: descriptionOf(study.description, terms),
    project: study.projectId,
    external_study_url: entryUrl,
    prolific_id_option: "url_parameters",
    total_available_places: 1,
    estimated_completion_time: study.estimatedMinutes,
    maximum_allowed_time: limitMinutesFor(settingOf(task), maxWaitSeconds + earlySeconds, study.estimatedMinutes),
    reward: basePayCents,
    // A phone stops a page that is in the background, and the alert is a sound.
    device_compatibility: ["desktop"],
    peripheral_requirements: ["audio"],
    naivety_distribution_rate: 0,
    completion_codes: newCodes(screenOutCentsOf(task, presentWave(task))),
  };
}
