import { z } from "zod";

/** How a list of ids was read. */
export const idListPreview = z.object({
  total: z.int().describe("Different ids."),
  first: z.array(z.string()).describe("Up to ten of them, as in each of these lists."),
  missing: z.int().describe("Cells that were left out because they mean no value, such as NA."),
  repeats: z.int(),
  tidied: z.array(z.object({ from: z.string(), to: z.string() })),
  odd: z.array(z.string()).describe("Kept, though most of the list are Prolific ids and these are not."),
});

export type IdListPreview = z.output<typeof idListPreview>;
