import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import { Card } from "../../_ui/card.tsx";
import { plural } from "../../_ui/format.ts";
import { api, useApi } from "../_shared/server/api.ts";
import { SelectField, TextField } from "../_shared/forms/fields.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { WhenLoaded } from "../_shared/widgets/states.tsx";
import { AddIds } from "./add-ids.tsx";
import { IdList, IDS_PER_PAGE } from "./id-list.tsx";

export function Tags({ task }: { task: string }): ReactNode {
  const tags = useApi("listTags", { task });
  const [typed, setTyped] = useState("");
  const [chosen, setChosen] = useState("");
  return (
    <Card title="Tags">
      <div className="space-y-3">
        <p className="text-sm text-muted">
          A fire can ask for workers with a tag, such as those who have been trained.
        </p>
        <WhenLoaded value={tags}>
          {({ items }) => {
            const shown = items.find(({ tag }) => tag === chosen) ?? items[0];
            if (!shown) return <p className="rounded-lg bg-sunken px-3 py-2 text-sm text-muted">Nobody has a tag.</p>;
            const options = items.map(({ tag, workers }) => [tag, `${tag} (${workers.toLocaleString("en")})`] as const);
            return (
              <>
                <SelectField label="Show who has" options={options} value={shown.tag} onChange={setChosen} />
                <Tagged key={shown.tag} task={task} tag={shown.tag} />
              </>
            );
          }}
        </WhenLoaded>
        <AddIds
          title="Tag workers"
          submitLabel="Add tag"
          add={async (list) => {
            const { tagged } = await api.tag({ task, tag: typed, ...list });
            setChosen(typed.trim().toLowerCase());
            return `Tagged ${plural(tagged.length, "worker")}.`;
          }}
        >
          <TextField label="Tag" required maxLength={LIMITS.tagLength} value={typed} onChange={setTyped} />
        </AddIds>
      </div>
    </Card>
  );
}

function Tagged({ task, tag }: { task: string; tag: string }): ReactNode {
  const paging = usePaging(IDS_PER_PAGE);
  const tagged = useApi("listTagged", { task, tag, ...paging.page }, { keepPrevious: true });
  return (
    <IdList
      label={`Workers tagged ${tag}`}
      value={tagged}
      paging={paging}
      empty="Nobody has this tag."
      remove={(workerId) => api.untag({ task, tag, workerId })}
    />
  );
}
