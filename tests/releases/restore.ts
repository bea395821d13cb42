import { DATABASE_KIND, newDatabase, postgresQuery, runSql } from "../support/database.ts";
import { FakeProlific } from "../support/fake-prolific/index.ts";
import { openReceiver } from "../support/receiver.ts";
import { readRecord } from "./records.ts";

/** What a PostgreSQL dump calls its schema. */
export const DUMPED_SCHEMA = "recorded_study";

export function stateOfProlific({ lastId, studies, stoppedIds, submissions, transfers }) {
  const bonuses = transfers.map(({ submission, cents, shows }) => ({ submissionId: submission.id, cents, shows }));
  return structuredClone({ lastId, studies, stoppedIds, submissions, bonuses });
}

function restoreProlific(prolific, state) {
  const { bonuses, ...fields } = structuredClone(state);
  Object.assign(prolific, fields);
  for (const { submissionId, ...bonus } of bonuses) {
    prolific.transfers.push({ submission: prolific.find(prolific.submissions, submissionId), ...bonus });
  }
}

/**
 * A release's study as its server left it: the database, not yet upgraded, beside the fake Prolific and the webhook
 * receiver that it knew. `recorded` holds the tokens and the release's answers, and `env` points a server at it all.
 * That server's clock must start at `recorded.now`, and `now` must give the fake the same time.
 */
export async function restoreStudy(format, { kind = DATABASE_KIND, now }) {
  const receiver = await openReceiver();
  const { webhookUrl } = JSON.parse(readRecord(format, `${kind}.json`));
  // The one change to the data: the recorded port may be anybody's by now.
  const read = (file) => readRecord(format, file).replaceAll(webhookUrl, receiver.url);
  const recorded = JSON.parse(read(`${kind}.json`));

  const database = newDatabase(kind);
  if (kind === "sqlite") runSql(database.file, read("sqlite.sql"));
  else await postgresQuery(read("postgresql.sql").replaceAll(DUMPED_SCHEMA, database.schema));

  const prolific = await FakeProlific.start(now);
  restoreProlific(prolific, recorded.prolific);
  const remove = async () => {
    receiver.close();
    await prolific.stop();
    await database.remove();
  };
  return { recorded, database, prolific, receiver, env: { DATABASE_URL: database.url, ...prolific.env }, remove };
}
