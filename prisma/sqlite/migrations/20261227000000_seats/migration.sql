ALTER TABLE "Task" ADD COLUMN "scriptFindings" JSONB NOT NULL DEFAULT '[]';
ALTER TABLE "Task" ADD COLUMN "heldPayoffs" JSONB NOT NULL DEFAULT '{"count":0,"cents":0}';
ALTER TABLE "Task" ADD COLUMN "sourceId" TEXT;

ALTER TABLE "Participant" ADD COLUMN "payoffCents" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Seat" ADD COLUMN "heardAt" BIGINT;
ALTER TABLE "Seat" ADD COLUMN "page" JSONB;
ALTER TABLE "Seat" ADD COLUMN "heardAgainAt" BIGINT;
ALTER TABLE "Seat" ADD COLUMN "endedBy" TEXT;
ALTER TABLE "Seat" ADD COLUMN "excused" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Seat" ADD COLUMN "message" JSONB;
ALTER TABLE "Seat" ADD COLUMN "maxPayoffCents" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Seat" ADD COLUMN "claimedCents" INTEGER;
ALTER TABLE "Seat" ADD COLUMN "payoffCents" INTEGER;
ALTER TABLE "Seat" ADD COLUMN "heldCents" INTEGER;
CREATE INDEX "Seat_taskId_heldCents_idx" ON "Seat"("taskId", "heldCents");

-- A heartbeat was good for 90 s.
UPDATE "Seat" SET "heardAt" = CASE WHEN "heardUntil" - 90000 > "takenAt" THEN "heardUntil" - 90000 ELSE "takenAt" END
WHERE "state" = 'working' AND "heardUntil" IS NOT NULL;

-- Those who had lost a partner were promised their pay however their seat ended.
UPDATE "Seat" SET "excused" = true WHERE "state" = 'working' AND "fireId" IN (SELECT "id" FROM "Fire" WHERE "broken");
