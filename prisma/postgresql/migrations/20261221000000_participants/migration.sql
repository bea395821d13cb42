CREATE TABLE "Participant" (
    "id" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "workerKey" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "createdAt" BIGINT NOT NULL,
    "verified" BOOLEAN,
    "submissionId" TEXT,
    "terms" JSONB NOT NULL,
    "consentedAt" BIGINT,
    "onboarded" BOOLEAN NOT NULL,
    "tutorialTries" INTEGER NOT NULL,
    "readyAt" BIGINT,
    "misses" JSONB NOT NULL,
    "stayId" TEXT NOT NULL,
    "waiting" BOOLEAN NOT NULL,
    "endReason" TEXT,
    "seats" INTEGER NOT NULL,
    "working" INTEGER NOT NULL,
    "seatId" TEXT,
    "seatState" TEXT,
    "completed" BOOLEAN NOT NULL,
    "seatedIn" JSONB NOT NULL,
    "waitedMs" BIGINT NOT NULL,
    "tutorialMs" BIGINT NOT NULL,
    "waitedBeforeMs" BIGINT NOT NULL,
    "waitCents" BIGINT NOT NULL,
    "prepaidShares" INTEGER NOT NULL,
    "extraCents" BIGINT NOT NULL,
    "baseCents" INTEGER NOT NULL,
    "rewarded" BOOLEAN NOT NULL,
    "basePaid" BOOLEAN NOT NULL,
    "withheld" BOOLEAN NOT NULL,
    "live" BOOLEAN NOT NULL,
    "version" BIGINT NOT NULL,
    CONSTRAINT "Participant_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Participant_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES "Task" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- Each worker's latest stay in a task has what was handed on from stay to stay. Format 1 promised the reward to everyone
-- who connected and did not decline consent, so they keep it, and those who are still there keep those terms.
WITH "past" AS (
    SELECT s."taskId", s."workerKey", MIN(s."id") AS "id", MIN(s."createdAt") AS "createdAt",
        MAX(s."number") AS "latest",
        MAX(CASE WHEN s."startedAt" IS NOT NULL AND s."endedAt" IS NOT NULL AND s."origin" <> 'import' THEN s."number" END)
            AS "latestEnded",
        MAX(CASE WHEN e."id" IS NOT NULL THEN s."number" END) AS "latestSeated",
        MAX(CASE WHEN e."state" = 'working' THEN s."number" END) AS "latestWorking",
        COUNT(CASE WHEN s."origin" IN ('link', 'legacy') THEN 1 END) AS "real",
        COUNT(CASE WHEN s."origin" <> 'import' AND s."startedAt" IS NOT NULL AND s."endReason" <> 'declinedConsent' THEN 1 END)
            AS "rewarding",
        MIN(CASE WHEN s."origin" <> 'import' THEN s."startedAt" END) AS "startedAt",
        COUNT(e."id") AS "seats",
        COUNT(CASE WHEN e."state" = 'working' THEN 1 END) AS "working",
        COUNT(CASE WHEN e."state" IN ('completed', 'fatal') THEN 1 END) AS "completed",
        SUM(CASE WHEN s."origin" = 'import' THEN 0 ELSE s."paidMs" END) AS "waitedMs",
        SUM(s."payCents") AS "waitCents",
        COALESCE(SUM(e."extraCents"), 0) AS "extraCents",
        SUM(b."cents") AS "baseCents"
    FROM "Stay" s
    LEFT JOIN "Seat" e ON e."id" = s."id"
    LEFT JOIN "LedgerEntry" b ON b."id" = s."id" || ':base'
    GROUP BY s."taskId", s."workerKey"
)
INSERT INTO "Participant" (
    "id", "taskId", "workerId", "workerKey", "origin", "createdAt", "verified", "submissionId", "terms",
    "onboarded", "tutorialTries", "readyAt", "misses", "stayId", "waiting", "endReason",
    "seats", "working", "seatId", "seatState", "completed", "seatedIn",
    "waitedMs", "tutorialMs", "waitedBeforeMs", "waitCents", "prepaidShares", "extraCents", "baseCents",
    "rewarded", "basePaid", "withheld", "live", "version"
)
SELECT p."id", p."taskId", s."workerId", p."workerKey", s."origin", p."createdAt", s."verified", s."submissionId",
    jsonb_build_object(
        'payCentsPerHour', CASE WHEN p."real" > 0 THEN CASE WHEN s."startedAt" IS NULL THEN CAST(t."settings" ->> 'payCentsPerHour' AS INTEGER) ELSE s."payCentsPerHour" END ELSE 0 END,
        'basePayCents', CASE WHEN p."real" > 0 THEN COALESCE(p."baseCents", CAST(t."settings" ->> 'basePayCents' AS INTEGER)) END,
        'rewardAfterMs', 0,
        'seatPayCents', CASE WHEN p."real" > 0 THEN CAST(t."settings" ->> 'seatPayCents' AS INTEGER) ELSE 0 END,
        'quickBonusCents', CASE WHEN p."real" > 0 THEN CAST(t."settings" ->> 'quickBonusCents' AS INTEGER) ELSE 0 END,
        'quickBonusMs', CAST(ROUND(CAST(t."settings" ->> 'quickBonusSeconds' AS NUMERIC) * 1000) AS INTEGER),
        'maxMisses', CAST(t."settings" ->> 'maxMisses' AS INTEGER),
        'study', CASE WHEN t."settings" -> 'platform' ->> 'kind' = 'prolific' THEN t."settings" -> 'platform' END,
        'alwaysRewarded', true
    ),
    s."onboarded", s."tutorialTries",
    CASE WHEN s."onboarded" OR t."settings" ->> 'onboarding' IS NULL THEN p."startedAt" END,
    s."misses", s."id", s."endedAt" IS NULL, ended."endReason",
    p."seats", p."working", seat."id", seat."state", p."completed" > 0, s."seatedIn",
    p."waitedMs", 0, 0, p."waitCents", 0, p."extraCents", COALESCE(p."baseCents", 0),
    p."rewarding" > 0, p."baseCents" IS NOT NULL, false, s."endedAt" IS NULL OR p."working" > 0, 0
FROM "past" p
JOIN "Task" t ON t."id" = p."taskId"
JOIN "Stay" s ON s."workerKey" = p."workerKey" AND s."number" = p."latest"
LEFT JOIN "Stay" ended ON ended."workerKey" = p."workerKey" AND ended."number" = p."latestEnded"
LEFT JOIN "Stay" seated ON seated."workerKey" = p."workerKey" AND seated."number" = COALESCE(p."latestWorking", p."latestSeated")
LEFT JOIN "Seat" seat ON seat."id" = seated."id";

CREATE UNIQUE INDEX "Participant_taskId_workerKey_key" ON "Participant"("taskId", "workerKey");
CREATE INDEX "Participant_taskId_version_idx" ON "Participant"("taskId", "version");
CREATE INDEX "Participant_taskId_live_idx" ON "Participant"("taskId", "live");

-- A verified worker who came through an earlier study must not be given the present one's codes.
UPDATE "Participant" SET "terms" = jsonb_set("terms", '{study}', jsonb_build_object('kind', 'prolific', 'studyId', came."studyId"))
FROM (
    SELECT s."id", param.value ->> 1 AS "studyId"
    FROM "Stay" s, jsonb_array_elements(s."params") AS param
    WHERE s."verified" AND param.value ->> 0 = 'STUDY_ID'
) came
WHERE came."id" = "stayId" AND came."studyId" <> "terms" -> 'study' ->> 'studyId';

-- The places that were bought, less those whose takers' rewards are now counted in their own records.
ALTER TABLE "Task" RENAME COLUMN "placesBought" TO "placesHeld";
UPDATE "Task" SET "placesHeld" = GREATEST(0, "placesHeld" - "basePaidCount" - (
    SELECT COUNT(*) FROM "Participant" p
    WHERE p."taskId" = "Task"."id" AND p."live" AND NOT p."basePaid" AND p."origin" <> 'simulated'
));
ALTER TABLE "Task" DROP COLUMN "basePaidCount";

ALTER TABLE "Stay" ADD COLUMN "prepaidShares" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Stay" DROP COLUMN "misses";
ALTER TABLE "Stay" DROP COLUMN "seatedIn";
ALTER TABLE "Stay" DROP COLUMN "hadSeat";
ALTER TABLE "Stay" DROP COLUMN "onboarded";
ALTER TABLE "Stay" DROP COLUMN "tutorialTries";
ALTER TABLE "Stay" DROP COLUMN "basePaid";
