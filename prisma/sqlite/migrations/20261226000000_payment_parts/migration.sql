ALTER TABLE "Payment" ADD COLUMN "adjustmentCents" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Payment" ADD COLUMN "foundCents" INTEGER;

-- Times tell which of a worker's adjustments went into a payout, but not always into which. Their sum fills the paid
-- payments first, so that a payment which fails later does not free an adjustment that was paid.
UPDATE "Payment"
SET "adjustmentCents" = CASE WHEN shares."leftCents" < "Payment"."cents" THEN shares."leftCents" ELSE "Payment"."cents" END
FROM (
    SELECT p."id", taken."cents" + p."cents" - SUM(p."cents") OVER (
        PARTITION BY p."taskId", p."workerKey" ORDER BY p."state" <> 'paid', o."number", p."id"
    ) AS "leftCents"
    FROM "Payment" p
    JOIN "Payout" o ON o."id" = p."payoutId"
    JOIN (
        SELECT e."taskId", e."workerKey", SUM(e."cents") AS "cents"
        FROM "LedgerEntry" e
        WHERE e."kind" = 'adjustment' AND EXISTS (
            SELECT 1 FROM "Payment" q JOIN "Payout" r ON r."id" = q."payoutId"
            WHERE q."taskId" = e."taskId" AND q."workerKey" = e."workerKey" AND q."state" <> 'failed'
                AND e."createdAt" <= r."createdAt" AND (e."cents" < 0 OR r."upTo" IS NULL OR e."createdAt" <= r."upTo")
        )
        GROUP BY e."taskId", e."workerKey"
    ) taken ON taken."taskId" = p."taskId" AND taken."workerKey" = p."workerKey"
    WHERE p."state" <> 'failed'
) shares
WHERE shares."id" = "Payment"."id" AND shares."leftCents" > 0;
