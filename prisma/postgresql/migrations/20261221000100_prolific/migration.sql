ALTER TABLE "Payout" ADD COLUMN "upTo" BIGINT;
ALTER TABLE "Payout" ADD COLUMN "checkAt" BIGINT;
CREATE INDEX "Payout_checkAt_idx" ON "Payout"("checkAt");

CREATE TABLE "Approval" (
    "id" TEXT NOT NULL,
    "payoutId" TEXT NOT NULL,
    "participantId" TEXT NOT NULL,
    "submissionId" TEXT,
    "state" TEXT NOT NULL,
    "late" BOOLEAN NOT NULL,
    "reason" TEXT,
    "problem" TEXT,
    "changedAt" BIGINT NOT NULL,
    CONSTRAINT "Approval_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Approval_payoutId_fkey" FOREIGN KEY ("payoutId") REFERENCES "Payout" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Approval_payoutId_state_idx" ON "Approval"("payoutId", "state");
CREATE INDEX "Approval_participantId_idx" ON "Approval"("participantId");
CREATE INDEX "Approval_state_idx" ON "Approval"("state");

ALTER TABLE "Recruiter" ADD COLUMN "studyState" TEXT;
ALTER TABLE "Recruiter" ADD COLUMN "rewardCents" INTEGER;
ALTER TABLE "Recruiter" ADD COLUMN "usualSeconds" INTEGER;
ALTER TABLE "Recruiter" ADD COLUMN "limitSeconds" INTEGER;

-- A running recruiter had paused its study unless it was recruiting. After a failed round that is not known.
UPDATE "Recruiter" SET "studyState" = CASE WHEN "activity" = 'recruiting' OR "failures" > 0 THEN 'open' ELSE 'paused' END
WHERE "state" = 'on';
