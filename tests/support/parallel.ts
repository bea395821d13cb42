import { availableParallelism } from "node:os";

/**
 * How many tests run at once. One more than the cores keeps them busy while a test waits. Many more would starve the
 * sockets' heartbeats, and use up PostgreSQL's connections.
 */
export const TESTS_AT_ONCE = Math.min(availableParallelism() + 1, 5);
