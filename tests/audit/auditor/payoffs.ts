// What each seat has won, by its page's claim and the requester's decisions.

/** A seat with no claim awaits a decision unless it is a dropout's. Accepting the claims settles those cut short. */
const CUT_SHORT = ["released", "fatal"];
const MAY_HAVE_WON = ["completed", "sent", ...CUT_SHORT];

/** `{ claimedCents, payoffCents }`, each null if there is none. A cap that was raised holds for earlier seats too. */
export function judgePayoff({ payoffSteps, maxPayoffCents }) {
  let [claimedCents, payoffCents] = [null, null];
  for (const { claim, figure, acceptClaims, restWonNothing, state, taskCapCents } of payoffSteps) {
    claimedCents ??= claim ?? null;
    payoffCents = figure ?? payoffCents;
    if (payoffCents !== null || maxPayoffCents === 0) continue;
    const wonNothing = restWonNothing ? MAY_HAVE_WON : acceptClaims ? CUT_SHORT : [];
    if (claimedCents === null) payoffCents = wonNothing.includes(state) ? 0 : null;
    else if (acceptClaims) payoffCents = Math.min(claimedCents, Math.max(maxPayoffCents, taskCapCents));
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

/** A payoff can be lowered as far as the most that it was when a payout was made. */
export function* checkCorrections({ seats }) {
  for (const seat of seats) {
    let sentCents = 0;
    for (const [index, { isPayout, tooLow }] of seat.payoffSteps.entries()) {
      const { payoffCents } = judgePayoff({ ...seat, payoffSteps: seat.payoffSteps.slice(0, index) });
      if (isPayout) sentCents = Math.max(sentCents, payoffCents ?? 0);
      if (tooLow >= sentCents)
        yield ["notTakenBack", `could not have a payoff lowered to ${tooLow} cents, with ${sentCents} in payouts`];
    }
  }
}
