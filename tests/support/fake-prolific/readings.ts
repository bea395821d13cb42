/** Where Prolific's sources disagree or say nothing. Each is a field of the fake, which a test may set otherwise. */
export class Readings {
  /** `START` reopens a study that is AWAITING REVIEW. The guide says that it does, and the specification that not. */
  startsAwaitingReview = false;
  /** A return pauses a study that had filled, as the help centre says. By the guide it stays AWAITING REVIEW. */
  pausesOnReturn = true;
  /** A stopped study is AWAITING REVIEW also while its only open submissions are still under way. */
  underWayIsUnreviewed = false;
  /** A new study keeps its `maximum_allowed_time`. Dallinger found it ignored, and then it is the least allowed. */
  honoursTimeLimit = true;
  /** A new study needs `filters`. The guide says so, and the specification does not. */
  requiresFilters = false;
  /** The field in which a study names its currency. In the specification it has none, which is `null`. */
  currencyField = "currency_code";
  /** Optional fields that replies leave out, such as "participant", "amount", "fees", "vat" and "_links". */
  omitted = new Set();
  /** Which study the `STUDY_ID` of a child study's link names, "child" or "parent". */
  childLinksName = "child";
  /** A parent study's list of submissions includes those of its children. */
  parentListsChildren = true;
  /** Statuses of submissions on which a bonus is refused. Nothing is known of ACTIVE, RETURNED and TIMED-OUT. */
  bonusRefusedWhile = new Set();
  /** The wallet is busy until a bulk approval has been carried out, and not only during the call. */
  approvingHoldsWallet = false;
  /** The workspace has paid screen-outs. Without them, a draft with such a code is refused. */
  hasScreenOuts = true;
  /** The sum for a screen-out shows in `bonus_payments`, before any bonus. */
  screenOutShowsAsBonus = true;
  /** One who was inside when the slots ran out is still screened out and paid. Otherwise they await review. */
  screensOutPastSlots = true;
  /** `START` resumes a study whose screen-out slots are still used up. The guide raises them first. */
  startsWithoutSlots = false;
  /** A submission is exceptionally fast below this share of the estimated time. No source gives a figure. */
  fastShare = 0.25;
  /** A study that rejects fast submissions does so also when the researcher sends `COMPLETE`. */
  rejectsFastForResearcher = false;
  /** `COMPLETE` works on a submission that is TIMED-OUT, as PsyNet takes it to. */
  completesTimedOut = true;
  /** `COMPLETE` works on a submission that the participant has sent in with another code. */
  completesSubmitted = false;
  /** A submission that is TIMED-OUT can be approved. Dallinger takes it that it cannot. */
  approvesTimedOut = false;
  /**
   * More places reopen a study that was stopped, by the specification. The help centre calls a stop final: then
   * Prolific either "refuses" the places, or takes them and "ignores" them, so that the study stays ended.
   */
  stopIsFinal = false;
}
