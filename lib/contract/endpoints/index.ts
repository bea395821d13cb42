import { adminEndpoints } from "./admin.ts";
import { askEndpoints } from "./asks.ts";
import { fireEndpoints } from "./fires.ts";
import { participantEndpoints } from "./participants.ts";
import { payEndpoints } from "./pay.ts";
import { peopleEndpoints } from "./people.ts";
import { recruitingEndpoints } from "./recruiting.ts";
import { seatEndpoints } from "./seats.ts";
import { studyEndpoints } from "./study.ts";
import { taskEndpoints } from "./tasks.ts";

/** The whole HTTP API, by the name of the client's method. */
export const endpoints = {
  ...taskEndpoints,
  ...fireEndpoints,
  ...seatEndpoints,
  ...askEndpoints,
  ...peopleEndpoints,
  ...participantEndpoints,
  ...studyEndpoints,
  ...payEndpoints,
  ...recruitingEndpoints,
  ...adminEndpoints,
};

export type Api = typeof endpoints;
