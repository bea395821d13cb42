ALTER TABLE "Task" ADD COLUMN "waves" JSONB NOT NULL DEFAULT '[]';
ALTER TABLE "Participant" ADD COLUMN "wave" INTEGER NOT NULL DEFAULT 1;
ALTER TABLE "Participant" ADD COLUMN "seatedBefore" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Participant" ADD COLUMN "submissionStage" TEXT;
ALTER TABLE "Participant" ADD COLUMN "studyRewardCents" INTEGER;
ALTER TABLE "Participant" ADD COLUMN "rewardCents" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Participant" ADD COLUMN "outcome" TEXT;
ALTER TABLE "Participant" ADD COLUMN "claim" TEXT NOT NULL DEFAULT 'unearned';
ALTER TABLE "Participant" ADD COLUMN "settlement" TEXT;
ALTER TABLE "Stay" ADD COLUMN "participantId" TEXT NOT NULL DEFAULT '';
ALTER TABLE "Seat" ADD COLUMN "participantId" TEXT NOT NULL DEFAULT '';
ALTER TABLE "LedgerEntry" ADD COLUMN "wave" INTEGER NOT NULL DEFAULT 1;

DROP INDEX "Participant_taskId_workerKey_key";
DROP INDEX "Participant_taskId_live_idx";

-- Format 2 kept one record for each worker and task, and began it afresh when they entered a later Prolific study. This
-- finds each task's studies, gives every stay its wave, and builds a record from each worker's stays in one wave.

-- 1. What each person did

-- A study's `key` is its id. Without one it is '*' for the present platform, and '' for a Prolific that the task has left.
CREATE TEMP TABLE "_Task" AS
SELECT "id", "settings" -> 'platform' AS "platform", "placesHeld",
    COALESCE("settings" -> 'platform' ->> 'kind', '') = 'prolific' AS "onProlific",
    COALESCE("settings" -> 'platform' ->> 'studyId', '*') AS "key"
FROM "Task";
CREATE INDEX "_Task_id" ON "_Task"("id");

CREATE TEMP TABLE "_Person" AS
SELECT * FROM "Participant";
CREATE INDEX "_Person_id" ON "_Person"("id");
CREATE INDEX "_Person_taskId_workerKey" ON "_Person"("taskId", "workerKey");

-- A part is the stays of one submission. `isEarlier` is before the last fresh start, which shows even once they are erased.
CREATE TEMP TABLE "_Visit" AS
SELECT "id", "personId", "number", "createdAt", "verified", "named", "isEarlier",
    COALESCE("submissionId", CASE WHEN "isEarlier" THEN '<' ELSE COALESCE("latestSubmissionId", '>') END) AS "part"
FROM (
    SELECT s."id", p."id" AS "personId", s."number", s."createdAt", s."submissionId", p."submissionId" AS "latestSubmissionId",
        s."verified" AND s."submissionId" IS NOT NULL AS "verified",
        (SELECT MIN(param.value ->> 1) FROM json_each(s."params") AS param WHERE param.value ->> 0 = 'STUDY_ID') AS "named",
        SUM(s."paidMs") OVER (PARTITION BY p."id" ORDER BY s."number") - s."paidMs" < p."waitedBeforeMs" AS "isEarlier"
    FROM "Stay" s JOIN "_Person" p ON p."taskId" = s."taskId" AND p."workerKey" = s."workerKey"
    WHERE s."origin" <> 'import'
) stays;
CREATE INDEX "_Visit_id" ON "_Visit"("id");

