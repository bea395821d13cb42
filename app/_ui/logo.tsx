import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 align-middle font-semibold tracking-tight">
      <img src="/icon.svg" alt="" width={24} height={24} />
      Retainer
    </span>
  );
}
