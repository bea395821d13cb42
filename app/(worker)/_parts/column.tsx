import type { ReactNode } from "react";

export function Column({ children }: { children: ReactNode }): ReactNode {
  return <main className="mx-auto flex max-w-xl flex-col gap-4 px-4 py-6 wrap-anywhere sm:py-12">{children}</main>;
}