-- `named` is the link's STUDY_ID. It may be a child study's, or made up. The terms hold the study of the task's settings,
-- unless the upgrade from format 1 copied it from the link.
CREATE TEMP TABLE "_Part" AS
SELECT v.*, p."taskId", p."terms" -> 'study' AS "study", p."terms" -> 'study' ->> 'studyId' AS "studyId",
    CASE WHEN p."terms" ->> 'study' IS NULL THEN t."key"
        ELSE COALESCE(p."terms" -> 'study' ->> 'studyId', CASE WHEN t."onProlific" THEN t."key" ELSE '' END) END AS "termsKey",
    NOT v."isEarlier" AND v."part" = COALESCE(p."submissionId", '>') AS "isLatest",
    COALESCE(v."verified" AND v."named" = p."terms" -> 'study' ->> 'studyId'
        AND p."terms" -> 'study' ->> 'completionCode' IS NULL, false) AS "isCopied",
    p."terms" ->> 'alwaysRewarded' IS NOT NULL AS "isFormat1",
    p."terms" ->> 'study' IS NULL AND NOT t."onProlific" AS "hasLeft"
FROM (
    SELECT "personId", "part", MIN("createdAt") AS "at", MAX("named") AS "named",
        COUNT(*) FILTER (WHERE "verified") > 0 AS "verified", COUNT(*) FILTER (WHERE "isEarlier") > 0 AS "isEarlier"
    FROM "_Visit" GROUP BY "personId", "part"
) v
JOIN "_Person" p ON p."id" = v."personId"
JOIN "_Task" t ON t."id" = p."taskId";

-- 2. Each task's studies

CREATE TEMP TABLE "_Study" AS
SELECT "taskId", "key", MIN("at") AS "since", MAX("at") AS "until"
FROM (
    SELECT "taskId", "termsKey" AS "key", "at" FROM "_Part" WHERE NOT "isEarlier" AND NOT "isCopied"
    UNION ALL SELECT "taskId", "studyId", "createdAt" FROM "Payout" WHERE "studyId" IS NOT NULL
    UNION ALL SELECT "taskId", "studyId", NULL FROM "Recruiter" WHERE "studyId" IS NOT NULL
    UNION ALL SELECT "id", "key", NULL FROM "_Task"
) seen
GROUP BY "taskId", "key";
CREATE INDEX "_Study_taskId_key" ON "_Study"("taskId", "key");

-- Prolific vouched that these submissions belong to the study in the terms, so another id in the link is a child's.
CREATE TEMP TABLE "_Child" AS
SELECT "taskId", "named", MAX("studyId") AS "parent"
FROM "_Part" WHERE "verified" AND "isLatest" AND "named" <> "studyId"
GROUP BY "taskId", "named";
CREATE INDEX "_Child_taskId_named" ON "_Child"("taskId", "named");

CREATE TEMP TABLE "_Named" AS
SELECT "taskId", "named", MIN("at") AS "since", MAX("at") AS "until",
    COUNT(*) FILTER (WHERE "hasLeft" OR ("studyId" IS NOT NULL AND ("isEarlier" OR "isCopied" OR "isFormat1"))) > 0 AS "isUnexplained"
FROM "_Part" WHERE "verified" AND "named" IS NOT NULL
GROUP BY "taskId", "named";
CREATE INDEX "_Named_taskId_named" ON "_Named"("taskId", "named");

-- Some studies are known only from verified links. Studies follow one another, while children run side by side.
INSERT INTO "_Study"
SELECT n."taskId", n."named", n."since", n."until" FROM "_Named" n
WHERE n."isUnexplained"
    AND NOT EXISTS (SELECT 1 FROM "_Study" s WHERE s."taskId" = n."taskId" AND s."key" = n."named")
    AND NOT EXISTS (SELECT 1 FROM "_Child" c WHERE c."taskId" = n."taskId" AND c."named" = n."named")
    AND NOT EXISTS (
        SELECT 1 FROM "_Named" o
        WHERE o."taskId" = n."taskId" AND o."named" <> n."named" AND o."since" < n."until" AND n."since" < o."until"
    );

-- An earlier wave has the codes of the last person to enter it.
CREATE TEMP TABLE "_Wave" AS
SELECT s."taskId", s."key", s."key" = t."key" AS "isPresent", s."until", COALESCE(n."since", s."since") AS "since",
    CAST(ROW_NUMBER() OVER (
        PARTITION BY s."taskId" ORDER BY s."key" = t."key", COALESCE(n."since", s."since") NULLS LAST, s."key"
    ) AS INTEGER) AS "number",
    CASE WHEN s."key" = t."key" THEN t."platform"
        ELSE COALESCE(known."study", json_object('kind', 'prolific', 'studyId', s."key")) END AS "platform"
