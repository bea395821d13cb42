import MarkdownIt from "markdown-it";
import { Refusal } from "../../contract/errors.ts";
import { formOfVersion } from "../../rules/people/consent.ts";
import { loadTask } from "../../store/pool/drafts.ts";
import { loadParticipantsById } from "../../store/pool/history.ts";
import { isoTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { renderMarkdown } from "../views/markdown.ts";
const { escapeHtml } = new MarkdownIt().utils;

const STYLE = `:root { color-scheme: light dark; background: Canvas; color: CanvasText; font: 1rem/1.6 system-ui, sans-serif }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
img { max-width: 100% } header { border-bottom: 1px solid; padding-bottom: 0.5rem }
table { display: block; overflow-x: auto; border-collapse: collapse } td, th { border: 1px solid; padding: 0.25rem 0.5rem }
@media print { nav { display: none } }`;

/** The form that a worker agreed to, as one page that needs no other file. */
export async function consentPage(core: Core, key: string): Promise<string> {
  const id = core.links.readConsentKey(key);
  const [participant] = id === undefined ? [] : await loadParticipantsById(core.db.read, [id]);
  if (!participant?.consentVersion || participant.consentedAt === null)
    throw new Refusal(
      "not_found",
      "There is no consent at this link. Open it again from your waiting page or receipt.",
    );

  const { taskId, workerId, consentVersion, consentedAt } = participant;
  const task = await loadTask(core.db.read, taskId);
  const title = escapeHtml(`Your consent: ${task.settings.title ?? task.name}`);
  const time = isoTime(consentedAt).replace(/T(\d\d:\d\d).*/, " at $1 UTC");
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${STYLE}</style>
<header><h1>${title}</h1>
<p><bdi>${escapeHtml(workerId)}</bdi> agreed to version ${consentVersion} of this form on ${time}.</p>
<nav><a href="${core.links.consent(participant)}" download="consent.html">Save a copy</a>, or print it from your browser’s menu.</nav></header>
<main>${renderMarkdown(formOfVersion(task, consentVersion) ?? "")}</main></html>`;
}
