import type { FastifyRequest } from "fastify";

export type Fields = Readonly<Record<string, string>>;

/** The first value of each parameter. */
export function queryOf(request: FastifyRequest): Fields {
  const pairs = Object.entries(request.query as Record<string, string | string[]>);
  return Object.fromEntries(pairs.map(([name, value]) => [name, typeof value === "string" ? value : (value[0] ?? "")]));
}
