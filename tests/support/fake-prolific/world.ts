/** What Prolific knows, and its rules, as its documentation describes them. Money is in cents. */

export class Rejection extends Error {
  constructor(status, detail) {
    super("Invalid request");
    Object.assign(this, { status, detail });
  }
}

function check(condition, detail, status = 400) {
  if (!condition) throw new Rejection(status, detail);
}

const REQUIRED = [
  "name",
  "description",
  "external_study_url",
  "prolific_id_option",
  "total_available_places",
  "estimated_completion_time",
  "reward",
];
const TRANSITIONS = {
  PUBLISH: [["UNPUBLISHED"], "ACTIVE"],
  PAUSE: [["ACTIVE"], "PAUSED"],
  START: [["PAUSED", "AWAITING REVIEW"], "ACTIVE"],
  STOP: [["ACTIVE", "PAUSED"], "COMPLETED"],
};
const FREED = ["RETURNED", "TIMED-OUT", "REJECTED"];

export class World {
  studies = [];
  submissions = [];
  batches = [];
  /** Every bonus that has been paid, whether or not it shows yet. */
  transfers = [];
  /** While true, a paid bonus stays out of `bonus_payments` until `showBonuses`. */
  slow = false;
  /** Submissions whose bonus makes Prolific refuse the whole batch. */
  unpayable = new Set();
  /** The parts into which Prolific splits a quota study. Each is read like its parent, under its own id. */
  children = [];
  /** Which study the `STUDY_ID` of a child study's link names, "child" or "parent". No source says. */
  childLinksName = "child";
  lastId = 0;

  constructor(now) {
    this.now = now;
  }

  newId() {
    return (this.lastId += 1).toString(16).padStart(24, "0");
  }

  find(list, id) {
    const found = list.find((each) => each.id === id);
    check(found, "Not found.", 404);
    return found;
  }

  createStudy(fields) {
    for (const name of REQUIRED) check(fields[name] != null, { [name]: ["This field is required."] });
    check(fields.completion_codes?.length > 0, { completion_codes: ["At least one is required."] });
    const { estimated_completion_time: minutes, maximum_allowed_time: limit = 120, reward } = fields;
    check((reward * 60) / minutes >= 800, { reward: ["Too low"] });
    check(limit >= 2 + 2 * minutes + 2 * Math.sqrt(minutes) && limit < 1_440, { maximum_allowed_time: ["Invalid"] });
    check(Number.isInteger(fields.total_available_places) && fields.total_available_places > 0, "Invalid places");
    for (const { action, return_reason } of fields.completion_codes.flatMap((code) => code.actions)) {
      check(action !== "REQUEST_RETURN" || return_reason, { return_reason: ["This field is required."] });
    }
    const study = {
      currency_code: "USD",
      ...fields,
      maximum_allowed_time: limit,
      id: this.newId(),
      status: "UNPUBLISHED",
    };
    this.studies.push(study);
    return study;
  }

