import type { ReactNode } from "react";
import { Callout } from "../../../_ui/tone.tsx";
import { messageOf, type Loaded } from "../server/api.ts";

/** The error of an action or a load, if it has one. */
export function Problem({ error }: { error: unknown }): ReactNode {
  return error === undefined ? null : <Callout tone="bad">{messageOf(error)}</Callout>;
}

export function Loading(): ReactNode {
  return (
    <p role="status" className="py-6 text-center text-sm text-muted">
      Loading…
    </p>
  );
}

/** `children` say what to do next. */
export function EmptyState({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="rounded-lg border border-dashed border-line px-4 py-6 text-center text-sm wrap-anywhere">
      <p className="font-medium">{title}</p>
      <div className="mx-auto mt-1 max-w-md text-muted">{children}</div>
    </div>
  );
}

/** Draws what `useApi` has read, or says why it cannot yet. */
export function WhenLoaded<Data>(props: { value: Loaded<Data>; children: (data: Data) => ReactNode }): ReactNode {
  const { data, error } = props.value;
  if (data !== undefined) return props.children(data);
  return error === undefined ? <Loading /> : <Problem error={error} />;
}