FROM "_Study" s
JOIN "_Task" t ON t."id" = s."taskId"
LEFT JOIN "_Named" n ON n."taskId" = s."taskId" AND n."named" = s."key" AND (s."since" IS NULL OR n."since" < s."since")
LEFT JOIN (
    SELECT "taskId", "termsKey", "study", ROW_NUMBER() OVER (
        PARTITION BY "taskId", "termsKey" ORDER BY "study" ->> 'completionCode' IS NULL, "at" DESC, "personId"
    ) AS "rank"
    FROM "_Part"
) known ON known."taskId" = s."taskId" AND known."termsKey" = s."key" AND known."rank" = 1;
CREATE INDEX "_Wave_taskId_key" ON "_Wave"("taskId", "key");

-- 3. Each stay's wave

CREATE TEMP TABLE "_PartWave" AS
SELECT p."personId", p."part", p."isEarlier", COALESCE(
    CASE WHEN p."verified" AND p."isLatest" AND p."studyId" IS NOT NULL THEN terms."number" END,
    named."number",
    parent."number",
    -- Before a fresh start, it was the other study that ran at the time.
    CASE WHEN p."isEarlier" THEN COALESCE(
        (SELECT MAX(w."number") FROM "_Wave" w WHERE w."taskId" = p."taskId" AND w."key" <> p."termsKey" AND w."since" <= p."at"),
        (SELECT MIN(w."number") FROM "_Wave" w WHERE w."taskId" = p."taskId" AND w."key" <> p."termsKey")
    ) END,
    terms."number",
    -- The terms name a child study.
    (SELECT MIN(w."number") FROM "_Wave" w WHERE w."taskId" = p."taskId" AND (w."isPresent" OR w."until" >= p."at"))
) AS "wave"
FROM "_Part" p
LEFT JOIN "_Wave" terms ON terms."taskId" = p."taskId" AND terms."key" = p."termsKey"
LEFT JOIN "_Wave" named ON named."taskId" = p."taskId" AND named."key" = p."named"
LEFT JOIN "_Child" c ON c."taskId" = p."taskId" AND c."named" = p."named"
LEFT JOIN "_Wave" parent ON parent."taskId" = p."taskId" AND parent."key" = c."parent";
CREATE INDEX "_PartWave_personId_part" ON "_PartWave"("personId", "part");

-- Each stay with what came of it, as in lib/rules/people. An imported past is wave 0.
CREATE TEMP TABLE "_Stay" AS
SELECT s."id", p."id" AS "personId", COALESCE(w."wave", 0) AS "wave", NOT COALESCE(w."isEarlier", true) AS "isCurrent",
    s."number", s."createdAt", s."startedAt", s."endedAt", s."submissionId", s."paidMs", s."payCents",
    e."state" AS "seatState", COALESCE(e."extraCents", 0) AS "extraCents", b."cents" AS "baseCents",
    CASE WHEN s."startedAt" IS NULL OR s."origin" = 'import' THEN NULL WHEN e."state" = 'skipped' THEN 'left' ELSE s."endReason" END
        AS "endReason",
    CASE WHEN s."origin" = 'import' OR s."endedAt" IS NULL THEN NULL
        WHEN s."endReason" = 'sent' THEN CASE e."state"
            WHEN 'completed' THEN 'finished' WHEN 'fatal' THEN 'brokenPage' WHEN 'sent' THEN 'sent' WHEN 'skipped' THEN 'left'
            WHEN 'released' THEN CASE WHEN f."mode" = 'ask' THEN 'cutShort' ELSE 'lostPartner' END
            WHEN 'failed' THEN 'taskFailed' WHEN 'timedOut' THEN 'taskTimedOut' WHEN 'left' THEN 'taskLeft' END
        WHEN s."startedAt" IS NULL OR s."endReason" = 'noRoom' THEN 'neverConnected'
        ELSE s."endReason" END AS "outcome"
