import { roleOfSeat } from "../groups/roles.ts";
import type { Draft } from "../model/draft.ts";
import { hasTaskPage, keptFilledUntil } from "../model/fire-states.ts";
import type { Participant } from "../model/participant.ts";
import type { Fire, Stay } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { earn } from "../money/earnings.ts";
import { holdPayoff, payoffCapOf } from "../money/payoffs.ts";
import { updateParticipant } from "../people/participant.ts";
import { endStay } from "../people/stay.ts";

const NOTHING_YET = {
  heardAt: null,
  heardUntil: null,
  page: null,
  heardAgainAt: null,
  endedAt: null,
  endedBy: null,
  excused: false,
  message: null,
  claimedCents: null,
  payoffCents: null,
  heldCents: null,
  info: null,
  nextStayId: null,
} satisfies Partial<Seat>;

/** Sends the worker: ends the stay, and gives it a vacated place or the next new one. */
export function takeSeat(draft: Draft, { id: fireId }: Pick<Fire, "id">, stay: Stay): void {
  const fire = draft.fires.get(fireId);
  const [place = { number: fire.sent + 1, attempt: 1 }, ...vacancies] = fire.vacancies;
  const participant = draft.participantOf(stay);
  const { responseMs } = stay;
  const quick = responseMs !== null && responseMs <= participant.terms.quickBonusMs;
  const extraCents = quick ? earn(draft, participant, stay.id, "quick", participant.terms.quickBonusCents) : 0;
  const tracked = fire.options.track === true;
  const state = tracked ? "working" : "sent";

  const seated: Partial<Participant> = {
    seats: participant.seats + 1,
    working: participant.working + Number(tracked),
    // With no page to lead them back to, it becomes their latest seat only when it ends, and may leave no trace.
    ...(hasTaskPage(fire) && { seatId: stay.id, seatState: state }),
    seatedIn: [...participant.seatedIn, fireId],
    groups: fire.mode === "together" ? [...participant.groups, fireId] : participant.groups,
    extraCents: participant.extraCents + extraCents,
  };
  updateParticipant(draft, stay, seated, tracked ? undefined : "sent");
  endStay(draft, stay, "sent");
  const seat = draft.seats.put({
    ...NOTHING_YET,
    id: stay.id,
    taskId: fire.taskId,
    fireId,
    participantId: participant.id,
    workerId: stay.workerId,
    workerKey: stay.workerKey,
    ...place,
    role: roleOfSeat(fire.options, place.number)?.name ?? null,
    condition: fire.condition,
    state,
    responseMs,
    extraCents,
    takenAt: draft.now,
    maxPayoffCents: payoffCapOf(draft, fire, participant),
  });
  holdPayoff(draft, seat);
  const sent = fire.sent + 1;
  draft.fires.update(fire, {
    sent,
    vacancies,
    keepFilledUntil: keptFilledUntil(draft, fire),
    working: fire.working + Number(tracked),
    state: sent === fire.places ? "filled" : fire.state,
  });
}
