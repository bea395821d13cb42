import { parse } from "csv-parse/sync";
import { legacyCaller } from "../../support/legacy-urls.ts";
import { ADMIN_TOKEN, paramsOf, TASK_URL } from "../../support/site.ts";

const task = "default";
const LEGACY_PAGES = ["", "index.php", "wait.php", "trigger.php", "instructions.php", "submitOnly.php"];
const LEGACY_SCRIPTS = ["getTimeWaited", "ajax_whosonline", "setFire", "updateReleased", "banWID", "clearWID"];

/** The part of the surface that only a running server shows. It must have an empty database and a manual clock. */
export async function servedSurface(server) {
  const worker = await legacyCaller(server).enter({ workerId: "sent", assignmentId: "a1" });
  await server.advance(9_000);
  // Numbers may be sent as text, which no schema shows.
  await server.fire({ count: "1", expiresInSeconds: "30.5", mode: "together", track: true });
  await worker.accept();
  const { taskUrl } = (await worker.ended()).receipt;
  const { seatToken } = paramsOf(taskUrl);

  return {
    taskUrl: { parameters: Object.keys(paramsOf(taskUrl)) },
    metrics: metricsOf((await server.request("/metrics")).text),
    csvColumns: await csvColumnsOf(server),
    links: {
      "/join": replyOf(await server.request("/join?workerId=linked")),
      "/wait": replyOf(await server.request("/wait?workerId=linked")),
      "/finish": replyOf(await server.request(`/finish?seatToken=${seatToken}&outcome=completed`)),
      "/sign-in": replyOf(await server.request(`/sign-in?token=${ADMIN_TOKEN}&next=/pay`)),
    },
    legacyUrls: await legacyUrlsOf(server),
  };
}

function replyOf({ status, headers }) {
  if (status === 303) return { leadsTo: new URL(headers.get("location"), TASK_URL).pathname };
  return { status, type: headers.get("content-type").split(";")[0] };
}

function metricsOf(page) {
  const describe = ([, name, type]) => {
    const labels = new RegExp(`^${name}(?:_bucket)?\\{(.*)\\}`, "m").exec(page)?.[1] ?? "";
    return [name, { type, labels: [...labels.matchAll(/(\w+)="/g)].map(([, label]) => label) }];
  };
  return Object.fromEntries([...page.matchAll(/^# TYPE (retainer_\w+) (\w+)/gm)].map(describe));
}

/** Every download of a task that has headings. Prolific's bonus format has none, and the study's answers hold it. */
async function csvColumnsOf(server) {
  const { paths } = (await server.request("/api/openapi.json")).json;
  const isTable = (path) => /^\/api\/tasks\/\{task\}\/(?!bonuses)[\w-]+\.csv$/.test(path);
  const headings = async (path, options) => [
    path,
    parse((await server.request(path.replace("{task}", task), options)).text)[0],
  ];
  const tables = Object.keys(paths).filter(isTable);
  return Object.fromEntries([
    ...(await Promise.all(tables.map((path) => headings(path)))),
    await headings("/api/tasks/{task}/links", { body: "invited" }),
  ]);
}

async function legacyUrlsOf(server) {
  const replies = {};
  for (const folder of ["retainer", "Retainer"]) {
    for (const [method, by] of Object.entries({ GET: "GET", POST: "a form" })) {
      const { call } = legacyCaller(server, { folder, by });
      for (const page of LEGACY_PAGES) {
        replies[`${method} /${folder}/${page}`] = replyOf(await call(page, { workerId: "linked", task }));
      }
      for (const script of LEGACY_SCRIPTS.map((name) => `php/${name}.php`)) {
        const reply = await call(script, { workerId: "sent", task, url: TASK_URL, max: 1, token: ADMIN_TOKEN });
        replies[`${method} /${folder}/${script}`] = { ...replyOf(reply), text: reply.text };
      }
    }
  }
  return replies;
}