FROM "Stay" s
JOIN "_Person" p ON p."taskId" = s."taskId" AND p."workerKey" = s."workerKey"
LEFT JOIN "_Visit" v ON v."id" = s."id"
LEFT JOIN "_PartWave" w ON w."personId" = v."personId" AND w."part" = v."part"
LEFT JOIN "Seat" e ON e."id" = s."id"
LEFT JOIN "Fire" f ON f."id" = e."fireId"
LEFT JOIN "LedgerEntry" b ON b."id" = s."id" || ':base';
CREATE INDEX "_Stay_personId_number" ON "_Stay"("personId", "number");

-- 4. A record for each person and wave

-- The old id stays with the record of the stay that it came from. The old flags tell of the `isMain` record only.
CREATE TEMP TABLE "_Record" AS
SELECT r.*, p."taskId", opening."createdAt",
    CASE WHEN ROW_NUMBER() OVER (PARTITION BY r."personId" ORDER BY r."hasId" DESC, r."wave") = 1 THEN r."personId"
        ELSE opening."id" END AS "id",
    ROW_NUMBER() OVER (PARTITION BY r."personId" ORDER BY r."lastCurrent" DESC NULLS LAST, r."wave" DESC) = 1 AS "isMain",
    COUNT(*) OVER (PARTITION BY r."personId") > 1 AS "isSplit",
    SUM(r."seats") OVER earlier > r."seats" AS "seatedBefore",
    SUM(r."waitedMs") OVER earlier - r."waitedMs" AS "waitedBeforeMs"
FROM (
    SELECT "personId", "wave", MIN("number") AS "first", MAX("number") AS "last",
        MAX("number") FILTER (WHERE "isCurrent") AS "lastCurrent",
        MAX("number") FILTER (WHERE "endReason" IS NOT NULL) AS "lastEnded",
        MAX("number") FILTER (WHERE "submissionId" IS NOT NULL) AS "lastSubmitted",
        COALESCE(MAX("number") FILTER (WHERE "seatState" = 'working'), MAX("number") FILTER (WHERE "seatState" <> 'skipped'))
            AS "lastSeated",
        MIN("number") FILTER (WHERE "outcome" IN ('taskFailed', 'taskTimedOut', 'taskLeft')) AS "firstFailed",
        MIN("number") FILTER (WHERE "outcome" = 'sent') AS "firstSent",
        MIN("number") FILTER (WHERE "baseCents" > 0) AS "firstRewarded",
        MIN("startedAt") FILTER (WHERE "wave" > 0) AS "startedAt",
        COUNT(*) FILTER (WHERE "id" = "personId") AS "hasId",
        COUNT(*) FILTER (WHERE "outcome" IN ('dismissed', 'maxWait', 'platformTimeLimit', 'closingTime', 'budget')) AS "unused",
        COUNT(*) FILTER (WHERE "endReason" <> 'declinedConsent') AS "tookPart",
        COUNT(*) FILTER (WHERE "seatState" <> 'skipped') AS "seats",
        COUNT(*) FILTER (WHERE "seatState" = 'working') AS "working",
        COALESCE(SUM("paidMs") FILTER (WHERE "wave" > 0), 0) AS "waitedMs",
        SUM("payCents") AS "waitCents", SUM("extraCents") AS "extraCents", COALESCE(SUM("baseCents"), 0) AS "baseCents"
    FROM "_Stay" GROUP BY "personId", "wave"
) r
JOIN "_Person" p ON p."id" = r."personId"
JOIN "_Stay" opening ON opening."personId" = r."personId" AND opening."number" = r."first"
WINDOW earlier AS (PARTITION BY r."personId" ORDER BY r."wave");
CREATE INDEX "_Record_id" ON "_Record"("id");
CREATE INDEX "_Record_personId_wave" ON "_Record"("personId", "wave");

