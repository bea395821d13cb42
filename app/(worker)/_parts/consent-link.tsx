import type { ReactNode } from "react";

/** In a tab of its own, so that the wait goes on. */
export function ConsentLink({ url }: { url: string | null }): ReactNode {
  return (
    url && (
      <a href={url} target="_blank" rel="noopener" className="link self-start text-sm">
        The form that you agreed to
      </a>
    )
  );
}
