import { readFileSync } from "node:fs";
import { BaseSequencer } from "vitest/node";

const startsPrograms = ({ moduleId }) =>
  /support\/(cli|process|deployment)\.ts|faults\/run/.test(readFileSync(moduleId, "utf8"));

/**
 * Starts the slow files first, so that none is left to run alone at the end. Vitest would go by size, but the slowest
 * are short ones that start programs. Projects stay together, since a process is reused only within one.
 */
export class SlowFirst extends BaseSequencer {
  async sort(files) {
    const place = ({ project }) => this.ctx.projects.indexOf(project);
    return (await super.sort(files)).sort((a, b) => place(a) - place(b) || startsPrograms(b) - startsPrograms(a));
  }
}
