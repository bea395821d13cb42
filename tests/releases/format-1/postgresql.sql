CREATE SCHEMA recorded_study;
CREATE FUNCTION recorded_study.refuse_change_of_pay() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'Earned pay cannot be changed'; END $$;
CREATE TABLE recorded_study."ApiKey" (
    id text NOT NULL,
    name text NOT NULL,
    "tokenHash" text NOT NULL,
    "createdAt" bigint NOT NULL,
    "revokedAt" bigint
);
CREATE TABLE recorded_study."Duty" (
    name text NOT NULL,
    "processId" text NOT NULL
);
CREATE TABLE recorded_study."Fire" (
    id text NOT NULL,
    "taskId" text NOT NULL,
    "position" bigint NOT NULL,
    url text,
    mode text NOT NULL,
    options jsonb NOT NULL,
    state text NOT NULL,
    reason text,
    count integer NOT NULL,
    places integer NOT NULL,
    sent integer NOT NULL,
    held integer NOT NULL,
    working integer NOT NULL,
    completed integer NOT NULL,
    failed integer NOT NULL,
    "failureStreak" integer NOT NULL,
    vacancies jsonb NOT NULL,
    "afterId" text,
    blocked boolean NOT NULL,
    "excludedKeys" jsonb NOT NULL,
    "idempotencyKey" text,
    "requestHash" text,
    call bigint NOT NULL,
    "openedAt" bigint,
    "alertingSince" bigint,
    "expiresAt" bigint,
    "keepFilledUntil" bigint,
    "createdAt" bigint NOT NULL,
    "startAt" bigint,
    "finishedAt" bigint,
    version bigint NOT NULL,
    CONSTRAINT "Fire_sent_check" CHECK (((sent >= 0) AND (sent <= count)))
);
CREATE TABLE recorded_study."LedgerEntry" (
    id text NOT NULL,
    "taskId" text NOT NULL,
    "stayId" text,
    "workerId" text NOT NULL,
    "workerKey" text NOT NULL,
    kind text NOT NULL,
    cents integer NOT NULL,
    reason text,
    "createdAt" bigint NOT NULL
);
CREATE TABLE recorded_study."ListEntry" (
    scope text NOT NULL,
    list text NOT NULL,
    "workerKey" text NOT NULL,
    "workerId" text NOT NULL
);
CREATE TABLE recorded_study."Payment" (
    id text NOT NULL,
    "payoutId" text NOT NULL,
    "taskId" text NOT NULL,
    "workerId" text NOT NULL,
    "workerKey" text NOT NULL,
    cents integer NOT NULL,
    state text NOT NULL,
    "submissionId" text,
    "batchId" text,
    ordinal integer,
    problem text,
    "sentAt" bigint,
    "checkAt" bigint
);
CREATE TABLE recorded_study."Payout" (
    id text NOT NULL,
    "taskId" text NOT NULL,
    number integer NOT NULL,
    method text NOT NULL,
    "studyId" text,
    approving boolean NOT NULL,
    approved integer NOT NULL,
    "feeCents" integer NOT NULL,
    problem text,
    failures integer NOT NULL,
    "nextRunAt" bigint,
    "createdAt" bigint NOT NULL
);
CREATE TABLE recorded_study."Process" (
    id text NOT NULL,
    "seenAt" bigint NOT NULL,
    "expiresAt" bigint NOT NULL
);
CREATE TABLE recorded_study."Recruiter" (
    "taskId" text NOT NULL,
    state text NOT NULL,
    target integer NOT NULL,
    "studyId" text,
    draft text,
    "draftName" text,
    "earlierPlaces" integer NOT NULL,
    places integer NOT NULL,
    "onTheWay" integer NOT NULL,
    activity text,
    problem text,
    failures integer NOT NULL,
    "nextRunAt" bigint
);
CREATE TABLE recorded_study."Sample" (
    "taskId" text NOT NULL,
    at bigint NOT NULL,
    online integer NOT NULL,
    "spentCents" bigint NOT NULL
);
CREATE TABLE recorded_study."Seat" (
    id text NOT NULL,
    "taskId" text NOT NULL,
    "fireId" text NOT NULL,
    "workerId" text NOT NULL,
    "workerKey" text NOT NULL,
    number integer NOT NULL,
    attempt integer NOT NULL,
    state text NOT NULL,
    "responseMs" integer,
    "extraCents" integer NOT NULL,
    "takenAt" bigint NOT NULL,
    "heardUntil" bigint,
    "endedAt" bigint,
    info text,
    "nextStayId" text,
    version bigint NOT NULL
);
CREATE TABLE recorded_study."Setting" (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE recorded_study."Stay" (
    id text NOT NULL,
    "taskId" text NOT NULL,
    "workerId" text NOT NULL,
    "workerKey" text NOT NULL,
    "openKey" text,
    number integer NOT NULL,
    phase text NOT NULL,
    place bigint NOT NULL,
    params jsonb NOT NULL,
    origin text NOT NULL,
    verified boolean,
    "submissionId" text,
    "createdAt" bigint NOT NULL,
    "startedAt" bigint,
    "endedAt" bigint,
    "endReason" text,
    "payCentsPerHour" integer NOT NULL,
    "maxWaitMs" integer NOT NULL,
    "leaveBy" bigint,
    "breakMs" bigint NOT NULL,
    "breakSince" bigint,
    "paidMs" bigint NOT NULL,
    "payCents" integer NOT NULL,
    "processId" text,
    "connectionId" text,
    "seenAt" bigint NOT NULL,
    "droppedAt" bigint,
    "readySince" bigint NOT NULL,
    call bigint NOT NULL,
    "callState" text,
    "callAt" bigint NOT NULL,
    "responseMs" integer,
    "attentiveUntil" bigint,
    "answeredAt" bigint NOT NULL,
    "checkEndsAt" bigint,
    tags jsonb NOT NULL,
    misses jsonb NOT NULL,
    "seatedIn" jsonb NOT NULL,
    "hadSeat" boolean NOT NULL,
    onboarded boolean NOT NULL,
    "tutorialTries" integer NOT NULL,
    "basePaid" boolean NOT NULL,
    version bigint NOT NULL
);
CREATE TABLE recorded_study."Task" (
    id text NOT NULL,
    name text NOT NULL,
    settings jsonb NOT NULL,
    origin text NOT NULL,
    paused boolean NOT NULL,
    "outOfBudget" boolean NOT NULL,
    "hasAllowList" boolean NOT NULL,
    "poolLow" boolean NOT NULL,
    announcement text,
    "missesClearedAt" bigint NOT NULL,
    "groupsSent" integer NOT NULL,
    sequence bigint NOT NULL,
    "earnedCents" bigint NOT NULL,
    "baseCents" bigint NOT NULL,
    "basePaidCount" integer NOT NULL,
    "placesBought" integer NOT NULL,
    active boolean NOT NULL,
    version bigint NOT NULL,
    "createdAt" bigint NOT NULL,
    "updatedAt" bigint NOT NULL
);
CREATE TABLE recorded_study."Webhook" (
    id text NOT NULL,
    url text NOT NULL,
    "taskName" text,
    events jsonb NOT NULL,
    secret text NOT NULL,
    "createdAt" bigint NOT NULL
);
CREATE TABLE recorded_study."WebhookDelivery" (
    id text NOT NULL,
    "webhookId" text NOT NULL,
    type text NOT NULL,
    body text NOT NULL,
    state text NOT NULL,
    attempts integer NOT NULL,
    "lastError" text,
    "nextAttemptAt" bigint,
    "createdAt" bigint NOT NULL
);
CREATE TABLE recorded_study._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
CREATE TABLE recorded_study.socket_io_attachments (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now(),
    payload bytea
);
CREATE SEQUENCE recorded_study.socket_io_attachments_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE recorded_study.socket_io_attachments_id_seq OWNED BY recorded_study.socket_io_attachments.id;
ALTER TABLE ONLY recorded_study.socket_io_attachments ALTER COLUMN id SET DEFAULT nextval('recorded_study.socket_io_attachments_id_seq'::regclass);
INSERT INTO recorded_study."ApiKey" VALUES ('1NJEVSJHCJ8924YZ', 'program', '233b9a139aba3c71af3da8fb7909873f2b97732fa4d91fcd66a6425d6f9a348d', 1893499200000, NULL);
INSERT INTO recorded_study."ApiKey" VALUES ('1NJEVSJ8ZJ671DAE', 'revoked', '959a960e1f03036cfd36b4152bad6c27dae96de0acc18df9c3916c0fe4e42788', 1893499200000, 1893499200000);
INSERT INTO recorded_study."Duty" VALUES ('payouts', '1NJEVSHAXJTNHWKQ');
INSERT INTO recorded_study."Duty" VALUES ('recruiter', '1NJEVSHAXJTNHWKQ');
INSERT INTO recorded_study."Fire" VALUES ('06K6N0TZ7MGYVHHP', '1NJEVSEQH6WW4SHH', -1124496821153624, 'mytasksite.com', 'race', '{"expiresInSeconds": 0}', 'filled', NULL, 2, 2, 2, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 0, NULL, NULL, NULL, NULL, 1403085689000, NULL, 1403085689000, 0);
INSERT INTO recorded_study."Fire" VALUES ('3A9TMVSYE6D60CE9', '1NJEVSEQH6WW4SHH', -1124496817602623, 'https://task.example/?a=1&b=2', 'race', '{"expiresInSeconds": 0}', 'expired', NULL, 3, 3, 1, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 0, NULL, NULL, NULL, NULL, 1403089240000, NULL, 1403089240000, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSKWWGS6KAVV', '1NJEVSH6BB08J68V', 2, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["finisher"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 3, 1893499207000, 1893499207000, 1893499327000, NULL, 1893499207000, NULL, 1893499209000, 6);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSNAAVEV42S2', '1NJEVSHYDFZR5J98', 2, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["once-only"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 3, 1893499223000, 1893499223000, 1893499343000, NULL, 1893499223000, NULL, 1893499225000, 5);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSQH21VQHE34', '1NJEVSH6BB08J68V', 7, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-failed"], "maxAttempts": 1, "expiresInSeconds": 120}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 8, 1893499246000, 1893499246000, 1893499366000, NULL, 1893499246000, NULL, 1893499248000, 20);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSQ0K9SY4A4H', '1NJEVSH6BB08J68V', 10, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-fatal"], "maxAttempts": 1, "expiresInSeconds": 120}', 'failed', 'The task page reported a fatal error.', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 11, 1893499255000, 1893499255000, 1893499375000, NULL, 1893499255000, NULL, 1893499257000, 26);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSR5D850SS3X', '1NJEVSH6BB08J68V', 13, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-timed-out"], "maxAttempts": 1, "expiresInSeconds": 120, "timeLimitSeconds": 5}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 14, 1893499264000, 1893499264000, 1893499384000, NULL, 1893499264000, NULL, 1893499271000, 35);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSSM3QY81AFC', '1NJEVSH6BB08J68V', 19, 'https://task.example/start', 'race', '{"track": false, "workerIds": ["untracked"], "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 20, 1893499282000, 1893499282000, 1893499402000, NULL, 1893499282000, NULL, 1893499284000, 43);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSRQBX2WHF6P', '1NJEVSH6BB08J68V', 16, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-left"], "maxAttempts": 1, "expiresInSeconds": 120, "keepFilledSeconds": 20}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 17, 1893499273000, 1893499273000, 1893499293000, NULL, 1893499273000, NULL, 1893499285000, 52);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSTZ19P9TXDD', '1NJEVSH6BB08J68V', 26, 'https://task.example/start', 'race', '{"workerIds": ["absentee"], "expiresInSeconds": 5}', 'expired', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 27, 1893499302051, 1893499302051, 1893499307051, NULL, 1893499302051, NULL, 1893499307051, 63);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVST74EEW0FW5', '1NJEVSH6BB08J68V', 28, 'https://task.example/start', 'race', '{"workerIds": ["absentee"], "expiresInSeconds": 5}', 'expired', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 29, 1893499308051, 1893499308051, 1893499313051, NULL, 1893499308051, NULL, 1893499313051, 65);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSVVQGQCAKGV', '1NJEVSJA9VFMEEVM', 3, 'https://task.example/start', 'together', '{"track": true, "byRule": true, "alertCount": 2, "expiresInSeconds": 120}', 'filled', NULL, 2, 2, 2, 0, 1, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 4, 1893499449051, 1893499449051, 1893499569051, NULL, 1893499449051, NULL, NULL, 6);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSW3DSWE8A58', '1NJEVSH6BB08J68V', 38, 'https://task.example/start', 'race', '{"workerIds": ["misser"], "expiresInSeconds": 5}', 'expired', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 39, 1893499505051, 1893499505051, 1893499510051, NULL, 1893499505051, NULL, 1893499510051, 95);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSXXBTPV44Z9', '1NJEVSH6BB08J68V', 43, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seated-and-waiting"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 1, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 44, 1893499525051, 1893499525051, 1893499645051, NULL, 1893499525051, NULL, NULL, 107);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSXKSKHVQEXW', '1NJEVSH6BB08J68V', 47, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seated"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 1, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 48, 1893499541051, 1893499541051, 1893499661051, NULL, 1893499541051, NULL, NULL, 114);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSYSCXACMBD1', '1NJEVSH6BB08J68V', 49, 'https://task.example/start', 'race', '{"tags": ["nobody"], "expiresInSeconds": 120}', 'cancelled', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 50, 1893499543051, 1893499543051, 1893499663051, NULL, 1893499543051, NULL, 1893499543051, 119);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSY2MKQRQ446', '1NJEVSH6BB08J68V', 51, 'https://task.example/open', 'race', '{"tags": ["chosen"], "expiresInSeconds": 120}', 'open', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'open', '0927c827817373611bfb3b118b9b124d83cbe6edf9f1e353c60d407b32bc7d98', 52, 1893499543051, 1893499543051, 1893499663051, NULL, 1893499543051, NULL, NULL, 120);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSY1QXCW0PPZ', '1NJEVSH6BB08J68V', 53, 'https://task.example/review', 'race', '{"workerIds": ["seated", "returner"], "excludeWorkers": true, "expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', '1NJEVSXKSKHVQEXW', true, '["seated"]', 'review', 'c11a2599166bdd14462839c951492cdbdb5a99457bf1b8bb784df94252ad621a', 0, NULL, NULL, NULL, NULL, 1893499543051, NULL, NULL, 121);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSYAG32XYY6C', '1NJEVSH6BB08J68V', 54, 'https://task.example/later', 'race', '{"workerIds": ["misser"], "expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'later', 'e700b64c7cd0685c3c5f1fdf82d128ae4cf69a987142a89a9368644ac758ba25', 0, NULL, NULL, NULL, NULL, 1893499543051, 1893499603051, NULL, 122);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSYW4JB4D3ZP', '1NJEVSHYDFZR5J98', 6, 'https://task.example/first', 'race', '{"tags": ["french"], "expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'first', 'd632ed888a54b78574593e07b9cb715abf88f3e7a37d6608518a76c3828efbfa', 0, NULL, NULL, NULL, NULL, 1893499543051, NULL, NULL, 14);
INSERT INTO recorded_study."Fire" VALUES ('1NJEVSYHKVG5HA5K', '1NJEVSHYDFZR5J98', 7, 'https://task.example/second', 'race', '{"expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'second', 'c07517999bc13686731eaed933e428cdde8630e12199418783e1e25921e5a0d9', 0, NULL, NULL, NULL, NULL, 1893499543051, NULL, NULL, 15);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSKANKVZFNS6:base', '1NJEVSH6BB08J68V', '1NJEVSKANKVZFNS6', 'finisher', 'finisher', 'base', 100, NULL, 1893499200000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSKANKVZFNS6:wait', '1NJEVSH6BB08J68V', '1NJEVSKANKVZFNS6', 'finisher', 'finisher', 'wait', 3, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSKANKVZFNS6:quick', '1NJEVSH6BB08J68V', '1NJEVSKANKVZFNS6', 'finisher', 'finisher', 'quick', 5, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSKANKVZFNS6:seat', '1NJEVSH6BB08J68V', '1NJEVSKANKVZFNS6', 'finisher', 'finisher', 'seat', 50, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSMWR2YM821V:base', '1NJEVSH6BB08J68V', '1NJEVSMWR2YM821V', 'erased-1njevsm0177s9f68', 'erased-1njevsm0177s9f68', 'base', 100, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSMWR2YM821V:wait', '1NJEVSH6BB08J68V', '1NJEVSMWR2YM821V', 'erased-1njevsm0177s9f68', 'erased-1njevsm0177s9f68', 'wait', 2, NULL, 1893499216000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSNRG7C693WM:wait', '1NJEVSHYDFZR5J98', '1NJEVSNRG7C693WM', 'once-only', 'once-only', 'wait', 3, NULL, 1893499225000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSNRG7C693WM:seat', '1NJEVSHYDFZR5J98', '1NJEVSNRG7C693WM', 'once-only', 'once-only', 'seat', 50, NULL, 1893499225000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSN00AW92A1A:wait', '1NJEVSHYDFZR5J98', '1NJEVSN00AW92A1A', 'set-aside', 'set-aside', 'wait', 2, NULL, 1893499232000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSNHA1XJ9TBM:base', '1NJEVSH6BB08J68V', '1NJEVSNHA1XJ9TBM', 'unused', 'unused', 'base', 100, NULL, 1893499232000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSNHA1XJ9TBM:wait', '1NJEVSH6BB08J68V', '1NJEVSNHA1XJ9TBM', 'unused', 'unused', 'wait', 2, NULL, 1893499239000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSPZ4J35APB5:base', '1NJEVSH6BB08J68V', '1NJEVSPZ4J35APB5', 'seat-failed', 'seat-failed', 'base', 100, NULL, 1893499239000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSPZ4J35APB5:wait', '1NJEVSH6BB08J68V', '1NJEVSPZ4J35APB5', 'seat-failed', 'seat-failed', 'wait', 3, NULL, 1893499248000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSPZ4J35APB5:quick', '1NJEVSH6BB08J68V', '1NJEVSPZ4J35APB5', 'seat-failed', 'seat-failed', 'quick', 5, NULL, 1893499248000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSQ30X2F29HR:base', '1NJEVSH6BB08J68V', '1NJEVSQ30X2F29HR', 'seat-fatal', 'seat-fatal', 'base', 100, NULL, 1893499248000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSQ30X2F29HR:wait', '1NJEVSH6BB08J68V', '1NJEVSQ30X2F29HR', 'seat-fatal', 'seat-fatal', 'wait', 3, NULL, 1893499257000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSQ30X2F29HR:quick', '1NJEVSH6BB08J68V', '1NJEVSQ30X2F29HR', 'seat-fatal', 'seat-fatal', 'quick', 5, NULL, 1893499257000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRBCDKX1FNF:base', '1NJEVSH6BB08J68V', '1NJEVSRBCDKX1FNF', 'seat-timed-out', 'seat-timed-out', 'base', 100, NULL, 1893499257000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRBCDKX1FNF:wait', '1NJEVSH6BB08J68V', '1NJEVSRBCDKX1FNF', 'seat-timed-out', 'seat-timed-out', 'wait', 3, NULL, 1893499266000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRBCDKX1FNF:quick', '1NJEVSH6BB08J68V', '1NJEVSRBCDKX1FNF', 'seat-timed-out', 'seat-timed-out', 'quick', 5, NULL, 1893499266000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRFAAJYDP7F:base', '1NJEVSH6BB08J68V', '1NJEVSRFAAJYDP7F', 'seat-left', 'seat-left', 'base', 100, NULL, 1893499266000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRFAAJYDP7F:wait', '1NJEVSH6BB08J68V', '1NJEVSRFAAJYDP7F', 'seat-left', 'seat-left', 'wait', 3, NULL, 1893499275000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRFAAJYDP7F:quick', '1NJEVSH6BB08J68V', '1NJEVSRFAAJYDP7F', 'seat-left', 'seat-left', 'quick', 5, NULL, 1893499275000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRQF93XMTH2:base', '1NJEVSH6BB08J68V', '1NJEVSRQF93XMTH2', 'untracked', 'untracked', 'base', 100, NULL, 1893499275000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRQF93XMTH2:wait', '1NJEVSH6BB08J68V', '1NJEVSRQF93XMTH2', 'untracked', 'untracked', 'wait', 3, NULL, 1893499284000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSRQF93XMTH2:quick', '1NJEVSH6BB08J68V', '1NJEVSRQF93XMTH2', 'untracked', 'untracked', 'quick', 5, NULL, 1893499284000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSSZA0V0SZYZ:base', '1NJEVSH6BB08J68V', '1NJEVSSZA0V0SZYZ', 'early-leaver', 'early-leaver', 'base', 100, NULL, 1893499284000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSSZA0V0SZYZ:wait', '1NJEVSH6BB08J68V', '1NJEVSSZA0V0SZYZ', 'early-leaver', 'early-leaver', 'wait', 1, NULL, 1893499284051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSSRZWKWGY25:base', '1NJEVSH6BB08J68V', '1NJEVSSRZWKWGY25', 'decliner', 'decliner', 'base', 100, NULL, 1893499284051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSS96NPJBW9Q:base', '1NJEVSH6BB08J68V', '1NJEVSS96NPJBW9Q', 'quiz-failer', 'quiz-failer', 'base', 100, NULL, 1893499284051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSS96NPJBW9Q:wait', '1NJEVSH6BB08J68V', '1NJEVSS96NPJBW9Q', 'quiz-failer', 'quiz-failer', 'wait', 2, NULL, 1893499288051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSSCHY3WAYNZ:base', '1NJEVSH6BB08J68V', '1NJEVSSCHY3WAYNZ', 'banned', 'banned', 'base', 100, NULL, 1893499288051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSSCHY3WAYNZ:wait', '1NJEVSH6BB08J68V', '1NJEVSSCHY3WAYNZ', 'banned', 'banned', 'wait', 2, NULL, 1893499295051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSTKWS18ECT9:base', '1NJEVSH6BB08J68V', '1NJEVSTKWS18ECT9', 'absentee', 'absentee', 'base', 100, NULL, 1893499295051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSTKWS18ECT9:wait', '1NJEVSH6BB08J68V', '1NJEVSTKWS18ECT9', 'absentee', 'absentee', 'wait', 5, NULL, 1893499313051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSTGSATKJBQ1:base', '1NJEVSH6BB08J68V', '1NJEVSTGSATKJBQ1', 'vanished', 'vanished', 'base', 100, NULL, 1893499314051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSTGSATKJBQ1:wait', '1NJEVSH6BB08J68V', '1NJEVSTGSATKJBQ1', 'vanished', 'vanished', 'wait', 2, NULL, 1893499411051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVST087FFH42Z:wait', '1NJEVSJA9VFMEEVM', '1NJEVST087FFH42Z', 'back-in-pool', 'back-in-pool', 'wait', 4, NULL, 1893499456051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSTRHVEX8PW5:wait', '1NJEVSJA9VFMEEVM', '1NJEVSTRHVEX8PW5', 'partner', 'partner', 'wait', 2, NULL, 1893499456051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVST087FFH42Z:seat', '1NJEVSJA9VFMEEVM', '1NJEVST087FFH42Z', 'back-in-pool', 'back-in-pool', 'seat', 50, NULL, 1893499456051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSVXPPM07EFS:base', '1NJEVSH6BB08J68V', '1NJEVSVXPPM07EFS', 'waiter', 'waiter', 'base', 100, NULL, 1893499456051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSVQATSF0WF2:base', '1NJEVSH6BB08J68V', '1NJEVSVQATSF0WF2', 'returner', 'returner', 'base', 100, NULL, 1893499470051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSVQATSF0WF2:wait', '1NJEVSH6BB08J68V', '1NJEVSVQATSF0WF2', 'returner', 'returner', 'wait', 2, NULL, 1893499477051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSVY6H2NFZVB:wait', '1NJEVSH6BB08J68V', '1NJEVSVY6H2NFZVB', 'returner', 'returner', 'wait', 2, NULL, 1893499484051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSWVZX2HV615:base', '1NJEVSH6BB08J68V', '1NJEVSWVZX2HV615', 'second-thoughts', 'second-thoughts', 'base', 100, NULL, 1893499491051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSWMPR81216K:base', '1NJEVSH6BB08J68V', '1NJEVSWMPR81216K', 'misser', 'misser', 'base', 100, NULL, 1893499498051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSW4FGXYQ6AB:base', '1NJEVSH6BB08J68V', '1NJEVSW4FGXYQ6AB', 'on-break', 'on-break', 'base', 100, NULL, 1893499511051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSXCK4YSF9C1:base', '1NJEVSH6BB08J68V', '1NJEVSXCK4YSF9C1', 'in-tutorial', 'in-tutorial', 'base', 100, NULL, 1893499518051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSX16Z9WGE9T:base', '1NJEVSH6BB08J68V', '1NJEVSX16Z9WGE9T', 'seated-and-waiting', 'seated-and-waiting', 'base', 100, NULL, 1893499518051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSX16Z9WGE9T:wait', '1NJEVSH6BB08J68V', '1NJEVSX16Z9WGE9T', 'seated-and-waiting', 'seated-and-waiting', 'wait', 3, NULL, 1893499527051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSX16Z9WGE9T:quick', '1NJEVSH6BB08J68V', '1NJEVSX16Z9WGE9T', 'seated-and-waiting', 'seated-and-waiting', 'quick', 5, NULL, 1893499527051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSXTD13ETYH3:base', '1NJEVSH6BB08J68V', '1NJEVSXTD13ETYH3', 'seated', 'seated', 'base', 100, NULL, 1893499534051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSXTD13ETYH3:wait', '1NJEVSH6BB08J68V', '1NJEVSXTD13ETYH3', 'seated', 'seated', 'wait', 3, NULL, 1893499543051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSXTD13ETYH3:quick', '1NJEVSH6BB08J68V', '1NJEVSXTD13ETYH3', 'seated', 'seated', 'quick', 5, NULL, 1893499543051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJEVSXXB070QD06:adjustment', '1NJEVSH6BB08J68V', NULL, 'seat-failed', 'seat-failed', 'adjustment', 25, 'The page broke', 1893499543051);
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSH6BB08J68V', 'ban', 'banned', 'banned');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSHYDFZR5J98', 'tag:french', 'tagged', 'tagged');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSHYDFZR5J98', 'tag:french', 'not-yet-here', 'not-yet-here');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSHYDFZR5J98', 'allow', 'tagged', 'tagged');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSHYDFZR5J98', 'allow', 'not-yet-here', 'not-yet-here');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSHYDFZR5J98', 'allow', 'once-only', 'once-only');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJEVSHYDFZR5J98', 'allow', 'set-aside', 'set-aside');
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSMD9EQKE0DX-2', '1NJEVSMD9EQKE0DX', '1NJEVSH6BB08J68V', 'finisher', 'finisher', 58, 'paid', '000000000000000000000002', '000000000000000000000004', 1, NULL, 1893499216000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSMD9EQKE0DX-1', '1NJEVSMD9EQKE0DX', '1NJEVSH6BB08J68V', 'erased-1njevsm0177s9f68', 'erased-1njevsm0177s9f68', 2, 'paid', NULL, '000000000000000000000004', 1, NULL, 1893499216000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSNSN4FXG5AV-1', '1NJEVSNSN4FXG5AV', '1NJEVSHYDFZR5J98', 'once-only', 'once-only', 53, 'paid', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSN60N9N0MHY-1', '1NJEVSN60N9N0MHY', '1NJEVSHYDFZR5J98', 'set-aside', 'set-aside', 2, 'byHand', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSNCGPN3TVEJ-1', '1NJEVSNCGPN3TVEJ', '1NJEVSH6BB08J68V', 'unused', 'unused', 2, 'sent', '000000000000000000000005', '000000000000000000000006', 1, NULL, 1893499239000, 1893499543577);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-1', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'absentee', 'absentee', 5, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-2', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'banned', 'banned', 2, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-3', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'early-leaver', 'early-leaver', 1, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-4', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'quiz-failer', 'quiz-failer', 2, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-5', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'returner', 'returner', 4, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-6', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'seat-failed', 'seat-failed', 33, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-7', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'seat-fatal', 'seat-fatal', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-8', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'seat-left', 'seat-left', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-9', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'seat-timed-out', 'seat-timed-out', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-10', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'seated', 'seated', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-11', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'seated-and-waiting', 'seated-and-waiting', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-12', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'untracked', 'untracked', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJEVSZ5TS7GC8C0-13', '1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 'vanished', 'vanished', 2, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payout" VALUES ('1NJEVSMD9EQKE0DX', '1NJEVSH6BB08J68V', 1, 'prolific', '000000000000000000000001', false, 2, 20, NULL, 0, NULL, 1893499216000);
INSERT INTO recorded_study."Payout" VALUES ('1NJEVSNSN4FXG5AV', '1NJEVSHYDFZR5J98', 1, 'hand', NULL, false, 0, 0, NULL, 0, NULL, 1893499225000);
INSERT INTO recorded_study."Payout" VALUES ('1NJEVSN60N9N0MHY', '1NJEVSHYDFZR5J98', 2, 'hand', NULL, false, 0, 0, NULL, 0, NULL, 1893499232000);
INSERT INTO recorded_study."Payout" VALUES ('1NJEVSNCGPN3TVEJ', '1NJEVSH6BB08J68V', 2, 'prolific', '000000000000000000000001', false, 1, 1, NULL, 0, NULL, 1893499239000);
INSERT INTO recorded_study."Payout" VALUES ('1NJEVSZ5TS7GC8C0', '1NJEVSH6BB08J68V', 3, 'prolific', '000000000000000000000001', true, 0, 0, 'Prolific answered 503: Invalid request. Unavailable.', 1, 1893499544051, 1893499543051);
INSERT INTO recorded_study."Process" VALUES ('1NJEVSHAXJTNHWKQ', 1893499543051, 0);
INSERT INTO recorded_study."Recruiter" VALUES ('1NJEVSH6BB08J68V', 'on', 12, '000000000000000000000001', NULL, NULL, 0, 29, 1, 'recruiting', NULL, 0, 1893499548051);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSH6BB08J68V', 1893499470000, 2, 2459);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSHYDFZR5J98', 1893499470000, 1, 66);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSJA9VFMEEVM', 1893499470000, 1, 62);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSJ5XMM27HWC', 1893499470000, 1, 0);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSH6BB08J68V', 1893499540000, 5, 3489);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSHYDFZR5J98', 1893499540000, 1, 88);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSJA9VFMEEVM', 1893499540000, 1, 81);
INSERT INTO recorded_study."Sample" VALUES ('1NJEVSJ5XMM27HWC', 1893499540000, 1, 0);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSKANKVZFNS6', '1NJEVSH6BB08J68V', '1NJEVSKWWGS6KAVV', 'finisher', 'finisher', 1, 1, 'completed', 2000, 55, 1893499209000, NULL, 1893499209000, '{"by":"finisher"}', NULL, 6);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSNRG7C693WM', '1NJEVSHYDFZR5J98', '1NJEVSNAAVEV42S2', 'once-only', 'once-only', 1, 1, 'completed', 2000, 50, 1893499225000, NULL, 1893499225000, '{"by":"once-only"}', NULL, 5);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSPZ4J35APB5', '1NJEVSH6BB08J68V', '1NJEVSQH21VQHE34', 'seat-failed', 'seat-failed', 1, 1, 'failed', 2000, 5, 1893499248000, NULL, 1893499248000, '{"by":"seat-failed"}', NULL, 20);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSQ30X2F29HR', '1NJEVSH6BB08J68V', '1NJEVSQ0K9SY4A4H', 'seat-fatal', 'seat-fatal', 1, 1, 'fatal', 2000, 5, 1893499257000, NULL, 1893499257000, '{"by":"seat-fatal"}', NULL, 26);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSRBCDKX1FNF', '1NJEVSH6BB08J68V', '1NJEVSR5D850SS3X', 'seat-timed-out', 'seat-timed-out', 1, 1, 'timedOut', 2000, 5, 1893499266000, NULL, 1893499271000, NULL, NULL, 35);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSRQF93XMTH2', '1NJEVSH6BB08J68V', '1NJEVSSM3QY81AFC', 'untracked', 'untracked', 1, 1, 'sent', 2000, 5, 1893499284000, NULL, NULL, NULL, NULL, 43);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSRFAAJYDP7F', '1NJEVSH6BB08J68V', '1NJEVSRQBX2WHF6P', 'seat-left', 'seat-left', 1, 1, 'left', 2000, 5, 1893499275000, 1893499285000, 1893499285000, NULL, NULL, 52);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSTRHVEX8PW5', '1NJEVSJA9VFMEEVM', '1NJEVSVVQGQCAKGV', 'partner', 'partner', 2, 1, 'working', 7000, 0, 1893499456051, NULL, NULL, NULL, NULL, 5);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVST087FFH42Z', '1NJEVSJA9VFMEEVM', '1NJEVSVVQGQCAKGV', 'back-in-pool', 'back-in-pool', 1, 1, 'completed', 7000, 50, 1893499456051, NULL, 1893499456051, '{"by":"back-in-pool"}', '1NJEVSV9NGCYWP67', 6);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSX16Z9WGE9T', '1NJEVSH6BB08J68V', '1NJEVSXXBTPV44Z9', 'seated-and-waiting', 'seated-and-waiting', 1, 1, 'working', 2000, 5, 1893499527051, NULL, NULL, NULL, NULL, 107);
INSERT INTO recorded_study."Seat" VALUES ('1NJEVSXTD13ETYH3', '1NJEVSH6BB08J68V', '1NJEVSXKSKHVQEXW', 'seated', 'seated', 1, 1, 'working', 2000, 5, 1893499543051, NULL, NULL, NULL, NULL, 114);
INSERT INTO recorded_study."Setting" VALUES ('signingKey', 'b62E_jmTnvDEQMyvQzgt8FlSOkv5qW6F');
INSERT INTO recorded_study."Setting" VALUES ('adminToken', 'ye1mKBW8NGvi2I1T6gvQ6lRCj3E7UXSh');
INSERT INTO recorded_study."Stay" VALUES ('29HT34MTNAXX1F4J', '1NJEVSEQH6WW4SHH', 'A1', 'a1', NULL, 0, 'sent', 0, '[]', 'import', NULL, NULL, 1403085600000, 1403085600000, 1403085690000, 'imported', 0, 0, NULL, 0, NULL, 90000, 0, NULL, NULL, 1403085600000, NULL, 1403085600000, 0, NULL, 0, NULL, NULL, 1403085600000, NULL, '[]', '[]', '[]', false, false, 0, false, 0);
INSERT INTO recorded_study."Stay" VALUES ('0P54HDYQ9PCAFRFM', '1NJEVSEQH6WW4SHH', 'A1', 'a1', NULL, 1, 'sent', 0, '[]', 'import', NULL, NULL, 1403089200000, 1403089200000, 1403089242000, 'imported', 0, 0, NULL, 0, NULL, 42000, 0, NULL, NULL, 1403089200000, NULL, 1403089200000, 0, NULL, 0, NULL, NULL, 1403089200000, NULL, '[]', '[]', '[]', false, false, 0, false, 0);
INSERT INTO recorded_study."Stay" VALUES ('12RFDFKC3KFT5G3A', '1NJEVSEQH6WW4SHH', 'O''Neil', 'o''neil', NULL, 0, 'sent', 0, '[]', 'import', NULL, NULL, 1403085605000, 1403085605000, 1403085691000, 'imported', 0, 0, NULL, 0, NULL, 86000, 0, NULL, NULL, 1403085605000, NULL, 1403085605000, 0, NULL, 0, NULL, NULL, 1403085605000, NULL, '[]', '[]', '[]', false, false, 0, false, 0);
INSERT INTO recorded_study."Stay" VALUES ('31PC95YHQADWM82F', '1NJEVSEQH6WW4SHH', 'Zoë', 'zoë', NULL, 0, 'ended', 0, '[]', 'import', NULL, NULL, 1403085610000, 1403085610000, 1403085610000, 'imported', 0, 0, NULL, 0, NULL, 0, 0, NULL, NULL, 1403085610000, NULL, 1403085610000, 0, NULL, 0, NULL, NULL, 1403085610000, NULL, '[]', '[]', '[]', false, false, 0, false, 0);
INSERT INTO recorded_study."Stay" VALUES ('178M3061075KTRB9', '1NJEVSEQH6WW4SHH', 'a\b "c"; -- (d),', 'a\b "c"; -- (d),', NULL, 0, 'sent', 0, '[]', 'import', NULL, NULL, 1394330340000, 1394330340000, 1394334060000, 'imported', 0, 0, NULL, 0, NULL, 3720000, 0, NULL, NULL, 1394330340000, NULL, 1394330340000, 0, NULL, 0, NULL, NULL, 1394330340000, NULL, '[]', '[]', '[]', false, false, 0, false, 0);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSKANKVZFNS6', '1NJEVSH6BB08J68V', 'finisher', 'finisher', NULL, 0, 'sent', 1, '[["PROLIFIC_PID", "finisher"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000002"]]', 'link', true, '000000000000000000000002', 1893499200000, 1893499200000, 1893499209000, 'sent', 1000, 1800000, 1893502140000, 0, NULL, 9000, 3, NULL, NULL, 1893499200000, NULL, 1893499200000, 0, NULL, 0, 2000, NULL, 1893499209000, NULL, '[]', '[]', '["1NJEVSKWWGS6KAVV"]', true, true, 0, true, 5);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSMWR2YM821V', '1NJEVSH6BB08J68V', 'erased-1njevsm0177s9f68', 'erased-1njevsm0177s9f68', NULL, 0, 'ended', 4, '[]', 'link', true, NULL, 1893499209000, 1893499209000, 1893499216000, 'dismissed', 1000, 1800000, 1893502149000, 0, NULL, 7000, 2, NULL, NULL, 1893499209000, NULL, 1893499209000, 0, NULL, 0, NULL, NULL, 1893499209000, NULL, '[]', '[]', '[]', false, true, 0, true, 10);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSNRG7C693WM', '1NJEVSHYDFZR5J98', 'once-only', 'once-only', NULL, 0, 'sent', 1, '[]', 'link', true, NULL, 1893499216000, 1893499216000, 1893499225000, 'sent', 1000, 1800000, NULL, 0, NULL, 9000, 3, NULL, NULL, 1893499216000, NULL, 1893499216000, 0, NULL, 0, 2000, NULL, 1893499225000, NULL, '[]', '[]', '["1NJEVSNAAVEV42S2"]', true, false, 0, false, 4);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSN00AW92A1A', '1NJEVSHYDFZR5J98', 'set-aside', 'set-aside', NULL, 0, 'ended', 4, '[]', 'link', true, NULL, 1893499225000, 1893499225000, 1893499232000, 'left', 1000, 1800000, NULL, 0, NULL, 7000, 2, NULL, NULL, 1893499225000, NULL, 1893499225000, 0, NULL, 0, NULL, NULL, 1893499225000, NULL, '[]', '[]', '[]', false, false, 0, false, 8);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSNHA1XJ9TBM', '1NJEVSH6BB08J68V', 'unused', 'unused', NULL, 0, 'ended', 5, '[["PROLIFIC_PID", "unused"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000005"]]', 'link', true, '000000000000000000000005', 1893499232000, 1893499232000, 1893499239000, 'dismissed', 1000, 1800000, 1893502172000, 0, NULL, 7000, 2, NULL, NULL, 1893499232000, NULL, 1893499232000, 0, NULL, 0, NULL, NULL, 1893499232000, NULL, '[]', '[]', '[]', false, true, 0, true, 14);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSPZ4J35APB5', '1NJEVSH6BB08J68V', 'seat-failed', 'seat-failed', NULL, 0, 'sent', 6, '[["PROLIFIC_PID", "seat-failed"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000007"]]', 'link', true, '000000000000000000000007', 1893499239000, 1893499239000, 1893499248000, 'sent', 1000, 1800000, 1893502179000, 0, NULL, 9000, 3, NULL, NULL, 1893499239000, NULL, 1893499239000, 0, NULL, 0, 2000, NULL, 1893499248000, NULL, '[]', '[]', '["1NJEVSQH21VQHE34"]', true, true, 0, true, 19);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSQ30X2F29HR', '1NJEVSH6BB08J68V', 'seat-fatal', 'seat-fatal', NULL, 0, 'sent', 9, '[["PROLIFIC_PID", "seat-fatal"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000008"]]', 'link', true, '000000000000000000000008', 1893499248000, 1893499248000, 1893499257000, 'sent', 1000, 1800000, 1893502188000, 0, NULL, 9000, 3, NULL, NULL, 1893499248000, NULL, 1893499248000, 0, NULL, 0, 2000, NULL, 1893499257000, NULL, '[]', '[]', '["1NJEVSQ0K9SY4A4H"]', true, true, 0, true, 25);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSRBCDKX1FNF', '1NJEVSH6BB08J68V', 'seat-timed-out', 'seat-timed-out', NULL, 0, 'sent', 12, '[["PROLIFIC_PID", "seat-timed-out"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000009"]]', 'link', true, '000000000000000000000009', 1893499257000, 1893499257000, 1893499266000, 'sent', 1000, 1800000, 1893502197000, 0, NULL, 9000, 3, NULL, NULL, 1893499257000, NULL, 1893499257000, 0, NULL, 0, 2000, NULL, 1893499266000, NULL, '[]', '[]', '["1NJEVSR5D850SS3X"]', true, true, 0, true, 31);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSRFAAJYDP7F', '1NJEVSH6BB08J68V', 'seat-left', 'seat-left', NULL, 0, 'sent', 15, '[["PROLIFIC_PID", "seat-left"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000a"]]', 'link', true, '00000000000000000000000a', 1893499266000, 1893499266000, 1893499275000, 'sent', 1000, 1800000, 1893502206000, 0, NULL, 9000, 3, NULL, NULL, 1893499266000, NULL, 1893499266000, 0, NULL, 0, 2000, NULL, 1893499275000, NULL, '[]', '[]', '["1NJEVSRQBX2WHF6P"]', true, true, 0, true, 37);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSRQF93XMTH2', '1NJEVSH6BB08J68V', 'untracked', 'untracked', NULL, 0, 'sent', 18, '[["PROLIFIC_PID", "untracked"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000b"]]', 'link', true, '00000000000000000000000b', 1893499275000, 1893499275000, 1893499284000, 'sent', 1000, 1800000, 1893502215000, 0, NULL, 9000, 3, NULL, NULL, 1893499275000, NULL, 1893499275000, 0, NULL, 0, 2000, NULL, 1893499284000, NULL, '[]', '[]', '["1NJEVSSM3QY81AFC"]', true, true, 0, true, 43);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSSZA0V0SZYZ', '1NJEVSH6BB08J68V', 'early-leaver', 'early-leaver', NULL, 0, 'ended', 21, '[["PROLIFIC_PID", "early-leaver"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000c"]]', 'link', true, '00000000000000000000000c', 1893499284000, 1893499284000, 1893499284051, 'left', 1000, 1800000, 1893502224000, 0, NULL, 51, 1, NULL, NULL, 1893499284000, NULL, 1893499284000, 0, NULL, 0, NULL, NULL, 1893499284000, NULL, '[]', '[]', '[]', false, false, 0, true, 46);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSSRZWKWGY25', '1NJEVSH6BB08J68V', 'decliner', 'decliner', NULL, 0, 'ended', 22, '[["PROLIFIC_PID", "decliner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000d"]]', 'link', true, '00000000000000000000000d', 1893499284051, 1893499284051, 1893499284051, 'declinedConsent', 1000, 1800000, 1893502224051, 0, NULL, 0, 0, NULL, NULL, 1893499284051, NULL, 1893499284051, 0, NULL, 0, NULL, NULL, 1893499284051, NULL, '[]', '[]', '[]', false, false, 0, true, 49);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSS96NPJBW9Q', '1NJEVSH6BB08J68V', 'quiz-failer', 'quiz-failer', NULL, 0, 'ended', 23, '[["PROLIFIC_PID", "quiz-failer"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000e"]]', 'link', true, '00000000000000000000000e', 1893499284051, 1893499284051, 1893499288051, 'failedTutorial', 1000, 1800000, 1893502224051, 0, NULL, 4000, 2, NULL, NULL, 1893499288051, NULL, 1893499284051, 0, NULL, 0, NULL, NULL, 1893499284051, NULL, '[]', '[]', '[]', false, false, 2, true, 54);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSK5F8JH49CQ', '1NJEVSJ5XMM27HWC', 'simulated-jxa231', 'simulated-jxa231', 'simulated-jxa231', 0, 'waiting', 1, '[]', 'simulated', NULL, NULL, 1893499200000, 1893499200000, NULL, NULL, 0, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499200000, 0, NULL, 0, NULL, NULL, 1893499200000, NULL, '[]', '[]', '[]', false, false, 0, false, 3);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSSCHY3WAYNZ', '1NJEVSH6BB08J68V', 'banned', 'banned', NULL, 0, 'ended', 24, '[["PROLIFIC_PID", "banned"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000f"]]', 'link', true, '00000000000000000000000f', 1893499288051, 1893499288051, 1893499295051, 'banned', 1000, 1800000, 1893502228051, 0, NULL, 7000, 2, NULL, NULL, 1893499288051, NULL, 1893499288051, 0, NULL, 0, NULL, NULL, 1893499288051, NULL, '[]', '[]', '[]', false, true, 0, true, 58);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSTKWS18ECT9', '1NJEVSH6BB08J68V', 'absentee', 'absentee', NULL, 0, 'ended', 25, '[["PROLIFIC_PID", "absentee"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000010"]]', 'link', true, '000000000000000000000010', 1893499295051, 1893499295051, 1893499313051, 'missed', 1000, 1800000, 1893502235051, 0, NULL, 18000, 5, NULL, NULL, 1893499307051, NULL, 1893499295051, 29, 'missed', 1893499313051, NULL, NULL, 1893499295051, NULL, '[]', '[1893499307051, 1893499313051]', '[]', false, true, 0, true, 65);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSVQATSF0WF2', '1NJEVSH6BB08J68V', 'returner', 'returner', NULL, 0, 'ended', 32, '[["PROLIFIC_PID", "returner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000014"]]', 'link', true, '000000000000000000000014', 1893499470051, 1893499470051, 1893499477051, 'left', 1000, 1800000, 1893502410051, 0, NULL, 7000, 2, NULL, NULL, 1893499470051, NULL, 1893499470051, 0, NULL, 0, NULL, NULL, 1893499470051, NULL, '[]', '[]', '[]', false, true, 0, true, 79);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSX16Z9WGE9T', '1NJEVSH6BB08J68V', 'seated-and-waiting', 'seated-and-waiting', NULL, 0, 'sent', 42, '[["PROLIFIC_PID", "seated-and-waiting"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000019"]]', 'link', true, '000000000000000000000019', 1893499518051, 1893499518051, 1893499527051, 'sent', 1000, 1800000, 1893502458051, 0, NULL, 9000, 3, NULL, NULL, 1893499518051, NULL, 1893499518051, 0, NULL, 0, 2000, NULL, 1893499527051, NULL, '[]', '[]', '["1NJEVSXXBTPV44Z9"]', true, true, 0, true, 107);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSX9J1Q46KB7', '1NJEVSH6BB08J68V', 'not-connected', 'not-connected', 'not-connected', 0, 'entering', 0, '[["PROLIFIC_PID", "not-connected"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001b"]]', 'link', true, '00000000000000000000001b', 1893499543051, NULL, NULL, NULL, 0, 0, 1893502483051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, NULL, 1893499543051, 0, NULL, 0, NULL, NULL, 1893499543051, NULL, '[]', '[]', '[]', false, false, 0, false, 115);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSXCK4YSF9C1', '1NJEVSH6BB08J68V', 'in-tutorial', 'in-tutorial', 'in-tutorial', 0, 'tutorial', 41, '[["PROLIFIC_PID", "in-tutorial"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000018"]]', 'link', true, '000000000000000000000018', 1893499518051, 1893499518051, NULL, NULL, 1000, 1800000, 1893502458051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499518051, 0, NULL, 0, NULL, NULL, 1893499518051, NULL, '[]', '[]', '[]', false, false, 1, true, 125);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSVRSHT380P1', '1NJEVSHYDFZR5J98', 'tagged', 'tagged', 'tagged', 0, 'waiting', 5, '[]', 'link', true, NULL, 1893499463051, 1893499463051, NULL, NULL, 1000, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499470051, 0, NULL, 0, NULL, NULL, 1893499463051, NULL, '["french"]', '[]', '[]', false, false, 0, false, 16);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSTGSATKJBQ1', '1NJEVSH6BB08J68V', 'vanished', 'vanished', NULL, 0, 'ended', 30, '[["PROLIFIC_PID", "vanished"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000012"]]', 'link', true, '000000000000000000000012', 1893499314051, 1893499314051, 1893499321051, 'disconnected', 1000, 1800000, 1893502254051, 0, NULL, 7000, 2, NULL, NULL, 1893499321051, 1893499321051, 1893499314051, 0, NULL, 0, NULL, NULL, 1893499314051, NULL, '[]', '[]', '[]', false, true, 0, true, 71);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVST3PJZTASY2', '1NJEVSH6BB08J68V', 'never-came', 'never-came', NULL, 0, 'ended', 0, '[["PROLIFIC_PID", "never-came"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000011"]]', 'link', true, '000000000000000000000011', 1893499314051, NULL, 1893499314051, 'neverConnected', 0, 0, 1893502254051, 0, NULL, 0, 0, NULL, NULL, 1893499314051, NULL, 1893499314051, 0, NULL, 0, NULL, NULL, 1893499314051, NULL, '[]', '[]', '[]', false, false, 0, false, 72);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVST087FFH42Z', '1NJEVSJA9VFMEEVM', 'back-in-pool', 'back-in-pool', NULL, 0, 'sent', 1, '[["source", "poster"]]', 'link', NULL, NULL, 1893499442051, 1893499442051, 1893499456051, 'sent', 1000, 1800000, NULL, 0, NULL, 14000, 4, NULL, NULL, 1893499449051, NULL, 1893499442051, 4, 'held', 1893499456051, 7000, NULL, 1893499456051, NULL, '[]', '[]', '["1NJEVSVVQGQCAKGV"]', true, false, 0, false, 5);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSTRHVEX8PW5', '1NJEVSJA9VFMEEVM', 'partner', 'partner', NULL, 0, 'sent', 2, '[["source", "poster"]]', 'link', NULL, NULL, 1893499449051, 1893499449051, 1893499456051, 'sent', 1000, 1800000, NULL, 0, NULL, 7000, 2, NULL, NULL, 1893499449051, NULL, 1893499449051, 4, 'held', 1893499456051, 7000, NULL, 1893499456051, NULL, '[]', '[]', '["1NJEVSVVQGQCAKGV"]', true, false, 0, false, 5);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSWVZX2HV615', '1NJEVSH6BB08J68V', 'second-thoughts', 'second-thoughts', NULL, 0, 'ended', 35, '[["PROLIFIC_PID", "second-thoughts"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000015"]]', 'link', true, '000000000000000000000015', 1893499491051, 1893499491051, 1893499491051, 'declinedConsent', 1000, 1800000, 1893502431051, 0, NULL, 0, 0, NULL, NULL, 1893499491051, NULL, 1893499491051, 0, NULL, 0, NULL, NULL, 1893499491051, NULL, '[]', '[]', '[]', false, false, 0, true, 87);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSVXPPM07EFS', '1NJEVSH6BB08J68V', 'waiter', 'waiter', 'waiter', 0, 'waiting', 31, '[["PROLIFIC_PID", "waiter"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000013"]]', 'link', true, '000000000000000000000013', 1893499456051, 1893499456051, NULL, NULL, 1000, 1800000, 1893502396051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499456051, 0, NULL, 0, NULL, NULL, 1893499456051, NULL, '[]', '[]', '[]', false, true, 0, true, 125);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSVVVBWCCCSF', '1NJEVSH6BB08J68V', 'returner', 'returner', 'returner', 2, 'waiting', 34, '[["PROLIFIC_PID", "returner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000014"]]', 'link', true, '000000000000000000000014', 1893499484051, 1893499484051, NULL, NULL, 1000, 1800000, 1893502410051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499484051, 0, NULL, 0, NULL, NULL, 1893499484051, NULL, '[]', '[]', '[]', false, true, 0, true, 125);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSW84ZJWQ5BS', '1NJEVSH6BB08J68V', 'second-thoughts', 'second-thoughts', 'second-thoughts', 1, 'waiting', 36, '[["PROLIFIC_PID", "second-thoughts"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000015"]]', 'link', true, '000000000000000000000015', 1893499491051, 1893499491051, NULL, NULL, 1000, 1800000, 1893502431051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499491051, 0, NULL, 0, NULL, NULL, 1893499491051, NULL, '[]', '[]', '[]', false, true, 0, true, 125);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSW4FGXYQ6AB', '1NJEVSH6BB08J68V', 'on-break', 'on-break', 'on-break', 0, 'break', 40, '[["PROLIFIC_PID", "on-break"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000017"]]', 'link', true, '000000000000000000000017', 1893499511051, 1893499511051, NULL, NULL, 1000, 1800000, 1893502451051, 0, 1893499518051, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499511051, 0, NULL, 0, NULL, NULL, 1893499511051, NULL, '[]', '[]', '[]', false, true, 0, true, 125);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSV9NGCYWP67', '1NJEVSJA9VFMEEVM', 'back-in-pool', 'back-in-pool', 'back-in-pool', 1, 'waiting', 5, '[["source", "poster"]]', 'link', NULL, NULL, 1893499456051, 1893499456051, NULL, NULL, 1000, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499456051, 0, NULL, 0, NULL, NULL, 1893499456051, NULL, '[]', '[]', '["1NJEVSVVQGQCAKGV"]', true, false, 0, false, 8);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSVY6H2NFZVB', '1NJEVSH6BB08J68V', 'returner', 'returner', NULL, 1, 'ended', 33, '[["PROLIFIC_PID", "returner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000014"]]', 'link', true, '000000000000000000000014', 1893499477051, 1893499477051, 1893499484051, 'left', 1000, 1800000, 1893502410051, 0, NULL, 7000, 2, NULL, NULL, 1893499477051, NULL, 1893499477051, 0, NULL, 0, NULL, NULL, 1893499477051, NULL, '[]', '[]', '[]', false, true, 0, true, 82);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSXTD13ETYH3', '1NJEVSH6BB08J68V', 'seated', 'seated', NULL, 0, 'sent', 46, '[["PROLIFIC_PID", "seated"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001a"]]', 'link', true, '00000000000000000000001a', 1893499534051, 1893499534051, 1893499543051, 'sent', 1000, 1800000, 1893502474051, 0, NULL, 9000, 3, NULL, NULL, 1893499534051, NULL, 1893499534051, 0, NULL, 0, 2000, NULL, 1893499543051, NULL, '[]', '[]', '["1NJEVSXKSKHVQEXW"]', true, true, 0, true, 114);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSWMPR81216K', '1NJEVSH6BB08J68V', 'misser', 'misser', 'misser', 0, 'waiting', 37, '[["PROLIFIC_PID", "misser"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000016"]]', 'link', true, '000000000000000000000016', 1893499498051, 1893499498051, NULL, NULL, 1000, 1800000, 1893502438051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499498051, 39, 'missed', 1893499510051, NULL, NULL, 1893499498051, NULL, '[]', '[1893499510051]', '[]', false, true, 0, true, 125);
INSERT INTO recorded_study."Stay" VALUES ('1NJEVSXNWXBCPG1Q', '1NJEVSH6BB08J68V', 'seated-and-waiting', 'seated-and-waiting', 'seated-and-waiting', 1, 'waiting', 45, '[["PROLIFIC_PID", "seated-and-waiting"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000019"]]', 'link', true, '000000000000000000000019', 1893499527051, 1893499527051, NULL, NULL, 1000, 1800000, 1893502458051, 0, NULL, 0, 0, NULL, NULL, 1893499543051, 1893499543051, 1893499527051, 0, NULL, 0, NULL, NULL, 1893499527051, NULL, '[]', '[]', '["1NJEVSXXBTPV44Z9"]', true, true, 0, true, 125);
INSERT INTO recorded_study."Task" VALUES ('1NJEVSEQH6WW4SHH', 'captions', '{"closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 0, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 800, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3}', 'import', false, false, false, false, NULL, 0, 0, 0, 0, 0, 0, 0, false, 0, 1797746477438, 1797746477438);
INSERT INTO recorded_study."Task" VALUES ('1NJEVSJ5XMM27HWC', 'demo', '{"closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "This is a **demo task**. Keep this page open, then fire from the console to see an alert.\n\nNobody has to sit here watching: turn on alerts and work in another tab.", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 0, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 800, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3}', 'demo', false, false, false, false, NULL, 0, 0, 1, 0, 0, 0, 0, true, 3, 1893499200000, 1893499543051);
INSERT INTO recorded_study."Task" VALUES ('1NJEVSH6BB08J68V', 'study', '{"closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "feePercent": null, "onboarding": {"consent": "You may stop at **any** time.", "maxTries": 2, "tutorial": "Caption what you hear: \"café\" \\ 🙂", "questions": [{"answer": 1, "prompt": "What do you do?", "choices": ["Draw", "Caption"]}]}, "budgetCents": 50000, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 100, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 5, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3}', 'requester', false, false, false, false, 'Back in a minute', 0, 0, 54, 159, 2200, 22, 30, true, 125, 1893499200000, 1893499543051);
INSERT INTO recorded_study."Task" VALUES ('1NJEVSHYDFZR5J98', 'invited', '{"closesAt": null, "currency": "GBP", "platform": {"kind": "link", "signed": true, "completionUrl": "https://panel.example/done"}, "maxMisses": 3, "feePercent": 12.5, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": true, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3}', 'requester', true, false, true, false, NULL, 0, 0, 7, 55, 0, 0, 0, true, 16, 1893499200000, 1893499543051);
INSERT INTO recorded_study."Task" VALUES ('1NJEVSJA9VFMEEVM', 'pairs', '{"closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": true, "seatPayCents": 50, "standingRule": {"url": "https://task.example/start", "track": true, "groupSize": 2, "maxGroups": 1}, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3}', 'requester', false, false, false, false, NULL, 0, 1, 5, 56, 0, 0, 0, true, 8, 1893499200000, 1893499543051);
INSERT INTO recorded_study."Webhook" VALUES ('1NJEVSX5CN34DEE3', 'http://127.0.0.1:38641/hook', 'study', '["fire.opened", "fire.filled", "fire.finished", "seat.taken", "seat.finished", "pool.low"]', 'whsec_AOMNzizxp9SX8YlsYiBgo95ZpibT+sgZ6IwVMcZLsFI=', 1893499543051);
INSERT INTO recorded_study."WebhookDelivery" VALUES ('1NJEVSYMNCKPWHGP', '1NJEVSX5CN34DEE3', 'fire.opened', '{"type":"fire.opened","data":{"id":"1NJEVSYSCXACMBD1","task":"study","url":"https://task.example/start","mode":"race","state":"open","reason":null,"count":1,"sent":0,"held":0,"working":0,"completed":0,"failed":0,"track":false,"finished":false,"after":null,"expiresInMs":120000,"createdAt":"2030-01-01T12:05:43.051Z","startAt":null,"finishedAt":null},"timestamp":"2030-01-01T12:05:43.051Z"}', 'delivered', 1, NULL, NULL, 1893499543051);
INSERT INTO recorded_study."WebhookDelivery" VALUES ('1NJEVSY5G8N579K0', '1NJEVSX5CN34DEE3', 'fire.finished', '{"type":"fire.finished","data":{"id":"1NJEVSYSCXACMBD1","task":"study","url":"https://task.example/start","mode":"race","state":"cancelled","reason":null,"count":1,"sent":0,"held":0,"working":0,"completed":0,"failed":0,"track":false,"finished":true,"after":null,"expiresInMs":null,"createdAt":"2030-01-01T12:05:43.051Z","startAt":null,"finishedAt":"2030-01-01T12:05:43.051Z"},"timestamp":"2030-01-01T12:05:43.051Z"}', 'pending', 1, 'The receiver answered 503.', 1893499548051, 1893499543051);
INSERT INTO recorded_study."WebhookDelivery" VALUES ('1NJEVSYQG315834C', '1NJEVSX5CN34DEE3', 'fire.opened', '{"type":"fire.opened","data":{"id":"1NJEVSY2MKQRQ446","task":"study","url":"https://task.example/open","mode":"race","state":"open","reason":null,"count":1,"sent":0,"held":0,"working":0,"completed":0,"failed":0,"track":false,"finished":false,"after":null,"expiresInMs":120000,"createdAt":"2030-01-01T12:05:43.051Z","startAt":null,"finishedAt":null},"timestamp":"2030-01-01T12:05:43.051Z"}', 'pending', 1, 'The receiver answered 503.', 1893499548051, 1893499543051);
INSERT INTO recorded_study._prisma_migrations VALUES ('413fff8d-49a7-477f-8f14-d4e784c3108a', 'b21758d345518ac2cff1d587954ce28283676cbd205f4a7d21aaed4ffd4a40f1', '2026-12-20 06:01:17.087165+00', '20261220000000_init', NULL, NULL, '2026-12-20 06:01:17.087165+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('b52e4a95-5d18-4719-9377-769d5145c586', 'd916ee2adcdde04dc6fa02bd9c810938918513df492fa0011ed392e20b0910fc', '2026-12-20 06:01:17.087165+00', '20261220000100_money', NULL, NULL, '2026-12-20 06:01:17.087165+00', 1);
SELECT pg_catalog.setval('recorded_study.socket_io_attachments_id_seq', 1, false);
ALTER TABLE ONLY recorded_study."ApiKey"
    ADD CONSTRAINT "ApiKey_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Duty"
    ADD CONSTRAINT "Duty_pkey" PRIMARY KEY (name);
ALTER TABLE ONLY recorded_study."Fire"
    ADD CONSTRAINT "Fire_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."LedgerEntry"
    ADD CONSTRAINT "LedgerEntry_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."ListEntry"
    ADD CONSTRAINT "ListEntry_pkey" PRIMARY KEY (scope, list, "workerKey");
ALTER TABLE ONLY recorded_study."Payment"
    ADD CONSTRAINT "Payment_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Payout"
    ADD CONSTRAINT "Payout_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Process"
    ADD CONSTRAINT "Process_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Recruiter"
    ADD CONSTRAINT "Recruiter_pkey" PRIMARY KEY ("taskId");
ALTER TABLE ONLY recorded_study."Sample"
    ADD CONSTRAINT "Sample_pkey" PRIMARY KEY ("taskId", at);
ALTER TABLE ONLY recorded_study."Seat"
    ADD CONSTRAINT "Seat_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Setting"
    ADD CONSTRAINT "Setting_pkey" PRIMARY KEY (name);
ALTER TABLE ONLY recorded_study."Stay"
    ADD CONSTRAINT "Stay_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Task"
    ADD CONSTRAINT "Task_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."WebhookDelivery"
    ADD CONSTRAINT "WebhookDelivery_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Webhook"
    ADD CONSTRAINT "Webhook_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study.socket_io_attachments
    ADD CONSTRAINT socket_io_attachments_id_key UNIQUE (id);
CREATE UNIQUE INDEX "ApiKey_tokenHash_key" ON recorded_study."ApiKey" USING btree ("tokenHash");
CREATE INDEX "Fire_taskId_finishedAt_idx" ON recorded_study."Fire" USING btree ("taskId", "finishedAt");
CREATE UNIQUE INDEX "Fire_taskId_idempotencyKey_key" ON recorded_study."Fire" USING btree ("taskId", "idempotencyKey");
CREATE INDEX "Fire_taskId_position_idx" ON recorded_study."Fire" USING btree ("taskId", "position");
CREATE INDEX "Fire_taskId_version_idx" ON recorded_study."Fire" USING btree ("taskId", version);
CREATE INDEX "LedgerEntry_taskId_workerKey_idx" ON recorded_study."LedgerEntry" USING btree ("taskId", "workerKey");
CREATE INDEX "ListEntry_workerKey_idx" ON recorded_study."ListEntry" USING btree ("workerKey");
CREATE INDEX "Payment_checkAt_idx" ON recorded_study."Payment" USING btree ("checkAt");
CREATE INDEX "Payment_payoutId_state_idx" ON recorded_study."Payment" USING btree ("payoutId", state);
CREATE INDEX "Payment_submissionId_idx" ON recorded_study."Payment" USING btree ("submissionId");
CREATE INDEX "Payment_taskId_workerKey_idx" ON recorded_study."Payment" USING btree ("taskId", "workerKey");
CREATE INDEX "Payout_nextRunAt_idx" ON recorded_study."Payout" USING btree ("nextRunAt");
CREATE UNIQUE INDEX "Payout_taskId_number_key" ON recorded_study."Payout" USING btree ("taskId", number);
CREATE UNIQUE INDEX "Seat_fireId_workerKey_key" ON recorded_study."Seat" USING btree ("fireId", "workerKey");
CREATE INDEX "Seat_taskId_version_idx" ON recorded_study."Seat" USING btree ("taskId", version);
CREATE UNIQUE INDEX "Stay_openKey_key" ON recorded_study."Stay" USING btree ("openKey");
CREATE INDEX "Stay_taskId_endedAt_idx" ON recorded_study."Stay" USING btree ("taskId", "endedAt");
CREATE INDEX "Stay_taskId_version_idx" ON recorded_study."Stay" USING btree ("taskId", version);
CREATE INDEX "Stay_taskId_workerKey_idx" ON recorded_study."Stay" USING btree ("taskId", "workerKey");
CREATE UNIQUE INDEX "Stay_workerKey_number_key" ON recorded_study."Stay" USING btree ("workerKey", number);
CREATE UNIQUE INDEX "Task_name_key" ON recorded_study."Task" USING btree (name);
CREATE INDEX "WebhookDelivery_nextAttemptAt_idx" ON recorded_study."WebhookDelivery" USING btree ("nextAttemptAt");
CREATE INDEX "WebhookDelivery_webhookId_createdAt_idx" ON recorded_study."WebhookDelivery" USING btree ("webhookId", "createdAt");
CREATE TRIGGER "LedgerEntry_no_delete" BEFORE DELETE ON recorded_study."LedgerEntry" FOR EACH ROW EXECUTE FUNCTION recorded_study.refuse_change_of_pay();
CREATE TRIGGER "LedgerEntry_no_update" BEFORE UPDATE OF id, "taskId", "stayId", kind, cents, "createdAt" ON recorded_study."LedgerEntry" FOR EACH ROW EXECUTE FUNCTION recorded_study.refuse_change_of_pay();
CREATE TRIGGER "Stay_pay_is_final" BEFORE UPDATE OF "endedAt", "paidMs", "payCents" ON recorded_study."Stay" FOR EACH ROW WHEN (((old."endedAt" IS NOT NULL) AND (((new."endedAt" IS DISTINCT FROM old."endedAt") OR (new."paidMs" IS DISTINCT FROM old."paidMs")) OR (new."payCents" IS DISTINCT FROM old."payCents")))) EXECUTE FUNCTION recorded_study.refuse_change_of_pay();
ALTER TABLE ONLY recorded_study."Fire"
    ADD CONSTRAINT "Fire_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES recorded_study."Task"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."LedgerEntry"
    ADD CONSTRAINT "LedgerEntry_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES recorded_study."Task"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."Payment"
    ADD CONSTRAINT "Payment_payoutId_fkey" FOREIGN KEY ("payoutId") REFERENCES recorded_study."Payout"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."Seat"
    ADD CONSTRAINT "Seat_fireId_fkey" FOREIGN KEY ("fireId") REFERENCES recorded_study."Fire"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."Seat"
    ADD CONSTRAINT "Seat_id_fkey" FOREIGN KEY (id) REFERENCES recorded_study."Stay"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."Stay"
    ADD CONSTRAINT "Stay_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES recorded_study."Task"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."WebhookDelivery"
    ADD CONSTRAINT "WebhookDelivery_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES recorded_study."Webhook"(id) ON UPDATE CASCADE ON DELETE CASCADE;
