import type { ReactNode } from "react";
import { Card } from "../../_ui/card.tsx";

export function Terms({ lines }: { lines: readonly string[] }): ReactNode {
  return (
    <Card title="What you get">
      <ul className="list-disc space-y-1 pl-5 text-sm marker:text-muted">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Card>
  );
}
