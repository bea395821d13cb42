import type { FastifyReply } from "fastify";

/** Has a browser save the reply under a name, once it is known not to be an error. Any task's name is safe in it. */
export async function download<Content>(
  reply: FastifyReply,
  name: string,
  content: Promise<Content>,
): Promise<Content> {
  const ready = await content;
  reply.header("content-disposition", `attachment; filename="${name.replace(/[^\w.-]+/g, "_")}"`);
  return ready;
}
