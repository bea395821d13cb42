import { checkCodes, does, screenOutOf, screensOut, withRaisedSlots } from "./codes.ts";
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
const REVIEW_MS = 21 * 24 * 60 * MINUTE_MS;
const UNDER_WAY = ["RESERVED", "ACTIVE"];
const FREED = ["RETURNED", "TIMED-OUT", "REJECTED", "SCREENED OUT"];
const ENDED = ["AWAITING REVIEW", "COMPLETED"];

/** Prolific's studies and submissions, and their rules, as its documentation describes them. */
export class Studies extends Readings {
  workspace = { id: "W1", currency_code: "USD", available_balance: 100_000_000 };
  studies = [];
  /** The parts into which Prolific splits a quota study. Each is read like its parent, under its own id. */
  children = [];
  submissions = [];
  /** The studies that ended by `STOP`, and not by filling. Prolific's replies do not tell them apart. */
  stoppedIds = [];
  /**
   * While true, a submission times out at its study's limit, and is approved after 21 days without a review.
   * It is off so that tests can move the clock freely.
   */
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

  checkCodes(study) {
    const currency = study.presentment_currency_code ?? study.currency_code ?? this.workspace.currency_code;
    checkCodes(study, { currency, hasScreenOuts: this.hasScreenOuts });
  }

  createStudy(fields) {
    for (const name of REQUIRED) check(fields[name] != null, { [name]: ["This field is required."] });
    check(!this.requiresFilters || Array.isArray(fields.filters), { filters: ["This field is required."] });
    this.checkCodes(fields);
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
    if (action === "START") {
      check(!this.isStoppedForGood(study), "A study that was stopped cannot START.");
      check(this.startsWithoutSlots || !this.isOutOfSlots(study), "The study has no screen-out slots left.");
      this.reopen(study);
    }
    if (action === "STOP") this.stoppedIds.push(study.id);
    return Object.assign(study, { status: to });
  }

  /** A study that was stopped looks the same as one that filled. */
  endedStatusOf(study) {
    const unreviewed = ["AWAITING REVIEW", ...(this.underWayIsUnreviewed ? UNDER_WAY : [])];
    return this.submissionsOf(study).some(({ status }) => unreviewed.includes(status))
      ? "AWAITING REVIEW"
      : "COMPLETED";
  }

  /** Nothing reopens a study that was stopped, by the help centre's reading. */
  isStoppedForGood(study) {
    return this.stopIsFinal !== false && this.stoppedIds.includes(study.id);
  }

  patchStudy(study, changes) {
    const { total_available_places: total = study.total_available_places, submissions_config, ...others } = changes;
    if (study.status === "UNPUBLISHED") this.checkCodes({ ...study, ...others });
    else {
      const { completion_codes: codes = [], ...fixed } = others;
      check(Object.keys(fixed).length === 0, "Cannot be changed once published.");
      others.completion_codes = withRaisedSlots(study, codes);
    }
    check(Number.isInteger(total) && total >= study.total_available_places, ["Places can only increase."]);
    if (total > study.total_available_places && ENDED.includes(study.status)) {
      if (!this.isStoppedForGood(study)) this.reopen(study);
      else check(this.stopIsFinal === "ignores", ["A study that was stopped cannot take more places."]);
    }
    if (submissions_config) study.submissions_config = { ...study.submissions_config, ...submissions_config };
    return Object.assign(study, others, { total_available_places: total });
  }

  reopen(study) {
    this.stoppedIds = this.stoppedIds.filter((id) => id !== study.id);
    study.status = "ACTIVE";
  }

  isOutOfSlots(study) {
    const used = this.submissionsOf(study).filter(({ status }) => status === "SCREENED OUT");
    return used.length >= (screenOutOf(study)?.slots ?? Infinity);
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
    this.submit(submission, code, { mayReject: true });
  }

  /** The researcher sends `COMPLETE` for a participant. Sending it again changes nothing. */
  completeFor(submission, entered) {
    const code = this.studyOf(submission).completion_codes.find((each) => each.code === entered);
    check(code?.actor === "researcher", { completion_code: ["Not a code for the researcher."] });
    const { status, entered_code } = submission;
    if (status === "APPROVED" || (entered_code === entered && !["RETURNED", "REJECTED"].includes(status))) return;
    const allowed = { ACTIVE: true, "TIMED-OUT": this.completesTimedOut, "AWAITING REVIEW": this.completesSubmitted };
    check(allowed[status], `A submission that is ${status} cannot be completed.`);
    this.submit(submission, code, { mayReject: this.rejectsFastForResearcher });
  }

  submit(submission, code, { mayReject }) {
    const study = this.studyOf(submission);
    Object.assign(submission, { status: "AWAITING REVIEW", entered_code: code.code, completed_at: this.moment() });
    if (does(code, "REQUEST_RETURN")) submission.return_requested = this.moment();
    if (screensOut(code)) {
      if (this.screensOutPastSlots || !this.isOutOfSlots(study)) submission.status = "SCREENED OUT";
      if (study.status === "ACTIVE" && this.isOutOfSlots(study)) study.status = "PAUSED";
    } else if (mayReject && this.isRejectedAsFast(submission)) submission.status = "REJECTED";
    else if (does(code, "AUTOMATICALLY_APPROVE")) submission.status = "APPROVED";
    this.review(study);
  }

  isRejectedAsFast(submission) {
    const { submissions_config: config, estimated_completion_time: minutes } = this.studyOf(submission);
    const isFast = this.now() - Date.parse(submission.started_at) < this.fastShare * minutes * MINUTE_MS;
    return isFast && config?.auto_rejection_categories?.includes("EXCEPTIONALLY_FAST");
  }

  /** A participant gives their place back. */
  returnSubmission(submission) {
    check([...UNDER_WAY, "AWAITING REVIEW"].includes(submission.status), "It is too late to return it.");
    const study = this.studyOf(submission);
    const hadFilled = ENDED.includes(study.status) && this.isFull(study) && !this.isStoppedForGood(study);
    submission.status = "RETURNED";
    if (!hadFilled) this.review(study);
    else if (this.pausesOnReturn) study.status = "PAUSED";
  }

  /** Ends the reservations and submissions whose time is up, and approves those that nobody reviewed. */
  expire() {
    for (const submission of this.submissions.filter(({ status }) => this.timesOut && status === "AWAITING REVIEW")) {
      if (this.now() < Date.parse(submission.completed_at) + REVIEW_MS) continue;
      submission.status = "APPROVED";
      this.review(this.studyOf(submission));
    }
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
