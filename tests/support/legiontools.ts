import path from "node:path";
import { fileURLToPath } from "node:url";
import { testFolder } from "./cli.ts";
import { runSql } from "./database.ts";

/** What MariaDB's `mysqldump` wrote for the wiki's four tables, filled with made-up rows. */
export const DUMP = fileURLToPath(new URL("../fixtures/legiontools.sql", import.meta.url));

export const SCHEMA = `
  CREATE TABLE workers (id INTEGER PRIMARY KEY, wid TEXT, idx TEXT, startTime, endTime DEFAULT '0000-00-00 00:00:00');
  CREATE TABLE triggerFlag (id INTEGER PRIMARY KEY, task TEXT, link TEXT, fireTime);
  CREATE TABLE released (ID INTEGER PRIMARY KEY, url TEXT, max INTEGER, sent INTEGER, task TEXT);
  CREATE TABLE whois_online (id TEXT, task TEXT, time);
  CREATE TABLE retainer (id INTEGER PRIMARY KEY, task TEXT, task_title TEXT, instructions TEXT);
  CREATE TABLE banned (workerId TEXT);
  CREATE TABLE tutorialLog (id INTEGER PRIMARY KEY, workerId TEXT, projectName TEXT);`;

/** Two tasks. Ann was fired twice, Bob was fired and then came back in vain, and Cy only waited. */
export const STUDY = `${SCHEMA}
  INSERT INTO retainer VALUES (1, 'captions', 'Caption a talk', 'Keep **this** open.'), (2, 'l''été', NULL, NULL);
  INSERT INTO workers VALUES
    (1, 'Ann', '0', '2015-03-08 01:59:00', '2015-03-08 03:00:30'),
    (2, 'Bob', '0', '2015-03-08 03:00:00', '2015-03-08 03:00:31'),
    (3, 'Ann', '1', '2015-03-09 10:00:00', '2015-03-09 10:00:42'),
    (4, 'Bob', '1', '2015-03-09 10:00:10', '0000-00-00 00:00:00'),
    (5, 'Cy', '0', '2015-03-09 11:00:00', '0000-00-00 00:00:00');
  INSERT INTO triggerFlag VALUES
    (1, 'captions', 'mytasksite.com', '2015-03-08 03:00:29'),
    (2, 'l''été', 'https://task.example/b', '2015-03-09 10:00:40'),
    (3, 'captions', NULL, '2015-03-09 11:00:00');
  INSERT INTO released VALUES (1, 'mytasksite.com', 2, 2, 'captions'), (2, 'https://task.example/b', 3, 1, 'l''été');
  INSERT INTO whois_online VALUES ('Cy', 'captions', '11:05:00');
  INSERT INTO banned VALUES ('Mal'), ('mal');
  INSERT INTO tutorialLog VALUES (1, 'Ann', 'captions'), (2, 'Dee', 'captions'), (3, 'Dee', 'captions');`;

export function sqliteFile(sql, file = path.join(testFolder(), "legiontools.db")) {
  runSql(file, sql);
  return file;
}
