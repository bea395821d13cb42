import { Readings } from "./readings.ts";
import { check } from "./rejection.ts";

const REQUIRED = [
  "name",
  "description",
  "external_study_url",
  "prolific_id_option",
  "total_available_places",
  "estimated_completion_time",
  "reward",
];
const MINIMUM_CENTS_PER_HOUR = { GBP: 600, USD: 800 };
const MINUTE_MS = 60_000;
const RESERVATION_MINUTES = 10;
const UNDER_WAY = ["RESERVED", "ACTIVE"];
const FREED = ["RETURNED", "TIMED-OUT", "REJECTED", "SCREENED OUT"];
const ENDED = ["AWAITING REVIEW", "COMPLETED"];

const does = (code, action) => code.actions.some((each) => each.action === action);

function checkCodes(codes = []) {
  check(codes.length > 0, { completion_codes: ["At least one is required."] });
  check(new Set(codes.map(({ code }) => code)).size === codes.length, { completion_codes: ["Must be unique."] });
  for (const code of codes) {
    check(!does(code, "AUTOMATICALLY_APPROVE") || !does(code, "MANUALLY_REVIEW"), { actions: ["Cannot be combined."] });
    for (const { action, return_reason } of code.actions) {
      check(action !== "REQUEST_RETURN" || return_reason, { return_reason: ["This field is required."] });
    }
  }
}

/** Prolific's studies and submissions, and their rules, as its documentation describes them. */
export class Studies extends Readings {
  workspace = { id: "W1", currency_code: "USD", available_balance: 100_000_000 };
  studies = [];
  /** The parts into which Prolific splits a quota study. Each is read like its parent, under its own id. */
  children = [];
  submissions = [];
  /** While true, a submission times out at its study's limit. It is off so that tests can move the clock freely. */
  timesOut = false;
  lastId = 0;

