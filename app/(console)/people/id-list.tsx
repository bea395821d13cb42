import type { ReactNode } from "react";
import type { Page } from "@/lib/contract/fields.ts";
import { Button } from "../../_ui/button.tsx";
import { plural } from "../../_ui/format.ts";
import { useAction, type Loaded } from "../_shared/server/api.ts";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import type { Paging } from "../_shared/widgets/pager.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { WorkerLink } from "../_shared/people/worker-link.tsx";

export const IDS_PER_PAGE = 10;

interface IdListProps {
  label: string;
  value: Loaded<Page<string>>;
  paging: Paging;
  /** What it means that the list is empty. */
  empty: string;
  /** Takes one worker off the list, or everyone. */
  remove: (workerId?: string) => Promise<unknown>;
}

export function IdList({ remove, empty, ...list }: IdListProps): ReactNode {
  const removeOne = useAction(remove);
  const total = list.value.data?.total ?? 0;
  const columns: Column<string>[] = [
    { heading: plural(total, "worker"), cell: (workerId) => <WorkerLink workerId={workerId} /> },
    {
      heading: "Actions",
      actions: true,
      cell: (workerId) => (
        <Button
          variant="quiet"
          size="small"
          className="-my-1.5"
          aria-label={`Remove ${workerId}`}
          onClick={() => removeOne.run(workerId)}
        >
          Remove
        </Button>
      ),
    },
  ];
  return (
    <>
      <PagedTable
        {...list}
        columns={columns}
        rowKey={String}
        empty={<p className="rounded-lg bg-sunken px-3 py-2 text-sm text-muted">{empty}</p>}
      />
      <Problem error={removeOne.error} />
      {total > 1 && (
        <ConfirmButton
          size="small"
          variant="danger"
          label="Remove all"
          title={`Remove all ${plural(total, "worker")}?`}
          confirmLabel="Empty the list"
          onConfirm={() => remove()}
        >
          <p>{list.label}: the whole list is emptied, and cannot be brought back.</p>
        </ConfirmButton>
      )}
    </>
  );
}
