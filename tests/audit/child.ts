// One of the audit's processes. It plays each study that it is sent, and ends with its parent.
import { runStudy } from "./study.ts";

process.on("message", async (study) => process.send(await runStudy(study)));
process.on("disconnect", () => process.exit());
