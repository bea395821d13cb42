// One study on the real rules and the fake Prolific's own model, with the recruiter's real counting and planning. Only
// the transport is left out, which makes it quick enough for thousands of studies.
import { limitMinutesFor } from "../../../lib/platforms/prolific/time-limit.ts";
import { isUnderWay } from "../../../lib/platforms/prolific/replies.ts";
import { NO_TARGET, planPlaces } from "../../../lib/rules/recruiting/places.ts";
import { placesOf } from "../../../lib/services/recruiter/places.ts";
import { ROUND_MS } from "../../../lib/services/recruiter/rounds.ts";
import { randomOf } from "../../audit/random.ts";
import { OneStudy } from "./one-study.ts";

import { CENTS_PER_HOUR, planOf, ratesOf, SCREEN_OUT_CENTS, settingsOf } from "./orders.ts";
import { RulesPerson } from "./rules-person.ts";
import { RulesStage } from "./rules-stage.ts";

const GIVE_UP_AFTER_MS = 7 * 86_400_000;
const FEE_FACTOR = 1.428;

/**
 * What was paid, and the limit: that less all that went to people who were ready and never sent, and less all pay for
 * waiting once ready. The limit keeps `unreadyCents`, which went to those who were let go during the first steps.
 */
export function costOf(people) {
  const withFees = (isCounted, centsOf = (each) => each.paidCents) =>
    people.filter(isCounted).reduce((sum, each) => sum + centsOf(each), 0) * FEE_FACTOR;
  const isLeftOver = ({ isReady, wasSent }) => isReady && !wasSent;
  const cents = withFees(() => true);
  const leftOverCents = withFees(isLeftOver);
  const waitingCents = withFees(
    ({ isReady, wasSent }) => isReady && wasSent,
    ({ waitingMs }) => (waitingMs * CENTS_PER_HOUR) / 3_600_000,
  );
  return {
    cents,
    limitCents: cents - leftOverCents - waitingCents,
    leftOver: people.filter(isLeftOver).length,
    leftOverCents,
    waitingCents,
    unreadyCents: withFees(({ isReady, wasLetGo }) => !isReady && wasLetGo),
  };
}

class Study {
  people = new Map();
  arrivals = 0;
  /** The people whose submissions were under way at the last round, and the places of all the others. */
  underWay = [];
  ended = { taken: 0, unclaimed: 0 };
  /** Something has happened since the recruiter last looked. */
  isStale = true;

