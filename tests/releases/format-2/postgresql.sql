CREATE SCHEMA recorded_study;
CREATE FUNCTION recorded_study.refuse_change_of_pay() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'Earned pay cannot be changed'; END $$;
CREATE TABLE recorded_study."ApiKey" (
    id text NOT NULL,
    name text NOT NULL,
    "tokenHash" text NOT NULL,
    "createdAt" bigint NOT NULL,
    "revokedAt" bigint,
    tasks jsonb DEFAULT '[]'::jsonb NOT NULL,
    "canPay" boolean DEFAULT true NOT NULL,
    "maxCentsPerDay" integer
);
CREATE TABLE recorded_study."Approval" (
    id text NOT NULL,
    "payoutId" text NOT NULL,
    "participantId" text NOT NULL,
    "submissionId" text,
    state text NOT NULL,
    late boolean NOT NULL,
    reason text,
    problem text,
    "changedAt" bigint NOT NULL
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
    condition text,
    broken boolean DEFAULT false NOT NULL,
    "metGroups" jsonb DEFAULT '[]'::jsonb NOT NULL,
    turn bigint DEFAULT 0 NOT NULL,
    "keyId" text,
    "keyCents" integer DEFAULT 0 NOT NULL,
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
CREATE TABLE recorded_study."Participant" (
    id text NOT NULL,
    "taskId" text NOT NULL,
    "workerId" text NOT NULL,
    "workerKey" text NOT NULL,
    origin text NOT NULL,
    "createdAt" bigint NOT NULL,
    verified boolean,
    "submissionId" text,
    terms jsonb NOT NULL,
    "consentedAt" bigint,
    onboarded boolean NOT NULL,
    "tutorialTries" integer NOT NULL,
    "readyAt" bigint,
    misses jsonb NOT NULL,
    "stayId" text NOT NULL,
    waiting boolean NOT NULL,
    "endReason" text,
    seats integer NOT NULL,
    working integer NOT NULL,
    "seatId" text,
    "seatState" text,
    completed boolean NOT NULL,
    "seatedIn" jsonb NOT NULL,
    "waitedMs" bigint NOT NULL,
    "tutorialMs" bigint NOT NULL,
    "waitedBeforeMs" bigint NOT NULL,
    "waitCents" bigint NOT NULL,
    "prepaidShares" integer NOT NULL,
    "extraCents" bigint NOT NULL,
    "baseCents" integer NOT NULL,
    rewarded boolean NOT NULL,
    "basePaid" boolean NOT NULL,
    withheld boolean NOT NULL,
    live boolean NOT NULL,
    version bigint NOT NULL,
    groups jsonb DEFAULT '[]'::jsonb NOT NULL,
    answers jsonb DEFAULT '[]'::jsonb NOT NULL,
    "entryTags" jsonb DEFAULT '[]'::jsonb NOT NULL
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
    "createdAt" bigint NOT NULL,
    "upTo" bigint,
    "checkAt" bigint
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
    "nextRunAt" bigint,
    "studyState" text,
    "rewardCents" integer,
    "usualSeconds" integer,
    "limitSeconds" integer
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
    version bigint NOT NULL,
    role text,
    condition text
);
CREATE TABLE recorded_study."Setting" (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE recorded_study."SignOut" (
    id text NOT NULL,
    "endsAt" bigint NOT NULL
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
    "lapsedTurn" bigint NOT NULL,
    "callState" text,
    "callAt" bigint NOT NULL,
    "responseMs" integer,
    "attentiveUntil" bigint,
    "answeredAt" bigint NOT NULL,
    "checkEndsAt" bigint,
    tags jsonb NOT NULL,
    version bigint NOT NULL,
    "prepaidShares" integer DEFAULT 0 NOT NULL,
    quiet boolean DEFAULT false NOT NULL,
    "callFireId" text,
    tentative boolean DEFAULT false NOT NULL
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
    "placesHeld" integer NOT NULL,
    active boolean NOT NULL,
    version bigint NOT NULL,
    "createdAt" bigint NOT NULL,
    "updatedAt" bigint NOT NULL,
    lobby jsonb DEFAULT '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}'::jsonb NOT NULL,
    "closedAt" bigint,
    "archivedAt" bigint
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
INSERT INTO recorded_study."ApiKey" VALUES ('1NJTFBZD44F1XPEC', 'program', 'c48ae795e0f088a39751cdb5e2d2eb78e37b08a3e1fd7f99571626a58f1def18', 1893499200000, NULL, '[]', true, NULL);
INSERT INTO recorded_study."ApiKey" VALUES ('1NJTFBZKM29TQDM7', 'revoked', '60adfd63a97028e7cf025a7fc51cd3fcf56a7b66fbeb7ef4115917562e7eba43', 1893499200000, 1893499200000, '[]', true, NULL);
INSERT INTO recorded_study."ApiKey" VALUES ('1NJTFBZGA6B4598C', 'oneTask', '6ff87484dda5763058f2ed335bc46ac6fd3b2343fdbd134f80977461e9f8a0de', 1893499200000, NULL, '["lobby"]', true, NULL);
INSERT INTO recorded_study."ApiKey" VALUES ('1NJTFBZ3QQZ1PC9A', 'cannotPay', '8c5e41bac56d3d0450caa0c9f3e1ea21bf02b9ee4e1a520e75ee8fda4263b186', 1893499200000, NULL, '[]', false, NULL);
INSERT INTO recorded_study."ApiKey" VALUES ('1NJTFBZHB4C55V2S', 'capped', '6278c7abf1920e258f9668278281464dad35076d3891b3965909a1863ce5bd42', 1893499200000, NULL, '["questions"]', false, 100);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC10F76MKJCA', '1NJTFC127BBQXS5D', '1NJTFC0XZPDSX38N', '000000000000000000000006', 'pending', true, NULL, NULL, 1893499245000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC11VTW3RXZD', '1NJTFC127BBQXS5D', '1NJTFC0DSGKGEXZH', '000000000000000000000003', 'approved', false, NULL, NULL, 1893499245000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC12NSVBR15Z', '1NJTFC127BBQXS5D', '1NJTFC0VFWJG5TB3', '000000000000000000000004', 'approved', false, NULL, NULL, 1893499245000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC16EYQ9NSB3', '1NJTFC127BBQXS5D', '1NJTFC0MEGM34KAR', '000000000000000000000005', 'approved', false, NULL, NULL, 1893499245000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC79GT55W2AG', '1NJTFC6JGECWRBHG', '1NJTFC6BKQ28Y1X8', '00000000000000000000000f', 'approved', false, NULL, NULL, 1893499261000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC7MQ4A9GZXP', '1NJTFC6JGECWRBHG', '1NJTFC6B31PAD704', NULL, 'approved', false, NULL, NULL, 1893499261000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFC9Q1BX2F59X', '1NJTFC8RTAHAQMQB', '1NJTFC8NYQ8NV2QW', '000000000000000000000012', 'approved', false, NULL, NULL, 1893499284000);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFCB3G0P1KT95', '1NJTFCB9K653QBTQ', '1NJTFCB4R8VG5FDS', '000000000000000000000026', 'pending', true, NULL, NULL, 1893499548051);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFCBWAJE1WTWQ', '1NJTFCB9K653QBTQ', '1NJTFCAQ92GBNNCP', '000000000000000000000023', 'review', false, 'refused', 'Prolific answered 400: Invalid request. submission_ids: A submission cannot be approved.', 1893499548051);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFCBVGS6EJ4EZ', '1NJTFCB9K653QBTQ', '1NJTFCAES88K6852', '000000000000000000000022', 'approved', false, NULL, NULL, 1893499548051);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFCBEC1X9VR6Y', '1NJTFCB9K653QBTQ', '1NJTFCA1T8P2EK5Y', '000000000000000000000024', 'review', true, 'returned', NULL, 1893499553051);
INSERT INTO recorded_study."Approval" VALUES ('1NJTFCBVYK209FHY', '1NJTFCB9K653QBTQ', '1NJTFCADR9E4ATRH', '000000000000000000000025', 'sent', true, NULL, NULL, 1893499553051);
INSERT INTO recorded_study."Duty" VALUES ('payouts', '1NJTFBYZY9HA0BCX');
INSERT INTO recorded_study."Duty" VALUES ('recruiter', '1NJTFBYZY9HA0BCX');
INSERT INTO recorded_study."Fire" VALUES ('06K6N0TZ7MGYVHHP', '1NJTFBWRCWJPNKVM', -1124496821153624, 'mytasksite.com', 'race', '{"expiresInSeconds": 0}', 'filled', NULL, 2, 2, 2, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 0, NULL, NULL, NULL, NULL, 1403085689000, NULL, 1403085689000, 0, NULL, false, '[]', 0, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('3A9TMVSYE6D60CE9', '1NJTFBWRCWJPNKVM', -1124496817602623, 'https://task.example/?a=1&b=2', 'race', '{"expiresInSeconds": 0}', 'expired', NULL, 3, 3, 1, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 0, NULL, NULL, NULL, NULL, 1403089240000, NULL, 1403089240000, 0, NULL, false, '[]', 0, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC067KYYC26Z', '1NJTFC0NJXJQYCWC', 2, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["finished-both"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 3, 1893499207000, 1893499207000, 1893499327000, NULL, 1893499207000, NULL, 1893499209000, 5, NULL, false, '[]', 4, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC0KZTWP4XXX', '1NJTFC0NJXJQYCWC', 6, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["finished-first-left-second"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 7, 1893499216000, 1893499216000, 1893499336000, NULL, 1893499216000, NULL, 1893499218000, 10, NULL, false, '[]', 8, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC05SC94AANQ', '1NJTFC0NJXJQYCWC', 10, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["first-only-approved"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 11, 1893499225000, 1893499225000, 1893499345000, NULL, 1893499225000, NULL, 1893499227000, 15, NULL, false, '[]', 12, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC0BDDT8DSJY', '1NJTFC0NJXJQYCWC', 14, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["first-only-never-submitted"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 15, 1893499234000, 1893499234000, 1893499354000, NULL, 1893499234000, NULL, 1893499236000, 20, NULL, false, '[]', 16, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC1WKM1JVCTX', '1NJTFC0NJXJQYCWC', 18, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["failed-first-entered-second"], "maxAttempts": 1, "expiresInSeconds": 120}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 19, 1893499243000, 1893499243000, 1893499363000, NULL, 1893499243000, NULL, 1893499245000, 25, NULL, false, '[]', 20, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC61FT9RXZDA', '1NJTFBYKTNQRV40P', 2, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["finisher"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 3, 1893499252000, 1893499252000, 1893499372000, NULL, 1893499252000, NULL, 1893499254000, 6, NULL, false, '[]', 4, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC8ZTB0HCKT8', '1NJTFBY9QKHYYFK5', 2, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["once-only"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 3, 1893499268000, 1893499268000, 1893499388000, NULL, 1893499268000, NULL, 1893499270000, 5, NULL, false, '[]', 4, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC9ARE164XKR', '1NJTFBYKTNQRV40P', 8, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-failed"], "maxAttempts": 1, "expiresInSeconds": 120}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 9, 1893499291000, 1893499291000, 1893499411000, NULL, 1893499291000, NULL, 1893499293000, 20, NULL, false, '[]', 10, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC9CB6HWTKBF', '1NJTFBYKTNQRV40P', 12, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-fatal"], "maxAttempts": 1, "expiresInSeconds": 120}', 'failed', 'The task page reported a fatal error.', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 13, 1893499300000, 1893499300000, 1893499420000, NULL, 1893499300000, NULL, 1893499302000, 26, NULL, false, '[]', 14, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC9MSGFNBDC2', '1NJTFBYKTNQRV40P', 16, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-timed-out"], "maxAttempts": 1, "expiresInSeconds": 120, "timeLimitSeconds": 5}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 17, 1893499309000, 1893499309000, 1893499429000, NULL, 1893499309000, NULL, 1893499316000, 35, NULL, false, '[]', 18, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC9WMXPRNWWP', '1NJTFBYKTNQRV40P', 24, 'https://task.example/start', 'race', '{"track": false, "workerIds": ["untracked"], "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 25, 1893499327000, 1893499327000, 1893499447000, NULL, 1893499327000, NULL, 1893499329000, 43, NULL, false, '[]', 26, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC9ZPPJRQ098', '1NJTFBYKTNQRV40P', 20, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seat-left"], "maxAttempts": 1, "expiresInSeconds": 120, "keepFilledSeconds": 20}', 'failed', 'One place failed on all its attempts (1).', 1, 1, 0, 0, 0, 0, 1, 1, '[{"number": 1, "attempt": 2}]', NULL, false, '[]', NULL, NULL, 21, 1893499318000, 1893499318000, 1893499338000, NULL, 1893499318000, NULL, 1893499330000, 47, NULL, false, '[]', 22, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFC90DAQXTX73', '1NJTFBYKTNQRV40P', 28, 'https://task.example/start', 'race', '{"track": false, "workerIds": ["untracked-then-dismissed"], "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 29, 1893499336000, 1893499336000, 1893499456000, NULL, 1893499336000, NULL, 1893499338000, 49, NULL, false, '[]', 30, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCAFRR97HP73', '1NJTFBYKTNQRV40P', 37, 'https://task.example/start', 'race', '{"workerIds": ["absentee"], "expiresInSeconds": 5}', 'expired', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 38, 1893499363051, 1893499363051, 1893499368051, NULL, 1893499363051, NULL, 1893499368051, 71, NULL, false, '[]', 39, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCA69ACCHKK5', '1NJTFBYKTNQRV40P', 40, 'https://task.example/start', 'race', '{"workerIds": ["absentee"], "expiresInSeconds": 5}', 'expired', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 41, 1893499369051, 1893499369051, 1893499374051, NULL, 1893499369051, NULL, 1893499374051, 73, NULL, false, '[]', 42, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCANH5NRG4TG', '1NJTFCAVW1HB3NM9', 2, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["approval-done"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 3, 1893499510051, 1893499510051, 1893499630051, NULL, 1893499510051, NULL, 1893499512051, 5, NULL, false, '[]', 4, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCAWF1T6GM5S', '1NJTFCAVW1HB3NM9', 6, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["approval-refused"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 7, 1893499519051, 1893499519051, 1893499639051, NULL, 1893499519051, NULL, 1893499521051, 10, NULL, false, '[]', 8, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCAQGH9W1YJM', '1NJTFCAVW1HB3NM9', 10, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["approval-returned"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 11, 1893499528051, 1893499528051, 1893499648051, NULL, 1893499528051, NULL, 1893499530051, 15, NULL, false, '[]', 12, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCA70YY7H7SG', '1NJTFCAVW1HB3NM9', 14, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["approval-sent"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 15, 1893499537051, 1893499537051, 1893499657051, NULL, 1893499537051, NULL, 1893499539051, 20, NULL, false, '[]', 16, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCBY80D8Z5V9', '1NJTFCAVW1HB3NM9', 18, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["approval-pending"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 19, 1893499546051, 1893499546051, 1893499666051, NULL, 1893499546051, NULL, 1893499548051, 25, NULL, false, '[]', 20, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCCT7QRQ5PTZ', '1NJTFC0NJXJQYCWC', 22, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["finished-both"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 0, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 23, 1893499560051, 1893499560051, 1893499680051, NULL, 1893499560051, NULL, 1893499562051, 31, NULL, false, '[]', 24, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCC2XGD41FZK', '1NJTFCC2ZXFC7V2P', 3, 'https://game.example/taxed', 'together', '{"roles": [{"name": "buyer", "tags": ["buyer"], "count": 1}, {"name": "seller", "tags": ["seller"], "count": 1}], "track": true, "byRule": true, "onDropout": "continue", "alertCount": 2, "expiresInSeconds": 120, "timeLimitSeconds": 1800}', 'filled', NULL, 2, 2, 2, 0, 0, 2, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 4, 1893499612051, 1893499612051, 1893499732051, NULL, 1893499612051, NULL, 1893499623051, 14, 'taxed', false, '[]', 4, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCDH79W920CN', '1NJTFCC2ZXFC7V2P', 7, 'https://game.example/market', 'together', '{"roles": [{"name": "buyer", "tags": ["buyer"], "count": 1}, {"name": "seller", "tags": ["seller"], "count": 1}], "track": true, "byRule": true, "onDropout": "continue", "alertCount": 2, "expiresInSeconds": 120, "timeLimitSeconds": 1800}', 'filled', NULL, 2, 2, 1, 0, 0, 0, 1, 0, '[]', NULL, false, '[]', NULL, NULL, 8, 1893499629051, 1893499629051, 1893499749051, NULL, 1893499629051, NULL, 1893499640051, 28, 'control', true, '[]', 8, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCDMR9GTYWRA', '1NJTFCC2ZXFC7V2P', 11, 'https://game.example/market', 'together', '{"roles": [{"name": "buyer", "tags": ["buyer"], "count": 1}, {"name": "seller", "tags": ["seller"], "count": 1}], "track": true, "byRule": true, "onDropout": "continue", "alertCount": 2, "expiresInSeconds": 120, "timeLimitSeconds": 1800}', 'filled', NULL, 2, 2, 2, 0, 2, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 12, 1893499646051, 1893499646051, 1893499766051, NULL, 1893499646051, NULL, NULL, 40, 'control', false, '[]', 12, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCFY21P0S8DY', '1NJTFBYKTNQRV40P', 70, 'https://task.example/review', 'race', '{"workerIds": ["seated", "returner"], "excludeWorkers": true, "expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', '1NJTFCFR4WKD9HT7', true, '["seated"]', 'review', '68ebb98edbd429f50d12502610bbf66b84c2e90ba2def068775165e43bbd68fb', 0, NULL, NULL, NULL, NULL, 1893499790051, NULL, NULL, 127, NULL, false, '[]', 0, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCFABNVV7G63', '1NJTFBY9QKHYYFK5', 8, 'https://task.example/second', 'race', '{"expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'second', 'c07517999bc13686731eaed933e428cdde8630e12199418783e1e25921e5a0d9', 0, NULL, NULL, NULL, NULL, 1893499790051, NULL, NULL, 15, NULL, false, '[]', 0, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCCF3YBXH1NH', '1NJTFC0NJXJQYCWC', 29, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["second-seated"], "maxAttempts": 1, "expiresInSeconds": 120, "timeLimitSeconds": 1800}', 'filled', NULL, 1, 1, 1, 0, 1, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 30, 1893499590051, 1893499590051, 1893499710051, NULL, 1893499590051, NULL, NULL, 44, NULL, false, '[]', 31, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCFR4WKD9HT7', '1NJTFBYKTNQRV40P', 61, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seated"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 1, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 62, 1893499788051, 1893499788051, 1893499908051, NULL, 1893499788051, NULL, NULL, 120, NULL, false, '[]', 63, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCDCG9EDG4VS', '1NJTFCD0F4ESC6B6', 4, NULL, 'ask', '{"ask": {"count": 2, "spare": 0, "prompt": "What is in the picture?", "imageUrl": "https://task.example/1.jpg", "deadlineSeconds": 120}, "track": true, "maxAttempts": 10, "maxFailures": 12, "noticeClosedTab": true, "expiresInSeconds": 120, "timeLimitSeconds": 300}', 'filled', NULL, 2, 2, 2, 0, 0, 2, 1, 0, '[]', NULL, false, '[]', NULL, NULL, 5, 1893499687051, 1893499687051, 1893499807051, NULL, 1893499687051, NULL, 1893499689051, 15, NULL, false, '[]', 6, '1NJTFBZHB4C55V2S', 24);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCESDHF5PN35', '1NJTFBYT72QMEA7Y', 3, 'https://task.example/start', 'together', '{"track": true, "byRule": true, "alertCount": 2, "expiresInSeconds": 120}', 'filled', NULL, 2, 2, 2, 0, 1, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 4, 1893499696051, 1893499696051, 1893499816051, NULL, 1893499696051, NULL, NULL, 6, NULL, false, '[]', 4, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCEEFW1RPKSR', '1NJTFBYKTNQRV40P', 51, 'https://task.example/start', 'race', '{"workerIds": ["misser"], "expiresInSeconds": 5}', 'expired', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 52, 1893499752051, 1893499752051, 1893499757051, NULL, 1893499752051, NULL, 1893499757051, 103, NULL, false, '[]', 53, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCF663BZXFSM', '1NJTFBYKTNQRV40P', 57, 'https://task.example/start', 'race', '{"track": true, "workerIds": ["seated-and-waiting"], "maxAttempts": 1, "expiresInSeconds": 120}', 'filled', NULL, 1, 1, 1, 0, 1, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 58, 1893499772051, 1893499772051, 1893499892051, NULL, 1893499772051, NULL, NULL, 115, NULL, false, '[]', 59, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCF3Z02W0NS1', '1NJTFCD0F4ESC6B6', 10, NULL, 'ask', '{"ask": {"count": 3, "spare": 0, "prompt": "Is it a cat?", "choices": ["Yes", "No"], "deadlineSeconds": 600}, "track": true, "maxAttempts": 10, "maxFailures": 13, "noticeClosedTab": true, "expiresInSeconds": 600, "timeLimitSeconds": 300}', 'open', NULL, 3, 3, 2, 0, 1, 1, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 11, 1893499790051, 1893499790051, 1893500390051, NULL, 1893499790051, NULL, NULL, 21, NULL, false, '[]', 12, '1NJTFBZHB4C55V2S', 36);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCFVZQEEC6NQ', '1NJTFBYKTNQRV40P', 64, 'https://task.example/start', 'race', '{"tags": ["nobody"], "expiresInSeconds": 120}', 'cancelled', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', NULL, NULL, 65, 1893499790051, 1893499790051, 1893499910051, NULL, 1893499790051, NULL, 1893499790051, 125, NULL, false, '[]', 66, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCF3VGHBM2VZ', '1NJTFBYKTNQRV40P', 67, 'https://task.example/open', 'race', '{"tags": ["chosen"], "expiresInSeconds": 120}', 'open', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'open', '0927c827817373611bfb3b118b9b124d83cbe6edf9f1e353c60d407b32bc7d98', 68, 1893499790051, 1893499790051, 1893499910051, NULL, 1893499790051, NULL, NULL, 126, NULL, false, '[]', 69, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCFJDNV8RMZ4', '1NJTFBYKTNQRV40P', 71, 'https://task.example/later', 'race', '{"workerIds": ["misser"], "expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'later', 'e604db55999584f3dc544103c29d75fe201c4e552ff103661bbc73b24469716b', 0, NULL, NULL, NULL, NULL, 1893499790051, 1893499850051, NULL, 128, NULL, false, '[]', 0, NULL, 0);
INSERT INTO recorded_study."Fire" VALUES ('1NJTFCFC4QF01NHQ', '1NJTFBY9QKHYYFK5', 7, 'https://task.example/first', 'race', '{"tags": ["french"], "expiresInSeconds": 120}', 'queued', NULL, 1, 1, 0, 0, 0, 0, 0, 0, '[]', NULL, false, '[]', 'first', 'd632ed888a54b78574593e07b9cb715abf88f3e7a37d6608518a76c3828efbfa', 0, NULL, NULL, NULL, NULL, 1893499790051, NULL, NULL, 14, NULL, false, '[]', 0, NULL, 0);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0DSGKGEXZH:wait', '1NJTFC0NJXJQYCWC', '1NJTFC0DSGKGEXZH', 'finished-both', 'finished-both', 'wait', 3, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0DSGKGEXZH:seat', '1NJTFC0NJXJQYCWC', '1NJTFC0DSGKGEXZH', 'finished-both', 'finished-both', 'seat', 50, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0DSGKGEXZH:base', '1NJTFC0NJXJQYCWC', '1NJTFC0DSGKGEXZH', 'finished-both', 'finished-both', 'base', 100, NULL, 1893499209000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0VFWJG5TB3:wait', '1NJTFC0NJXJQYCWC', '1NJTFC0VFWJG5TB3', 'finished-first-left-second', 'finished-first-left-second', 'wait', 3, NULL, 1893499218000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0VFWJG5TB3:seat', '1NJTFC0NJXJQYCWC', '1NJTFC0VFWJG5TB3', 'finished-first-left-second', 'finished-first-left-second', 'seat', 50, NULL, 1893499218000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0VFWJG5TB3:base', '1NJTFC0NJXJQYCWC', '1NJTFC0VFWJG5TB3', 'finished-first-left-second', 'finished-first-left-second', 'base', 100, NULL, 1893499218000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0MEGM34KAR:wait', '1NJTFC0NJXJQYCWC', '1NJTFC0MEGM34KAR', 'first-only-approved', 'first-only-approved', 'wait', 3, NULL, 1893499227000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0MEGM34KAR:seat', '1NJTFC0NJXJQYCWC', '1NJTFC0MEGM34KAR', 'first-only-approved', 'first-only-approved', 'seat', 50, NULL, 1893499227000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0MEGM34KAR:base', '1NJTFC0NJXJQYCWC', '1NJTFC0MEGM34KAR', 'first-only-approved', 'first-only-approved', 'base', 100, NULL, 1893499227000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0XZPDSX38N:wait', '1NJTFC0NJXJQYCWC', '1NJTFC0XZPDSX38N', 'first-only-never-submitted', 'first-only-never-submitted', 'wait', 3, NULL, 1893499236000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0XZPDSX38N:seat', '1NJTFC0NJXJQYCWC', '1NJTFC0XZPDSX38N', 'first-only-never-submitted', 'first-only-never-submitted', 'seat', 50, NULL, 1893499236000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC0XZPDSX38N:base', '1NJTFC0NJXJQYCWC', '1NJTFC0XZPDSX38N', 'first-only-never-submitted', 'first-only-never-submitted', 'base', 100, NULL, 1893499236000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC18JQ91PFXG:wait', '1NJTFC0NJXJQYCWC', '1NJTFC18JQ91PFXG', 'failed-first-entered-second', 'failed-first-entered-second', 'wait', 3, NULL, 1893499245000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC6BKQ28Y1X8:quick', '1NJTFBYKTNQRV40P', '1NJTFC6BKQ28Y1X8', 'finisher', 'finisher', 'quick', 5, NULL, 1893499254000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC6BKQ28Y1X8:wait', '1NJTFBYKTNQRV40P', '1NJTFC6BKQ28Y1X8', 'finisher', 'finisher', 'wait', 3, NULL, 1893499254000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC6BKQ28Y1X8:seat', '1NJTFBYKTNQRV40P', '1NJTFC6BKQ28Y1X8', 'finisher', 'finisher', 'seat', 50, NULL, 1893499254000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC6BKQ28Y1X8:base', '1NJTFBYKTNQRV40P', '1NJTFC6BKQ28Y1X8', 'finisher', 'finisher', 'base', 100, NULL, 1893499254000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC6B31PAD704:wait', '1NJTFBYKTNQRV40P', '1NJTFC6B31PAD704', 'erased-1njtfc7cfp0bfvfc', 'erased-1njtfc7cfp0bfvfc', 'wait', 2, NULL, 1893499261000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC6B31PAD704:base', '1NJTFBYKTNQRV40P', '1NJTFC6B31PAD704', 'erased-1njtfc7cfp0bfvfc', 'erased-1njtfc7cfp0bfvfc', 'base', 100, NULL, 1893499261000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC8YHTQ0NFKS:wait', '1NJTFBY9QKHYYFK5', '1NJTFC8YHTQ0NFKS', 'once-only', 'once-only', 'wait', 3, NULL, 1893499270000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC8YHTQ0NFKS:seat', '1NJTFBY9QKHYYFK5', '1NJTFC8YHTQ0NFKS', 'once-only', 'once-only', 'seat', 50, NULL, 1893499270000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC8VF8HHZE9E:wait', '1NJTFBY9QKHYYFK5', '1NJTFC8VF8HHZE9E', 'set-aside', 'set-aside', 'wait', 2, NULL, 1893499277000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC8NYQ8NV2QW:wait', '1NJTFBYKTNQRV40P', '1NJTFC8NYQ8NV2QW', 'unused', 'unused', 'wait', 2, NULL, 1893499284000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC8NYQ8NV2QW:base', '1NJTFBYKTNQRV40P', '1NJTFC8NYQ8NV2QW', 'unused', 'unused', 'base', 100, NULL, 1893499284000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9JCCFJ8MG0:quick', '1NJTFBYKTNQRV40P', '1NJTFC9JCCFJ8MG0', 'seat-failed', 'seat-failed', 'quick', 5, NULL, 1893499293000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9JCCFJ8MG0:wait', '1NJTFBYKTNQRV40P', '1NJTFC9JCCFJ8MG0', 'seat-failed', 'seat-failed', 'wait', 3, NULL, 1893499293000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9TR82B1RQR:quick', '1NJTFBYKTNQRV40P', '1NJTFC9TR82B1RQR', 'seat-fatal', 'seat-fatal', 'quick', 5, NULL, 1893499302000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9TR82B1RQR:wait', '1NJTFBYKTNQRV40P', '1NJTFC9TR82B1RQR', 'seat-fatal', 'seat-fatal', 'wait', 3, NULL, 1893499302000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9TR82B1RQR:base', '1NJTFBYKTNQRV40P', '1NJTFC9TR82B1RQR', 'seat-fatal', 'seat-fatal', 'base', 100, NULL, 1893499302000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9M5SNB0DYG:quick', '1NJTFBYKTNQRV40P', '1NJTFC9M5SNB0DYG', 'seat-timed-out', 'seat-timed-out', 'quick', 5, NULL, 1893499311000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9M5SNB0DYG:wait', '1NJTFBYKTNQRV40P', '1NJTFC9M5SNB0DYG', 'seat-timed-out', 'seat-timed-out', 'wait', 3, NULL, 1893499311000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9RV1T4F64M:quick', '1NJTFBYKTNQRV40P', '1NJTFC9RV1T4F64M', 'seat-left', 'seat-left', 'quick', 5, NULL, 1893499320000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9RV1T4F64M:wait', '1NJTFBYKTNQRV40P', '1NJTFC9RV1T4F64M', 'seat-left', 'seat-left', 'wait', 3, NULL, 1893499320000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9AQ7W49WW4:quick', '1NJTFBYKTNQRV40P', '1NJTFC9AQ7W49WW4', 'untracked', 'untracked', 'quick', 5, NULL, 1893499329000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9AQ7W49WW4:base', '1NJTFBYKTNQRV40P', '1NJTFC9AQ7W49WW4', 'untracked', 'untracked', 'base', 100, NULL, 1893499329000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9AQ7W49WW4:wait', '1NJTFBYKTNQRV40P', '1NJTFC9AQ7W49WW4', 'untracked', 'untracked', 'wait', 3, NULL, 1893499329000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC91678YD3DP:quick', '1NJTFBYKTNQRV40P', '1NJTFC91678YD3DP', 'untracked-then-dismissed', 'untracked-then-dismissed', 'quick', 5, NULL, 1893499338000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC91678YD3DP:base', '1NJTFBYKTNQRV40P', '1NJTFC91678YD3DP', 'untracked-then-dismissed', 'untracked-then-dismissed', 'base', 100, NULL, 1893499338000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC91678YD3DP:wait', '1NJTFBYKTNQRV40P', '1NJTFC91678YD3DP', 'untracked-then-dismissed', 'untracked-then-dismissed', 'wait', 3, NULL, 1893499338000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9EYNG07AVV:wait', '1NJTFBYKTNQRV40P', '1NJTFC9EYNG07AVV', 'untracked-then-dismissed', 'untracked-then-dismissed', 'wait', 2, NULL, 1893499345000);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFC9SH22FJMDZ:wait', '1NJTFBYKTNQRV40P', '1NJTFC9SH22FJMDZ', 'early-leaver', 'early-leaver', 'wait', 1, NULL, 1893499345051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCA3H07KT0XT:wait', '1NJTFBYKTNQRV40P', '1NJTFCA3H07KT0XT', 'quiz-failer', 'quiz-failer', 'wait', 2, NULL, 1893499349051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAPSPKHD57F:wait', '1NJTFBYKTNQRV40P', '1NJTFCAPSPKHD57F', 'banned', 'banned', 'wait', 2, NULL, 1893499356051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAEWXB36RK8:wait', '1NJTFBYKTNQRV40P', '1NJTFCAEWXB36RK8', 'absentee', 'absentee', 'wait', 5, NULL, 1893499374051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCA5QEFGSR58:wait', '1NJTFBYKTNQRV40P', '1NJTFCA5QEFGSR58', 'vanished', 'vanished', 'wait', 2, NULL, 1893499472051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAES88K6852:wait', '1NJTFCAVW1HB3NM9', '1NJTFCAES88K6852', 'approval-done', 'approval-done', 'wait', 3, NULL, 1893499512051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAES88K6852:seat', '1NJTFCAVW1HB3NM9', '1NJTFCAES88K6852', 'approval-done', 'approval-done', 'seat', 50, NULL, 1893499512051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAES88K6852:base', '1NJTFCAVW1HB3NM9', '1NJTFCAES88K6852', 'approval-done', 'approval-done', 'base', 100, NULL, 1893499512051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAQ92GBNNCP:wait', '1NJTFCAVW1HB3NM9', '1NJTFCAQ92GBNNCP', 'approval-refused', 'approval-refused', 'wait', 3, NULL, 1893499521051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAQ92GBNNCP:seat', '1NJTFCAVW1HB3NM9', '1NJTFCAQ92GBNNCP', 'approval-refused', 'approval-refused', 'seat', 50, NULL, 1893499521051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCAQ92GBNNCP:base', '1NJTFCAVW1HB3NM9', '1NJTFCAQ92GBNNCP', 'approval-refused', 'approval-refused', 'base', 100, NULL, 1893499521051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCA1T8P2EK5Y:wait', '1NJTFCAVW1HB3NM9', '1NJTFCA1T8P2EK5Y', 'approval-returned', 'approval-returned', 'wait', 3, NULL, 1893499530051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCA1T8P2EK5Y:seat', '1NJTFCAVW1HB3NM9', '1NJTFCA1T8P2EK5Y', 'approval-returned', 'approval-returned', 'seat', 50, NULL, 1893499530051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCA1T8P2EK5Y:base', '1NJTFCAVW1HB3NM9', '1NJTFCA1T8P2EK5Y', 'approval-returned', 'approval-returned', 'base', 100, NULL, 1893499530051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDWNTXJXPH9:wait', '1NJTFCD0F4ESC6B6', '1NJTFCDWNTXJXPH9', 'answered-both', 'answered-both', 'wait', 5, NULL, 1893499689051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDWNTXJXPH9:seat', '1NJTFCD0F4ESC6B6', '1NJTFCDWNTXJXPH9', 'answered-both', 'answered-both', 'seat', 10, NULL, 1893499689051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCADR9E4ATRH:wait', '1NJTFCAVW1HB3NM9', '1NJTFCADR9E4ATRH', 'approval-sent', 'approval-sent', 'wait', 3, NULL, 1893499539051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCADR9E4ATRH:seat', '1NJTFCAVW1HB3NM9', '1NJTFCADR9E4ATRH', 'approval-sent', 'approval-sent', 'seat', 50, NULL, 1893499539051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCADR9E4ATRH:base', '1NJTFCAVW1HB3NM9', '1NJTFCADR9E4ATRH', 'approval-sent', 'approval-sent', 'base', 100, NULL, 1893499539051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCSYT1XM16E:wait', '1NJTFC0NJXJQYCWC', '1NJTFCCSYT1XM16E', 'finished-first-left-second', 'finished-first-left-second', 'wait', 2, NULL, 1893499569051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCK3EP5J1RD:wait', '1NJTFC0NJXJQYCWC', '1NJTFCCK3EP5J1RD', 'second-seated', 'second-seated', 'wait', 3, NULL, 1893499592051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCB4R8VG5FDS:wait', '1NJTFCAVW1HB3NM9', '1NJTFCB4R8VG5FDS', 'approval-pending', 'approval-pending', 'wait', 3, NULL, 1893499548051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCB4R8VG5FDS:seat', '1NJTFCAVW1HB3NM9', '1NJTFCB4R8VG5FDS', 'approval-pending', 'approval-pending', 'seat', 50, NULL, 1893499548051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCB4R8VG5FDS:base', '1NJTFCAVW1HB3NM9', '1NJTFCB4R8VG5FDS', 'approval-pending', 'approval-pending', 'base', 100, NULL, 1893499548051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCA36A3KT4R:wait', '1NJTFC0NJXJQYCWC', '1NJTFCCA36A3KT4R', 'finished-both', 'finished-both', 'wait', 2, NULL, 1893499562051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCA36A3KT4R:seat', '1NJTFC0NJXJQYCWC', '1NJTFCCA36A3KT4R', 'finished-both', 'finished-both', 'seat', 50, NULL, 1893499562051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCA36A3KT4R:base', '1NJTFC0NJXJQYCWC', '1NJTFCCA36A3KT4R', 'finished-both', 'finished-both', 'base', 150, NULL, 1893499562051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCCN5R9BZDX:wait', '1NJTFC0NJXJQYCWC', '1NJTFCCCN5R9BZDX', 'second-dismissed-reopened-left', 'second-dismissed-reopened-left', 'wait', 2, NULL, 1893499576051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCCN5R9BZDX:base', '1NJTFC0NJXJQYCWC', '1NJTFCCCN5R9BZDX', 'second-dismissed-reopened-left', 'second-dismissed-reopened-left', 'base', 150, NULL, 1893499576051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCJPYERADQY:wait', '1NJTFC0NJXJQYCWC', '1NJTFCCJPYERADQY', 'second-dismissed-reopened-left', 'second-dismissed-reopened-left', 'wait', 2, NULL, 1893499583051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCWCFY256ZS:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCCWCFY256ZS', 'finished-buyer', 'finished-buyer', 'wait', 2, NULL, 1893499612051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCS5GFPRXKX:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCCS5GFPRXKX', 'finished-seller', 'finished-seller', 'wait', 1, NULL, 1893499612051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCWCFY256ZS:seat', '1NJTFCC2ZXFC7V2P', '1NJTFCCWCFY256ZS', 'finished-buyer', 'finished-buyer', 'seat', 50, NULL, 1893499623051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCWCFY256ZS:base', '1NJTFCC2ZXFC7V2P', '1NJTFCCWCFY256ZS', 'finished-buyer', 'finished-buyer', 'base', 300, NULL, 1893499623051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCS5GFPRXKX:seat', '1NJTFCC2ZXFC7V2P', '1NJTFCCS5GFPRXKX', 'finished-seller', 'finished-seller', 'seat', 50, NULL, 1893499623051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCS5GFPRXKX:base', '1NJTFCC2ZXFC7V2P', '1NJTFCCS5GFPRXKX', 'finished-seller', 'finished-seller', 'base', 300, NULL, 1893499623051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCCBQT4TC6FN:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCCBQT4TC6FN', 'dropout-buyer', 'dropout-buyer', 'wait', 2, NULL, 1893499629051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCC90Y6CH360:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCC90Y6CH360', 'released-seller', 'released-seller', 'wait', 1, NULL, 1893499629051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCC90Y6CH360:seat', '1NJTFCC2ZXFC7V2P', '1NJTFCC90Y6CH360', 'released-seller', 'released-seller', 'seat', 50, NULL, 1893499640051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCC90Y6CH360:base', '1NJTFCC2ZXFC7V2P', '1NJTFCC90Y6CH360', 'released-seller', 'released-seller', 'base', 300, NULL, 1893499640051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDFD87PXWQR:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCDFD87PXWQR', 'playing-buyer', 'playing-buyer', 'wait', 2, NULL, 1893499646051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCD82D3Z64J6:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCD82D3Z64J6', 'playing-seller', 'playing-seller', 'wait', 1, NULL, 1893499646051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDEGPR75G7Q:wait', '1NJTFCC2ZXFC7V2P', '1NJTFCDEGPR75G7Q', 'screened-out', 'screened-out', 'wait', 1, NULL, 1893499660051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDYK7K3N9YH:wait', '1NJTFCD0F4ESC6B6', '1NJTFCDYK7K3N9YH', 'skipper', 'skipper', 'wait', 7, NULL, 1893499689051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDNN6ED6HNJ:wait', '1NJTFCD0F4ESC6B6', '1NJTFCDNN6ED6HNJ', 'answering', 'answering', 'wait', 3, NULL, 1893499689051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDNN6ED6HNJ:seat', '1NJTFCD0F4ESC6B6', '1NJTFCDNN6ED6HNJ', 'answering', 'answering', 'seat', 10, NULL, 1893499689051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCED78JF4F0X:wait', '1NJTFBYT72QMEA7Y', '1NJTFCED78JF4F0X', 'back-in-pool', 'back-in-pool', 'wait', 4, NULL, 1893499703051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCETMNBMSZBQ:wait', '1NJTFBYT72QMEA7Y', '1NJTFCETMNBMSZBQ', 'partner', 'partner', 'wait', 2, NULL, 1893499703051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCED78JF4F0X:seat', '1NJTFBYT72QMEA7Y', '1NJTFCED78JF4F0X', 'back-in-pool', 'back-in-pool', 'seat', 50, NULL, 1893499703051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCE1SYZJNSZQ:wait', '1NJTFBYKTNQRV40P', '1NJTFCE1SYZJNSZQ', 'returner', 'returner', 'wait', 2, NULL, 1893499724051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCE8QJC9DFR3:wait', '1NJTFBYKTNQRV40P', '1NJTFCE8QJC9DFR3', 'returner', 'returner', 'wait', 2, NULL, 1893499731051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCFJ9BF0JG2K:quick', '1NJTFBYKTNQRV40P', '1NJTFCFJ9BF0JG2K', 'seated-and-waiting', 'seated-and-waiting', 'quick', 5, NULL, 1893499774051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCFJ9BF0JG2K:wait', '1NJTFBYKTNQRV40P', '1NJTFCFJ9BF0JG2K', 'seated-and-waiting', 'seated-and-waiting', 'wait', 3, NULL, 1893499774051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCFAQ6QC2X3V:quick', '1NJTFBYKTNQRV40P', '1NJTFCFAQ6QC2X3V', 'seated', 'seated', 'quick', 5, NULL, 1893499790051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCFAQ6QC2X3V:wait', '1NJTFBYKTNQRV40P', '1NJTFCFAQ6QC2X3V', 'seated', 'seated', 'wait', 3, NULL, 1893499790051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCFBJ027HM7V:adjustment', '1NJTFBYKTNQRV40P', NULL, 'seat-failed', 'seat-failed', 'adjustment', 25, 'The page broke', 1893499790051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDAAKEPKW1F:wait', '1NJTFCD0F4ESC6B6', '1NJTFCDAAKEPKW1F', 'answered-both', 'answered-both', 'wait', 28, NULL, 1893499790051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDAAKEPKW1F:seat', '1NJTFCD0F4ESC6B6', '1NJTFCDAAKEPKW1F', 'answered-both', 'answered-both', 'seat', 10, NULL, 1893499790051);
INSERT INTO recorded_study."LedgerEntry" VALUES ('1NJTFCDKHGEPYY11:wait', '1NJTFCD0F4ESC6B6', '1NJTFCDKHGEPYY11', 'answering', 'answering', 'wait', 28, NULL, 1893499790051);
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBYKTNQRV40P', 'ban', 'banned', 'banned');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBY9QKHYYFK5', 'tag:french', 'tagged', 'tagged');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBY9QKHYYFK5', 'tag:french', 'not-yet-here', 'not-yet-here');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBY9QKHYYFK5', 'allow', 'tagged', 'tagged');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBY9QKHYYFK5', 'allow', 'not-yet-here', 'not-yet-here');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBY9QKHYYFK5', 'allow', 'once-only', 'once-only');
INSERT INTO recorded_study."ListEntry" VALUES ('1NJTFBY9QKHYYFK5', 'allow', 'set-aside', 'set-aside');
INSERT INTO recorded_study."Participant" VALUES ('29HT34MTNAXX1F4J', '1NJTFBWRCWJPNKVM', 'A1', 'a1', 'import', 1403085600000, NULL, NULL, '{"study": null, "maxMisses": 0, "basePayCents": null, "quickBonusMs": 0, "seatPayCents": 0, "rewardAfterMs": 0, "payCentsPerHour": 0, "quickBonusCents": 0}', NULL, false, 0, NULL, '[]', '29HT34MTNAXX1F4J', false, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, false, 0, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('12RFDFKC3KFT5G3A', '1NJTFBWRCWJPNKVM', 'O''Neil', 'o''neil', 'import', 1403085605000, NULL, NULL, '{"study": null, "maxMisses": 0, "basePayCents": null, "quickBonusMs": 0, "seatPayCents": 0, "rewardAfterMs": 0, "payCentsPerHour": 0, "quickBonusCents": 0}', NULL, false, 0, NULL, '[]', '12RFDFKC3KFT5G3A', false, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, false, 0, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('31PC95YHQADWM82F', '1NJTFBWRCWJPNKVM', 'Zoë', 'zoë', 'import', 1403085610000, NULL, NULL, '{"study": null, "maxMisses": 0, "basePayCents": null, "quickBonusMs": 0, "seatPayCents": 0, "rewardAfterMs": 0, "payCentsPerHour": 0, "quickBonusCents": 0}', NULL, false, 0, NULL, '[]', '31PC95YHQADWM82F', false, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, false, 0, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('178M3061075KTRB9', '1NJTFBWRCWJPNKVM', 'a\b "c"; -- (d),', 'a\b "c"; -- (d),', 'import', 1394330340000, NULL, NULL, '{"study": null, "maxMisses": 0, "basePayCents": null, "quickBonusMs": 0, "seatPayCents": 0, "rewardAfterMs": 0, "payCentsPerHour": 0, "quickBonusCents": 0}', NULL, false, 0, NULL, '[]', '178M3061075KTRB9', false, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, false, 0, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC09MDX6Z32D', '1NJTFBZF6Q8Z3VTF', 'simulated-1dnp4w', 'simulated-1dnp4w', 'simulated', 1893499200000, NULL, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 0, "seatPayCents": 0, "rewardAfterMs": 0, "payCentsPerHour": 0, "quickBonusCents": 0}', NULL, false, 0, 1893499200000, '[]', '1NJTFC09MDX6Z32D', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 2, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC0MEGM34KAR', '1NJTFC0NJXJQYCWC', 'first-only-approved', 'first-only-approved', 'link', 1893499218000, true, '000000000000000000000005', '{"study": {"kind": "prolific", "studyId": "000000000000000000000002", "completionCode": "WAVE1"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499218000, '[]', '1NJTFC0MEGM34KAR', false, 'sent', 1, 0, '1NJTFC0MEGM34KAR', 'completed', true, '["1NJTFC05SC94AANQ"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 15, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC0XZPDSX38N', '1NJTFC0NJXJQYCWC', 'first-only-never-submitted', 'first-only-never-submitted', 'link', 1893499227000, true, '000000000000000000000006', '{"study": {"kind": "prolific", "studyId": "000000000000000000000002", "completionCode": "WAVE1"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499227000, '[]', '1NJTFC0XZPDSX38N', false, 'sent', 1, 0, '1NJTFC0XZPDSX38N', 'completed', true, '["1NJTFC0BDDT8DSJY"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 20, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC6BKQ28Y1X8', '1NJTFBYKTNQRV40P', 'finisher', 'finisher', 'link', 1893499245000, true, '00000000000000000000000f', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499245000, true, 0, 1893499245000, '[]', '1NJTFC6BKQ28Y1X8', false, 'sent', 1, 0, '1NJTFC6BKQ28Y1X8', 'completed', true, '["1NJTFC61FT9RXZDA"]', 9000, 0, 0, 3, 1800000, 55, 100, true, true, false, false, 6, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC6B31PAD704', '1NJTFBYKTNQRV40P', 'erased-1njtfc7cfp0bfvfc', 'erased-1njtfc7cfp0bfvfc', 'link', 1893499254000, true, NULL, '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499254000, true, 0, 1893499254000, '[]', '1NJTFC6B31PAD704', false, 'dismissed', 0, 0, NULL, NULL, false, '[]', 7000, 0, 0, 2, 200000, 0, 100, true, true, false, false, 10, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC8YHTQ0NFKS', '1NJTFBY9QKHYYFK5', 'once-only', 'once-only', 'link', 1893499261000, true, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499261000, '[]', '1NJTFC8YHTQ0NFKS', false, 'sent', 1, 0, '1NJTFC8YHTQ0NFKS', 'completed', true, '["1NJTFC8ZTB0HCKT8"]', 9000, 0, 0, 3, 1800000, 50, 0, true, false, false, false, 5, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC0VFWJG5TB3', '1NJTFC0NJXJQYCWC', 'finished-first-left-second', 'finished-first-left-second', 'link', 1893499209000, true, '00000000000000000000002a', '{"study": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "basePayCents": 150, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499209000, '[]', '1NJTFCCSYT1XM16E', false, 'left', 1, 0, NULL, NULL, false, '[]', 16000, 0, 9000, 5, 2000000, 50, 100, false, false, false, false, 34, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC18JQ91PFXG', '1NJTFC0NJXJQYCWC', 'failed-first-entered-second', 'failed-first-entered-second', 'link', 1893499236000, true, '00000000000000000000002d', '{"study": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "basePayCents": 150, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499236000, '[]', '1NJTFCCRJMQQPK9E', true, NULL, 1, 0, NULL, NULL, false, '[]', 9000, 0, 9000, 3, 1800000, 0, 0, false, false, false, true, 45, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC8VF8HHZE9E', '1NJTFBY9QKHYYFK5', 'set-aside', 'set-aside', 'link', 1893499270000, true, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499270000, '[]', '1NJTFC8VF8HHZE9E', false, 'left', 0, 0, NULL, NULL, false, '[]', 7000, 0, 0, 2, 200000, 0, 0, true, false, false, false, 8, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCCK3EP5J1RD', '1NJTFC0NJXJQYCWC', 'second-seated', 'second-seated', 'link', 1893499583051, true, '00000000000000000000002c', '{"study": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "basePayCents": 150, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499583051, '[]', '1NJTFCCK3EP5J1RD', false, 'sent', 1, 1, '1NJTFCCK3EP5J1RD', 'working', false, '["1NJTFCCF3YBXH1NH"]', 9000, 0, 0, 3, 1800000, 0, 0, false, false, false, true, 44, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCC90Y6CH360', '1NJTFCC2ZXFC7V2P', 'released-seller', 'released-seller', 'link', 1893499626051, true, '000000000000000000000033', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499626051, true, 0, 1893499629051, '[]', '1NJTFCC90Y6CH360', false, 'sent', 1, 0, '1NJTFCC90Y6CH360', 'released', true, '["1NJTFCDH79W920CN"]', 3000, 3000, 0, 1, 600000, 50, 300, true, true, false, false, 28, '["1NJTFCDH79W920CN"]', '[["side", "Sell"]]', '["seller"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDQ762E333H', '1NJTFCC2ZXFC7V2P', 'first-waiting-buyer', 'first-waiting-buyer', 'link', 1893499660051, true, '000000000000000000000037', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499660051, true, 0, 1893499663051, '[]', '1NJTFCDQ762E333H', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 3000, 0, 0, 0, 0, 0, false, false, false, true, 49, '[]', '[["side", "Buy"]]', '["buyer"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDYK7K3N9YH', '1NJTFCD0F4ESC6B6', 'skipper', 'skipper', 'link', 1893499666051, NULL, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 10, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499666051, '[]', '1NJTFCDXMKGXPMM1', true, 'left', 0, 0, NULL, NULL, false, '["1NJTFCDCG9EDG4VS"]', 23000, 0, 0, 7, 2200000, 0, 0, true, false, false, true, 9, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDNN6ED6HNJ', '1NJTFCD0F4ESC6B6', 'answering', 'answering', 'link', 1893499680051, NULL, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 10, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499680051, '[]', '1NJTFCDKHGEPYY11', false, 'sent', 2, 1, '1NJTFCDNN6ED6HNJ', 'completed', true, '["1NJTFCDCG9EDG4VS", "1NJTFCF3Z02W0NS1"]', 110000, 0, 0, 31, 1600000, 10, 0, true, false, false, true, 21, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC8NYQ8NV2QW', '1NJTFBYKTNQRV40P', 'unused', 'unused', 'link', 1893499277000, true, '000000000000000000000012', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499277000, true, 0, 1893499277000, '[]', '1NJTFC8NYQ8NV2QW', false, 'dismissed', 0, 0, NULL, NULL, false, '[]', 7000, 0, 0, 2, 200000, 0, 100, true, true, false, false, 14, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC9JCCFJ8MG0', '1NJTFBYKTNQRV40P', 'seat-failed', 'seat-failed', 'link', 1893499284000, true, '000000000000000000000014', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499284000, true, 0, 1893499284000, '[]', '1NJTFC9JCCFJ8MG0', false, 'sent', 1, 0, '1NJTFC9JCCFJ8MG0', 'failed', false, '["1NJTFC9ARE164XKR"]', 9000, 0, 0, 3, 1800000, 5, 0, false, false, false, true, 20, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC9TR82B1RQR', '1NJTFBYKTNQRV40P', 'seat-fatal', 'seat-fatal', 'link', 1893499293000, true, '000000000000000000000015', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499293000, true, 0, 1893499293000, '[]', '1NJTFC9TR82B1RQR', false, 'sent', 1, 0, '1NJTFC9TR82B1RQR', 'fatal', true, '["1NJTFC9CB6HWTKBF"]', 9000, 0, 0, 3, 1800000, 5, 100, true, true, false, false, 26, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC9M5SNB0DYG', '1NJTFBYKTNQRV40P', 'seat-timed-out', 'seat-timed-out', 'link', 1893499302000, true, '000000000000000000000016', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499302000, true, 0, 1893499302000, '[]', '1NJTFC9M5SNB0DYG', false, 'sent', 1, 0, '1NJTFC9M5SNB0DYG', 'timedOut', false, '["1NJTFC9MSGFNBDC2"]', 9000, 0, 0, 3, 1800000, 5, 0, false, false, false, true, 35, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCD82D3Z64J6', '1NJTFCC2ZXFC7V2P', 'playing-seller', 'playing-seller', 'link', 1893499643051, true, '000000000000000000000035', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499643051, true, 0, 1893499646051, '[]', '1NJTFCD82D3Z64J6', false, 'sent', 1, 1, '1NJTFCD82D3Z64J6', 'working', false, '["1NJTFCDMR9GTYWRA"]', 3000, 3000, 0, 1, 600000, 0, 0, false, false, false, true, 40, '["1NJTFCDMR9GTYWRA"]', '[["side", "Sell"]]', '["seller"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCED78JF4F0X', '1NJTFBYT72QMEA7Y', 'back-in-pool', 'back-in-pool', 'link', 1893499689051, NULL, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499689051, '[]', '1NJTFCEN9370ZSRY', true, 'sent', 1, 0, '1NJTFCED78JF4F0X', 'completed', true, '["1NJTFCESDHF5PN35"]', 14000, 0, 0, 4, 400000, 50, 0, true, false, false, true, 6, '["1NJTFCESDHF5PN35"]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCEJT0HJHA5J', '1NJTFBYKTNQRV40P', 'waiter', 'waiter', 'link', 1893499703051, true, '000000000000000000000039', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499703051, true, 0, 1893499703051, '[]', '1NJTFCEJT0HJHA5J', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 83, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCE1SYZJNSZQ', '1NJTFBYKTNQRV40P', 'returner', 'returner', 'link', 1893499717051, true, '00000000000000000000003a', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499717051, true, 0, 1893499717051, '[]', '1NJTFCEP0CEB4917', true, 'left', 0, 0, NULL, NULL, false, '[]', 14000, 0, 0, 4, 400000, 0, 0, false, false, false, true, 91, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCET397G2SFJ', '1NJTFBYKTNQRV40P', 'second-thoughts', 'second-thoughts', 'link', 1893499738051, true, '00000000000000000000003b', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499738051, true, 0, 1893499738051, '[]', '1NJTFCE3A8975ZS5', true, 'declinedConsent', 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 98, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC9AQ7W49WW4', '1NJTFBYKTNQRV40P', 'untracked', 'untracked', 'link', 1893499320000, true, '000000000000000000000018', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499320000, true, 0, 1893499320000, '[]', '1NJTFC9AQ7W49WW4', false, 'sent', 1, 0, '1NJTFC9AQ7W49WW4', 'sent', false, '["1NJTFC9WMXPRNWWP"]', 9000, 0, 0, 3, 1800000, 5, 100, true, true, false, false, 43, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC9RV1T4F64M', '1NJTFBYKTNQRV40P', 'seat-left', 'seat-left', 'link', 1893499311000, true, '000000000000000000000017', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499311000, true, 0, 1893499311000, '[]', '1NJTFC9RV1T4F64M', false, 'sent', 1, 0, '1NJTFC9RV1T4F64M', 'left', false, '["1NJTFC9ZPPJRQ098"]', 9000, 0, 0, 3, 1800000, 5, 0, false, false, false, true, 47, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC9SH22FJMDZ', '1NJTFBYKTNQRV40P', 'early-leaver', 'early-leaver', 'link', 1893499345000, true, '00000000000000000000001a', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', NULL, false, 0, NULL, '[]', '1NJTFC9SH22FJMDZ', false, 'left', 0, 0, NULL, NULL, false, '[]', 51, 51, 0, 1, 3549000, 0, 0, false, false, false, false, 55, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCAPSPKHD57F', '1NJTFBYKTNQRV40P', 'banned', 'banned', 'link', 1893499349051, true, '00000000000000000000001d', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499349051, true, 0, 1893499349051, '[]', '1NJTFCAPSPKHD57F', false, 'banned', 0, 0, NULL, NULL, false, '[]', 7000, 0, 0, 2, 200000, 0, 0, false, false, false, false, 66, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC0DSGKGEXZH', '1NJTFC0NJXJQYCWC', 'finished-both', 'finished-both', 'link', 1893499200000, true, '000000000000000000000029', '{"study": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "basePayCents": 150, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499200000, '[]', '1NJTFCCA36A3KT4R', false, 'sent', 2, 0, '1NJTFCCA36A3KT4R', 'completed', true, '["1NJTFCCT7QRQ5PTZ"]', 18000, 0, 9000, 5, 0, 100, 250, true, true, false, false, 31, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCCWCFY256ZS', '1NJTFCC2ZXFC7V2P', 'finished-buyer', 'finished-buyer', 'link', 1893499606051, true, '000000000000000000000030', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499606051, true, 0, 1893499609051, '[]', '1NJTFCCWCFY256ZS', false, 'sent', 1, 0, '1NJTFCCWCFY256ZS', 'completed', true, '["1NJTFCC2XGD41FZK"]', 6000, 3000, 0, 2, 1200000, 50, 300, true, true, false, false, 13, '["1NJTFCC2XGD41FZK"]', '[["side", "Buy"]]', '["buyer"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCCBQT4TC6FN', '1NJTFCC2ZXFC7V2P', 'dropout-buyer', 'dropout-buyer', 'link', 1893499623051, true, '000000000000000000000032', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499623051, true, 0, 1893499626051, '[]', '1NJTFCCBQT4TC6FN', false, 'sent', 1, 0, '1NJTFCCBQT4TC6FN', 'failed', false, '["1NJTFCDH79W920CN"]', 6000, 3000, 0, 2, 1200000, 0, 0, false, false, false, true, 27, '["1NJTFCDH79W920CN"]', '[["side", "Buy"]]', '["buyer"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDFD87PXWQR', '1NJTFCC2ZXFC7V2P', 'playing-buyer', 'playing-buyer', 'link', 1893499640051, true, '000000000000000000000034', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499640051, true, 0, 1893499643051, '[]', '1NJTFCDFD87PXWQR', false, 'sent', 1, 1, '1NJTFCDFD87PXWQR', 'working', false, '["1NJTFCDMR9GTYWRA"]', 6000, 3000, 0, 2, 1200000, 0, 0, false, false, false, true, 40, '["1NJTFCDMR9GTYWRA"]', '[["side", "Buy"]]', '["buyer"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDWNTXJXPH9', '1NJTFCD0F4ESC6B6', 'answered-both', 'answered-both', 'link', 1893499673051, NULL, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 10, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499673051, '[]', '1NJTFCFBAX5VSAH8', true, 'sent', 2, 0, '1NJTFCDAAKEPKW1F', 'completed', true, '["1NJTFCF3Z02W0NS1"]', 117000, 0, 0, 33, 1800000, 20, 0, true, false, false, true, 19, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFC91678YD3DP', '1NJTFBYKTNQRV40P', 'untracked-then-dismissed', 'untracked-then-dismissed', 'link', 1893499329000, true, '000000000000000000000019', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499329000, true, 0, 1893499329000, '[]', '1NJTFC9EYNG07AVV', false, 'dismissed', 1, 0, '1NJTFC91678YD3DP', 'sent', false, '[]', 16000, 0, 0, 5, 2000000, 5, 100, true, true, false, false, 52, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCA7WBCY1ENA', '1NJTFBYKTNQRV40P', 'decliner', 'decliner', 'link', 1893499345051, true, '00000000000000000000001b', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', NULL, false, 0, NULL, '[]', '1NJTFCA7WBCY1ENA', false, 'declinedConsent', 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, false, 58, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCA3H07KT0XT', '1NJTFBYKTNQRV40P', 'quiz-failer', 'quiz-failer', 'link', 1893499345051, true, '00000000000000000000001c', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499349051, false, 2, NULL, '[]', '1NJTFCA3H07KT0XT', false, 'failedTutorial', 0, 0, NULL, NULL, false, '[]', 4000, 4000, 0, 2, 3200000, 0, 0, false, false, false, false, 62, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCAEWXB36RK8', '1NJTFBYKTNQRV40P', 'absentee', 'absentee', 'link', 1893499356051, true, '00000000000000000000001e', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499356051, true, 0, 1893499356051, '[1893499368051, 1893499374051]', '1NJTFCAEWXB36RK8', false, 'missed', 0, 0, NULL, NULL, false, '[]', 18000, 0, 0, 5, 0, 0, 0, false, false, false, false, 73, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCA5QEFGSR58', '1NJTFBYKTNQRV40P', 'vanished', 'vanished', 'link', 1893499375051, true, '000000000000000000000020', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499375051, true, 0, 1893499375051, '[]', '1NJTFCA5QEFGSR58', false, 'disconnected', 0, 0, NULL, NULL, false, '[]', 7000, 0, 0, 2, 200000, 0, 0, false, false, false, false, 79, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCAMS4TS8FK2', '1NJTFBYKTNQRV40P', 'never-came', 'never-came', 'link', 1893499375051, true, '00000000000000000000001f', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', NULL, false, 0, NULL, '[]', '1NJTFCAMS4TS8FK2', false, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, false, 80, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCAES88K6852', '1NJTFCAVW1HB3NM9', 'approval-done', 'approval-done', 'link', 1893499503051, true, '000000000000000000000022', '{"study": {"kind": "prolific", "studyId": "000000000000000000000021", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499503051, '[]', '1NJTFCAES88K6852', false, 'sent', 1, 0, '1NJTFCAES88K6852', 'completed', true, '["1NJTFCANH5NRG4TG"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 5, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCAQ92GBNNCP', '1NJTFCAVW1HB3NM9', 'approval-refused', 'approval-refused', 'link', 1893499512051, true, '000000000000000000000023', '{"study": {"kind": "prolific", "studyId": "000000000000000000000021", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499512051, '[]', '1NJTFCAQ92GBNNCP', false, 'sent', 1, 0, '1NJTFCAQ92GBNNCP', 'completed', true, '["1NJTFCAWF1T6GM5S"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 10, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCA1T8P2EK5Y', '1NJTFCAVW1HB3NM9', 'approval-returned', 'approval-returned', 'link', 1893499521051, true, '000000000000000000000024', '{"study": {"kind": "prolific", "studyId": "000000000000000000000021", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499521051, '[]', '1NJTFCA1T8P2EK5Y', false, 'sent', 1, 0, '1NJTFCA1T8P2EK5Y', 'completed', true, '["1NJTFCAQGH9W1YJM"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 15, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCADR9E4ATRH', '1NJTFCAVW1HB3NM9', 'approval-sent', 'approval-sent', 'link', 1893499530051, true, '000000000000000000000025', '{"study": {"kind": "prolific", "studyId": "000000000000000000000021", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499530051, '[]', '1NJTFCADR9E4ATRH', false, 'sent', 1, 0, '1NJTFCADR9E4ATRH', 'completed', true, '["1NJTFCA70YY7H7SG"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 20, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCB4R8VG5FDS', '1NJTFCAVW1HB3NM9', 'approval-pending', 'approval-pending', 'link', 1893499539051, true, '000000000000000000000026', '{"study": {"kind": "prolific", "studyId": "000000000000000000000021", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499539051, '[]', '1NJTFCB4R8VG5FDS', false, 'sent', 1, 0, '1NJTFCB4R8VG5FDS', 'completed', true, '["1NJTFCBY80D8Z5V9"]', 9000, 0, 0, 3, 1800000, 50, 100, true, true, false, false, 25, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCCCN5R9BZDX', '1NJTFC0NJXJQYCWC', 'second-dismissed-reopened-left', 'second-dismissed-reopened-left', 'link', 1893499569051, true, '00000000000000000000002b', '{"study": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "basePayCents": 150, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499569051, '[]', '1NJTFCCJPYERADQY', false, 'left', 0, 0, NULL, NULL, false, '[]', 14000, 0, 0, 4, 400000, 0, 150, true, true, false, false, 40, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCCR0AA6P6VA', '1NJTFC0NJXJQYCWC', 'second-waiting', 'second-waiting', 'link', 1893499599051, true, '00000000000000000000002e', '{"study": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "basePayCents": 150, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499599051, '[]', '1NJTFCCR0AA6P6VA', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 48, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCCS5GFPRXKX', '1NJTFCC2ZXFC7V2P', 'finished-seller', 'finished-seller', 'link', 1893499609051, true, '000000000000000000000031', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499609051, true, 0, 1893499612051, '[]', '1NJTFCCS5GFPRXKX', false, 'sent', 1, 0, '1NJTFCCS5GFPRXKX', 'completed', true, '["1NJTFCC2XGD41FZK"]', 3000, 3000, 0, 1, 600000, 50, 300, true, true, false, false, 14, '["1NJTFCC2XGD41FZK"]', '[["side", "Sell"]]', '["seller"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDEGPR75G7Q', '1NJTFCC2ZXFC7V2P', 'screened-out', 'screened-out', 'link', 1893499657051, true, '000000000000000000000036', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499657051, false, 0, NULL, '[]', '1NJTFCDEGPR75G7Q', false, 'screenedOut', 0, 0, NULL, NULL, false, '[]', 3000, 3000, 0, 1, 600000, 0, 0, false, false, false, false, 44, '[]', '[["side", "Neither"]]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCDSXHAQ48ER', '1NJTFCC2ZXFC7V2P', 'second-waiting-buyer', 'second-waiting-buyer', 'link', 1893499663051, true, '000000000000000000000038', '{"study": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "basePayCents": 300, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 0}', 1893499663051, true, 0, 1893499666051, '[]', '1NJTFCDSXHAQ48ER', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 3000, 0, 0, 0, 0, 0, false, false, false, true, 54, '[]', '[["side", "Buy"]]', '["buyer"]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCETMNBMSZBQ', '1NJTFBYT72QMEA7Y', 'partner', 'partner', 'link', 1893499696051, NULL, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499696051, '[]', '1NJTFCETMNBMSZBQ', false, 'sent', 1, 1, '1NJTFCETMNBMSZBQ', 'working', false, '["1NJTFCESDHF5PN35"]', 7000, 0, 0, 2, 200000, 0, 0, false, false, false, true, 5, '["1NJTFCESDHF5PN35"]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCENSKY1JF30', '1NJTFBY9QKHYYFK5', 'tagged', 'tagged', 'link', 1893499710051, true, NULL, '{"study": null, "maxMisses": 3, "basePayCents": null, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 0, "payCentsPerHour": 1000, "quickBonusCents": 0}', NULL, false, 0, 1893499710051, '[]', '1NJTFCENSKY1JF30', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 10, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCEX4FHYJ924', '1NJTFBYKTNQRV40P', 'misser', 'misser', 'link', 1893499745051, true, '00000000000000000000003c', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499745051, true, 0, 1893499745051, '[1893499757051]', '1NJTFCEX4FHYJ924', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 103, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCEAT34HHM7S', '1NJTFBYKTNQRV40P', 'on-break', 'on-break', 'link', 1893499758051, true, '00000000000000000000003d', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499758051, true, 0, 1893499758051, '[]', '1NJTFCEAT34HHM7S', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 106, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCFTV42FJZE8', '1NJTFBYKTNQRV40P', 'in-tutorial', 'in-tutorial', 'link', 1893499765051, true, '00000000000000000000003e', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499765051, false, 1, NULL, '[]', '1NJTFCFTV42FJZE8', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 110, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCFJ9BF0JG2K', '1NJTFBYKTNQRV40P', 'seated-and-waiting', 'seated-and-waiting', 'link', 1893499765051, true, '00000000000000000000003f', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499765051, true, 0, 1893499765051, '[]', '1NJTFCFJ9BF0JG2K', false, 'sent', 1, 1, '1NJTFCFJ9BF0JG2K', 'working', false, '["1NJTFCF663BZXFSM"]', 9000, 0, 0, 3, 1800000, 5, 0, false, false, false, true, 115, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCFAQ6QC2X3V', '1NJTFBYKTNQRV40P', 'seated', 'seated', 'link', 1893499781051, true, '000000000000000000000040', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', 1893499781051, true, 0, 1893499781051, '[]', '1NJTFCFAQ6QC2X3V', false, 'sent', 1, 1, '1NJTFCFAQ6QC2X3V', 'working', false, '["1NJTFCFR4WKD9HT7"]', 9000, 0, 0, 3, 1800000, 5, 0, false, false, false, true, 120, '[]', '[]', '[]');
INSERT INTO recorded_study."Participant" VALUES ('1NJTFCFVQ129KBBM', '1NJTFBYKTNQRV40P', 'not-connected', 'not-connected', 'link', 1893499790051, true, '000000000000000000000041', '{"study": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "basePayCents": 100, "quickBonusMs": 3000, "seatPayCents": 50, "rewardAfterMs": 300000, "payCentsPerHour": 1000, "quickBonusCents": 5}', NULL, false, 0, NULL, '[]', '1NJTFCFVQ129KBBM', true, NULL, 0, 0, NULL, NULL, false, '[]', 0, 0, 0, 0, 0, 0, 0, false, false, false, true, 121, '[]', '[]', '[]');
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC127BBQXS5D-1', '1NJTFC127BBQXS5D', '1NJTFC0NJXJQYCWC', 'failed-first-entered-second', 'failed-first-entered-second', 3, 'paid', '000000000000000000000007', '000000000000000000000008', 1, NULL, 1893499245000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC127BBQXS5D-2', '1NJTFC127BBQXS5D', '1NJTFC0NJXJQYCWC', 'finished-both', 'finished-both', 53, 'paid', '000000000000000000000003', '000000000000000000000008', 1, NULL, 1893499245000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC127BBQXS5D-3', '1NJTFC127BBQXS5D', '1NJTFC0NJXJQYCWC', 'finished-first-left-second', 'finished-first-left-second', 53, 'paid', '000000000000000000000004', '000000000000000000000008', 1, NULL, 1893499245000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC127BBQXS5D-4', '1NJTFC127BBQXS5D', '1NJTFC0NJXJQYCWC', 'first-only-approved', 'first-only-approved', 53, 'paid', '000000000000000000000005', '000000000000000000000008', 1, NULL, 1893499245000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC127BBQXS5D-5', '1NJTFC127BBQXS5D', '1NJTFC0NJXJQYCWC', 'first-only-never-submitted', 'first-only-never-submitted', 53, 'paid', '000000000000000000000006', '000000000000000000000008', 1, NULL, 1893499245000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC6JGECWRBHG-2', '1NJTFC6JGECWRBHG', '1NJTFBYKTNQRV40P', 'finisher', 'finisher', 58, 'paid', '00000000000000000000000f', '000000000000000000000011', 1, NULL, 1893499261000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC6JGECWRBHG-1', '1NJTFC6JGECWRBHG', '1NJTFBYKTNQRV40P', 'erased-1njtfc7cfp0bfvfc', 'erased-1njtfc7cfp0bfvfc', 2, 'paid', NULL, '000000000000000000000011', 1, NULL, 1893499261000, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC84E5XET4TX-1', '1NJTFC84E5XET4TX', '1NJTFBY9QKHYYFK5', 'once-only', 'once-only', 53, 'paid', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC87A85FJ3W5-1', '1NJTFC87A85FJ3W5', '1NJTFBY9QKHYYFK5', 'set-aside', 'set-aside', 2, 'byHand', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCB9K653QBTQ-1', '1NJTFCB9K653QBTQ', '1NJTFCAVW1HB3NM9', 'approval-done', 'approval-done', 53, 'paid', '000000000000000000000022', '000000000000000000000027', 1, NULL, 1893499548051, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCB9K653QBTQ-2', '1NJTFCB9K653QBTQ', '1NJTFCAVW1HB3NM9', 'approval-pending', 'approval-pending', 53, 'paid', '000000000000000000000026', '000000000000000000000027', 1, NULL, 1893499548051, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCB9K653QBTQ-3', '1NJTFCB9K653QBTQ', '1NJTFCAVW1HB3NM9', 'approval-refused', 'approval-refused', 53, 'paid', '000000000000000000000023', '000000000000000000000027', 1, NULL, 1893499548051, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCB9K653QBTQ-4', '1NJTFCB9K653QBTQ', '1NJTFCAVW1HB3NM9', 'approval-returned', 'approval-returned', 53, 'paid', '000000000000000000000024', '000000000000000000000027', 1, NULL, 1893499548051, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCB9K653QBTQ-5', '1NJTFCB9K653QBTQ', '1NJTFCAVW1HB3NM9', 'approval-sent', 'approval-sent', 53, 'paid', '000000000000000000000025', '000000000000000000000027', 1, NULL, 1893499548051, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFC8RTAHAQMQB-1', '1NJTFC8RTAHAQMQB', '1NJTFBYKTNQRV40P', 'unused', 'unused', 2, 'sent', '000000000000000000000012', '000000000000000000000013', 1, NULL, 1893499284000, 1893499857077);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-1', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'absentee', 'absentee', 5, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-2', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'banned', 'banned', 2, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-3', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'early-leaver', 'early-leaver', 1, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-4', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'quiz-failer', 'quiz-failer', 2, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-5', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'returner', 'returner', 4, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-6', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'seat-failed', 'seat-failed', 33, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-7', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'seat-fatal', 'seat-fatal', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-8', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'seat-left', 'seat-left', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-9', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'seat-timed-out', 'seat-timed-out', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-10', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'seated', 'seated', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-11', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'seated-and-waiting', 'seated-and-waiting', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-12', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'untracked', 'untracked', 8, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-13', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'untracked-then-dismissed', 'untracked-then-dismissed', 10, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payment" VALUES ('1NJTFCGJEAN1ZFN5-14', '1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 'vanished', 'vanished', 2, 'queued', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFC6JGECWRBHG', '1NJTFBYKTNQRV40P', 1, 'prolific', '000000000000000000000001', false, 0, 20, NULL, 0, NULL, 1893499261000, NULL, NULL);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFC84E5XET4TX', '1NJTFBY9QKHYYFK5', 1, 'hand', NULL, false, 0, 0, NULL, 0, NULL, 1893499270000, NULL, NULL);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFC87A85FJ3W5', '1NJTFBY9QKHYYFK5', 2, 'hand', NULL, false, 0, 0, NULL, 0, NULL, 1893499277000, NULL, NULL);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFC8RTAHAQMQB', '1NJTFBYKTNQRV40P', 2, 'prolific', '000000000000000000000001', false, 0, 1, NULL, 0, NULL, 1893499284000, NULL, NULL);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFC127BBQXS5D', '1NJTFC0NJXJQYCWC', 1, 'prolific', '000000000000000000000002', false, 0, 72, NULL, 0, NULL, 1893499245000, NULL, 1893499798051);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFCB9K653QBTQ', '1NJTFCAVW1HB3NM9', 1, 'prolific', '000000000000000000000021', false, 0, 88, NULL, 0, NULL, 1893499548051, NULL, 1893499849301);
INSERT INTO recorded_study."Payout" VALUES ('1NJTFCGJEAN1ZFN5', '1NJTFBYKTNQRV40P', 3, 'prolific', '000000000000000000000001', true, 0, 0, 'Prolific answered 503: Invalid request. Unavailable.', 1, 1893499791051, 1893499790051, NULL, NULL);
INSERT INTO recorded_study."Process" VALUES ('1NJTFBYZY9HA0BCX', 1893499790051, 0);
INSERT INTO recorded_study."Recruiter" VALUES ('1NJTFC2QZPSMKESK', 'off', 2, '000000000000000000000009', NULL, NULL, 0, 2, 0, NULL, NULL, 0, NULL, 'open', 100, 300, 3600);
INSERT INTO recorded_study."Recruiter" VALUES ('1NJTFC2808CYWS5Y', 'off', 2, '00000000000000000000000d', NULL, NULL, 1, 2, 0, NULL, NULL, 0, NULL, 'open', 100, 300, 3600);
INSERT INTO recorded_study."Recruiter" VALUES ('1NJTFBYKTNQRV40P', 'on', 12, '000000000000000000000001', NULL, NULL, 0, 31, 1, 'recruiting', NULL, 0, 1893499795051, 'open', 100, 7, 3600);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFBZF6Q8Z3VTF', 1893499270000, 1, 0);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFBYKTNQRV40P', 1893499790000, 4, 2353);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFBY9QKHYYFK5', 1893499790000, 1, 88);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFBYT72QMEA7Y', 1893499790000, 1, 81);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFBZF6Q8Z3VTF', 1893499790000, 1, 0);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFC0NJXJQYCWC', 1893499790000, 2, 2192);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFCC2ZXFC7V2P', 1893499790000, 2, 3332);
INSERT INTO recorded_study."Sample" VALUES ('1NJTFCD0F4ESC6B6', 1893499790000, 2, 155);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC0DSGKGEXZH', '1NJTFC0NJXJQYCWC', '1NJTFC067KYYC26Z', 'finished-both', 'finished-both', 1, 1, 'completed', 2000, 50, 1893499209000, NULL, 1893499209000, '{"by":"finished-both"}', NULL, 5, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC0VFWJG5TB3', '1NJTFC0NJXJQYCWC', '1NJTFC0KZTWP4XXX', 'finished-first-left-second', 'finished-first-left-second', 1, 1, 'completed', 2000, 50, 1893499218000, NULL, 1893499218000, '{"by":"finished-first-left-second"}', NULL, 10, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC0MEGM34KAR', '1NJTFC0NJXJQYCWC', '1NJTFC05SC94AANQ', 'first-only-approved', 'first-only-approved', 1, 1, 'completed', 2000, 50, 1893499227000, NULL, 1893499227000, '{"by":"first-only-approved"}', NULL, 15, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC0XZPDSX38N', '1NJTFC0NJXJQYCWC', '1NJTFC0BDDT8DSJY', 'first-only-never-submitted', 'first-only-never-submitted', 1, 1, 'completed', 2000, 50, 1893499236000, NULL, 1893499236000, '{"by":"first-only-never-submitted"}', NULL, 20, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC18JQ91PFXG', '1NJTFC0NJXJQYCWC', '1NJTFC1WKM1JVCTX', 'failed-first-entered-second', 'failed-first-entered-second', 1, 1, 'failed', 2000, 0, 1893499245000, NULL, 1893499245000, '{"by":"failed-first-entered-second"}', NULL, 25, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC6BKQ28Y1X8', '1NJTFBYKTNQRV40P', '1NJTFC61FT9RXZDA', 'finisher', 'finisher', 1, 1, 'completed', 2000, 55, 1893499254000, NULL, 1893499254000, '{"by":"finisher"}', NULL, 6, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC8YHTQ0NFKS', '1NJTFBY9QKHYYFK5', '1NJTFC8ZTB0HCKT8', 'once-only', 'once-only', 1, 1, 'completed', 2000, 50, 1893499270000, NULL, 1893499270000, '{"by":"once-only"}', NULL, 5, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC9JCCFJ8MG0', '1NJTFBYKTNQRV40P', '1NJTFC9ARE164XKR', 'seat-failed', 'seat-failed', 1, 1, 'failed', 2000, 5, 1893499293000, NULL, 1893499293000, '{"by":"seat-failed"}', NULL, 20, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC9TR82B1RQR', '1NJTFBYKTNQRV40P', '1NJTFC9CB6HWTKBF', 'seat-fatal', 'seat-fatal', 1, 1, 'fatal', 2000, 5, 1893499302000, NULL, 1893499302000, '{"by":"seat-fatal"}', NULL, 26, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC9M5SNB0DYG', '1NJTFBYKTNQRV40P', '1NJTFC9MSGFNBDC2', 'seat-timed-out', 'seat-timed-out', 1, 1, 'timedOut', 2000, 5, 1893499311000, NULL, 1893499316000, NULL, NULL, 35, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC9AQ7W49WW4', '1NJTFBYKTNQRV40P', '1NJTFC9WMXPRNWWP', 'untracked', 'untracked', 1, 1, 'sent', 2000, 5, 1893499329000, NULL, NULL, NULL, NULL, 43, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC9RV1T4F64M', '1NJTFBYKTNQRV40P', '1NJTFC9ZPPJRQ098', 'seat-left', 'seat-left', 1, 1, 'left', 2000, 5, 1893499320000, 1893499330000, 1893499330000, NULL, NULL, 47, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFC91678YD3DP', '1NJTFBYKTNQRV40P', '1NJTFC90DAQXTX73', 'untracked-then-dismissed', 'untracked-then-dismissed', 1, 1, 'sent', 2000, 5, 1893499338000, NULL, NULL, NULL, NULL, 49, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCAES88K6852', '1NJTFCAVW1HB3NM9', '1NJTFCANH5NRG4TG', 'approval-done', 'approval-done', 1, 1, 'completed', 2000, 50, 1893499512051, NULL, 1893499512051, '{"by":"approval-done"}', NULL, 5, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCAQ92GBNNCP', '1NJTFCAVW1HB3NM9', '1NJTFCAWF1T6GM5S', 'approval-refused', 'approval-refused', 1, 1, 'completed', 2000, 50, 1893499521051, NULL, 1893499521051, '{"by":"approval-refused"}', NULL, 10, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCA1T8P2EK5Y', '1NJTFCAVW1HB3NM9', '1NJTFCAQGH9W1YJM', 'approval-returned', 'approval-returned', 1, 1, 'completed', 2000, 50, 1893499530051, NULL, 1893499530051, '{"by":"approval-returned"}', NULL, 15, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCADR9E4ATRH', '1NJTFCAVW1HB3NM9', '1NJTFCA70YY7H7SG', 'approval-sent', 'approval-sent', 1, 1, 'completed', 2000, 50, 1893499539051, NULL, 1893499539051, '{"by":"approval-sent"}', NULL, 20, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCB4R8VG5FDS', '1NJTFCAVW1HB3NM9', '1NJTFCBY80D8Z5V9', 'approval-pending', 'approval-pending', 1, 1, 'completed', 2000, 50, 1893499548051, NULL, 1893499548051, '{"by":"approval-pending"}', NULL, 25, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCCA36A3KT4R', '1NJTFC0NJXJQYCWC', '1NJTFCCT7QRQ5PTZ', 'finished-both', 'finished-both', 1, 1, 'completed', 2000, 50, 1893499562051, NULL, 1893499562051, '{"by":"finished-both"}', NULL, 31, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCCK3EP5J1RD', '1NJTFC0NJXJQYCWC', '1NJTFCCF3YBXH1NH', 'second-seated', 'second-seated', 1, 1, 'working', 2000, 0, 1893499592051, NULL, NULL, NULL, NULL, 44, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCCWCFY256ZS', '1NJTFCC2ZXFC7V2P', '1NJTFCC2XGD41FZK', 'finished-buyer', 'finished-buyer', 1, 1, 'completed', 0, 50, 1893499612051, NULL, 1893499623051, '{"by":"finished-buyer"}', NULL, 13, 'buyer', 'taxed');
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCCS5GFPRXKX', '1NJTFCC2ZXFC7V2P', '1NJTFCC2XGD41FZK', 'finished-seller', 'finished-seller', 2, 1, 'completed', 0, 50, 1893499612051, NULL, 1893499623051, '{"by":"finished-seller"}', NULL, 14, 'seller', 'taxed');
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCCBQT4TC6FN', '1NJTFCC2ZXFC7V2P', '1NJTFCDH79W920CN', 'dropout-buyer', 'dropout-buyer', 1, 1, 'failed', 0, 0, 1893499629051, NULL, 1893499640051, '{"by":"dropout-buyer"}', NULL, 27, 'buyer', 'control');
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCC90Y6CH360', '1NJTFCC2ZXFC7V2P', '1NJTFCDH79W920CN', 'released-seller', 'released-seller', 2, 1, 'released', 0, 50, 1893499629051, NULL, 1893499640051, '{"by":"released-seller"}', NULL, 28, 'seller', 'control');
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCDFD87PXWQR', '1NJTFCC2ZXFC7V2P', '1NJTFCDMR9GTYWRA', 'playing-buyer', 'playing-buyer', 1, 1, 'working', 0, 0, 1893499646051, NULL, NULL, NULL, NULL, 40, 'buyer', 'control');
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCD82D3Z64J6', '1NJTFCC2ZXFC7V2P', '1NJTFCDMR9GTYWRA', 'playing-seller', 'playing-seller', 2, 1, 'working', 0, 0, 1893499646051, NULL, NULL, NULL, NULL, 40, 'seller', 'control');
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCDYK7K3N9YH', '1NJTFCD0F4ESC6B6', '1NJTFCDCG9EDG4VS', 'skipper', 'skipper', 1, 1, 'skipped', 2000, 0, 1893499689051, NULL, 1893499689051, NULL, '1NJTFCDXMKGXPMM1', 9, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCDWNTXJXPH9', '1NJTFCD0F4ESC6B6', '1NJTFCDCG9EDG4VS', 'answered-both', 'answered-both', 1, 2, 'completed', 2000, 10, 1893499689051, NULL, 1893499689051, '{"answer":"A \"café\", I think","order":1}', '1NJTFCDAAKEPKW1F', 12, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCDNN6ED6HNJ', '1NJTFCD0F4ESC6B6', '1NJTFCDCG9EDG4VS', 'answering', 'answering', 2, 1, 'completed', 2000, 10, 1893499689051, NULL, 1893499689051, '{"answer":"A bus","order":2}', '1NJTFCDKHGEPYY11', 15, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCETMNBMSZBQ', '1NJTFBYT72QMEA7Y', '1NJTFCESDHF5PN35', 'partner', 'partner', 2, 1, 'working', 7000, 0, 1893499703051, NULL, NULL, NULL, NULL, 5, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCED78JF4F0X', '1NJTFBYT72QMEA7Y', '1NJTFCESDHF5PN35', 'back-in-pool', 'back-in-pool', 1, 1, 'completed', 7000, 50, 1893499703051, NULL, 1893499703051, '{"by":"back-in-pool"}', '1NJTFCEN9370ZSRY', 6, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCFJ9BF0JG2K', '1NJTFBYKTNQRV40P', '1NJTFCF663BZXFSM', 'seated-and-waiting', 'seated-and-waiting', 1, 1, 'working', 2000, 5, 1893499774051, NULL, NULL, NULL, NULL, 115, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCFAQ6QC2X3V', '1NJTFBYKTNQRV40P', '1NJTFCFR4WKD9HT7', 'seated', 'seated', 1, 1, 'working', 2000, 5, 1893499790051, NULL, NULL, NULL, NULL, 120, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCDAAKEPKW1F', '1NJTFCD0F4ESC6B6', '1NJTFCF3Z02W0NS1', 'answered-both', 'answered-both', 1, 1, 'completed', 0, 10, 1893499790051, NULL, 1893499790051, '{"answer":"Yes","order":1}', '1NJTFCFBAX5VSAH8', 19, NULL, NULL);
INSERT INTO recorded_study."Seat" VALUES ('1NJTFCDKHGEPYY11', '1NJTFCD0F4ESC6B6', '1NJTFCF3Z02W0NS1', 'answering', 'answering', 2, 1, 'working', 0, 0, 1893499790051, NULL, NULL, NULL, NULL, 21, NULL, NULL);
INSERT INTO recorded_study."Setting" VALUES ('signingKey', 'XQPmaqUuBXdah1Fk6aNHGhHmqZzQUzCW');
INSERT INTO recorded_study."Setting" VALUES ('adminToken', '2bbly4jH0NejjEofP8sqdCEMw7g1_UMh');
INSERT INTO recorded_study."SignOut" VALUES ('54f9fee28474ecd05e0a8faf9264c5d944605d91a174f4f49ee66b8dfd4845fd', 1896091200000);
INSERT INTO recorded_study."Stay" VALUES ('29HT34MTNAXX1F4J', '1NJTFBWRCWJPNKVM', 'A1', 'a1', NULL, 0, 'sent', 0, '[]', 'import', NULL, NULL, 1403085600000, 1403085600000, 1403085690000, 'imported', 0, 0, NULL, 0, NULL, 90000, 0, NULL, NULL, 1403085600000, NULL, 1403085600000, 0, NULL, 0, NULL, NULL, 1403085600000, NULL, '[]', 0, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('0P54HDYQ9PCAFRFM', '1NJTFBWRCWJPNKVM', 'A1', 'a1', NULL, 1, 'sent', 0, '[]', 'import', NULL, NULL, 1403089200000, 1403089200000, 1403089242000, 'imported', 0, 0, NULL, 0, NULL, 42000, 0, NULL, NULL, 1403089200000, NULL, 1403089200000, 0, NULL, 0, NULL, NULL, 1403089200000, NULL, '[]', 0, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('12RFDFKC3KFT5G3A', '1NJTFBWRCWJPNKVM', 'O''Neil', 'o''neil', NULL, 0, 'sent', 0, '[]', 'import', NULL, NULL, 1403085605000, 1403085605000, 1403085691000, 'imported', 0, 0, NULL, 0, NULL, 86000, 0, NULL, NULL, 1403085605000, NULL, 1403085605000, 0, NULL, 0, NULL, NULL, 1403085605000, NULL, '[]', 0, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('31PC95YHQADWM82F', '1NJTFBWRCWJPNKVM', 'Zoë', 'zoë', NULL, 0, 'ended', 0, '[]', 'import', NULL, NULL, 1403085610000, 1403085610000, 1403085610000, 'imported', 0, 0, NULL, 0, NULL, 0, 0, NULL, NULL, 1403085610000, NULL, 1403085610000, 0, NULL, 0, NULL, NULL, 1403085610000, NULL, '[]', 0, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('178M3061075KTRB9', '1NJTFBWRCWJPNKVM', 'a\b "c"; -- (d),', 'a\b "c"; -- (d),', NULL, 0, 'sent', 0, '[]', 'import', NULL, NULL, 1394330340000, 1394330340000, 1394334060000, 'imported', 0, 0, NULL, 0, NULL, 3720000, 0, NULL, NULL, 1394330340000, NULL, 1394330340000, 0, NULL, 0, NULL, NULL, 1394330340000, NULL, '[]', 0, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC0DSGKGEXZH', '1NJTFC0NJXJQYCWC', 'finished-both', 'finished-both', NULL, 0, 'sent', 1, '[["PROLIFIC_PID", "finished-both"], ["STUDY_ID", "000000000000000000000002"], ["SESSION_ID", "000000000000000000000003"]]', 'link', true, '000000000000000000000003', 1893499200000, 1893499200000, 1893499209000, 'sent', 1000, 1800000, 1893502140000, 0, NULL, 9000, 3, NULL, NULL, 1893499200000, NULL, 1893499200000, 0, NULL, 0, 2000, NULL, 1893499209000, NULL, '[]', 4, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC0VFWJG5TB3', '1NJTFC0NJXJQYCWC', 'finished-first-left-second', 'finished-first-left-second', NULL, 0, 'sent', 5, '[["PROLIFIC_PID", "finished-first-left-second"], ["STUDY_ID", "000000000000000000000002"], ["SESSION_ID", "000000000000000000000004"]]', 'link', true, '000000000000000000000004', 1893499209000, 1893499209000, 1893499218000, 'sent', 1000, 1800000, 1893502149000, 0, NULL, 9000, 3, NULL, NULL, 1893499209000, NULL, 1893499209000, 0, NULL, 0, 2000, NULL, 1893499218000, NULL, '[]', 9, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC0MEGM34KAR', '1NJTFC0NJXJQYCWC', 'first-only-approved', 'first-only-approved', NULL, 0, 'sent', 9, '[["PROLIFIC_PID", "first-only-approved"], ["STUDY_ID", "000000000000000000000002"], ["SESSION_ID", "000000000000000000000005"]]', 'link', true, '000000000000000000000005', 1893499218000, 1893499218000, 1893499227000, 'sent', 1000, 1800000, 1893502158000, 0, NULL, 9000, 3, NULL, NULL, 1893499218000, NULL, 1893499218000, 0, NULL, 0, 2000, NULL, 1893499227000, NULL, '[]', 14, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC0XZPDSX38N', '1NJTFC0NJXJQYCWC', 'first-only-never-submitted', 'first-only-never-submitted', NULL, 0, 'sent', 13, '[["PROLIFIC_PID", "first-only-never-submitted"], ["STUDY_ID", "000000000000000000000002"], ["SESSION_ID", "000000000000000000000006"]]', 'link', true, '000000000000000000000006', 1893499227000, 1893499227000, 1893499236000, 'sent', 1000, 1800000, 1893502167000, 0, NULL, 9000, 3, NULL, NULL, 1893499227000, NULL, 1893499227000, 0, NULL, 0, 2000, NULL, 1893499236000, NULL, '[]', 19, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC18JQ91PFXG', '1NJTFC0NJXJQYCWC', 'failed-first-entered-second', 'failed-first-entered-second', NULL, 0, 'sent', 17, '[["PROLIFIC_PID", "failed-first-entered-second"], ["STUDY_ID", "000000000000000000000002"], ["SESSION_ID", "000000000000000000000007"]]', 'link', true, '000000000000000000000007', 1893499236000, 1893499236000, 1893499245000, 'sent', 1000, 1800000, 1893502176000, 0, NULL, 9000, 3, NULL, NULL, 1893499236000, NULL, 1893499236000, 0, NULL, 0, 2000, NULL, 1893499245000, NULL, '[]', 24, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC6BKQ28Y1X8', '1NJTFBYKTNQRV40P', 'finisher', 'finisher', NULL, 0, 'sent', 1, '[["PROLIFIC_PID", "finisher"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000000f"]]', 'link', true, '00000000000000000000000f', 1893499245000, 1893499245000, 1893499254000, 'sent', 1000, 1800000, 1893502185000, 0, NULL, 9000, 3, NULL, NULL, 1893499245000, NULL, 1893499245000, 0, NULL, 0, 2000, NULL, 1893499254000, NULL, '[]', 5, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC6B31PAD704', '1NJTFBYKTNQRV40P', 'erased-1njtfc7cfp0bfvfc', 'erased-1njtfc7cfp0bfvfc', NULL, 0, 'ended', 5, '[]', 'link', true, NULL, 1893499254000, 1893499254000, 1893499261000, 'dismissed', 1000, 1800000, 1893502194000, 0, NULL, 7000, 2, NULL, NULL, 1893499254000, NULL, 1893499254000, 0, NULL, 0, NULL, NULL, 1893499254000, NULL, '[]', 10, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC8YHTQ0NFKS', '1NJTFBY9QKHYYFK5', 'once-only', 'once-only', NULL, 0, 'sent', 1, '[]', 'link', true, NULL, 1893499261000, 1893499261000, 1893499270000, 'sent', 1000, 1800000, NULL, 0, NULL, 9000, 3, NULL, NULL, 1893499261000, NULL, 1893499261000, 0, NULL, 0, 2000, NULL, 1893499270000, NULL, '[]', 4, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC8VF8HHZE9E', '1NJTFBY9QKHYYFK5', 'set-aside', 'set-aside', NULL, 0, 'ended', 5, '[]', 'link', true, NULL, 1893499270000, 1893499270000, 1893499277000, 'left', 1000, 1800000, NULL, 0, NULL, 7000, 2, NULL, NULL, 1893499270000, NULL, 1893499270000, 0, NULL, 0, NULL, NULL, 1893499270000, NULL, '[]', 8, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC8NYQ8NV2QW', '1NJTFBYKTNQRV40P', 'unused', 'unused', NULL, 0, 'ended', 6, '[["PROLIFIC_PID", "unused"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000012"]]', 'link', true, '000000000000000000000012', 1893499277000, 1893499277000, 1893499284000, 'dismissed', 1000, 1800000, 1893502217000, 0, NULL, 7000, 2, NULL, NULL, 1893499277000, NULL, 1893499277000, 0, NULL, 0, NULL, NULL, 1893499277000, NULL, '[]', 14, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9JCCFJ8MG0', '1NJTFBYKTNQRV40P', 'seat-failed', 'seat-failed', NULL, 0, 'sent', 7, '[["PROLIFIC_PID", "seat-failed"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000014"]]', 'link', true, '000000000000000000000014', 1893499284000, 1893499284000, 1893499293000, 'sent', 1000, 1800000, 1893502224000, 0, NULL, 9000, 3, NULL, NULL, 1893499284000, NULL, 1893499284000, 0, NULL, 0, 2000, NULL, 1893499293000, NULL, '[]', 19, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9TR82B1RQR', '1NJTFBYKTNQRV40P', 'seat-fatal', 'seat-fatal', NULL, 0, 'sent', 11, '[["PROLIFIC_PID", "seat-fatal"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000015"]]', 'link', true, '000000000000000000000015', 1893499293000, 1893499293000, 1893499302000, 'sent', 1000, 1800000, 1893502233000, 0, NULL, 9000, 3, NULL, NULL, 1893499293000, NULL, 1893499293000, 0, NULL, 0, 2000, NULL, 1893499302000, NULL, '[]', 25, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9M5SNB0DYG', '1NJTFBYKTNQRV40P', 'seat-timed-out', 'seat-timed-out', NULL, 0, 'sent', 15, '[["PROLIFIC_PID", "seat-timed-out"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000016"]]', 'link', true, '000000000000000000000016', 1893499302000, 1893499302000, 1893499311000, 'sent', 1000, 1800000, 1893502242000, 0, NULL, 9000, 3, NULL, NULL, 1893499302000, NULL, 1893499302000, 0, NULL, 0, 2000, NULL, 1893499311000, NULL, '[]', 31, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9RV1T4F64M', '1NJTFBYKTNQRV40P', 'seat-left', 'seat-left', NULL, 0, 'sent', 19, '[["PROLIFIC_PID", "seat-left"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000017"]]', 'link', true, '000000000000000000000017', 1893499311000, 1893499311000, 1893499320000, 'sent', 1000, 1800000, 1893502251000, 0, NULL, 9000, 3, NULL, NULL, 1893499311000, NULL, 1893499311000, 0, NULL, 0, 2000, NULL, 1893499320000, NULL, '[]', 37, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC09MDX6Z32D', '1NJTFBZF6Q8Z3VTF', 'simulated-1dnp4w', 'simulated-1dnp4w', 'simulated-1dnp4w', 0, 'waiting', 1, '[]', 'simulated', NULL, NULL, 1893499200000, 1893499200000, NULL, NULL, 0, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499200000, 0, NULL, 0, NULL, NULL, 1893499200000, NULL, '[]', 3, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9AQ7W49WW4', '1NJTFBYKTNQRV40P', 'untracked', 'untracked', NULL, 0, 'sent', 23, '[["PROLIFIC_PID", "untracked"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000018"]]', 'link', true, '000000000000000000000018', 1893499320000, 1893499320000, 1893499329000, 'sent', 1000, 1800000, 1893502260000, 0, NULL, 9000, 3, NULL, NULL, 1893499320000, NULL, 1893499320000, 0, NULL, 0, 2000, NULL, 1893499329000, NULL, '[]', 43, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9SH22FJMDZ', '1NJTFBYKTNQRV40P', 'early-leaver', 'early-leaver', NULL, 0, 'ended', 32, '[["PROLIFIC_PID", "early-leaver"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001a"]]', 'link', true, '00000000000000000000001a', 1893499345000, 1893499345000, 1893499345051, 'left', 1000, 1800000, 1893502285000, 0, NULL, 51, 1, NULL, NULL, 1893499345000, NULL, 1893499345000, 0, NULL, 0, NULL, NULL, 1893499345000, NULL, '[]', 55, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCAPSPKHD57F', '1NJTFBYKTNQRV40P', 'banned', 'banned', NULL, 0, 'ended', 35, '[["PROLIFIC_PID", "banned"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001d"]]', 'link', true, '00000000000000000000001d', 1893499349051, 1893499349051, 1893499356051, 'banned', 1000, 1800000, 1893502289051, 0, NULL, 7000, 2, NULL, NULL, 1893499349051, NULL, 1893499349051, 0, NULL, 0, NULL, NULL, 1893499349051, NULL, '[]', 66, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCA36A3KT4R', '1NJTFC0NJXJQYCWC', 'finished-both', 'finished-both', NULL, 1, 'sent', 21, '[["PROLIFIC_PID", "finished-both"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "000000000000000000000029"]]', 'link', true, '000000000000000000000029', 1893499553051, 1893499553051, 1893499562051, 'sent', 1000, 1800000, 1893502493051, 0, NULL, 9000, 2, NULL, NULL, 1893499553051, NULL, 1893499553051, 0, NULL, 0, 2000, NULL, 1893499562051, NULL, '[]', 30, 1800000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCSYT1XM16E', '1NJTFC0NJXJQYCWC', 'finished-first-left-second', 'finished-first-left-second', NULL, 1, 'ended', 25, '[["PROLIFIC_PID", "finished-first-left-second"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "00000000000000000000002a"]]', 'link', true, '00000000000000000000002a', 1893499562051, 1893499562051, 1893499569051, 'left', 1000, 1800000, 1893502502051, 0, NULL, 7000, 2, NULL, NULL, 1893499562051, NULL, 1893499562051, 0, NULL, 0, NULL, NULL, 1893499562051, NULL, '[]', 34, 1800000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCWCFY256ZS', '1NJTFCC2ZXFC7V2P', 'finished-buyer', 'finished-buyer', NULL, 0, 'sent', 1, '[["PROLIFIC_PID", "finished-buyer"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000030"]]', 'link', true, '000000000000000000000030', 1893499606051, 1893499606051, 1893499612051, 'sent', 1000, 1800000, 1893502546051, 0, NULL, 6000, 2, NULL, NULL, 1893499612051, NULL, 1893499609051, 0, 'held', 1893499612051, 0, NULL, 1893499612051, NULL, '["buyer"]', 12, 0, false, '1NJTFCC2XGD41FZK', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCBQT4TC6FN', '1NJTFCC2ZXFC7V2P', 'dropout-buyer', 'dropout-buyer', NULL, 0, 'sent', 5, '[["PROLIFIC_PID", "dropout-buyer"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000032"]]', 'link', true, '000000000000000000000032', 1893499623051, 1893499623051, 1893499629051, 'sent', 1000, 1800000, 1893502563051, 0, NULL, 6000, 2, NULL, NULL, 1893499629051, NULL, 1893499626051, 0, 'held', 1893499629051, 0, NULL, 1893499629051, NULL, '["buyer"]', 26, 0, false, '1NJTFCDH79W920CN', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDFD87PXWQR', '1NJTFCC2ZXFC7V2P', 'playing-buyer', 'playing-buyer', NULL, 0, 'sent', 9, '[["PROLIFIC_PID", "playing-buyer"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000034"]]', 'link', true, '000000000000000000000034', 1893499640051, 1893499640051, 1893499646051, 'sent', 1000, 1800000, 1893502580051, 0, NULL, 6000, 2, NULL, NULL, 1893499646051, NULL, 1893499643051, 0, 'held', 1893499646051, 0, NULL, 1893499646051, NULL, '["buyer"]', 40, 0, false, '1NJTFCDMR9GTYWRA', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDWNTXJXPH9', '1NJTFCD0F4ESC6B6', 'answered-both', 'answered-both', NULL, 0, 'sent', 2, '[["source", "poster"]]', 'link', NULL, NULL, 1893499673051, 1893499673051, 1893499689051, 'sent', 1000, 1800000, NULL, 0, NULL, 16000, 5, NULL, NULL, 1893499673051, NULL, 1893499673051, 0, NULL, 0, 2000, NULL, 1893499689051, NULL, '[]', 11, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC91678YD3DP', '1NJTFBYKTNQRV40P', 'untracked-then-dismissed', 'untracked-then-dismissed', NULL, 0, 'sent', 27, '[["PROLIFIC_PID", "untracked-then-dismissed"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000019"]]', 'link', true, '000000000000000000000019', 1893499329000, 1893499329000, 1893499338000, 'sent', 1000, 1800000, 1893502269000, 0, NULL, 9000, 3, NULL, NULL, 1893499329000, NULL, 1893499329000, 0, NULL, 0, 2000, NULL, 1893499338000, NULL, '[]', 49, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFC9EYNG07AVV', '1NJTFBYKTNQRV40P', 'untracked-then-dismissed', 'untracked-then-dismissed', NULL, 1, 'ended', 31, '[["PROLIFIC_PID", "untracked-then-dismissed"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000019"]]', 'link', true, '000000000000000000000019', 1893499338000, 1893499338000, 1893499345000, 'dismissed', 1000, 1800000, 1893502269000, 0, NULL, 7000, 2, NULL, NULL, 1893499338000, NULL, 1893499338000, 0, NULL, 0, NULL, NULL, 1893499338000, NULL, '[]', 52, 1800000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCA7WBCY1ENA', '1NJTFBYKTNQRV40P', 'decliner', 'decliner', NULL, 0, 'ended', 33, '[["PROLIFIC_PID", "decliner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001b"]]', 'link', true, '00000000000000000000001b', 1893499345051, 1893499345051, 1893499345051, 'declinedConsent', 1000, 1800000, 1893502285051, 0, NULL, 0, 0, NULL, NULL, 1893499345051, NULL, 1893499345051, 0, NULL, 0, NULL, NULL, 1893499345051, NULL, '[]', 58, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCA3H07KT0XT', '1NJTFBYKTNQRV40P', 'quiz-failer', 'quiz-failer', NULL, 0, 'ended', 34, '[["PROLIFIC_PID", "quiz-failer"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001c"]]', 'link', true, '00000000000000000000001c', 1893499345051, 1893499345051, 1893499349051, 'failedTutorial', 1000, 1800000, 1893502285051, 0, NULL, 4000, 2, NULL, NULL, 1893499349051, NULL, 1893499345051, 0, NULL, 0, NULL, NULL, 1893499349051, NULL, '[]', 62, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCAEWXB36RK8', '1NJTFBYKTNQRV40P', 'absentee', 'absentee', NULL, 0, 'ended', 36, '[["PROLIFIC_PID", "absentee"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001e"]]', 'link', true, '00000000000000000000001e', 1893499356051, 1893499356051, 1893499374051, 'missed', 1000, 1800000, 1893502296051, 0, NULL, 18000, 5, NULL, NULL, 1893499368051, NULL, 1893499356051, 42, 'missed', 1893499374051, NULL, NULL, 1893499356051, NULL, '[]', 73, 0, false, '1NJTFCA69ACCHKK5', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCA5QEFGSR58', '1NJTFBYKTNQRV40P', 'vanished', 'vanished', NULL, 0, 'ended', 43, '[["PROLIFIC_PID", "vanished"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000020"]]', 'link', true, '000000000000000000000020', 1893499375051, 1893499375051, 1893499382051, 'disconnected', 1000, 1800000, 1893502315051, 0, NULL, 7000, 2, NULL, NULL, 1893499382051, 1893499382051, 1893499375051, 0, NULL, 0, NULL, NULL, 1893499375051, NULL, '[]', 79, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCAMS4TS8FK2', '1NJTFBYKTNQRV40P', 'never-came', 'never-came', NULL, 0, 'ended', 0, '[["PROLIFIC_PID", "never-came"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000001f"]]', 'link', true, '00000000000000000000001f', 1893499375051, NULL, 1893499375051, 'neverConnected', 0, 0, 1893502315051, 0, NULL, 0, 0, NULL, NULL, 1893499375051, NULL, 1893499375051, 0, NULL, 0, NULL, NULL, 1893499375051, NULL, '[]', 80, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCAES88K6852', '1NJTFCAVW1HB3NM9', 'approval-done', 'approval-done', NULL, 0, 'sent', 1, '[["PROLIFIC_PID", "approval-done"], ["STUDY_ID", "000000000000000000000021"], ["SESSION_ID", "000000000000000000000022"]]', 'link', true, '000000000000000000000022', 1893499503051, 1893499503051, 1893499512051, 'sent', 1000, 1800000, 1893502443051, 0, NULL, 9000, 3, NULL, NULL, 1893499503051, NULL, 1893499503051, 0, NULL, 0, 2000, NULL, 1893499512051, NULL, '[]', 4, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCAQ92GBNNCP', '1NJTFCAVW1HB3NM9', 'approval-refused', 'approval-refused', NULL, 0, 'sent', 5, '[["PROLIFIC_PID", "approval-refused"], ["STUDY_ID", "000000000000000000000021"], ["SESSION_ID", "000000000000000000000023"]]', 'link', true, '000000000000000000000023', 1893499512051, 1893499512051, 1893499521051, 'sent', 1000, 1800000, 1893502452051, 0, NULL, 9000, 3, NULL, NULL, 1893499512051, NULL, 1893499512051, 0, NULL, 0, 2000, NULL, 1893499521051, NULL, '[]', 9, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCA1T8P2EK5Y', '1NJTFCAVW1HB3NM9', 'approval-returned', 'approval-returned', NULL, 0, 'sent', 9, '[["PROLIFIC_PID", "approval-returned"], ["STUDY_ID", "000000000000000000000021"], ["SESSION_ID", "000000000000000000000024"]]', 'link', true, '000000000000000000000024', 1893499521051, 1893499521051, 1893499530051, 'sent', 1000, 1800000, 1893502461051, 0, NULL, 9000, 3, NULL, NULL, 1893499521051, NULL, 1893499521051, 0, NULL, 0, 2000, NULL, 1893499530051, NULL, '[]', 14, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCADR9E4ATRH', '1NJTFCAVW1HB3NM9', 'approval-sent', 'approval-sent', NULL, 0, 'sent', 13, '[["PROLIFIC_PID", "approval-sent"], ["STUDY_ID", "000000000000000000000021"], ["SESSION_ID", "000000000000000000000025"]]', 'link', true, '000000000000000000000025', 1893499530051, 1893499530051, 1893499539051, 'sent', 1000, 1800000, 1893502470051, 0, NULL, 9000, 3, NULL, NULL, 1893499530051, NULL, 1893499530051, 0, NULL, 0, 2000, NULL, 1893499539051, NULL, '[]', 19, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCB4R8VG5FDS', '1NJTFCAVW1HB3NM9', 'approval-pending', 'approval-pending', NULL, 0, 'sent', 17, '[["PROLIFIC_PID", "approval-pending"], ["STUDY_ID", "000000000000000000000021"], ["SESSION_ID", "000000000000000000000026"]]', 'link', true, '000000000000000000000026', 1893499539051, 1893499539051, 1893499548051, 'sent', 1000, 1800000, 1893502479051, 0, NULL, 9000, 3, NULL, NULL, 1893499539051, NULL, 1893499539051, 0, NULL, 0, 2000, NULL, 1893499548051, NULL, '[]', 24, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCCN5R9BZDX', '1NJTFC0NJXJQYCWC', 'second-dismissed-reopened-left', 'second-dismissed-reopened-left', NULL, 0, 'ended', 26, '[["PROLIFIC_PID", "second-dismissed-reopened-left"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "00000000000000000000002b"]]', 'link', true, '00000000000000000000002b', 1893499569051, 1893499569051, 1893499576051, 'dismissed', 1000, 1800000, 1893502509051, 0, NULL, 7000, 2, NULL, NULL, 1893499569051, NULL, 1893499569051, 0, NULL, 0, NULL, NULL, 1893499569051, NULL, '[]', 37, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCS5GFPRXKX', '1NJTFCC2ZXFC7V2P', 'finished-seller', 'finished-seller', NULL, 0, 'sent', 2, '[["PROLIFIC_PID", "finished-seller"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000031"]]', 'link', true, '000000000000000000000031', 1893499609051, 1893499609051, 1893499612051, 'sent', 1000, 1800000, 1893502549051, 0, NULL, 3000, 1, NULL, NULL, 1893499612051, NULL, 1893499612051, 0, 'held', 1893499612051, 0, NULL, 1893499612051, NULL, '["seller"]', 12, 0, false, '1NJTFCC2XGD41FZK', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCRJMQQPK9E', '1NJTFC0NJXJQYCWC', 'failed-first-entered-second', 'failed-first-entered-second', 'failed-first-entered-second', 1, 'waiting', 32, '[["PROLIFIC_PID", "failed-first-entered-second"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "00000000000000000000002d"]]', 'link', true, '00000000000000000000002d', 1893499592051, 1893499592051, NULL, NULL, 1000, 1800000, 1893502532051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499592051, 0, NULL, 0, NULL, NULL, 1893499592051, NULL, '[]', 49, 1800000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCJPYERADQY', '1NJTFC0NJXJQYCWC', 'second-dismissed-reopened-left', 'second-dismissed-reopened-left', NULL, 1, 'ended', 27, '[["PROLIFIC_PID", "second-dismissed-reopened-left"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "00000000000000000000002b"]]', 'link', true, '00000000000000000000002b', 1893499576051, 1893499576051, 1893499583051, 'left', 1000, 1800000, 1893502509051, 0, NULL, 7000, 2, NULL, NULL, 1893499576051, NULL, 1893499576051, 0, NULL, 0, NULL, NULL, 1893499576051, NULL, '[]', 40, 200000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCK3EP5J1RD', '1NJTFC0NJXJQYCWC', 'second-seated', 'second-seated', NULL, 0, 'sent', 28, '[["PROLIFIC_PID", "second-seated"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "00000000000000000000002c"]]', 'link', true, '00000000000000000000002c', 1893499583051, 1893499583051, 1893499592051, 'sent', 1000, 1800000, 1893502523051, 0, NULL, 9000, 3, NULL, NULL, 1893499583051, NULL, 1893499583051, 0, NULL, 0, 2000, NULL, 1893499592051, NULL, '[]', 44, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCC90Y6CH360', '1NJTFCC2ZXFC7V2P', 'released-seller', 'released-seller', NULL, 0, 'sent', 6, '[["PROLIFIC_PID", "released-seller"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000033"]]', 'link', true, '000000000000000000000033', 1893499626051, 1893499626051, 1893499629051, 'sent', 1000, 1800000, 1893502566051, 0, NULL, 3000, 1, NULL, NULL, 1893499629051, NULL, 1893499629051, 0, 'held', 1893499629051, 0, NULL, 1893499629051, NULL, '["seller"]', 26, 0, false, '1NJTFCDH79W920CN', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDYK7K3N9YH', '1NJTFCD0F4ESC6B6', 'skipper', 'skipper', NULL, 0, 'sent', 1, '[["source", "poster"]]', 'link', NULL, NULL, 1893499666051, 1893499666051, 1893499689051, 'sent', 1000, 1800000, NULL, 0, NULL, 23000, 7, NULL, NULL, 1893499666051, NULL, 1893499666051, 0, NULL, 0, 2000, NULL, 1893499689051, NULL, '[]', 8, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDNN6ED6HNJ', '1NJTFCD0F4ESC6B6', 'answering', 'answering', NULL, 0, 'sent', 3, '[["source", "poster"]]', 'link', NULL, NULL, 1893499680051, 1893499680051, 1893499689051, 'sent', 1000, 1800000, NULL, 0, NULL, 9000, 3, NULL, NULL, 1893499680051, NULL, 1893499680051, 0, NULL, 0, 2000, NULL, 1893499689051, NULL, '[]', 14, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDXMKGXPMM1', '1NJTFCD0F4ESC6B6', 'skipper', 'skipper', 'skipper', 1, 'waiting', 7, '[["source", "poster"]]', 'link', NULL, NULL, 1893499689051, 1893499689051, NULL, NULL, 1000, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499689051, 0, NULL, 0, NULL, NULL, 1893499689051, NULL, '[]', 22, 2200000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCFBAX5VSAH8', '1NJTFCD0F4ESC6B6', 'answered-both', 'answered-both', 'answered-both', 2, 'waiting', 13, '[["source", "poster"]]', 'link', NULL, NULL, 1893499790051, 1893499790051, NULL, NULL, 1000, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499790051, 0, NULL, 0, NULL, NULL, 1893499790051, NULL, '[]', 22, 1800000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDQ762E333H', '1NJTFCC2ZXFC7V2P', 'first-waiting-buyer', 'first-waiting-buyer', 'first-waiting-buyer', 0, 'waiting', 14, '[["PROLIFIC_PID", "first-waiting-buyer"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000037"]]', 'link', true, '000000000000000000000037', 1893499660051, 1893499660051, NULL, NULL, 1000, 1800000, 1893502600051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499663051, 0, NULL, 0, NULL, NULL, 1893499663051, NULL, '["buyer"]', 55, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCD82D3Z64J6', '1NJTFCC2ZXFC7V2P', 'playing-seller', 'playing-seller', NULL, 0, 'sent', 10, '[["PROLIFIC_PID", "playing-seller"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000035"]]', 'link', true, '000000000000000000000035', 1893499643051, 1893499643051, 1893499646051, 'sent', 1000, 1800000, 1893502583051, 0, NULL, 3000, 1, NULL, NULL, 1893499646051, NULL, 1893499646051, 0, 'held', 1893499646051, 0, NULL, 1893499646051, NULL, '["seller"]', 40, 0, false, '1NJTFCDMR9GTYWRA', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCED78JF4F0X', '1NJTFBYT72QMEA7Y', 'back-in-pool', 'back-in-pool', NULL, 0, 'sent', 1, '[["source", "poster"]]', 'link', NULL, NULL, 1893499689051, 1893499689051, 1893499703051, 'sent', 1000, 1800000, NULL, 0, NULL, 14000, 4, NULL, NULL, 1893499696051, NULL, 1893499689051, 0, 'held', 1893499703051, 7000, NULL, 1893499703051, NULL, '[]', 5, 0, false, '1NJTFCESDHF5PN35', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCE1SYZJNSZQ', '1NJTFBYKTNQRV40P', 'returner', 'returner', NULL, 0, 'ended', 45, '[["PROLIFIC_PID", "returner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003a"]]', 'link', true, '00000000000000000000003a', 1893499717051, 1893499717051, 1893499724051, 'left', 1000, 1800000, 1893502657051, 0, NULL, 7000, 2, NULL, NULL, 1893499717051, NULL, 1893499717051, 0, NULL, 0, NULL, NULL, 1893499717051, NULL, '[]', 87, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCET397G2SFJ', '1NJTFBYKTNQRV40P', 'second-thoughts', 'second-thoughts', NULL, 0, 'ended', 48, '[["PROLIFIC_PID", "second-thoughts"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003b"]]', 'link', true, '00000000000000000000003b', 1893499738051, 1893499738051, 1893499738051, 'declinedConsent', 1000, 1800000, 1893502678051, 0, NULL, 0, 0, NULL, NULL, 1893499738051, NULL, 1893499738051, 0, NULL, 0, NULL, NULL, 1893499738051, NULL, '[]', 95, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDAAKEPKW1F', '1NJTFCD0F4ESC6B6', 'answered-both', 'answered-both', NULL, 1, 'sent', 8, '[["source", "poster"]]', 'link', NULL, NULL, 1893499689051, 1893499689051, 1893499790051, 'sent', 1000, 1800000, NULL, 0, NULL, 101000, 28, NULL, NULL, 1893499689051, NULL, 1893499689051, 0, NULL, 0, 0, NULL, 1893499790051, NULL, '[]', 18, 2000000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDKHGEPYY11', '1NJTFCD0F4ESC6B6', 'answering', 'answering', NULL, 1, 'sent', 9, '[["source", "poster"]]', 'link', NULL, NULL, 1893499689051, 1893499689051, 1893499790051, 'sent', 1000, 1800000, NULL, 0, NULL, 101000, 28, NULL, NULL, 1893499689051, NULL, 1893499689051, 0, NULL, 0, 0, NULL, 1893499790051, NULL, '[]', 21, 1800000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCEJT0HJHA5J', '1NJTFBYKTNQRV40P', 'waiter', 'waiter', 'waiter', 0, 'waiting', 44, '[["PROLIFIC_PID", "waiter"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000039"]]', 'link', true, '000000000000000000000039', 1893499703051, 1893499703051, NULL, NULL, 1000, 1800000, 1893502643051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499703051, 0, NULL, 0, NULL, NULL, 1893499703051, NULL, '[]', 131, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCEN9370ZSRY', '1NJTFBYT72QMEA7Y', 'back-in-pool', 'back-in-pool', 'back-in-pool', 1, 'waiting', 5, '[["source", "poster"]]', 'link', NULL, NULL, 1893499703051, 1893499703051, NULL, NULL, 1000, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499703051, 0, NULL, 0, NULL, NULL, 1893499703051, NULL, '[]', 8, 400000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDEGPR75G7Q', '1NJTFCC2ZXFC7V2P', 'screened-out', 'screened-out', NULL, 0, 'ended', 13, '[["PROLIFIC_PID", "screened-out"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000036"]]', 'link', true, '000000000000000000000036', 1893499657051, 1893499657051, 1893499660051, 'screenedOut', 1000, 1800000, 1893502597051, 0, NULL, 3000, 1, NULL, NULL, 1893499657051, NULL, 1893499657051, 0, NULL, 0, NULL, NULL, 1893499660051, NULL, '[]', 44, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCETMNBMSZBQ', '1NJTFBYT72QMEA7Y', 'partner', 'partner', NULL, 0, 'sent', 2, '[["source", "poster"]]', 'link', NULL, NULL, 1893499696051, 1893499696051, 1893499703051, 'sent', 1000, 1800000, NULL, 0, NULL, 7000, 2, NULL, NULL, 1893499696051, NULL, 1893499696051, 0, 'held', 1893499703051, 7000, NULL, 1893499703051, NULL, '[]', 5, 0, false, '1NJTFCESDHF5PN35', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCE8QJC9DFR3', '1NJTFBYKTNQRV40P', 'returner', 'returner', NULL, 1, 'ended', 46, '[["PROLIFIC_PID", "returner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003a"]]', 'link', true, '00000000000000000000003a', 1893499724051, 1893499724051, 1893499731051, 'left', 1000, 1800000, 1893502657051, 0, NULL, 7000, 2, NULL, NULL, 1893499724051, NULL, 1893499724051, 0, NULL, 0, NULL, NULL, 1893499724051, NULL, '[]', 90, 200000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCFJ9BF0JG2K', '1NJTFBYKTNQRV40P', 'seated-and-waiting', 'seated-and-waiting', NULL, 0, 'sent', 56, '[["PROLIFIC_PID", "seated-and-waiting"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003f"]]', 'link', true, '00000000000000000000003f', 1893499765051, 1893499765051, 1893499774051, 'sent', 1000, 1800000, 1893502705051, 0, NULL, 9000, 3, NULL, NULL, 1893499765051, NULL, 1893499765051, 0, NULL, 0, 2000, NULL, 1893499774051, NULL, '[]', 115, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCFAQ6QC2X3V', '1NJTFBYKTNQRV40P', 'seated', 'seated', NULL, 0, 'sent', 60, '[["PROLIFIC_PID", "seated"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000040"]]', 'link', true, '000000000000000000000040', 1893499781051, 1893499781051, 1893499790051, 'sent', 1000, 1800000, 1893502721051, 0, NULL, 9000, 3, NULL, NULL, 1893499781051, NULL, 1893499781051, 0, NULL, 0, 2000, NULL, 1893499790051, NULL, '[]', 120, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCFVQ129KBBM', '1NJTFBYKTNQRV40P', 'not-connected', 'not-connected', 'not-connected', 0, 'entering', 0, '[["PROLIFIC_PID", "not-connected"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "000000000000000000000041"]]', 'link', true, '000000000000000000000041', 1893499790051, NULL, NULL, NULL, 0, 0, 1893502730051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, NULL, 1893499790051, 0, NULL, 0, NULL, NULL, 1893499790051, NULL, '[]', 121, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCEP0CEB4917', '1NJTFBYKTNQRV40P', 'returner', 'returner', 'returner', 2, 'waiting', 47, '[["PROLIFIC_PID", "returner"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003a"]]', 'link', true, '00000000000000000000003a', 1893499731051, 1893499731051, NULL, NULL, 1000, 1800000, 1893502657051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499731051, 0, NULL, 0, NULL, NULL, 1893499731051, NULL, '[]', 131, 400000, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCE3A8975ZS5', '1NJTFBYKTNQRV40P', 'second-thoughts', 'second-thoughts', 'second-thoughts', 1, 'waiting', 49, '[["PROLIFIC_PID", "second-thoughts"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003b"]]', 'link', true, '00000000000000000000003b', 1893499738051, 1893499738051, NULL, NULL, 1000, 1800000, 1893502678051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499738051, 0, NULL, 0, NULL, NULL, 1893499738051, NULL, '[]', 131, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCEX4FHYJ924', '1NJTFBYKTNQRV40P', 'misser', 'misser', 'misser', 0, 'waiting', 50, '[["PROLIFIC_PID", "misser"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003c"]]', 'link', true, '00000000000000000000003c', 1893499745051, 1893499745051, NULL, NULL, 1000, 1800000, 1893502685051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499745051, 53, 'missed', 1893499757051, NULL, NULL, 1893499745051, NULL, '[]', 131, 0, false, '1NJTFCEEFW1RPKSR', false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCEAT34HHM7S', '1NJTFBYKTNQRV40P', 'on-break', 'on-break', 'on-break', 0, 'break', 54, '[["PROLIFIC_PID", "on-break"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003d"]]', 'link', true, '00000000000000000000003d', 1893499758051, 1893499758051, NULL, NULL, 1000, 1800000, 1893502698051, 0, 1893499765051, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499758051, 0, NULL, 0, NULL, NULL, 1893499758051, NULL, '[]', 131, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCENSKY1JF30', '1NJTFBY9QKHYYFK5', 'tagged', 'tagged', 'tagged', 0, 'waiting', 6, '[]', 'link', true, NULL, 1893499710051, 1893499710051, NULL, NULL, 1000, 1800000, NULL, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499717051, 0, NULL, 0, NULL, NULL, 1893499710051, NULL, '["french"]', 16, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCFTV42FJZE8', '1NJTFBYKTNQRV40P', 'in-tutorial', 'in-tutorial', 'in-tutorial', 0, 'tutorial', 55, '[["PROLIFIC_PID", "in-tutorial"], ["STUDY_ID", "000000000000000000000001"], ["SESSION_ID", "00000000000000000000003e"]]', 'link', true, '00000000000000000000003e', 1893499765051, 1893499765051, NULL, NULL, 1000, 1800000, 1893502705051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499765051, 0, NULL, 0, NULL, NULL, 1893499765051, NULL, '[]', 131, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCCR0AA6P6VA', '1NJTFC0NJXJQYCWC', 'second-waiting', 'second-waiting', 'second-waiting', 0, 'waiting', 33, '[["PROLIFIC_PID", "second-waiting"], ["STUDY_ID", "000000000000000000000028"], ["SESSION_ID", "00000000000000000000002e"]]', 'link', true, '00000000000000000000002e', 1893499599051, 1893499599051, NULL, NULL, 1000, 1800000, 1893502539051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499599051, 0, NULL, 0, NULL, NULL, 1893499599051, NULL, '[]', 49, 0, false, NULL, false);
INSERT INTO recorded_study."Stay" VALUES ('1NJTFCDSXHAQ48ER', '1NJTFCC2ZXFC7V2P', 'second-waiting-buyer', 'second-waiting-buyer', 'second-waiting-buyer', 0, 'waiting', 15, '[["PROLIFIC_PID", "second-waiting-buyer"], ["STUDY_ID", "00000000000000000000002f"], ["SESSION_ID", "000000000000000000000038"]]', 'link', true, '000000000000000000000038', 1893499663051, 1893499663051, NULL, NULL, 1000, 1800000, 1893502603051, 0, NULL, 0, 0, NULL, NULL, 1893499790051, 1893499790051, 1893499666051, 0, NULL, 0, NULL, NULL, 1893499666051, NULL, '["buyer"]', 55, 0, false, NULL, false);
INSERT INTO recorded_study."Task" VALUES ('1NJTFBWRCWJPNKVM', 'captions', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 0, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 800, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'import', false, false, false, false, NULL, 0, 0, 0, 0, 0, 0, false, 0, 1798126972674, 1798126972674, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFBZF6Q8Z3VTF', 'demo', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "This is a **demo task**. Keep this page open, then fire from the console to see an alert.\n\nNobody has to sit here watching: turn on alerts and work in another tab.", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 0, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 800, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'demo', false, false, false, false, NULL, 0, 0, 1, 0, 0, 0, true, 3, 1893499200000, 1893499790051, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFBYT72QMEA7Y', 'pairs', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": true, "seatPayCents": 50, "standingRule": {"url": "https://task.example/start", "track": true, "groupSize": 2, "maxGroups": 1}, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 1, 5, 56, 0, 0, true, 8, 1893499200000, 1893499790051, '{"draws": 1, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFC2QZPSMKESK', 'stopped', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "000000000000000000000009", "completionCode": "DONE42"}, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": 5000, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 100, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 0, 0, 0, 0, 1, false, 3, 1893499245000, 1893499245000, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFC0NJXJQYCWC', 'waves', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "000000000000000000000028", "completionCode": "WAVE2"}, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": 20000, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 150, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 0, 33, 276, 700, 0, true, 49, 1893499200000, 1893499790051, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFBY9QKHYYFK5', 'invited', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "GBP", "platform": {"kind": "link", "signed": true, "completionUrl": "https://panel.example/done"}, "maxMisses": 3, "feePercent": 12.5, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": true, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', true, false, true, false, NULL, 0, 0, 8, 55, 0, 0, true, 16, 1893499200000, 1893499790051, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFCD0F4ESC6B6', 'questions', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": null, "maxMisses": 3, "feePercent": 20, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": null, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": true, "seatPayCents": 10, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 0, 13, 101, 0, 0, true, 22, 1893499666051, 1893499790051, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFBYKTNQRV40P', 'study', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "000000000000000000000001", "noConsentCode": "NOPE42", "completionCode": "DONE42"}, "maxMisses": 2, "feePercent": null, "onboarding": {"consent": "You may stop at **any** time.", "maxTries": 2, "tutorial": "Caption what you hear: \"café\" \\ 🙂", "questions": [{"answer": 1, "prompt": "What do you do?", "choices": ["Draw", "Caption"]}]}, "budgetCents": 50000, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 100, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 5, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, 'Back in a minute', 0, 0, 71, 169, 600, 14, true, 131, 1893499200000, 1893499790051, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFC2808CYWS5Y', 'stopped-twice', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "00000000000000000000000d", "completionCode": "DONE42"}, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": 5000, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 100, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 0, 0, 0, 0, 2, false, 6, 1893499245000, 1893499245000, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFCAVW1HB3NM9', 'approvals', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "000000000000000000000021", "completionCode": "DONE42"}, "maxMisses": 3, "feePercent": null, "onboarding": null, "budgetCents": null, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 100, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": null, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 0, 20, 265, 500, 0, false, 25, 1893499503051, 1893499548051, '{"draws": 0, "since": 0, "whole": [], "failureStreak": 0}', NULL, NULL);
INSERT INTO recorded_study."Task" VALUES ('1NJTFCC2ZXFC7V2P', 'lobby', '{"title": null, "purpose": "onDemand", "tagCaps": [], "closesAt": null, "currency": "USD", "platform": {"kind": "prolific", "studyId": "00000000000000000000002f", "completionCode": "DONE42"}, "maxMisses": 3, "feePercent": null, "onboarding": {"consent": "May we record your offers?", "maxTries": 3, "questions": [], "entryQuestions": [{"name": "side", "prompt": "Do you buy or sell?", "choices": [{"tag": "buyer", "text": "Buy"}, {"tag": "seller", "text": "Sell"}, {"text": "Neither", "screenOut": true}]}]}, "budgetCents": 20000, "maxPoolSize": null, "alertSeconds": 30, "basePayCents": 300, "graceSeconds": 90, "instructions": "", "lowPoolBelow": null, "returnToPool": false, "seatPayCents": 50, "standingRule": {"url": "https://game.example/market", "roles": [{"name": "buyer", "tags": ["buyer"], "count": 1}, {"name": "seller", "tags": ["seller"], "count": 1}], "track": true, "groupSize": 2, "maxGroups": 4, "onDropout": "continue", "conditions": [{"name": "control"}, {"url": "https://game.example/taxed", "name": "taxed"}], "closeWhenDone": true, "timeLimitSeconds": 1800}, "oncePerWorker": false, "maxWaitSeconds": 1800, "maxBreakSeconds": 600, "payCentsPerHour": 1000, "quickBonusCents": 0, "checkEverySeconds": null, "missExpirySeconds": 3600, "quickBonusSeconds": 3, "rewardAfterSeconds": null}', 'requester', false, false, false, false, NULL, 0, 2, 15, 160, 900, 0, true, 55, 1893499606051, 1893499790051, '{"draws": 3, "since": 0, "whole": [["taxed", 1], ["control", 1]], "failureStreak": 1}', NULL, NULL);
INSERT INTO recorded_study."Webhook" VALUES ('1NJTFCF4QNTQG0WZ', 'http://127.0.0.1:33101/hook', 'study', '["fire.opened", "fire.filled", "fire.finished", "seat.taken", "seat.finished", "pool.low"]', 'whsec_gtWA5YRHwA/qg0L5zDTvAFZwzLvugAuCa5R5rAxupSc=', 1893499790051);
INSERT INTO recorded_study."WebhookDelivery" VALUES ('1NJTFCF8SZHT50Y5', '1NJTFCF4QNTQG0WZ', 'fire.opened', '{"type":"fire.opened","data":{"id":"1NJTFCFVZQEEC6NQ","task":"study","url":"https://task.example/start","mode":"race","state":"open","reason":null,"count":1,"sent":0,"held":0,"working":0,"completed":0,"failed":0,"track":false,"condition":null,"broken":false,"finished":false,"after":null,"expiresInMs":120000,"createdAt":"2030-01-01T12:09:50.051Z","startAt":null,"finishedAt":null},"timestamp":"2030-01-01T12:09:50.051Z"}', 'delivered', 1, NULL, NULL, 1893499790051);
INSERT INTO recorded_study."WebhookDelivery" VALUES ('1NJTFCF1SM3VJRHK', '1NJTFCF4QNTQG0WZ', 'fire.finished', '{"type":"fire.finished","data":{"id":"1NJTFCFVZQEEC6NQ","task":"study","url":"https://task.example/start","mode":"race","state":"cancelled","reason":null,"count":1,"sent":0,"held":0,"working":0,"completed":0,"failed":0,"track":false,"condition":null,"broken":false,"finished":true,"after":null,"expiresInMs":null,"createdAt":"2030-01-01T12:09:50.051Z","startAt":null,"finishedAt":"2030-01-01T12:09:50.051Z"},"timestamp":"2030-01-01T12:09:50.051Z"}', 'pending', 1, 'The receiver answered 503.', 1893499795051, 1893499790051);
INSERT INTO recorded_study."WebhookDelivery" VALUES ('1NJTFCFW45YQP7J7', '1NJTFCF4QNTQG0WZ', 'fire.opened', '{"type":"fire.opened","data":{"id":"1NJTFCF3VGHBM2VZ","task":"study","url":"https://task.example/open","mode":"race","state":"open","reason":null,"count":1,"sent":0,"held":0,"working":0,"completed":0,"failed":0,"track":false,"condition":null,"broken":false,"finished":false,"after":null,"expiresInMs":120000,"createdAt":"2030-01-01T12:09:50.051Z","startAt":null,"finishedAt":null},"timestamp":"2030-01-01T12:09:50.051Z"}', 'pending', 1, 'The receiver answered 503.', 1893499795051, 1893499790051);
INSERT INTO recorded_study._prisma_migrations VALUES ('a6f10ae7-602d-49c0-baa4-6a9d23c35354', 'b21758d345518ac2cff1d587954ce28283676cbd205f4a7d21aaed4ffd4a40f1', '2026-12-24 15:42:52.445967+00', '20261220000000_init', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('72fe9270-6459-40f4-8ac9-eac260a9bd65', 'd916ee2adcdde04dc6fa02bd9c810938918513df492fa0011ed392e20b0910fc', '2026-12-24 15:42:52.445967+00', '20261220000100_money', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('4b1d0f22-3f36-49b8-b15a-b0f1e17f653b', 'c361910ae5455fa5b3045163b8e08ed07413f23dc2de4934817440151522fafb', '2026-12-24 15:42:52.445967+00', '20261221000000_participants', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('035a9b1e-93b8-46d1-9ed9-e12f9ee2f13f', '6624a9474b33c66230ea8e3f2fcb83503a21442913822d6aacc9c9a4367f8279', '2026-12-24 15:42:52.445967+00', '20261221000100_prolific', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('2c7c3608-9558-4158-a959-f9c51bd995a3', 'deebffdaad0a83cbf71608b699dd577989e78ff6bc9928cd5d8e9d5db0a09a27', '2026-12-24 15:42:52.445967+00', '20261222000000_dispatch', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('81c504b0-f207-47b8-89d4-a9427a5dee80', 'b5ba146711cf0ef2100035fa52b529645fc175d86b83eb464626990fdb3860d1', '2026-12-24 15:42:52.445967+00', '20261223000000_study', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('3934aa24-0475-4c53-95ba-42558bee37c1', '80f4741594e9670056369259fc3f0d5318155c3a57c02bce198dc5ad4fd29178', '2026-12-24 15:42:52.445967+00', '20261224000000_tentative', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
INSERT INTO recorded_study._prisma_migrations VALUES ('93f54927-a348-4682-a34e-ed7973a00907', '5ab5e4251c6811ed8d88fe91fd7ed6fd09c85ad2e469fdb586566ccc9ab308b2', '2026-12-24 15:42:52.445967+00', '20261225000000_keys', NULL, NULL, '2026-12-24 15:42:52.445967+00', 1);
SELECT pg_catalog.setval('recorded_study.socket_io_attachments_id_seq', 1, false);
ALTER TABLE ONLY recorded_study."ApiKey"
    ADD CONSTRAINT "ApiKey_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Approval"
    ADD CONSTRAINT "Approval_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."Duty"
    ADD CONSTRAINT "Duty_pkey" PRIMARY KEY (name);
ALTER TABLE ONLY recorded_study."Fire"
    ADD CONSTRAINT "Fire_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."LedgerEntry"
    ADD CONSTRAINT "LedgerEntry_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY recorded_study."ListEntry"
    ADD CONSTRAINT "ListEntry_pkey" PRIMARY KEY (scope, list, "workerKey");
ALTER TABLE ONLY recorded_study."Participant"
    ADD CONSTRAINT "Participant_pkey" PRIMARY KEY (id);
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
ALTER TABLE ONLY recorded_study."SignOut"
    ADD CONSTRAINT "SignOut_pkey" PRIMARY KEY (id);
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
CREATE INDEX "Approval_participantId_idx" ON recorded_study."Approval" USING btree ("participantId");
CREATE INDEX "Approval_payoutId_state_idx" ON recorded_study."Approval" USING btree ("payoutId", state);
CREATE INDEX "Approval_state_idx" ON recorded_study."Approval" USING btree (state);
CREATE INDEX "Fire_keyId_finishedAt_idx" ON recorded_study."Fire" USING btree ("keyId", "finishedAt");
CREATE INDEX "Fire_taskId_finishedAt_idx" ON recorded_study."Fire" USING btree ("taskId", "finishedAt");
CREATE UNIQUE INDEX "Fire_taskId_idempotencyKey_key" ON recorded_study."Fire" USING btree ("taskId", "idempotencyKey");
CREATE INDEX "Fire_taskId_position_idx" ON recorded_study."Fire" USING btree ("taskId", "position");
CREATE INDEX "Fire_taskId_version_idx" ON recorded_study."Fire" USING btree ("taskId", version);
CREATE INDEX "LedgerEntry_taskId_workerKey_idx" ON recorded_study."LedgerEntry" USING btree ("taskId", "workerKey");
CREATE INDEX "ListEntry_workerKey_idx" ON recorded_study."ListEntry" USING btree ("workerKey");
CREATE INDEX "Participant_taskId_live_idx" ON recorded_study."Participant" USING btree ("taskId", live);
CREATE INDEX "Participant_taskId_version_idx" ON recorded_study."Participant" USING btree ("taskId", version);
CREATE UNIQUE INDEX "Participant_taskId_workerKey_key" ON recorded_study."Participant" USING btree ("taskId", "workerKey");
CREATE INDEX "Payment_checkAt_idx" ON recorded_study."Payment" USING btree ("checkAt");
CREATE INDEX "Payment_payoutId_state_idx" ON recorded_study."Payment" USING btree ("payoutId", state);
CREATE INDEX "Payment_submissionId_idx" ON recorded_study."Payment" USING btree ("submissionId");
CREATE INDEX "Payment_taskId_workerKey_idx" ON recorded_study."Payment" USING btree ("taskId", "workerKey");
CREATE INDEX "Payout_checkAt_idx" ON recorded_study."Payout" USING btree ("checkAt");
CREATE INDEX "Payout_nextRunAt_idx" ON recorded_study."Payout" USING btree ("nextRunAt");
CREATE UNIQUE INDEX "Payout_taskId_number_key" ON recorded_study."Payout" USING btree ("taskId", number);
CREATE UNIQUE INDEX "Seat_fireId_workerKey_key" ON recorded_study."Seat" USING btree ("fireId", "workerKey");
CREATE INDEX "Seat_taskId_version_idx" ON recorded_study."Seat" USING btree ("taskId", version);
CREATE UNIQUE INDEX "Stay_openKey_key" ON recorded_study."Stay" USING btree ("openKey");
CREATE INDEX "Stay_taskId_endedAt_idx" ON recorded_study."Stay" USING btree ("taskId", "endedAt");
CREATE INDEX "Stay_taskId_version_idx" ON recorded_study."Stay" USING btree ("taskId", version);
CREATE INDEX "Stay_taskId_workerKey_idx" ON recorded_study."Stay" USING btree ("taskId", "workerKey");
CREATE INDEX "Stay_tentative_idx" ON recorded_study."Stay" USING btree (tentative);
CREATE UNIQUE INDEX "Stay_workerKey_number_key" ON recorded_study."Stay" USING btree ("workerKey", number);
CREATE UNIQUE INDEX "Task_name_key" ON recorded_study."Task" USING btree (name);
CREATE INDEX "WebhookDelivery_nextAttemptAt_idx" ON recorded_study."WebhookDelivery" USING btree ("nextAttemptAt");
CREATE INDEX "WebhookDelivery_webhookId_createdAt_idx" ON recorded_study."WebhookDelivery" USING btree ("webhookId", "createdAt");
CREATE TRIGGER "LedgerEntry_no_delete" BEFORE DELETE ON recorded_study."LedgerEntry" FOR EACH ROW EXECUTE FUNCTION recorded_study.refuse_change_of_pay();
CREATE TRIGGER "LedgerEntry_no_update" BEFORE UPDATE OF id, "taskId", "stayId", kind, cents, "createdAt" ON recorded_study."LedgerEntry" FOR EACH ROW EXECUTE FUNCTION recorded_study.refuse_change_of_pay();
CREATE TRIGGER "Stay_pay_is_final" BEFORE UPDATE OF "endedAt", "paidMs", "payCents" ON recorded_study."Stay" FOR EACH ROW WHEN (((old."endedAt" IS NOT NULL) AND (((new."endedAt" IS DISTINCT FROM old."endedAt") OR (new."paidMs" IS DISTINCT FROM old."paidMs")) OR (new."payCents" IS DISTINCT FROM old."payCents")))) EXECUTE FUNCTION recorded_study.refuse_change_of_pay();
ALTER TABLE ONLY recorded_study."Approval"
    ADD CONSTRAINT "Approval_payoutId_fkey" FOREIGN KEY ("payoutId") REFERENCES recorded_study."Payout"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."Fire"
    ADD CONSTRAINT "Fire_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES recorded_study."Task"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."LedgerEntry"
    ADD CONSTRAINT "LedgerEntry_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES recorded_study."Task"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY recorded_study."Participant"
    ADD CONSTRAINT "Participant_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES recorded_study."Task"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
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
