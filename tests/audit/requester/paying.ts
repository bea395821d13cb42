import { nameStudy } from "./waves.ts";

/** Grants or withholds the reward of a row in the list of participants, or in the due list. */
export async function decide(requester, row, route) {
  const { workerId, wave } = row;
  const isTaken = await requester.act(route, { workerId, wave });
  if (!isTaken) return isTaken;
  const { journal, stage } = requester.world;
  const part = journal.personOf(workerId).partIn(requester.waveOf(row));
  part.wasPutToRequester = true;
  if (route !== "grantReward") return isTaken;
  // Their seat may have timed out with nobody looking.
  for (const stay of part.stays.filter(({ receipt }) => receipt?.seatState === "working"))
    stay.found(await stage.api.getOwnStay({ token: stay.token }));
  part.grant();
  return isTaken;
}

/** Pays what is owed, in the way that the console offers first. */
export async function payOut(requester) {
  const isSent = requester.world.design.hasToken && (await payThroughProlific(requester));
  if (!isSent) await payByHand(requester);
}

async function createPayout(requester, method) {
  const payout = await requester.act("createPayout", { method });
  if (payout) for (const seat of requester.world.journal.seats) seat.payoffSteps.push({ isPayout: true });
  return payout;
}

export async function payThroughProlific(requester) {
  const { stage, journal } = requester.world;
  await nameStudy(requester);
  const payout = await createPayout(requester, "prolific");
  if (!payout) return null;
  await stage.runJobs();
  const { items } = await requester.ask("listPayments", { id: payout.id, limit: 500 });
  for (const { workerId, state } of items)
    if (["sent", "paid"].includes(state)) journal.personOf(workerId).wasSentPay();
  return payout;
}

export async function payByHand(requester) {
  const { wallet, journal } = requester.world;
  const payout = await createPayout(requester, "hand");
  if (!payout) return;
  const list = await (await requester.ask("exportPayout", { id: payout.id })).text();
  for (const line of list.split(/\r?\n/).filter(Boolean)) {
    const [workerId, amount] = line.split(",");
    wallet.pay({ workerId, cents: Math.round(Number(amount) * 100), what: "hand" });
    journal.note(`the requester pays ${line} by hand`, workerId);
    journal.personOf(workerId).wasSentPay();
  }
  await requester.ask("resolvePayout", { id: payout.id, paid: true });
}

/** Looks each unclear payment up on Prolific: it was paid if the bonuses there exceed those that Retainer knows of. */
export async function resolveUnclear(requester) {
  const { prolific } = requester.world.stage;
  const { items: payouts } = await requester.ask("listPayouts", { limit: 500 });
  const payments = [];
  for (const { id } of payouts.filter(({ method }) => method === "prolific")) {
    const { items } = await requester.ask("listPayments", { id, limit: 500 });
    payments.push(...items.map((payment) => ({ ...payment, payoutId: id })));
  }
  const total = (amounts) => amounts.reduce((sum, cents) => sum + cents, 0);
  for (const payment of payments.filter(({ state }) => state === "unclear")) {
    const { workerId } = payment;
    const known = payments.filter((each) => each.workerId === workerId && ["sent", "paid"].includes(each.state));
    const paid = total(prolific.paid()[workerId] ?? []) - total(known.map(({ cents }) => cents)) >= payment.cents;
    requester.world.journal.note(`the requester finds ${payment.cents} cents ${paid ? "paid" : "unpaid"}`, workerId);
    await requester.ask("resolvePayout", { id: payment.payoutId, paymentId: payment.id, paid });
    if (paid) payment.state = "paid";
  }
}
