import { alertOf } from "../../../lib/rules/dispatch/alerts.ts";
import { claim } from "../../../lib/rules/dispatch/claims.ts";
import { confirmPresence } from "../../../lib/rules/dispatch/misses.ts";
import { connect, drop } from "../../../lib/rules/dispatch/presence.ts";
import { admit } from "../../../lib/rules/people/admission.ts";
import { giveConsent } from "../../../lib/rules/people/consent.ts";
import { answerEntry } from "../../../lib/rules/people/entry-questions.ts";
import { onboard } from "../../../lib/rules/people/onboarding.ts";
import { standingOf } from "../../../lib/rules/people/standing.ts";
import { endStay } from "../../../lib/rules/people/stay.ts";
import { finishSeat } from "../../../lib/rules/seats/reports.ts";
import { ASSUMED, MEASURED } from "../../audit/people/figures.ts";

/** Those who do not answer within 20 s take this much longer, on average. */
const LATE_SECONDS = 20;

/** The audit's model person, acting on the rules directly. They keep waiting once ready, and answer late rather than never. */
export class RulesPerson {
  constructor(study, id) {
    Object.assign(this, { study, id, stage: study.stage, random: study.random.fork(id) });
  }

  get stay() {
    return this.stage.pool.stays.get(this.stayId);
  }

  /** Acts on their stay later, if it is still open. */
  later(seconds, act) {
    this.stage.after(
      seconds,
      () =>
        this.stay &&
        this.stage.commit(
          (draft) => draft.stays.get(this.stayId).endedAt === null && act(draft, draft.stays.get(this.stayId)),
        ),
    );
  }

  arrive() {
    const { prolific, onProlific, rates } = this.study;
    this.submission = prolific.reserve(onProlific, this.id);
    if (this.random.chance(rates.neverComes)) return;
    prolific.begin(this.submission);
    const entry = {
      workerId: this.id,
      params: [],
      origin: "link",
      verified: true,
      submissionId: this.submission.id,
      leaveBy: null,
      tentative: false,
    };
    this.stage.commit((draft, history) => {
      this.stayId = admit(draft, entry, history).stayId;
      this.study.people.set(this.stayId, this);
      connect(draft, draft.stays.get(this.stayId), { processId: "process", connectionId: this.id });
    });
    if (this.stay) this.takeFirstSteps();
    else this.giveBack();
  }

  takeFirstSteps() {
    const { random } = this;
    const { rates, order } = this.study;
    const fate = random.chance(rates.lost) ? random.weighted(ASSUMED.lostInFirstSteps) : "passes";
    const seconds = random.logNormal(MEASURED.firstStepsSeconds);
    const isExpert = random.chance(order.expertShare ?? 0);
    const tryQuiz = (answer) => (draft, stay) => onboard(draft, stay, { consent: true, answers: [answer] });
    this.isIdle = fate === "idles";
    if (fate === "idles") return;
    if (fate === "closesTab") return this.later(seconds / 2, (draft, stay) => drop(draft, stay, this.id, draft.now));
    if (fate === "leaves") return this.later(seconds / 2, (draft, stay) => endStay(draft, stay, "left"));
    if (fate === "declines")
      return this.later(seconds / 8, (draft, stay) => onboard(draft, stay, { consent: false, answers: [] }));
    this.later(seconds / 8, (draft, stay) => {
      giveConsent(draft, stay);
      if (order.expertShare) answerEntry(draft, stay, [isExpert ? 0 : 1]);
    });
    this.later(seconds, tryQuiz(Number(fate !== "passes")));
    if (fate === "failsQuiz") this.later(seconds + 15, tryQuiz(1));
    if (fate === "failsThenIdles") this.stage.after(seconds, () => (this.isIdle = true));
  }

  /** Notices an alert or a "Still there?", and answers after a while. */
  look(draft, stay) {
    if (this.isIdle || this.isReacting || (stay.checkEndsAt === null && !alertOf(draft, stay))) return;
    const { random } = this;
    const isPrompt = random.chance(MEASURED.answersAlert);
    this.isReacting = true;
    this.later(
      isPrompt ? Math.max(0.5, random.normal(MEASURED.reactionSeconds)) : 20 + random.exponential(LATE_SECONDS),
      (now, own) => {
        this.isReacting = false;
        if (this.isIdle) return;
        confirmPresence(now, own);
        const alert = alertOf(now, now.stays.get(own.id));
        if (alert) claim(now, alert.fire, now.stays.get(own.id));
      },
    );
  }

  /** Their wait has ended. */
  goOn(seat) {
    if (!seat) return this.goBack();
    const { random, study, stage } = this;
    const seconds = study.order.minutes * 60;
    const dropsAfter = random.chance(study.rates.dropout) ? random.between(1, seconds - 1) : null;
    stage.after(dropsAfter ?? seconds, () => {
      const outcome = dropsAfter === null ? "completed" : "failed";
      if (stage.rows.seats.get(seat.id).state === "working")
        stage.commit((draft) => finishSeat(draft, draft.seats.get(seat.id), { outcome }));
      this.goBack();
    });
  }

  goBack() {
    const { prolific } = this.study;
    const { wayOut } = standingOf(this.stage.rows.participants.get(this.stayId));
    this.study.expire();
    if (wayOut === "return" || wayOut === "noConsent") this.giveBack();
    else if (this.submission.status === "ACTIVE")
      prolific.complete(this.submission, wayOut === "screenOut" ? "OUT" : "DONE");
    this.study.isStale = true;
  }

  giveBack() {
    if (this.isIdle || !this.random.chance(ASSUMED.returnsWhenAsked)) return;
    this.stage.after(this.random.between(100, 400), () => {
      if (this.submission.status === "ACTIVE") this.study.prolific.returnSubmission(this.submission);
      this.study.isStale = true;
    });
  }
}
