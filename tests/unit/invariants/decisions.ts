import { answerAndReturn } from "../../../lib/rules/asks/answering.ts";
import { orderAsk, orderOfAsk } from "../../../lib/rules/asks/orders.ts";
import { claim } from "../../../lib/rules/dispatch/claims.ts";
import { orderFire } from "../../../lib/rules/dispatch/fire-orders.ts";
import { confirmPresence } from "../../../lib/rules/dispatch/misses.ts";
import { connect, drop, goQuiet, hearAgain } from "../../../lib/rules/dispatch/presence.ts";
import { changeSettings } from "../../../lib/rules/engine/task.ts";
import { stopFire } from "../../../lib/rules/model/fire-states.ts";
import { takeAllowance } from "../../../lib/rules/money/allowance.ts";
import { admit } from "../../../lib/rules/people/admission.ts";
import { grantReward, withholdReward } from "../../../lib/rules/people/decisions.ts";
import { applyBans } from "../../../lib/rules/people/lists.ts";
import { onboard } from "../../../lib/rules/people/onboarding.ts";
import { dismiss, endBreak, endStay, firstToDismiss, startBreak } from "../../../lib/rules/people/stay.ts";
import { finishAndReturn, hearFromSeat } from "../../../lib/rules/seats/reports.ts";

function historyOf(world, workerId) {
  return { ...world.historyOf(workerId), tags: workerId.slice(1) % 2 === 0 ? ["even"] : [] };
}

export function openLink(world, draft, workerId) {
  const entry = {
    workerId,
    params: [],
    origin: "link",
    verified: null,
    submissionId: null,
    leaveBy: null,
    tentative: workerId.slice(1) % 3 > 0,
  };
  return draft.stays.get(admit(draft, entry, historyOf(world, workerId)).stayId);
}

