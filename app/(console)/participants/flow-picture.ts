import type { FlowStage, FlowView, LossReason } from "@/lib/contract/study.ts";
import { END_REASONS } from "../_shared/people/end-reasons.ts";

// A figure for a paper, so black on white whatever the console's scheme. It holds no text from users.

const STAGES: Record<FlowStage, string> = {
  entered: "Entered",
  consented: "Consented",
  passed: "Passed the first steps",
  grouped: "Sent to the task",
  completed: "Completed",
};

const LOSSES: Record<LossReason, string> = {
  ...END_REASONS,
  dismissed: "Not needed",
  stillHere: "Still here",
  "seat.sent": "Outcome not tracked",
  "seat.working": "Still at the task",
  "seat.completed": "Completed",
  "seat.failed": "Did not finish",
  "seat.fatal": "Met a broken page",
  "seat.timedOut": "Ran out of time",
  "seat.left": "Closed the task",
  "seat.released": "Lost a partner, or was cut short",
  "seat.skipped": "Skipped a question",
};

const MARGIN = 16;
const STAGE = { width: 180, height: 52 };
const LOSS = { x: 226, width: 290 };
const LINE = 19;
const GAP = 14;

const n = (count: number): string => `n = ${count.toLocaleString("en")}`;

function box(x: number, y: number, width: number, height: number): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="4" fill="none" stroke="#000"/>`;
}

function arrow(path: string): string {
  return `<path d="${path}" stroke="#000" marker-end="url(#head)"/>`;
}

export function drawFlow({ stages }: FlowView): string {
  const middle = MARGIN + STAGE.width / 2;
  const shapes: string[] = [];
  let y = MARGIN;
  for (const [index, { stage, count, notAsked, losses }] of stages.entries()) {
    const stageHeight = STAGE.height + (notAsked > 0 ? LINE : 0);
    shapes.push(
      box(MARGIN, y, STAGE.width, stageHeight),
      `<text x="${middle}" y="${y + 22}" text-anchor="middle" font-weight="bold">${STAGES[stage]}</text>`,
      `<text x="${middle}" y="${y + 22 + LINE}" text-anchor="middle">${n(count)}</text>`,
    );
    if (notAsked > 0) {
      shapes.push(
        `<text x="${middle}" y="${y + 22 + 2 * LINE}" text-anchor="middle">Not asked (${n(notAsked)})</text>`,
      );
    }
    y += stageHeight;
    if (index === stages.length - 1) break;
    const height = losses.length > 0 ? losses.length * LINE + GAP : 0;
    if (height > 0) {
      shapes.push(box(LOSS.x, y + GAP, LOSS.width, height), arrow(`M${middle} ${y + GAP + height / 2}H${LOSS.x}`));
    }
    for (const [row, loss] of losses.entries()) {
      const baseline = y + GAP + 2 + (row + 1) * LINE;
      shapes.push(`<text x="${LOSS.x + 10}" y="${baseline}">${LOSSES[loss.reason]} (${n(loss.count)})</text>`);
    }
    shapes.push(arrow(`M${middle} ${y}v${height + 2 * GAP}`));
    y += height + 2 * GAP;
  }
  const [width, height] = [LOSS.x + LOSS.width + MARGIN, y + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    '<marker id="head" markerWidth="8" markerHeight="8" refX="8" refY="4" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...shapes,
    "</svg>",
  ].join("\n");
}

/** The picture in words. */
export function describeFlow({ stages }: FlowView): string {
  const sentences = stages.flatMap(({ stage, count, notAsked, losses }) => [
    `${STAGES[stage]}: ${count}.`,
    ...(notAsked > 0 ? [`Not asked: ${notAsked}.`] : []),
    ...losses.map((loss) => `${LOSSES[loss.reason]}: ${loss.count}.`),
  ]);
  return sentences.join(" ");
}
