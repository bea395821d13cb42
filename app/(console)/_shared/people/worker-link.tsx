import Link from "next/link";
import type { ReactNode } from "react";

export function lookupPath(idOrCode: string): string {
  return `/lookup?q=${encodeURIComponent(idOrCode)}`;
}

/** A worker's id, leading to their stays and pay. */
export function WorkerLink({ workerId }: { workerId: string }): ReactNode {
  return (
    <Link href={lookupPath(workerId)} prefetch={false} className="wrap-anywhere underline-offset-2 hover:underline">
      {workerId}
    </Link>
  );
}
