import type { ReactNode } from "react";

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  /** Aligned right, and never wrapped. */
  numeric?: boolean;
  /** A column of buttons, whose heading only screen readers get. */
  actions?: boolean;
  /** Left out at phone width. */
  optional?: boolean;
}

interface TableProps<Row> {
  /** Names the table for screen readers. */
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => string;
}

function classOf<Row>({ numeric, actions, optional }: Column<Row>): string {
  const align = numeric || actions ? "text-right whitespace-nowrap tabular-nums" : "text-left";
  return `px-2 py-2 first:pl-0 last:pr-0 ${align} ${optional ? "max-sm:hidden" : ""}`;
}

export function Table<Row>({ label, columns, rows, rowKey }: TableProps<Row>): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto">
      <table aria-label={label} className="w-full text-sm">
        <thead className="text-xs text-muted">
          <tr>
            {columns.map((column) => (
              <th key={column.heading} scope="col" className={`font-medium ${classOf(column)}`}>
                <span className={column.actions ? "sr-only" : ""}>{column.heading}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)} className="border-t border-line">
              {columns.map((column) => (
                <td key={column.heading} className={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
