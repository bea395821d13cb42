import type { ComponentProps, ReactNode } from "react";
import type { Page } from "@/lib/contract/fields.ts";
import type { Loaded } from "../server/api.ts";
import { Pager, type Paging } from "./pager.tsx";
import { Problem, WhenLoaded } from "./states.tsx";
import { Table } from "./table.tsx";

interface PagedTableProps<Row> extends Omit<ComponentProps<typeof Table<Row>>, "rows"> {
  value: Loaded<Page<Row>>;
  paging: Paging;
  /** Stands in for a table without rows. */
  empty: ReactNode;
}

/** A list from the API in each of its states: loading, failed, empty, or one page of many. */
export function PagedTable<Row>({ value, paging, empty, ...table }: PagedTableProps<Row>): ReactNode {
  return (
    <WhenLoaded value={value}>
      {({ items, total }) => (
        <div>
          <Problem error={value.error} />
          {total === 0 ? empty : <Table {...table} rows={items} />}
          <Pager label={table.label} paging={paging} total={total} />
        </div>
      )}
    </WhenLoaded>
  );
}
