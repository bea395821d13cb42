import { useState, type ReactNode } from "react";
import { DAY_SECONDS } from "@/lib/contract/fields.ts";
import type { ReadyRequest } from "@/lib/contract/fires.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import { Button } from "../../_ui/button.tsx";
import { api } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { NamesField } from "../_shared/forms/names-field.tsx";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { usePlaceOnce } from "../_shared/layout/place-once.ts";
import { Problem } from "../_shared/widgets/states.tsx";

export function GetReady({ task }: { task: string }): ReactNode {
  const [request, setRequest] = useState<Omit<ReadyRequest, "expiresInSeconds">>({ count: 1, holdSeconds: 30 });
  const { field, optional } = bind(request, setRequest);
  const call = usePlaceOnce(api.getReady);
  return (
    <Fold title="Get ready">
      <Form onSubmit={() => call.run({ task, ...request })}>
        <p className="text-sm text-muted">
          Call workers to attention just before you need them. A fire in the next seconds sends them with no click.
        </p>
        <div className="grid gap-4 sm:grid-cols-3">
          <NumberField label="Workers to call" whole required min={1} max={LIMITS.fireCount} {...field("count")} />
          <NumberField
            label="Hold them for"
            unit="seconds"
            required
            min={0.1}
            max={DAY_SECONDS}
            {...field("holdSeconds")}
          />
          <NamesField label="Tags that they need" {...optional("tags")} />
        </div>
        <Problem error={call.error} />
        <Button type="submit" aria-disabled={call.pending}>
          Call to attention
        </Button>
      </Form>
    </Fold>
  );
}