INSERT INTO "Participant" (
    "id", "taskId", "workerId", "workerKey", "origin", "createdAt", "terms", "consentedAt", "onboarded", "tutorialTries",
    "answers", "entryTags", "misses", "stayId", "waiting", "seats", "working", "completed", "seatedIn", "groups", "waitedMs",
    "tutorialMs", "waitedBeforeMs", "waitCents", "prepaidShares", "extraCents", "baseCents", "rewarded", "basePaid",
    "withheld", "live", "version"
)
SELECT r."id", p."taskId", p."workerId", p."workerKey", p."origin", r."createdAt", p."terms", p."consentedAt", p."onboarded",
    p."tutorialTries", p."answers", p."entryTags", p."misses", r."id", false, 0, 0, false, p."seatedIn", p."groups", 0,
    0, 0, 0, p."prepaidShares", 0, 0, false, false, false, false, p."version"
FROM "_Record" r JOIN "_Person" p ON p."id" = r."personId"
WHERE r."id" <> r."personId";

-- What a wave's reward was, for an earlier record that has none in the ledger. If nobody's terms tell, it has no price.
CREATE TEMP TABLE "_Price" AS
SELECT r."taskId", r."wave",
    MIN(COALESCE(NULLIF(r."baseCents", 0), CASE WHEN r."isMain" THEN CAST(p."terms" ->> 'basePayCents' AS INTEGER) END)) AS "cents"
FROM "_Record" r JOIN "_Person" p ON p."id" = r."personId"
WHERE r."wave" > 0
GROUP BY r."taskId", r."wave";
CREATE INDEX "_Price_taskId_wave" ON "_Price"("taskId", "wave");

UPDATE "Participant" SET
    "origin" = latest."origin",
    "createdAt" = r."createdAt",
    "verified" = CASE WHEN r."isMain" AND COALESCE(own."wave", r."wave") = r."wave" THEN p."verified" ELSE latest."verified" END,
    "submissionId" = CASE WHEN r."isMain" AND COALESCE(own."wave", r."wave") = r."wave" THEN p."submissionId"
        ELSE submitted."submissionId" END,
    "terms" = CASE WHEN r."isMain" THEN p."terms"
        WHEN r."wave" = 0 THEN json_object('payCentsPerHour', 0, 'basePayCents', NULL, 'rewardAfterMs', 0, 'seatPayCents', 0,
            'quickBonusCents', 0, 'quickBonusMs', 0, 'maxMisses', 0)
        ELSE json_set(p."terms", '$.basePayCents', price."cents") END,
    "consentedAt" = CASE WHEN r."wave" > 0 AND (r."isMain" OR p."consentedAt" <= COALESCE(latest."endedAt", p."consentedAt"))
        THEN p."consentedAt" END,
    "readyAt" = CASE WHEN r."startedAt" IS NOT NULL AND p."readyAt" <= COALESCE(latest."endedAt", p."readyAt")
        THEN MAX(p."readyAt", r."startedAt") END,
    "stayId" = latest."id",
    "waiting" = latest."endedAt" IS NULL,
    "seats" = r."seats",
    "working" = r."working",
    "seatId" = seated."id",
    "seatState" = seated."seatState",
    "seatedBefore" = r."seatedBefore",
    "waitedMs" = r."waitedMs",
    "tutorialMs" = MAX(0, MIN(p."tutorialMs" - r."waitedBeforeMs", CASE WHEN r."isMain" THEN p."tutorialMs" ELSE r."waitedMs" END)),
    "waitCents" = r."waitCents",
    "extraCents" = r."extraCents",
    "baseCents" = r."baseCents"
FROM "_Record" r
JOIN "_Person" p ON p."id" = r."personId"
JOIN "Stay" latest ON latest."workerKey" = p."workerKey" AND latest."number" = r."last"
LEFT JOIN "_Stay" submitted ON submitted."personId" = r."personId" AND submitted."number" = r."lastSubmitted"
LEFT JOIN "_Stay" seated ON seated."personId" = r."personId" AND seated."number" = r."lastSeated"
LEFT JOIN "_PartWave" own ON own."personId" = r."personId" AND own."part" = p."submissionId"
LEFT JOIN "_Price" price ON price."taskId" = r."taskId" AND price."wave" = r."wave"
WHERE r."isSplit" AND r."id" = "Participant"."id";

