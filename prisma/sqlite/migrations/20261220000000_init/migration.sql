CREATE TABLE "Task" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "settings" JSONB NOT NULL,
    "origin" TEXT NOT NULL,
    "paused" BOOLEAN NOT NULL,
    "outOfBudget" BOOLEAN NOT NULL,
    "hasAllowList" BOOLEAN NOT NULL,
    "poolLow" BOOLEAN NOT NULL,
    "announcement" TEXT,
    "missesClearedAt" BIGINT NOT NULL,
    "groupsSent" INTEGER NOT NULL,
    "sequence" BIGINT NOT NULL,
    "earnedCents" BIGINT NOT NULL,
    "baseCents" BIGINT NOT NULL,
    "basePaidCount" INTEGER NOT NULL,
    "placesBought" INTEGER NOT NULL,
    "active" BOOLEAN NOT NULL,
    "version" BIGINT NOT NULL,
    "createdAt" BIGINT NOT NULL,
    "updatedAt" BIGINT NOT NULL
);
CREATE UNIQUE INDEX "Task_name_key" ON "Task"("name");

CREATE TABLE "Stay" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "taskId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "workerKey" TEXT NOT NULL,
    "openKey" TEXT,
    "number" INTEGER NOT NULL,
    "phase" TEXT NOT NULL,
    "place" BIGINT NOT NULL,
    "params" JSONB NOT NULL,
    "origin" TEXT NOT NULL,
    "verified" BOOLEAN,
    "submissionId" TEXT,
    "createdAt" BIGINT NOT NULL,
    "startedAt" BIGINT,
    "endedAt" BIGINT,
    "endReason" TEXT,
    "payCentsPerHour" INTEGER NOT NULL,
    "maxWaitMs" INTEGER NOT NULL,
    "leaveBy" BIGINT,
    "breakMs" BIGINT NOT NULL,
    "breakSince" BIGINT,
    "paidMs" BIGINT NOT NULL,
    "payCents" INTEGER NOT NULL,
    "processId" TEXT,
    "connectionId" TEXT,
    "seenAt" BIGINT NOT NULL,
    "droppedAt" BIGINT,
    "readySince" BIGINT NOT NULL,
    "call" BIGINT NOT NULL,
    "callState" TEXT,
    "callAt" BIGINT NOT NULL,
    "responseMs" INTEGER,
    "attentiveUntil" BIGINT,
    "answeredAt" BIGINT NOT NULL,
    "checkEndsAt" BIGINT,
    "tags" JSONB NOT NULL,
    "misses" JSONB NOT NULL,
    "seatedIn" JSONB NOT NULL,
    "hadSeat" BOOLEAN NOT NULL,
    "onboarded" BOOLEAN NOT NULL,
    "tutorialTries" INTEGER NOT NULL,
    "basePaid" BOOLEAN NOT NULL,
    "version" BIGINT NOT NULL,
    CONSTRAINT "Stay_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES "Task" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Stay_openKey_key" ON "Stay"("openKey");
CREATE UNIQUE INDEX "Stay_workerKey_number_key" ON "Stay"("workerKey", "number");
CREATE INDEX "Stay_taskId_version_idx" ON "Stay"("taskId", "version");
CREATE INDEX "Stay_taskId_endedAt_idx" ON "Stay"("taskId", "endedAt");
CREATE INDEX "Stay_taskId_workerKey_idx" ON "Stay"("taskId", "workerKey");

CREATE TABLE "Fire" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "taskId" TEXT NOT NULL,
    "position" BIGINT NOT NULL,
    "url" TEXT,
    "mode" TEXT NOT NULL,
    "options" JSONB NOT NULL,
    "state" TEXT NOT NULL,
    "reason" TEXT,
    "count" INTEGER NOT NULL,
    "places" INTEGER NOT NULL,
    "sent" INTEGER NOT NULL,
    "held" INTEGER NOT NULL,
    "working" INTEGER NOT NULL,
    "completed" INTEGER NOT NULL,
    "failed" INTEGER NOT NULL,
    "failureStreak" INTEGER NOT NULL,
    "vacancies" JSONB NOT NULL,
    "afterId" TEXT,
    "blocked" BOOLEAN NOT NULL,
    "excludedKeys" JSONB NOT NULL,
    "idempotencyKey" TEXT,
    "requestHash" TEXT,
    "call" BIGINT NOT NULL,
    "openedAt" BIGINT,
    "alertingSince" BIGINT,
    "expiresAt" BIGINT,
    "keepFilledUntil" BIGINT,
    "createdAt" BIGINT NOT NULL,
    "startAt" BIGINT,
    "finishedAt" BIGINT,
    "version" BIGINT NOT NULL,
    CONSTRAINT "Fire_sent_check" CHECK ("sent" BETWEEN 0 AND "count"),
    CONSTRAINT "Fire_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES "Task" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Fire_taskId_idempotencyKey_key" ON "Fire"("taskId", "idempotencyKey");
