import { useState, type ReactNode } from "react";
import type { FireView } from "@/lib/contract/fires.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { api } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { UrlField } from "../_shared/forms/fields.tsx";
import { Fold, Form, WhileUnchanged } from "../_shared/forms/form.tsx";
import { usePlaceOnce } from "../_shared/layout/place-once.ts";
import { Problem } from "../_shared/widgets/states.tsx";
import { CountField } from "./count-field.tsx";
import { Eligibility } from "./eligibility.tsx";
import { FireOptions } from "./fire-options.tsx";
import { applicable, countOptions, type Order } from "./order.ts";

/** The form starts from the URL that was fired last, unless that fire only paid workers off. */
function firstOrder(task: TaskView, fires: readonly FireView[]): Order {
  if (task.demo) return { url: new URL("/sample-task", task.workerUrl).href, count: 3, mode: "race" };
  const newestFirst = fires.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
  const last = newestFirst.find(({ url }) => url !== null && !url.endsWith("/submitOnly.php"));
  return { url: last?.url ?? "", count: 1, mode: "race" };
}

export function FireForm({ task, fires }: { task: TaskView; fires: readonly FireView[] }): ReactNode {
  const [typed, setTyped] = useState(() => firstOrder(task, fires));
  const { field } = bind(typed, setTyped);
  const order = applicable(typed);
  const options = countOptions(order);
  const fire = usePlaceOnce(api.fire);

  return (
    <Card title="Send workers">
      <Form className="space-y-3" onSubmit={() => fire.run({ task: task.name, ...order })}>
        <div className="flex flex-wrap items-start gap-3">
          <UrlField
            label="Task URL"
            className="grow basis-full sm:basis-48"
            placeholder="https://example.org/task"
            required
            {...field("url")}
          />
          <CountField label="Count" className="w-24 max-sm:grow" {...field("count")} />
          <Button
            type="submit"
            variant="primary"
            className="mt-6 w-24 max-sm:grow"
            aria-disabled={fire.pending}
            // A double click can be set to be slower than the action lasts.
            onClick={(event) => event.detail > 1 && event.preventDefault()}
          >
            Fire
          </Button>
        </div>
        <Eligibility task={task} order={order} />
        {task.seatPayCents > 0 && !order.track && (
          <Callout tone="warn">
            Nobody can earn the seat pay of {formatMoney(task.seatPayCents, task.currency)} in this fire. Under Options,
            turn on “Track each seat”.
          </Callout>
        )}
        <Problem error={fire.error} />
        <p role="status" className="sr-only">
          <WhileUnchanged>{fire.result && "Fired."}</WhileUnchanged>
        </p>
        <div className="-mb-2 border-t border-line pt-1">
          <Fold title="Options" note={options > 0 && <Badge tone="info">{options} set</Badge>}>
            <FireOptions order={typed} onChange={setTyped} fires={fires} />
            {options > 0 && (
              <Button size="small" onClick={() => setTyped({ url: typed.url, count: typed.count, mode: "race" })}>
                Reset options
              </Button>
            )}
          </Fold>
        </div>
      </Form>
    </Card>
  );
}