  constructor({ order, crowd, policy, seed }) {
    const plan = planOf(order, crowd);
    const platform = {
      kind: "prolific",
      studyId: "study",
      completionCode: "DONE",
      ...(order.expertShare && { screenOutCode: "OUT", screenOutCents: SCREEN_OUT_CENTS }),
    };
    const settings = { ...settingsOf(order), platform, budgetCents: policy === "demand" ? plan.budgetCents : 2e9 };
    // A task that is no lobby is recruited for as the second release did.
    this.stage = new RulesStage(policy === "released" ? { ...settings, purpose: "onDemand" } : settings);
    Object.assign(this, { order, policy, rates: ratesOf(order, crowd), random: randomOf(`${seed}`) });
    this.gaps = this.random.fork("arrivals");
    this.prolific = new OneStudy(() => this.stage.now);
    this.prolific.workspace.currency_code = settings.currency;
    const screenOut = { action: "FIXED_SCREEN_OUT_PAYMENT", fixed_screen_out_reward: SCREEN_OUT_CENTS, slots: 1e6 };
    this.onProlific = this.prolific.addStudy({
      reward: settings.basePayCents,
      estimated_completion_time: order.minutes,
      maximum_allowed_time: limitMinutesFor(
        { taskMinutes: order.minutes },
        this.stage.pool.task.settings.maxWaitSeconds,
        order.minutes,
      ),
      total_available_places: policy === "byHand" ? plan.places : 1,
      completion_codes: [
        { code: "DONE", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] },
        { code: "OUT", code_type: "SCREENED_OUT", actions: [screenOut] },
      ],
    });
    this.stage.watchers.push((draft) => this.show(draft));
  }

  show(draft) {
    this.isStale = true;
    for (const stay of draft.stays.changed.values()) {
      if (stay.endedAt !== null && !draft.stays.before(stay.id)?.endedAt)
        this.people.get(stay.id).goOn(draft.seats.find(stay.id));
    }
    const stays = draft.fires.changed.size > 0 ? draft.openStays() : draft.stays.changed.values();
    for (const stay of stays) if (stay.endedAt === null) this.people.get(stay.id).look(draft, stay);
  }

  expire() {
    this.isStale ||= this.stage.now >= this.prolific.expiresAt;
    this.prolific.expire();
  }

  /** People pass by at random, and take a place if there is one. */
  passBy() {
    this.expire();
    if (this.prolific.isOpen(this.onProlific)) {
      const person = new RulesPerson(this, `p${(this.arrivals += 1)}`);
      this.underWay.push(person);
      person.arrive();
      this.isStale = true;
    }
    this.stage.after(this.gaps.exponential(60 / this.rates.arrivalsPerMinute), () => this.passBy());
  }

  /** The recruiter's rounds. One is left out only where it would find what the last one did. */
  recruit() {
    this.expire();
    if (this.isStale) this.steer();
    this.stage.after(this.roundMs / 1_000, () => this.recruit());
  }

  /** A submission that has ended never changes here, so it is counted once and not in every round. */
  countPlaces() {
    const { stage, onProlific: study, ended } = this;
    const placesAmong = (people) => {
      const entrants = people.flatMap(({ stayId }) => stage.rows.participants.get(stayId) ?? []);
      return placesOf({ study, submissions: people.map((each) => each.submission) }, entrants, 0, stage.now);
    };
    const { taken, unclaimed } = placesAmong(this.underWay.filter((each) => !isUnderWay(each.submission)));
    ended.taken += taken;
    ended.unclaimed += unclaimed;
    this.underWay = this.underWay.filter((each) => isUnderWay(each.submission));
    const places = placesAmong(this.underWay);
    return { ...places, taken: places.taken + ended.taken, unclaimed: places.unclaimed + ended.unclaimed };
  }

  steer() {
    const { stage, prolific, onProlific: study } = this;
    const isReleased = this.policy === "released";
    const counted = this.countPlaces();
    const target = isReleased ? 2 * this.order.size : NO_TARGET;
    const { total, activity, isTight } = stage.commit((draft) => planPlaces(draft, target, { ...counted, wave: 1 }));
    if (activity === "recruiting") {
      if (total > study.total_available_places) prolific.patchStudy(study, { total_available_places: total });
      if (study.status === "PAUSED") prolific.transition(study, "START");
    } else if (study.status === "ACTIVE") prolific.transition(study, "PAUSE");
    // The released recruiter had no quick rounds, and only counted heads. Demand changes as people take their time.
    this.roundMs = isTight && !isReleased ? ROUND_MS.tight : ROUND_MS.usual;
    this.isStale = !isReleased && stage.pool.stays.size + counted.awaited.length > 0;
  }

  run() {
    const { stage, order } = this;
    const startedAt = stage.now;
    if (this.policy !== "byHand") this.recruit();
    this.passBy();
    let activeAt = startedAt;
    const isOver = () => {
      const { task, stays, fires } = stage.pool;
      if (stays.size + fires.size > 0) activeAt = stage.now;
      const isDone = task.groupsSent >= order.groups || task.outOfBudget;
      return (
        (isDone && fires.size === 0 && stays.size === 0) ||
        stage.now - activeAt > 4 * 3_600_000 ||
        stage.now - startedAt > GIVE_UP_AFTER_MS
      );
    };
    stage.runUntil(isOver);
    // A dropout is granted the reward.
    const people = [...stage.rows.participants.values()].map((each) => ({
      paidCents:
        each.waitCents + each.baseCents + each.rewardCents + (each.claim === "undecided" ? each.terms.basePayCents : 0),
      isReady: each.readyAt !== null,
      wasSent: each.seats > 0,
      wasLetGo: each.claim === "earned",
      waitingMs: each.waitedMs - each.tutorialMs,
    }));
    const finishedAt = Math.max(...[...stage.rows.seats.values()].map(({ endedAt }) => endedAt ?? stage.now));
    return { ...costOf(people), groups: stage.pool.task.groupsSent, minutes: (finishedAt - startedAt) / 60_000 };
  }
}

export function studyOnRules(design) {
  return new Study(design).run();
}
