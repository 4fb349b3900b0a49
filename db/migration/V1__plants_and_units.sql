-- A plant or unit is its key and a list of revisions. A revision never changes.
-- `content` is the JSON that the API gives for it.

create table plant (
    key      text collate "C" primary key,
    revision integer not null
);

create table plant_revision (
    id       bigint generated always as identity primary key,
    plant    text collate "C" not null references plant on delete cascade,
    revision integer          not null,
    content  jsonb            not null,
    saved_at timestamptz      not null,
    saved_by text             not null,
    unique (plant, revision)
);

create table unit (
    key      text collate "C" primary key,
    plant    text collate "C" not null references plant,
    revision integer          not null
);

create index unit_by_plant on unit (plant, key);

create table unit_revision (
    id       bigint generated always as identity primary key,
    unit     text collate "C" not null references unit on delete cascade,
    revision integer          not null,
    content  jsonb            not null,
    saved_at timestamptz      not null,
    saved_by text             not null,
    unique (unit, revision)
);

-- One row once the demo has been loaded, so that a removed demo stays removed.
create table demo (
    loaded_at timestamptz not null,
    plant     text collate "C" references plant on delete set null,
    unit      text collate "C" references unit on delete set null
);
