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
}
