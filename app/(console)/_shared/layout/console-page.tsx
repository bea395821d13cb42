import type { ReactNode } from "react";

/** A console page that belongs to no task. */
export function ConsolePage(props: { title: string; intro?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-4">
      <div>
        <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{props.title}</h1>
        {props.intro && <p className="mt-1 max-w-2xl text-sm text-muted">{props.intro}</p>}
      </div>
      {props.children}
    </div>
  );
}
