import { availableParallelism } from "node:os";

/**
 * Two tests for each core keep it busy while one of them waits. More would starve the sockets' heartbeats, and use up
 * PostgreSQL's connections.
 */
export const TESTS_AT_ONCE = Math.min(2 * availableParallelism(), 4);
