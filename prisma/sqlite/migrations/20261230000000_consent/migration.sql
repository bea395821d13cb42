ALTER TABLE "Task" ADD COLUMN "pastConsentForms" JSONB NOT NULL DEFAULT '[]';
ALTER TABLE "Participant" ADD COLUMN "consentVersion" INTEGER;