CREATE INDEX "Fire_taskId_version_idx" ON "Fire"("taskId", "version");
CREATE INDEX "Fire_taskId_finishedAt_idx" ON "Fire"("taskId", "finishedAt");
CREATE INDEX "Fire_taskId_position_idx" ON "Fire"("taskId", "position");

CREATE TABLE "Seat" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "taskId" TEXT NOT NULL,
    "fireId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "workerKey" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "attempt" INTEGER NOT NULL,
    "state" TEXT NOT NULL,
    "responseMs" INTEGER,
    "extraCents" INTEGER NOT NULL,
    "takenAt" BIGINT NOT NULL,
    "heardUntil" BIGINT,
    "endedAt" BIGINT,
    "info" TEXT,
    "nextStayId" TEXT,
    "version" BIGINT NOT NULL,
    CONSTRAINT "Seat_id_fkey" FOREIGN KEY ("id") REFERENCES "Stay" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Seat_fireId_fkey" FOREIGN KEY ("fireId") REFERENCES "Fire" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Seat_fireId_workerKey_key" ON "Seat"("fireId", "workerKey");
CREATE INDEX "Seat_taskId_version_idx" ON "Seat"("taskId", "version");

CREATE TABLE "LedgerEntry" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "taskId" TEXT NOT NULL,
    "stayId" TEXT,
    "workerId" TEXT NOT NULL,
    "workerKey" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "cents" INTEGER NOT NULL,
    "reason" TEXT,
    "createdAt" BIGINT NOT NULL,
    CONSTRAINT "LedgerEntry_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES "Task" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "LedgerEntry_taskId_workerKey_idx" ON "LedgerEntry"("taskId", "workerKey");

CREATE TABLE "ListEntry" (
    "scope" TEXT NOT NULL,
    "list" TEXT NOT NULL,
    "workerKey" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    PRIMARY KEY ("scope", "list", "workerKey")
);
CREATE INDEX "ListEntry_workerKey_idx" ON "ListEntry"("workerKey");

CREATE TABLE "Sample" (
    "taskId" TEXT NOT NULL,
    "at" BIGINT NOT NULL,
    "online" INTEGER NOT NULL,
    "spentCents" BIGINT NOT NULL,
    PRIMARY KEY ("taskId", "at")
);

CREATE TABLE "Setting" (
    "name" TEXT NOT NULL PRIMARY KEY,
    "value" TEXT NOT NULL
);

CREATE TABLE "Process" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "seenAt" BIGINT NOT NULL,
    "expiresAt" BIGINT NOT NULL
);

CREATE TABLE "ApiKey" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "createdAt" BIGINT NOT NULL,
    "revokedAt" BIGINT
);
CREATE UNIQUE INDEX "ApiKey_tokenHash_key" ON "ApiKey"("tokenHash");

CREATE TABLE "Webhook" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "url" TEXT NOT NULL,
    "taskName" TEXT,
    "events" JSONB NOT NULL,
    "secret" TEXT NOT NULL,
    "createdAt" BIGINT NOT NULL
);

CREATE TABLE "WebhookDelivery" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "webhookId" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "lastError" TEXT,
    "nextAttemptAt" BIGINT,
    "createdAt" BIGINT NOT NULL,
    CONSTRAINT "WebhookDelivery_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "Webhook" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "WebhookDelivery_nextAttemptAt_idx" ON "WebhookDelivery"("nextAttemptAt");
CREATE INDEX "WebhookDelivery_webhookId_createdAt_idx" ON "WebhookDelivery"("webhookId", "createdAt");

-- Money that has been earned cannot be changed. Only the worker's id can be, so that it can be erased.
CREATE TRIGGER "LedgerEntry_no_delete" BEFORE DELETE ON "LedgerEntry"
BEGIN SELECT RAISE(ABORT, 'Earned pay cannot be changed'); END;

CREATE TRIGGER "LedgerEntry_no_update" BEFORE UPDATE OF "id", "taskId", "stayId", "kind", "cents", "createdAt" ON "LedgerEntry"
BEGIN SELECT RAISE(ABORT, 'Earned pay cannot be changed'); END;

CREATE TRIGGER "Stay_pay_is_final" BEFORE UPDATE OF "endedAt", "paidMs", "payCents" ON "Stay"
WHEN OLD."endedAt" IS NOT NULL
    AND (NEW."endedAt", NEW."paidMs", NEW."payCents") IS NOT (OLD."endedAt", OLD."paidMs", OLD."payCents")
BEGIN SELECT RAISE(ABORT, 'Earned pay cannot be changed'); END;
