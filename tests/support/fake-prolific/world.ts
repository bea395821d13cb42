import { screenOutOf } from "./codes.ts";
import { check } from "./rejection.ts";
import { Studies } from "./studies.ts";

/** All that Prolific knows: its studies, and here the approvals and bonuses on them. Money is in cents. */
export class World extends Studies {
  batches = [];
  /** Every bonus that has been paid, whether or not it shows yet. */
  transfers = [];
  /** While true, a paid bonus stays out of `bonus_payments` until `showBonuses`. */
  slow = false;
  /** Submissions whose bonus makes Prolific refuse the whole batch. */
  unpayable = new Set();
  /** The submission ids of each bulk approval that was accepted. */
  bulkApprovals = [];
  /** The submissions of those that have not been carried out yet. */
  approving = [];
  /** While true, a bulk approval is carried out only by `finishApprovals`. Otherwise that follows its reply. */
  slowApprovals = false;
  /** Submissions that make Prolific refuse a whole bulk approval. */
  unapprovable = new Set();

  isApprovable({ status }) {
    return ["AWAITING REVIEW", "APPROVED"].includes(status) || (this.approvesTimedOut && status === "TIMED-OUT");
  }

  approve(submission) {
    check(this.isApprovable(submission), "The participant has not submitted.");
    submission.status = "APPROVED";
    this.review(this.studyOf(submission));
  }

  bulkApprove(ids) {
    check(Array.isArray(ids) && ids.length > 0 && ids.length <= 1_000, { submission_ids: ["Give 1 to 1,000."] });
    const submissions = ids.map((id) => this.submissions.find((each) => each.id === id));
    const mayBeApproved = (each) => each && this.isApprovable(each) && !this.unapprovable.has(each);
    check(submissions.every(mayBeApproved), { submission_ids: ["A submission cannot be approved."] });
    this.bulkApprovals.push(ids);
    this.approving.push(...submissions);
    if (!this.slowApprovals) setImmediate(() => this.finishApprovals());
  }

  finishApprovals() {
    for (const each of this.approving.splice(0)) if (this.isApprovable(each)) this.approve(each);
  }

  /** The amounts are in major units, so that "150" pays 150 dollars. */
  prepareBonuses({ study_id, csv_bonuses }) {
    const lines = String(csv_bonuses).split("\n");
    check(lines.length <= 200, { csv_bonuses: ["Too many rows."] });
    const rows = lines.map((line) => {
      const [, id, amount] = /^([^,]+),(\d+(?:\.\d{1,2})?)$/.exec(line) ?? [];
      const submission = this.submissionsOf({ id: study_id }).find((each) => [each.id, each.participant].includes(id));
      const payable = submission && !this.unpayable.has(submission) && !this.bonusRefusedWhile.has(submission.status);
      check(payable && Number(amount) > 0, { csv_bonuses: ["A row is invalid."] });
      return { submission, cents: Math.round(Number(amount) * 100) };
    });
    const amount = rows.reduce((sum, row) => sum + row.cents, 0);
    const fees = Math.round(amount / 3);
    const reply = { id: this.newId(), study: study_id, amount, fees, vat: 0, total_amount: amount + fees };
    this.batches.push({ id: reply.id, rows, totalCents: reply.total_amount });
    return reply;
  }

  /** Not idempotent: each call pays the batch again. */
  pay(batch) {
    check(batch.totalCents <= this.workspace.available_balance, "Insufficient funds.");
    this.workspace.available_balance -= batch.totalCents;
    this.transfers.push(...batch.rows.map((row) => ({ ...row, shows: !this.slow })));
  }

  showBonuses() {
    for (const transfer of this.transfers) transfer.shows = true;
  }

  bonusesShown(submission) {
    const shown = this.transfers.filter((each) => each.submission === submission && each.shows);
    const screenOutCents = this.screenOutShowsAsBonus ? this.screenOutCentsOf(submission) : 0;
    return [...(screenOutCents > 0 ? [screenOutCents] : []), ...shown.map((each) => each.cents)];
  }

  screenOutCentsOf(submission) {
    if (submission.status !== "SCREENED OUT") return 0;
    return screenOutOf(this.studyOf(submission))?.fixed_screen_out_reward ?? 0;
  }

  /** All the cents that Prolific has paid a person, in every study: rewards, screen-outs and bonuses. */
  receivedBy(participant) {
    this.expire();
    const submissions = this.submissions.filter((each) => each.participant === participant);
    return [
      ...submissions.filter(({ status }) => status === "APPROVED").map((each) => this.studyOf(each).reward),
      ...submissions.map((each) => this.screenOutCentsOf(each)),
      ...this.transfers.filter(({ submission }) => submissions.includes(submission)).map(({ cents }) => cents),
    ].reduce((sum, cents) => sum + cents, 0);
  }

  /** Each participant's bonuses, in the order in which they were paid. */
  paid() {
    const paid = {};
    for (const { submission, cents } of this.transfers) (paid[submission.participant] ??= []).push(cents);
    return paid;
  }
}
