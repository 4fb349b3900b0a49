alter table history_day add column has_head boolean not null default false;

-- A file that was imported. Numbers rise in the order in which a unit's imports were written.
create table history_import (
    id          bigint generated always as identity primary key,
    unit        text collate "C" not null references history on delete cascade,
    imported_at timestamptz      not null,
    imported_by text             not null,
    options     jsonb            not null,
    report      jsonb            not null,
    undone_at   timestamptz
);

create index history_import_by_unit on history_import (unit, id desc);

-- What it takes to undo an import on one day: the stamps it gave and the entries it replaced, packed as days are.
create table import_day (
    import   bigint           not null references history_import on delete cascade,
    unit     text collate "C" not null,
    day      date             not null,
    given    bytea            not null,
    replaced bytea            not null,
    primary key (import, day)
);

create index import_day_by_unit on import_day (unit, day);

-- `selectors` holds each tag, as name=value, that the mapping's signals ask for.
create table feed (
    unit              text collate "C" primary key references unit on delete cascade,
    mapping           jsonb,
    selectors         text[] not null default '{}',
    received_at       timestamptz,
    newest_reading_at timestamptz,
    fault_at          timestamptz,
    fault             text,
    other_fields      text[] not null default '{}'
);

-- A day's readings as a historian sent them, before they are joined into samples.
create table feed_day (
    unit   text collate "C" not null references history on delete cascade,
    day    date             not null,
    packed bytea            not null,
    primary key (unit, day)
);

alter table feed_day alter column packed set storage external;
