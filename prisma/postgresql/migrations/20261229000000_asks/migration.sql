ALTER TABLE "Task" ADD COLUMN "asking" JSONB NOT NULL DEFAULT '{"answers":[],"returning":[]}';

ALTER TABLE "Participant" ADD COLUMN "unanswered" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Participant" ADD COLUMN "stays" INTEGER NOT NULL DEFAULT 0;
UPDATE "Participant" SET "stays" = (
  SELECT COUNT(*) FROM "Stay" s
  WHERE s."taskId" = "Participant"."taskId" AND s."workerKey" = "Participant"."workerKey"
    AND s."participantId" = "Participant"."id" AND s."startedAt" IS NOT NULL AND s."origin" <> 'import'
);
CREATE INDEX "Participant_workerKey_idx" ON "Participant"("workerKey");

ALTER TABLE "Fire" ADD COLUMN "endedAt" BIGINT;
ALTER TABLE "Fire" ADD COLUMN "keyMills" BIGINT NOT NULL DEFAULT 0;
UPDATE "Fire" SET "keyMills" = CAST("keyCents" AS BIGINT) * 1000 WHERE "keyId" IS NOT NULL;
ALTER TABLE "Fire" DROP COLUMN "keyCents";
DROP INDEX "Fire_keyId_finishedAt_idx";
CREATE INDEX "Fire_keyId_finishedAt_keyMills_idx" ON "Fire"("keyId", "finishedAt", "keyMills");

ALTER TABLE "Webhook" ADD COLUMN "goneAt" BIGINT;
ALTER TABLE "Webhook" ADD COLUMN "heldUntil" BIGINT;
CREATE INDEX "WebhookDelivery_webhookId_nextAttemptAt_idx" ON "WebhookDelivery"("webhookId", "nextAttemptAt");
