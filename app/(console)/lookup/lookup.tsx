"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { WaitTimeView } from "@/lib/contract/stays.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, plural } from "../../_ui/format.ts";
import { hasCode, useApi } from "../_shared/server/api.ts";
import { ConsolePage } from "../_shared/layout/console-page.tsx";
import { TextField } from "../_shared/forms/fields.tsx";
import { Form } from "../_shared/forms/form.tsx";
import { EmptyState, Loading, Problem, WhenLoaded } from "../_shared/widgets/states.tsx";
import { lookupPath } from "../_shared/people/worker-link.tsx";
import { Part } from "./part.tsx";
import { Receipt, Stays } from "./stays.tsx";

export function Lookup(): ReactNode {
  const query = useSearchParams().get("q")?.trim() ?? "";
  return (
    <ConsolePage
      title="Look up"
      intro="See what a worker did, what they earned and whether it was paid, or check the code on a receipt."
    >
      <div key={query} className="space-y-4">
        <Search query={query} />
        {query && <Results query={query} />}
      </div>
    </ConsolePage>
  );
}

function Search({ query }: { query: string }): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState(query);
  return (
    <Form
      role="search"
      className="flex max-w-xl items-end gap-2"
      onSubmit={() => router.push(lookupPath(typed.trim()))}
    >
      <TextField
        label="Worker id or receipt code"
        className="grow"
        autoFocus
        required
        maxLength={LIMITS.workerIdLength}
        value={typed}
        onChange={setTyped}
      />
      <Button type="submit" variant="primary" className="shrink-0">
        Look up
      </Button>
    </Form>
  );
}

function Results({ query }: { query: string }): ReactNode {
  const worker = useApi("getWaitTime", { workerId: query }, { refreshMs: 5_000 });
  const receipt = useApi("getReceipt", { code: query });
  // Text that is too long for a code can still be an id.
  const noReceipt = hasCode(receipt.error, "not_found") || hasCode(receipt.error, "invalid_request");
  const noWorker = hasCode(worker.error, "not_found");

  if (noWorker && noReceipt) {
    return (
      <EmptyState title={`No worker or receipt matches “${query}”`}>
        Check it for a slip. Letter case does not matter, but the whole id or code is needed. A task’s Participants tab
        searches by part of an id.
      </EmptyState>
    );
  }
  if (!worker.data && !receipt.data) {
    const error = (noWorker ? undefined : worker.error) ?? (noReceipt ? undefined : receipt.error);
    return error === undefined ? <Loading /> : <Problem error={error} />;
  }
  return (
    <>
      {receipt.data && (
        <Card title="Receipt">
          <Receipt stay={receipt.data} />
        </Card>
      )}
      {worker.data && !noWorker && <Worker waitTime={worker.data} />}
    </>
  );
}

function Worker({ waitTime: { workerId, totals } }: { waitTime: WaitTimeView }): ReactNode {
  const parts = useApi("listParts", { workerId }, { refreshMs: 5_000 });
  const waited = `${plural(totals.stays, "stay")}, ${formatDuration(totals.seconds * 1_000)} in all`;
  return (
    <>
      <WhenLoaded value={parts}>
        {({ items }) => items.map((part) => <Part key={`${part.wave} ${part.task}`} part={part} />)}
      </WhenLoaded>
      <Card
        title={<span className="wrap-anywhere">Stays of {workerId}</span>}
        actions={<p className="text-sm text-muted">{waited}</p>}
      >
        <Stays workerId={workerId} />
      </Card>
    </>
  );
}
