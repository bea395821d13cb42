import type { recruitingEndpoints } from "../../../contract/endpoints/recruiting.ts";
import { readIdList } from "../../../services/lists/read.ts";
import { getRecruiter, setTarget, stopRecruiter } from "../../../services/recruiter/control.ts";
import { signLinks } from "../../../services/recruiter/links.ts";
import { startRecruiter } from "../../../services/recruiter/start.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";
import { download } from "./download.ts";

export function recruitingRoutes({ core }: Web): Handlers<typeof recruitingEndpoints> {
  return {
    getRecruiter: ({ params }) => getRecruiter(core, params.task),
    startRecruiter: ({ params, body }) => startRecruiter(core, params.task, body),
    setRecruiterTarget: ({ params, body }) => setTarget(core, params.task, body.target),
    stopRecruiter: ({ params }) => stopRecruiter(core, params.task),
    signLinks: async ({ params: { task }, query, body, reply }) =>
      download(reply, `${task}-links.csv`, signLinks(core, task, await readIdList(body, query))),
  };
}
