import { adminEndpoints } from "./admin.ts";
import { fireEndpoints } from "./fires.ts";
import { peopleEndpoints } from "./people.ts";
import { taskEndpoints } from "./tasks.ts";

/** The whole HTTP API, by the name of the client's method. */
export const endpoints = {
  ...taskEndpoints,
  ...fireEndpoints,
  ...peopleEndpoints,
  ...adminEndpoints,
};

export type Api = typeof endpoints;
