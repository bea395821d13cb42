import type { ReactNode } from "react";
import { Column } from "./_parts/column.tsx";
import { Recovering } from "./_parts/guards.tsx";
import { TooOldCheck } from "./_parts/too-old.tsx";

export default function WorkerLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Column>
      <TooOldCheck />
      <noscript>
        <p className="rounded-lg bg-warn-soft px-4 py-3 text-sm text-warn">
          Waiting needs JavaScript. Turn it on for this site, then reload the page.
        </p>
      </noscript>
      <Recovering>{children}</Recovering>
    </Column>
  );
}