UPDATE "Stay" SET "participantId" = r."id"
FROM "_Stay" s JOIN "_Record" r ON r."personId" = s."personId" AND r."wave" = s."wave"
WHERE s."id" = "Stay"."id";

UPDATE "Seat" SET "participantId" = s."participantId" FROM "Stay" s WHERE s."id" = "Seat"."id";

-- An entry without a stay goes to the wave that its worker was in at the time.
UPDATE "LedgerEntry" SET "wave" = placed."wave"
FROM (
    SELECT l."id", COALESCE(
        (SELECT r."wave" FROM "Stay" s JOIN "_Record" r ON r."id" = s."participantId" WHERE s."id" = l."stayId"),
        (SELECT COALESCE(MAX(r."wave") FILTER (WHERE r."createdAt" <= l."createdAt"), MIN(r."wave"))
            FROM "_Person" p JOIN "_Record" r ON r."personId" = p."id" WHERE p."taskId" = l."taskId" AND p."workerKey" = l."workerKey"),
        (SELECT 0 FROM "_Person" p WHERE p."taskId" = l."taskId" AND p."workerKey" = l."workerKey"),
        (SELECT MAX(w."number") FROM "_Wave" w WHERE w."taskId" = l."taskId")
    ) AS "wave"
    FROM "LedgerEntry" l
) placed
WHERE placed."id" = "LedgerEntry"."id" AND placed."wave" <> 1;

-- A payout approved in one study only.
UPDATE "Approval" SET "participantId" = COALESCE(
    (SELECT r."id" FROM "Payout" o
        JOIN "_Wave" w ON w."taskId" = o."taskId" AND w."key" = o."studyId"
        JOIN "_Record" r ON r."wave" = w."number"
        WHERE o."id" = "Approval"."payoutId" AND r."personId" = "Approval"."participantId"),
    (SELECT r."id" FROM "_PartWave" w JOIN "_Record" r ON r."personId" = w."personId" AND r."wave" = w."wave"
        WHERE w."personId" = "Approval"."participantId" AND w."part" = "Approval"."submissionId"),
    (SELECT r."id" FROM "_Record" r WHERE r."personId" = "Approval"."participantId" AND r."isMain")
)
WHERE "participantId" IN (SELECT "personId" FROM "_Record" WHERE "isSplit");

-- 5. Outcomes and claims

-- The ranks are those of lib/rules/people/outcomes.ts. Leaving has rank 3 if it earned the reward: the ledger shows that,
-- and the time waited does for a reward with no price. Of two alike the later stands, but a reward is earned only once.
CREATE TEMP TABLE "_Best" AS
SELECT "id", "outcome", "rank", "firstRewardedLeave"
FROM (
    SELECT ranked.*, MIN("number") FILTER (WHERE "rank" = 3) OVER (PARTITION BY "id") AS "firstRewardedLeave",
        ROW_NUMBER() OVER (PARTITION BY "id" ORDER BY "rank" DESC, CASE WHEN "rank" = 3 THEN "number" ELSE -"number" END) AS "place"
    FROM (
        SELECT r."id", s."number", s."outcome", CASE
            WHEN s."outcome" IS NULL THEN -1
            WHEN s."outcome" = 'finished' THEN 7
            WHEN s."outcome" IN ('lostPartner', 'cutShort', 'brokenPage') THEN 6
            WHEN s."outcome" = 'sent' THEN 5
            WHEN s."outcome" IN ('dismissed', 'maxWait', 'platformTimeLimit', 'closingTime', 'budget') THEN 4
            WHEN s."outcome" IN ('left', 'disconnected', 'switchedTask', 'breakTooLong', 'alreadyTookPart')
                AND s."number" < COALESCE(r."firstFailed", s."number" + 1)
                AND CASE WHEN r."firstRewarded" IS NOT NULL THEN r."firstRewarded" <= s."number"
                    ELSE CASE WHEN r."isMain" THEN p."rewarded" ELSE COALESCE(CAST(own."terms" ->> 'basePayCents' AS INTEGER), 0) = 0 END
                        AND own."readyAt" <= s."endedAt"
                        AND SUM(s."paidMs") OVER (PARTITION BY r."id" ORDER BY s."number") >= CAST(p."terms" ->> 'rewardAfterMs' AS BIGINT)
                    END THEN 3
            WHEN s."outcome" IN ('taskFailed', 'taskTimedOut', 'taskLeft') THEN 2
            WHEN s."outcome" = 'neverConnected' THEN 0
            ELSE 1 END AS "rank"
        FROM "_Stay" s
        JOIN "_Record" r ON r."personId" = s."personId" AND r."wave" = s."wave"
        JOIN "_Person" p ON p."id" = r."personId"
        JOIN "Participant" own ON own."id" = r."id"
    ) ranked
) placed
WHERE "place" = 1;
CREATE INDEX "_Best_id" ON "_Best"("id");

