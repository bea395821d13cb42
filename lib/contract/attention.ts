import { z } from "zod";

export const attentionItem = z.object({
  kind: z
    .enum(["paused", "recruiter", "budget", "unclear", "undecided", "payoffs", "due"])
    .describe("In this order, the most urgent first. Later releases may add kinds."),
  message: z.string().describe("What is so, and what to do."),
  count: z.int().describe("How many people it concerns."),
});

export const attentionView = z.object({ items: z.array(attentionItem) });

export type AttentionItem = z.output<typeof attentionItem>;
