-- `changes` counts every change to any part, so that an evaluation can tell whether it is current.
create table campaign (
    key     text collate "C" primary key,
    unit    text collate "C" not null references unit,
    changes integer          not null
);

create index campaign_by_unit on campaign (unit, key);

-- `part` is 'campaign', 'instruments', 'station' or 'tests/' and a key. A withdrawn test's last content is JSON's null.
create table campaign_revision (
    id       bigint generated always as identity primary key,
    campaign text collate "C" not null references campaign on delete cascade,
    part     text collate "C" not null,
    revision integer          not null,
    content  jsonb            not null,
    saved_at timestamptz      not null,
    saved_by text             not null,
    unique (campaign, part, revision)
);

-- A removed attachment keeps its bytes, since a report may name it.
create table attachment (
    id       uuid primary key,
    campaign text collate "C" not null references campaign on delete cascade,
    name     text             not null,
    bytes    integer          not null,
    sha256   text             not null,
    content  bytea            not null,
    removed  boolean          not null,
    saved_at timestamptz      not null,
    saved_by text             not null
);

-- Files are read in pieces, which only an uncompressed value gives quickly.
alter table attachment alter column content set storage external;

create index attachment_by_campaign on attachment (campaign, saved_at);

-- `inputs` is JSON, kept as bytes because a report states their SHA-256.
create table evaluation (
    id             uuid primary key,
    campaign       text collate "C" not null references campaign on delete cascade,
    summary        jsonb            not null,
    inputs         bytea            not null,
    assessment     jsonb            not null,
    efficiency_map jsonb            not null,
    created_at     timestamptz      not null
);

create index evaluation_by_campaign on evaluation (campaign, created_at desc);

-- An issued report never changes, and keeps its evaluation and campaign from being deleted.
create table report_issue (
    evaluation    uuid primary key references evaluation,
    campaign      text collate "C" not null references campaign,
    number        integer          not null,
    pdf           bytea            not null,
    page          bytea            not null,
    workbook      bytea            not null,
    sha256        text             not null unique,
    inputs_sha256 text             not null,
    issued_at     timestamptz      not null,
    issued_by     text             not null,
    unique (campaign, number)
);

alter table demo add column campaign text collate "C" references campaign on delete set null;
