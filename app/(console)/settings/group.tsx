import type { ReactNode } from "react";
import { DAY_SECONDS } from "@/lib/contract/fields.ts";
import type { TaskSettings } from "@/lib/contract/settings.ts";
import { Card } from "../../_ui/card.tsx";
import { scrollIfNamed } from "../_shared/layout/anchor.ts";
import type { Binding } from "../_shared/forms/binding.ts";

export type Settings = Binding<TaskSettings>;

/** For a `NumberField` whose value is in seconds. */
export const IN_SECONDS = { unit: "seconds", min: 0.1, max: DAY_SECONDS };
export const IN_MINUTES = { unit: "minutes", scale: 60, min: 0.01, max: DAY_SECONDS / 60 };

interface GroupProps {
  /** For links from the checklist. */
  id?: string;
  title: string;
  about: string;
  children: ReactNode;
}

/** Related settings, in two columns. A child with the class `col-span-full` takes both. */
export function Group({ id, title, about, children }: GroupProps): ReactNode {
  return (
    <Card className="grid gap-x-8 gap-y-4 md:grid-cols-3">
      <div id={id} ref={scrollIfNamed} className="scroll-mt-10">
        <h2 className="font-semibold">{title}</h2>
        <p className="mt-1 text-sm text-muted">{about}</p>
      </div>
      <div className="grid min-w-0 content-start gap-x-6 gap-y-4 sm:grid-cols-2 md:col-span-2">{children}</div>
    </Card>
  );
}
