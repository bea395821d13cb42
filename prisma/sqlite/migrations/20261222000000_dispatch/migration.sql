ALTER TABLE "Task" ADD COLUMN "lobby" JSONB NOT NULL DEFAULT '{"since":0,"draws":0,"whole":[],"failureStreak":0}';

ALTER TABLE "Fire" ADD COLUMN "condition" TEXT;
ALTER TABLE "Fire" ADD COLUMN "broken" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Fire" ADD COLUMN "metGroups" JSONB NOT NULL DEFAULT '[]';
ALTER TABLE "Fire" ADD COLUMN "turn" BIGINT NOT NULL DEFAULT 0;
UPDATE "Fire" SET "turn" = "call" WHERE "finishedAt" IS NULL;

ALTER TABLE "Seat" ADD COLUMN "role" TEXT;
ALTER TABLE "Seat" ADD COLUMN "condition" TEXT;

ALTER TABLE "Stay" ADD COLUMN "quiet" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Stay" ADD COLUMN "callFireId" TEXT;
ALTER TABLE "Stay" RENAME COLUMN "call" TO "lapsedTurn";
UPDATE "Stay" SET "lapsedTurn" = 0, "callState" = NULL
WHERE "endedAt" IS NULL AND COALESCE("callState", '') NOT IN ('missed', 'passed', 'offered');

ALTER TABLE "Participant" ADD COLUMN "groups" JSONB NOT NULL DEFAULT '[]';
UPDATE "Participant" SET "groups" = past."fireIds"
FROM (
    SELECT s."taskId", s."workerKey", json_group_array(s."fireId") AS "fireIds"
    FROM "Seat" s JOIN "Fire" f ON f."id" = s."fireId"
    WHERE f."mode" = 'together'
    GROUP BY s."taskId", s."workerKey"
) past
WHERE past."taskId" = "Participant"."taskId" AND past."workerKey" = "Participant"."workerKey";
