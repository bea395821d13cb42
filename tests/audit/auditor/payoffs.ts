// What each seat has won, by its page's claim and the requester's decisions.

/** A seat with no claim awaits a decision only if its person may have played to the end. */
const MAY_HAVE_WON = ["completed", "sent"];

/** `{ claimedCents, payoffCents }`, each null if there is none. */
export function judgePayoff({ payoffSteps, maxPayoffCents }) {
  let [claimedCents, payoffCents] = [null, null];
  for (const { claim, figure, acceptClaims, restWonNothing, state } of payoffSteps) {
    claimedCents ??= claim ?? null;
    payoffCents = figure ?? payoffCents;
    if (payoffCents !== null || maxPayoffCents === 0) continue;
    if (claimedCents !== null && acceptClaims) payoffCents = Math.min(claimedCents, maxPayoffCents);
    if (claimedCents === null && restWonNothing && MAY_HAVE_WON.includes(state)) payoffCents = 0;
  }
  return { claimedCents, payoffCents };
}

export function payoffCentsOf({ seat }) {
  return seat ? (judgePayoff(seat).payoffCents ?? 0) : 0;
}

/** Once the due list has been followed, every payoff has been decided, and none is above what could be won. */
export function* checkPayoffs({ seats }) {
  for (const seat of seats) {
    const { claimedCents, payoffCents } = judgePayoff(seat);
    if (
      payoffCents === null &&
      seat.maxPayoffCents > 0 &&
      (claimedCents !== null || MAY_HAVE_WON.includes(seat.state))
    ) {
      yield ["notAsked", `had a ${seat.state} seat whose payoff the requester was never asked for`];
    }
    for (const { figure, taskCapCents } of seat.payoffSteps) {
      const mostCents = Math.max(seat.maxPayoffCents, taskCapCents);
      if (figure > mostCents) yield ["overCap", `was booked a payoff of ${figure} cents, and could win ${mostCents}`];
    }
  }
}
