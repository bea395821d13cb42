import { paramsOf } from "../support/site.ts";

function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return groups;
}

const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

/** Compares what clients were told with the database, and checks the invariants. Returns each violation in words. */
export function audit({ tasks, stays, fires, seats, ledger }, { bots, acknowledgedFires, webhooks }) {
  const violations = [];
  const check = (holds, what) => holds || violations.push(what);
  const stayById = new Map(stays.map((stay) => [stay.id, stay]));
  const seatById = new Map(seats.map((seat) => [seat.id, seat]));
  const fireById = new Map(fires.map((fire) => [fire.id, fire]));
  const seatsByFire = groupBy(seats, (seat) => seat.fireId);
  const entriesByStay = groupBy(ledger, (entry) => `${entry.stayId} ${entry.kind}`);

  // 1. No fire sends more than its count, and a stay takes at most one seat.
  for (const { id, mode, count, sent, places, options } of fires.filter((fire) => fire.mode !== "ready")) {
    const own = seatsByFire.get(id) ?? [];
    const inUse = own.filter((seat) => ["sent", "working", "completed", "released"].includes(seat.state));
    check(sent <= count && own.every((seat) => seat.number <= count), `fire ${id} sent more than ${count}`);
    if (options.keepFilledSeconds) continue;
    check(inUse.length === sent, `fire ${id} counts ${sent} sent, but has ${inUse.length} seats`);
    const first = own.filter((seat) => seat.attempt === 1);
    const wholeGroup = first.length === places && new Set(first.map((seat) => seat.takenAt)).size === 1;
    check(mode !== "together" || first.length === 0 || wholeGroup, `group ${id} did not go whole and at once`);
    const refills = (options.onDropout ?? "replace") === "replace";
    check(refills || first.length === own.length, `someone was sent alone into group ${id}`);
    for (const seat of options.roles ? own : []) {
      const { name, tags = [] } = options.roles[seat.number - 1];
      const fits = seat.role === name && tags.every((tag) => stayById.get(seat.id).tags.includes(tag));
      check(fits, `seat ${seat.id} went to someone who cannot fill its role`);
    }
  }
  for (const stay of stays)
    check(seatById.has(stay.id) === (stay.phase === "sent"), `stay ${stay.id} and its seat disagree`);

  // 2. A worker has one open stay at a time.
  for (const own of groupBy(stays, (stay) => stay.workerKey).values()) {
    own.sort((a, b) => a.number - b.number);
    own.forEach((stay, index) => {
      check(stay.endedAt !== null, `stay ${stay.id} never ended`);
      check(stay.number === index, `${stay.workerId} has a gap in their stays at ${index}`);
      check(index === 0 || own[index - 1].endedAt <= stay.createdAt, `${stay.workerId} had two stays open at once`);
    });
  }

  // 3 and 5. All that was told is in the database, and no pay that was shown is taken back.
  for (const { id, sent } of acknowledgedFires) {
    check(fireById.has(id) && (seatsByFire.get(id)?.length ?? fireById.get(id).sent) >= sent, `fire ${id} was lost`);
  }
  for (const [stayId, told] of bots.flatMap((bot) => [...bot.told])) {
    const { payCents, paidMs } = stayById.get(stayId) ?? {};
    const seat = seatById.get(stayId);
    check(payCents >= told.payCents, `stay ${stayId} was shown ${told.payCents} cents and got ${payCents}`);
    check(
      !told.receipt || (told.receipt.payCents === payCents && told.receipt.waitedMs === Number(paidMs)),
      `the receipt of ${stayId} changed`,
    );
    check(!told.reported || [told.reported, "released"].includes(seat?.state), `the report of seat ${stayId} was lost`);
    if (!told.url) continue;
    check(told.urls.size === 1, `stay ${stayId} was sent to two addresses`);
    check(
      seat && paramsOf(fireById.get(seat.fireId).url).fire === paramsOf(told.url).fire,
      `the seat of ${stayId} was lost`,
    );
  }

  // 4. Browsers get durations, never deadlines.
  for (const seen of bots.flatMap((bot) => bot.deadlinesSeen))
    check(false, `a worker was sent a time: ${JSON.stringify(seen)}`);

  // 6. Each stay is in the ledger once, for the time that it lasted.
  // Rounded up once for each worker, so a stay gets what it adds to their total.
  const sharesSoFar = new Map();
  for (const stay of stays.toSorted((a, b) => a.number - b.number)) {
    const { id, taskId, workerKey, startedAt, endedAt, paidMs, payCents, payCentsPerHour, maxWaitMs } = stay;
    const lastedMs = startedAt === null ? 0 : Math.min(Number(endedAt - startedAt), maxWaitMs);
    const before = sharesSoFar.get(`${taskId} ${workerKey}`) ?? 0;
    const after = before + lastedMs * payCentsPerHour;
    sharesSoFar.set(`${taskId} ${workerKey}`, after);
    const due = Math.ceil(after / 3_600_000) - Math.ceil(before / 3_600_000);
    const entered = sum(entriesByStay.get(`${id} wait`) ?? [], "cents");
    check(
      Number(paidMs) === lastedMs && payCents === due && entered === due,
      `stay ${id} earned ${due} and got ${entered}`,
    );
  }
  for (const seat of seats) {
    const paid = entriesByStay.get(`${seat.id} seat`)?.length ?? 0;
    check(
      paid === Number(["completed", "released"].includes(seat.state)),
      `seat ${seat.id} is ${seat.state} and was paid ${paid} times`,
    );
  }
  for (const task of tasks) {
    const entered = sum(
      ledger.filter((entry) => entry.taskId === task.id),
      "cents",
    );
    check(entered === Number(task.earnedCents), `the total of ${task.name} does not match its ledger`);
  }

  // Each seat is one webhook event. An event may arrive twice after a crash, but under the same id.
  const eventsBySeat = groupBy(webhooks, ({ body }) => JSON.parse(body).data.id);
  for (const { id } of seats) {
    const ids = new Set(eventsBySeat.get(id)?.map(({ headers }) => headers["webhook-id"]));
    check(ids.size === 1, `seat ${id} was announced as ${ids.size} events`);
  }
  for (const id of eventsBySeat.keys()) check(seatById.has(id), `a webhook announced ${id}, which is no seat`);
  return violations;
}