  /** A study that a researcher made and published on Prolific's site. */
  addStudy(fields = {}) {
    const study = this.createStudy({
      name: "Wait",
      description: "Stay on call.",
      external_study_url: "https://pool.example/join",
      prolific_id_option: "url_parameters",
      total_available_places: 500,
      estimated_completion_time: 5,
      maximum_allowed_time: 60,
      reward: 100,
      completion_codes: [{ code: "DONE42", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] }],
      ...fields,
    });
    return this.transition(study, "PUBLISH");
  }

  transition(study, action) {
    const [from = [], to] = TRANSITIONS[action] ?? [];
    check(from.includes(study.status), `A study that is ${study.status} cannot ${action}.`);
    return Object.assign(study, { status: to });
  }

  patchStudy(study, { total_available_places: total, ...others }) {
    check(study.status === "UNPUBLISHED" || Object.keys(others).length === 0, "Cannot be changed once published.");
    check(Number.isInteger(total) && total >= study.total_available_places, ["Places can only increase."]);
    if (total > study.total_available_places && ["COMPLETED", "AWAITING REVIEW"].includes(study.status)) {
      study.status = "ACTIVE";
    }
    return Object.assign(study, others, { total_available_places: total });
  }

  childOf(study) {
    const known = this.children.find((each) => each.parent === study);
    if (!known) this.children.push({ id: this.newId(), parent: study });
    return known ?? this.children.at(-1);
  }

  /** The study that the researcher made, even if the submission is in one of its children. */
  studyOf(submission) {
    return this.find(this.studies, submission.parent_study_id ?? submission.study_id);
  }

  submissionsOf(study) {
    return this.submissions.filter((each) => [each.study_id, each.parent_study_id].includes(study.id));
  }

  placesTaken(study) {
    return this.submissionsOf(study).filter((each) => !FREED.includes(each.status));
  }

  isOpen(study) {
    return study.status === "ACTIVE" && this.placesTaken(study).length < study.total_available_places;
  }

  /** A participant takes a place. `params` and `url` are what their browser is given. */
  start(study, participant, { child = false } = {}) {
    check(this.isOpen(study), "The study has no place open.");
    const id = this.newId();
    const ids = { study_id: child ? this.childOf(study).id : study.id, parent_study_id: child ? study.id : null };
    const linked = this.childLinksName === "child" ? ids.study_id : study.id;
    const params = { PROLIFIC_PID: participant, STUDY_ID: linked, SESSION_ID: id };
    const url = study.external_study_url.replace(/\{\{%(\w+)%\}\}/g, (_, name) => params[name]);
    const started_at = new Date(this.now()).toISOString();
    const submission = { id, participant, ...ids, status: "ACTIVE", started_at, params, url };
    this.submissions.push(submission);
    return submission;
  }

  /** A participant arrives at the completion URL. */
  complete(submission, code = "DONE42") {
    const study = this.studyOf(submission);
    check(submission.status === "ACTIVE" && study.completion_codes.some((each) => each.code === code), "Wrong code.");
    Object.assign(submission, { status: "AWAITING REVIEW", entered_code: code });
    this.review(study);
  }

  approve(submission) {
    check(["AWAITING REVIEW", "APPROVED"].includes(submission.status), "The participant has not submitted.");
    submission.status = "APPROVED";
    this.review(this.studyOf(submission));
  }

  review(study) {
    const statuses = this.placesTaken(study).map(({ status }) => status);
    if (statuses.length < study.total_available_places || statuses.includes("ACTIVE")) return;
    study.status = statuses.includes("AWAITING REVIEW") ? "AWAITING REVIEW" : "COMPLETED";
  }

  /** The amounts are in major units, so that "150" pays 150 dollars. */
  prepareBonuses({ study_id, csv_bonuses }) {
    const lines = String(csv_bonuses).split("\n");
    check(lines.length <= 200, { csv_bonuses: ["Too many rows."] });
    const rows = lines.map((line) => {
      const [, id, amount] = /^([^,]+),(\d+(?:\.\d{1,2})?)$/.exec(line) ?? [];
      const submission = this.submissionsOf({ id: study_id }).find((each) => [each.id, each.participant].includes(id));
      check(submission && Number(amount) > 0 && !this.unpayable.has(submission), {
        csv_bonuses: ["A row is invalid."],
      });
      return { submission, cents: Math.round(Number(amount) * 100) };
    });
    const amount = rows.reduce((sum, row) => sum + row.cents, 0);
    const fees = Math.round(amount / 3);
    const reply = { id: this.newId(), study: study_id, amount, fees, vat: 0, total_amount: amount + fees };
    this.batches.push({ id: reply.id, rows });
    return reply;
  }

  /** Not idempotent: each call pays the batch again. */
  pay(batch) {
    this.transfers.push(...batch.rows.map((row) => ({ ...row, shows: !this.slow })));
  }

  showBonuses() {
    for (const transfer of this.transfers) transfer.shows = true;
  }

  bonusesShown(submission) {
    return this.transfers.filter((each) => each.submission === submission && each.shows).map((each) => each.cents);
  }

  /** Each participant's bonuses, in the order in which they were paid. */
  paid() {
    const paid = {};
    for (const { submission, cents } of this.transfers) (paid[submission.participant] ??= []).push(cents);
    return paid;
  }
}
