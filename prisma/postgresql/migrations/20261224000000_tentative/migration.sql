ALTER TABLE "Stay" ADD COLUMN "tentative" BOOLEAN NOT NULL DEFAULT false;
CREATE INDEX "Stay_tentative_idx" ON "Stay"("tentative");
