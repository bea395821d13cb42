import { parse } from "csv-parse/sync";

const TASK_PARTS = [
  ...["workers", "fires", "asks", "stats", "flow", "bans", "allowed", "tags", "recruiter"],
  ...["pay", "pay/workers", "pay.csv", "bonuses.csv", "payouts"],
  ...["participants", "participants.csv", "participants.csv?pseudonyms=true", "seats.csv"],
];

/** What there is to read about a study: paths to get, and `stay of <worker>` for what a worker's token opens. */
export async function questionsAbout(server, { workerTokens }) {
  const questions = ["/api/pay", "/api/bans", "/api/keys", "/api/server"];
  const list = async (path) => {
    questions.push(path);
    return (await server.request(path)).json.items;
  };

  for (const { id } of await list("/api/webhooks")) questions.push(`/api/webhooks/${id}/deliveries`);
  for (const { name } of (await server.api.listTasks()).items) {
    const task = `/api/tasks/${encodeURIComponent(name)}`;
    questions.push(task, ...TASK_PARTS.map((part) => `${task}/${part}`));
    for (const { tag } of await list(`${task}/tags`)) questions.push(`${task}/tags/${tag}`);
    for (const { id } of await list(`${task}/fires`)) questions.push(`/api/fires/${id}/seats`);
    for (const { id } of await list(`${task}/asks`)) questions.push(`/api/asks/${id}`);
    for (const { id } of await list(`${task}/payouts`)) {
      questions.push(...["payments", "approvals", "bonuses.csv"].map((part) => `/api/payouts/${id}/${part}`));
    }
    for (const { workerId } of await list(`${task}/participants`)) {
      const id = encodeURIComponent(workerId);
      questions.push(`${task}/participants/${id}`, `/api/workers/${id}/parts`);
    }
    for (const { workerId } of await list(`${task}/pay/workers`)) {
      const id = encodeURIComponent(workerId);
      questions.push(`/api/workers/${id}/stays`, `/api/workers/${id}/wait-time`, `${task}/ledger?workerId=${id}`);
    }
  }
  return [...new Set(questions), ...Object.keys(workerTokens).map((workerId) => `stay of ${workerId}`)];
}

export async function answersTo(server, questions, { workerTokens }) {
  const answers = {};
  for (const question of questions) {
    const workerId = /^stay of (.*)/.exec(question)?.[1];
    const { status, json, text } = await (workerId
      ? server.request("/api/stay", { json: { token: workerTokens[workerId] } })
      : server.request(question));
    if (status !== 200) throw new Error(`${question}: answered ${status}, ${text}`);
    // Rows by heading, so that a column can be added. Prolific's bonus format has no headings.
    answers[question] = json ?? (question.endsWith("/bonuses.csv") ? text : parse(text, { columns: true }));
  }
  return answers;
}