-- Whoever was sent to an untracked task gets the code there, unless they had it before, or were given it since.
UPDATE "Participant" SET
    "wave" = r."wave",
    "endReason" = ended."endReason",
    "outcome" = best."outcome",
    "terms" = CASE WHEN r."baseCents" = 0 THEN json_remove("Participant"."terms", '$.study')
        ELSE json_set(json_remove("Participant"."terms", '$.study'), '$.basePayCents', r."baseCents") END,
    "claim" = CASE
        WHEN best."rank" = 5 AND r."unused" = 0 AND "Participant"."seatState" IN ('sent', 'working')
            AND COALESCE(r."firstRewarded", best."firstRewardedLeave", r."firstSent") >= r."firstSent" THEN 'atTask'
        WHEN best."rank" >= 3 OR (r."isMain" AND p."rewarded") THEN 'earned'
        WHEN NOT r."isMain" AND (r."baseCents" > 0 OR (r."tookPart" > 0 AND p."terms" ->> 'alwaysRewarded' IS NOT NULL)) THEN 'earned'
        WHEN r."isMain" AND p."withheld" THEN 'withheld'
        WHEN best."rank" = 2 THEN 'undecided'
        ELSE 'unearned' END
FROM "_Record" r
JOIN "_Person" p ON p."id" = r."personId"
JOIN "_Best" best ON best."id" = r."id"
LEFT JOIN "_Stay" ended ON ended."personId" = r."personId" AND ended."number" = r."lastEnded"
WHERE r."id" = "Participant"."id";

-- An imported tutorial has a record, and no stay.
UPDATE "Participant" SET "wave" = 0, "terms" = json_remove("terms", '$.study')
WHERE NOT EXISTS (SELECT 1 FROM "_Record" r WHERE r."id" = "Participant"."id");

UPDATE "Participant" SET "settlement" = 'platform'
WHERE "id" IN (SELECT "participantId" FROM "Approval" WHERE "state" = 'approved');

-- Without their id, an erased worker cannot be paid.
UPDATE "Participant" SET "settlement" = 'hand'
WHERE "settlement" IS NULL AND "claim" IN ('atTask', 'earned')
    AND "workerKey" LIKE 'erased-%' AND LENGTH("workerKey") = 23 AND "submissionId" IS NULL;

-- 6. The waves and their places

-- The places of the recruiter's earlier studies go to the one before its own. If none of those left a trace, they stay
-- with its own, since places of a study that cannot be read would be held for ever.
CREATE TEMP TABLE "_Held" AS
SELECT t."id" AS "taskId", own."number" AS "wave", t."placesHeld" AS "places",
    r."studyId" IS NOT NULL AS "isUsed", COALESCE(r."state", 'off') <> 'off' AS "isOn",
    MIN(COALESCE(r."earlierPlaces", 0), t."placesHeld") AS "earlierPlaces",
    COALESCE((
        SELECT MAX(w."number") FROM "_Wave" w
        WHERE w."taskId" = t."id" AND w."key" NOT IN ('', '*') AND (w."number" < own."number" OR r."studyId" IS NULL)
    ), own."number") AS "earlierWave"
