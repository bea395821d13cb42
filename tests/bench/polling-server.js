// The legacy design, written fairly: each worker asks for a fire once a second, and says "I am here" once a second.
// One long-lived process, kept-alive connections, prepared statements, indexes, and no sync for presence.
import { createServer } from "node:http";
import { DatabaseSync } from "@photostructure/sqlite";

const db = new DatabaseSync(process.env.DATABASE_URL.slice("file:".length));
db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
  CREATE TABLE online (id TEXT PRIMARY KEY, time INTEGER) WITHOUT ROWID;
  CREATE TABLE fires (id INTEGER PRIMARY KEY)`);
const markOnline = db.prepare("INSERT INTO online VALUES (?, ?) ON CONFLICT DO UPDATE SET time = excluded.time");
const latestFire = db.prepare("SELECT coalesce(max(id), 0) AS id FROM fires");
const addFire = db.prepare("INSERT INTO fires DEFAULT VALUES");

const http = createServer(({ url }, response) => {
  if (url.startsWith("/online/")) markOnline.run(url, Date.now());
  else if (url.endsWith("/fires")) addFire.run();
  response.end(url.startsWith("/online/") ? "{}" : `{"id":${latestFire.get().id}}`);
});
// Statements do not keep their connection from being collected.
http.on("close", () => db.close());
http.keepAliveTimeout = 60_000;
http.listen(0, "127.0.0.1", 16_384, () => console.log(`running on http://127.0.0.1:${http.address().port}`));
