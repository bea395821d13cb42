import type { ReactNode } from "react";
import { DUE_REASONS, type DueReason } from "@/lib/contract/due.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { Callout } from "../../_ui/tone.tsx";
import { useAction, useApi } from "../_shared/server/api.ts";
import { Pager, usePaging } from "../_shared/widgets/pager.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { EmptyState, Loading, Problem } from "../_shared/widgets/states.tsx";
import { DueGroup } from "./due-group.tsx";
import { PayoffsDue } from "./payoffs/payoffs-due.tsx";
import { StartPayout } from "./start-payout.tsx";

/** Each reading asks Prolific. */
const REFRESH_MS = 60_000;

/** One payout sees to all of these, so they share its buttons. */
const FOR_A_PAYOUT: DueReason[] = ["refused", "toApprove", "timedOut", "notBack", "owed"];
const UNDER_WAY: DueReason[] = ["approving", "sending"];
const WITH_OWN_REMEDY = DUE_REASONS.filter((reason) => !["payoff", ...FOR_A_PAYOUT, ...UNDER_WAY].includes(reason));

/** Everyone who has not had all that their page promised, and what to do about it. */
export function StillDue({ task }: { task: TaskView }): ReactNode {
  const paging = usePaging(LIMITS.pageSize);
  const query = { task: task.name, ...paging.page };
  const { data: due, error } = useApi("listDue", query, { refreshMs: REFRESH_MS, keepPrevious: true });
  // Any action has the page read again.
  const check = useAction(() => Promise.resolve());
  const groupsOf = (reasons: DueReason[]): ReactNode =>
    reasons.map((reason) => {
      const count = due?.counts[reason];
      const items = due?.items.filter((item) => item.reason === reason) ?? [];
      return count ? <DueGroup key={reason} {...{ task, reason, count, items }} /> : null;
    });
  const needsPayout = FOR_A_PAYOUT.some((reason) => due?.counts[reason]);
  const checkAgain = (
    <Button variant="quiet" size="small" onClick={() => check.run()}>
      Check again
    </Button>
  );
  return (
    <Card title="Still due" actions={checkAgain}>
      <div className="space-y-4">
        <Problem error={error} />
        {!due && error === undefined && <Loading />}
        {due?.problem && <Callout tone="warn">This list may be behind. {due.problem}</Callout>}
        {due?.total === 0 && (
          <EmptyState title="Nobody is due anything">
            People show here once their wait or their task has ended, and until they have been paid.
          </EmptyState>
        )}
        <PayoffsDue task={task} refreshMs={REFRESH_MS} />
        {groupsOf(WITH_OWN_REMEDY)}
        {groupsOf(FOR_A_PAYOUT)}
        <IfAllowed to="createPayout" otherwise="Your key may not pay. The admin does that from this page.">
          {/* The line keeps these buttons from being taken for the remedy of another group. */}
          <div className={due?.total && !needsPayout ? "border-t border-line pt-4" : ""}>
            <StartPayout task={task} isCalledFor={needsPayout} />
          </div>
        </IfAllowed>
        {groupsOf(UNDER_WAY)}
        {due && <Pager label="what is still due" paging={paging} total={due.total} />}
      </div>
    </Card>
  );
}
