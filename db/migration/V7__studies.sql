-- A unit's history from water to wire, or with no unit a replay of a plant's. A result never changes.
create table study (
    id         uuid primary key,
    plant      text collate "C" not null references plant on delete cascade,
    unit       text collate "C" references unit on delete cascade,
    request    jsonb            not null,
    origins    jsonb            not null,
    result     jsonb            not null,
    created_at timestamptz      not null
);

create index study_by_plant on study (plant, created_at desc) where unit is null;
create index study_by_unit on study (unit, created_at desc);
