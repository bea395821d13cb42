CREATE TABLE "Payout" (
    "id" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "method" TEXT NOT NULL,
    "studyId" TEXT,
    "approving" BOOLEAN NOT NULL,
    "approved" INTEGER NOT NULL,
    "feeCents" INTEGER NOT NULL,
    "problem" TEXT,
    "failures" INTEGER NOT NULL,
    "nextRunAt" BIGINT,
    "createdAt" BIGINT NOT NULL,
    CONSTRAINT "Payout_pkey" PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Payout_taskId_number_key" ON "Payout"("taskId", "number");
CREATE INDEX "Payout_nextRunAt_idx" ON "Payout"("nextRunAt");

CREATE TABLE "Payment" (
    "id" TEXT NOT NULL,
    "payoutId" TEXT NOT NULL,
    "taskId" TEXT NOT NULL,
    "workerId" TEXT NOT NULL,
    "workerKey" TEXT NOT NULL,
    "cents" INTEGER NOT NULL,
    "state" TEXT NOT NULL,
    "submissionId" TEXT,
    "batchId" TEXT,
    "ordinal" INTEGER,
    "problem" TEXT,
    "sentAt" BIGINT,
    "checkAt" BIGINT,
    CONSTRAINT "Payment_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Payment_payoutId_fkey" FOREIGN KEY ("payoutId") REFERENCES "Payout" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Payment_payoutId_state_idx" ON "Payment"("payoutId", "state");
CREATE INDEX "Payment_taskId_workerKey_idx" ON "Payment"("taskId", "workerKey");
CREATE INDEX "Payment_submissionId_idx" ON "Payment"("submissionId");
CREATE INDEX "Payment_checkAt_idx" ON "Payment"("checkAt");

CREATE TABLE "Recruiter" (
    "taskId" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "target" INTEGER NOT NULL,
    "studyId" TEXT,
    "draft" TEXT,
    "draftName" TEXT,
    "earlierPlaces" INTEGER NOT NULL,
    "places" INTEGER NOT NULL,
    "onTheWay" INTEGER NOT NULL,
    "activity" TEXT,
    "problem" TEXT,
    "failures" INTEGER NOT NULL,
    "nextRunAt" BIGINT,
    CONSTRAINT "Recruiter_pkey" PRIMARY KEY ("taskId")
);

CREATE TABLE "Duty" (
    "name" TEXT NOT NULL,
    "processId" TEXT NOT NULL,
    CONSTRAINT "Duty_pkey" PRIMARY KEY ("name")
);
