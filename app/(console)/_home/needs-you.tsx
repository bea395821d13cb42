import Link from "next/link";
import type { ReactNode } from "react";
import { buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { remedyOf, useNeeds } from "../_shared/attention/use-attention.ts";

/** It is not there while nothing needs the requester. */
export function NeedsYou(): ReactNode {
  const needs = useNeeds();
  if (!needs?.length) return null;
  return (
    <Card title="Needs you" className="border-warn lg:col-span-3">
      <ul aria-label="Needs you" className="divide-y divide-line">
        {needs.map((need) => {
          const { label, href } = remedyOf(need);
          return (
            <li key={`${need.kind} ${need.task.name}`} className="flex flex-wrap items-center gap-2 py-2 text-sm">
              <p className="min-w-56 flex-1 wrap-anywhere">
                <strong className="font-medium">{need.task.name}:</strong> {need.message}
              </p>
              <Link href={href} prefetch={false} className={buttonClass({ size: "small" })}>
                {label}
              </Link>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
