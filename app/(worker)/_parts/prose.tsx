import type { ReactNode } from "react";

/** A requester's Markdown, which the server has rendered with any raw HTML escaped. */
export function Prose({ html }: { html: string }): ReactNode {
  return (
    <div
      className="prose max-w-none text-ink [--tw-prose-bullets:var(--color-muted)] [--tw-prose-counters:var(--color-muted)] **:border-line **:text-inherit prose-h1:text-xl prose-h2:text-lg prose-h3:text-base prose-a:text-accent prose-code:before:content-none prose-code:after:content-none prose-pre:bg-sunken prose-pre:whitespace-pre-wrap prose-table:my-0 prose-table:wrap-normal prose-th:px-2 prose-td:px-2 [&_[role=group]]:my-5 [&_[role=group]]:overflow-x-auto"
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}
