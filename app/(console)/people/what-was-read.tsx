import type { ReactNode } from "react";
import type { IdListPreview } from "@/lib/contract/id-lists.ts";
import { plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";

export function WhatWasRead({ total, first, missing, repeats, tidied, odd }: IdListPreview): ReactNode {
  const leftOut = [missing > 0 && `${plural(missing, "value")} such as NA`, repeats > 0 && plural(repeats, "repeat")];
  return (
    <div className="space-y-3 wrap-anywhere">
      <ul aria-label="Ids" className="rounded-lg bg-sunken px-3 py-2 font-mono text-xs leading-5">
        {first.map((id) => (
          <li key={id}>{id}</li>
        ))}
        {total > first.length && <li className="font-sans">and {(total - first.length).toLocaleString("en")} more</li>}
      </ul>
      {missing + repeats > 0 && <p>Left out: {leftOut.filter(Boolean).join(", and ")}.</p>}
      {tidied.map(({ from, to }, index) => (
        <p key={index} className="text-muted">
          “{from}” was read as {to}.
        </p>
      ))}
      {odd.length > 0 && <Callout tone="warn">Unlike the rest, these are not Prolific ids: {odd.join(", ")}</Callout>}
    </div>
  );
}