FROM "_Task" t
LEFT JOIN "Recruiter" r ON r."taskId" = t."id"
JOIN "_Wave" own ON own."taskId" = t."id" AND own."key" = COALESCE(r."studyId", t."key");
CREATE INDEX "_Held_taskId" ON "_Held"("taskId");

-- `rewards` and `setAside` are what the records themselves count: see `countedRewards` in lib/rules/money/budget.ts.
CREATE TEMP TABLE "_Count" AS
SELECT p."taskId", p."wave",
    COUNT(*) FILTER (WHERE p."baseCents" > 0) AS "rewards",
    COUNT(*) FILTER (WHERE p."origin" <> 'simulated' AND CAST(p."terms" ->> 'basePayCents' AS INTEGER) > p."baseCents"
        AND (p."claim" = 'undecided' OR CASE WHEN p."waiting" THEN NOT s."tentative" ELSE p."working" > 0 END)) AS "setAside"
FROM "Participant" p LEFT JOIN "Stay" s ON s."id" = p."stayId"
GROUP BY p."taskId", p."wave";
CREATE INDEX "_Count_taskId_wave" ON "_Count"("taskId", "wave");

UPDATE "Task" SET "waves" = built."waves"
FROM (
    SELECT "taskId", json_group_array(json_object(
        'number', "number", 'platform', json("platform"), 'study', NULL,
        'entered', json(IIF("entered", 'true', 'false')), 'rewards', "rewards",
        'places', CASE WHEN "held" > 0 OR ("isUsed" AND "isOn") THEN "held" + "rewards" + "setAside" WHEN "isUsed" THEN 0 END
    ) ORDER BY "number") AS "waves"
    FROM (
        SELECT w."taskId", w."number", w."platform", c."taskId" IS NOT NULL AS "entered",
            COALESCE(c."rewards", 0) AS "rewards", COALESCE(c."setAside", 0) AS "setAside",
            h."isUsed" AND w."number" = h."wave" AS "isUsed", h."isOn",
            CASE WHEN w."number" = h."wave" THEN h."places" - h."earlierPlaces" ELSE 0 END
                + CASE WHEN w."number" = h."earlierWave" THEN h."earlierPlaces" ELSE 0 END AS "held"
        FROM "_Wave" w
        JOIN "_Held" h ON h."taskId" = w."taskId"
        LEFT JOIN "_Count" c ON c."taskId" = w."taskId" AND c."wave" = w."number"
    ) counted
    GROUP BY "taskId"
) built
WHERE built."taskId" = "Task"."id";

-- It reads its studies again, until their places are let go.
UPDATE "Recruiter" SET "nextRunAt" = 0
WHERE "state" = 'off' AND "taskId" IN (SELECT "id" FROM "Task" WHERE "placesHeld" > 0);

DROP TABLE "_Task";
DROP TABLE "_Person";
DROP TABLE "_Visit";
DROP TABLE "_Part";
DROP TABLE "_Study";
DROP TABLE "_Child";
DROP TABLE "_Named";
DROP TABLE "_Wave";
DROP TABLE "_PartWave";
DROP TABLE "_Stay";
DROP TABLE "_Record";
DROP TABLE "_Price";
DROP TABLE "_Best";
DROP TABLE "_Held";
DROP TABLE "_Count";

CREATE UNIQUE INDEX "Participant_taskId_workerKey_wave_key" ON "Participant"("taskId", "workerKey", "wave");
CREATE INDEX "Participant_taskId_claim_settlement_idx" ON "Participant"("taskId", "claim", "settlement");
ALTER TABLE "Participant" DROP COLUMN "completed";
ALTER TABLE "Participant" DROP COLUMN "waitedBeforeMs";
ALTER TABLE "Participant" DROP COLUMN "rewarded";
ALTER TABLE "Participant" DROP COLUMN "basePaid";
ALTER TABLE "Participant" DROP COLUMN "withheld";
ALTER TABLE "Participant" DROP COLUMN "live";
ALTER TABLE "Task" DROP COLUMN "placesHeld";
ALTER TABLE "Recruiter" DROP COLUMN "earlierPlaces";
