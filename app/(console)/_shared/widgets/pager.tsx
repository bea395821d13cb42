import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";

export interface Paging {
  /** To spread into a request. */
  page: { offset: number; limit: number };
  setOffset: (offset: number) => void;
}

export function usePaging(limit = 25): Paging {
  const [offset, setOffset] = useState(0);
  return { page: { offset, limit }, setOffset };
}

/** Shows nothing while one page holds everything. `label` names what is listed, in the plural. */
export function Pager({ label, paging, total }: { label: string; paging: Paging; total: number }): ReactNode {
  const { setOffset } = paging;
  const { offset, limit } = paging.page;
  const lastOffset = Math.max(0, Math.ceil(total / limit) - 1) * limit;
  // A list can shrink under its reader.
  useEffect(() => {
    if (offset > lastOffset) setOffset(lastOffset);
  }, [offset, lastOffset, setOffset]);

  if (total <= limit) return null;
  const [from, to, all] = [offset + 1, Math.min(offset + limit, total), total].map((n) => n.toLocaleString("en"));
  return (
    <nav aria-label={`Pages of ${label}`} className="mt-3 flex items-center gap-2 text-sm">
      <p className="mr-auto text-muted tabular-nums">{`${from}–${to} of ${all}`}</p>
      <Button size="small" disabled={offset === 0} onClick={() => setOffset(offset - limit)}>
        Previous
      </Button>
      <Button size="small" disabled={offset >= lastOffset} onClick={() => setOffset(offset + limit)}>
        Next
      </Button>
    </nav>
  );
}