/** For each action of a script, the commands that the server would run for it. */
export function decisionsOf(world, observer) {
  const nth = (rows, index) => rows[index % rows.length];
  const known = (act) => (number) => (draft) => {
    const participant = draft.recordsOf(`w${number}`)[0];
    if (participant) act(draft, participant);
  };
  const online = (act) =>
    known((draft, { stayId }) => {
      const stay = draft.stays.get(stayId);
      if (stay.connectionId) act(draft, stay, observer.watchOf(stay));
    });
  const each = (decision) => (numbers) => numbers.map(decision);
  const onSeat = (index, act) => (draft) => {
    const seat = nth([...world.pool.seats.values()], index);
    if (seat) act(draft, draft.seats.get(seat.id));
  };
  const fetchLink = (number) => (draft) => {
    const before = draft.recordsOf(`w${number}`)[0]?.stayId;
    const stay = openLink(world, draft, `w${number}`);
    if (stay.endedAt === null && stay.id !== before) observer.personOf(stay).readTerms(draft.settings);
    return stay;
  };
  return {
    fetchLink,
    join: each((number) => (draft) => {
      const stay = fetchLink(number)(draft);
      connect(draft, stay, { processId: world.processId, connectionId: world.newId() });
      if (stay.endedAt !== null) return;
      const watch = observer.watchOf(stay);
      if (watch.spells.length === 0) watch.spells.push([world.now]);
      watch.lastSeen = undefined;
    }),
    drop: online((draft, stay, watch) => {
      drop(draft, stay, stay.connectionId, world.now);
      watch.lastSeen = world.now;
    }),
    stall: online((draft, stay) => {
      goQuiet(draft, stay, stay.connectionId, world.now);
    }),
    recover: each(online((draft, stay) => hearAgain(draft, stay, stay.connectionId))),
    claim: each(
      online((draft, stay, watch) => {
        // The fire that the worker has heard of, which an earlier command of this batch may have filled.
        const heardOf = [...world.pool.fires.values()].find(({ state }) => state === "open");
        if (heardOf) claim(draft, draft.fires.get(heardOf.id), stay);
        watch.clicked = true;
      }),
    ),
    rest: online((draft, stay, watch) => {
      if (stay.phase === "waiting") watch.spells.at(-1).push(world.now);
      startBreak(draft, stay);
    }),
    resume: online((draft, stay, watch) => {
      if (stay.phase === "break") watch.spells.push([world.now]);
      endBreak(draft, stay);
    }),
    leave: online((draft, stay) => endStay(draft, stay, "left")),
    present: online(confirmPresence),
    pass: each(online((draft, stay) => onboard(draft, stay, { consent: true, answers: [0] }))),
    failQuiz: online((draft, stay) => onboard(draft, stay, { consent: true, answers: [1] })),
    decline: online((draft, stay) => onboard(draft, stay, { consent: false, answers: [] })),
    grant: known((draft, participant) => {
      grantReward(draft, participant);
      observer.personOf(participant).earn();
    }),
    withhold: known(withholdReward),
    change: (patch) => (draft) => changeSettings(draft, patch),
    ban: (number) => (draft) => applyBans(draft, new Set([`w${number}`])),
    dismiss: () => (draft) => dismiss(draft, firstToDismiss(draft, 1)),
    pause: (paused) => (draft) => draft.updateTask({ paused }),
    cancel: (index) => (draft) => {
      const chosen = nth(draft.liveFires(), index);
      if (chosen) stopFire(draft, chosen, "cancelled", null);
    },
    finish: ([index, outcome]) =>
      onSeat(index, (draft, seat) =>
        finishAndReturn(
          draft,
          seat,
          { outcome, payoffCents: index % 2 ? 20 : undefined },
          historyOf(world, seat.workerKey),
        ),
      ),
    heartbeat: (index) =>
      onSeat(index, (draft, seat) => hearFromSeat(draft, seat, { leaving: index % 3 > 0, notices: true })),
    fire: (request) => (draft) => {
      const fire = orderFire(draft, orderOf(request, draft));
      if (request.capCents !== undefined) takeAllowance(draft, fire, `${request.capCents} for ${fire.id}`);
    },
    ask: (request) => (draft) => orderAsk(draft, orderOfAsk({ prompt: "?", choices: ["Yes", "No"], ...request })),
    answer:
      ([index, answer]) =>
      (draft) => {
        const asked = [...world.seats.values()].filter(({ fireId }) => world.fires.get(fireId).mode === "ask");
        const seat = nth(asked.slice(-3), index);
        if (!seat) return;
        const before = draft.seats.get(seat.id);
        const isInTime = draft.fires.get(seat.fireId).endedAt === null;
        const after = answerAndReturn(draft, before, { answer, report: false }, historyOf(world, seat.workerKey));
        const isSkip = after.state === "skipped" && before.state === "working";
        if (isSkip) observer.personOf(seat).seats -= 1;
        const isBarred = draft.participantOf(seat).endReason === "missed";
        if (isSkip || (observer.lapsed.has(seat.id) && after.heardAgainAt !== before.heardAgainAt))
          observer.personOf(seat).skip(after.nextStayId, { isInTime: isSkip && isInTime, isBarred });
      },
  };
}

function orderOf({ mode, count, expiresInSeconds, minCount, alertCount, tracking, pair, tags, order }, draft) {
  if (mode === "ready") return { mode, count, url: null, options: { expiresInSeconds, holdSeconds: 20 } };
  if (mode === "together" && pair) {
    const options = { expiresInSeconds, alertCount, track: true, timeLimitSeconds: 20, ...pair };
    return { mode, count: 2, url: "https://t.example/", options };
  }
  const afterId = order === "after" ? draft.liveFires().at(-1)?.id : undefined;
  return {
    mode,
    count,
    url: "https://t.example/",
    startAt: order === "later" ? draft.now + 7_000 : null,
    afterId: afterId ?? null,
    options: {
      expiresInSeconds,
      tags,
      ...tracking,
      ...(mode === "together" && minCount <= count && { minCount }),
      ...(mode !== "instant" && { alertCount }),
      ...(order === "all" && { all: true }),
    },
  };
}