  constructor(now) {
    super();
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
    check(!this.requiresFilters || Array.isArray(fields.filters), { filters: ["This field is required."] });
    checkCodes(fields.completion_codes);
    const { estimated_completion_time: minutes, maximum_allowed_time: limit = 120, reward } = fields;
    const named = fields.presentment_currency_code ?? fields.currency_code;
    const currency = named ?? this.workspace.currency_code;
    const leastLimit = 2 + 2 * minutes + 2 * Math.sqrt(minutes);
    check((reward * 60) / minutes >= MINIMUM_CENTS_PER_HOUR[currency], { reward: ["Too low"] });
    check(limit >= leastLimit && limit < 1_440, { maximum_allowed_time: ["Invalid"] });
    check(Number.isInteger(fields.total_available_places) && fields.total_available_places > 0, "Invalid places");
    const study = {
      ...(!named && this.currencyField && { [this.currencyField]: currency }),
      ...fields,
      project: fields.project ?? "PR1",
      maximum_allowed_time: this.honoursTimeLimit ? limit : Math.ceil(leastLimit),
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
      filters: [],
      completion_codes: [{ code: "DONE42", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] }],
      ...fields,
    });
    return this.transition(study, "PUBLISH");
  }

  transition(study, action) {
    const transitions = {
      PUBLISH: [["UNPUBLISHED"], "ACTIVE"],
      PAUSE: [["ACTIVE"], "PAUSED"],
      START: [this.startsAwaitingReview ? ["PAUSED", "AWAITING REVIEW"] : ["PAUSED"], "ACTIVE"],
      STOP: [["ACTIVE", "PAUSED"], this.endedStatusOf(study)],
    };
    const [from = [], to] = transitions[action] ?? [];
    check(from.includes(study.status), `A study that is ${study.status} cannot ${action}.`);
    return Object.assign(study, { status: to });
  }

  /** A study that was stopped looks the same as one that filled. */
  endedStatusOf(study) {
    const unreviewed = ["AWAITING REVIEW", ...(this.underWayIsUnreviewed ? UNDER_WAY : [])];
    return this.submissionsOf(study).some(({ status }) => unreviewed.includes(status))
      ? "AWAITING REVIEW"
      : "COMPLETED";
  }

  patchStudy(study, { total_available_places: total, ...others }) {
    check(study.status === "UNPUBLISHED" || Object.keys(others).length === 0, "Cannot be changed once published.");
    check(Number.isInteger(total) && total >= study.total_available_places, ["Places can only increase."]);
    if (total > study.total_available_places && ENDED.includes(study.status)) study.status = "ACTIVE";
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

  isFull(study) {
    const submitted = this.placesTaken(study).filter(({ status }) => !UNDER_WAY.includes(status));
    return submitted.length >= study.total_available_places;
  }

  /** A participant takes a place. `params` and `url` are what their browser is given. */
  start(study, participant, { child = false } = {}) {
    check(this.isOpen(study), "The study has no place open.");
    const id = this.newId();
    const ids = { study_id: child ? this.childOf(study).id : study.id, parent_study_id: child ? study.id : null };
    const linked = this.childLinksName === "child" ? ids.study_id : study.id;
    const params = { PROLIFIC_PID: participant, STUDY_ID: linked, SESSION_ID: id };
    const url = study.external_study_url.replace(/\{\{%(\w+)%\}\}/g, (_, name) => params[name]);
    const submission = { id, participant, ...ids, status: "ACTIVE", started_at: this.moment(), params, url };
    this.submissions.push(submission);
    return submission;
  }

  /** A participant holds a place for up to ten minutes, until they `begin`. */
  reserve(study, participant, options) {
    return Object.assign(this.start(study, participant, options), { status: "RESERVED" });
  }

  begin(submission) {
    this.expire();
    check(submission.status === "RESERVED", "The reservation has ended.");
    return Object.assign(submission, { status: "ACTIVE", started_at: this.moment() });
  }

  /** A participant arrives at the completion URL, and the code's actions are carried out. */
  complete(submission, entered = "DONE42") {
    this.expire();
    const study = this.studyOf(submission);
    const code = study.completion_codes.find((each) => each.code === entered && each.actor !== "researcher");
    check(submission.status === "ACTIVE" && code, "Wrong code.");
    Object.assign(submission, { status: "AWAITING REVIEW", entered_code: entered, completed_at: this.moment() });
    if (does(code, "REQUEST_RETURN")) submission.return_requested = this.moment();
    if (does(code, "AUTOMATICALLY_APPROVE")) submission.status = "APPROVED";
    if (does(code, "FIXED_SCREEN_OUT_PAYMENT")) submission.status = "SCREENED OUT";
    this.review(study);
  }

  /** A participant gives their place back. */
  returnSubmission(submission) {
    check([...UNDER_WAY, "AWAITING REVIEW"].includes(submission.status), "It is too late to return it.");
    const study = this.studyOf(submission);
    const hadFilled = ENDED.includes(study.status) && this.isFull(study);
    submission.status = "RETURNED";
    if (!hadFilled) this.review(study);
    else if (this.pausesOnReturn) study.status = "PAUSED";
  }

  /** Ends the reservations and submissions whose time is up. */
  expire() {
    for (const submission of this.submissions.filter(({ status }) => UNDER_WAY.includes(status))) {
      const reserved = submission.status === "RESERVED";
      if (!reserved && !this.timesOut) continue;
      const study = this.studyOf(submission);
      const minutes = reserved ? RESERVATION_MINUTES : study.maximum_allowed_time;
      if (this.now() < Date.parse(submission.started_at) + minutes * MINUTE_MS) continue;
      submission.status = "TIMED-OUT";
      this.review(study);
    }
  }

  review(study) {
    if (ENDED.includes(study.status) || this.isFull(study)) study.status = this.endedStatusOf(study);
  }

  moment() {
    return new Date(this.now()).toISOString();
  }
}
