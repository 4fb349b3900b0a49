-- Writers to a unit's history queue on this row. `revision` rises with each change.
create table history (
    unit     text collate "C" primary key references unit on delete cascade,
    revision bigint not null,
    samples  bigint not null
);

-- One UTC day of one unit. docs/architecture.md describes the bytes of `packed`.
create table history_day (
    unit            text collate "C" not null references history on delete cascade,
    day             date             not null,
    revision        bigint           not null,
    samples         integer          not null,
    first_sample_at timestamptz,
    last_sample_at  timestamptz,
    packed          bytea            not null,
    primary key (unit, day)
);

-- Packed bytes hardly compress, so PostgreSQL is spared the attempt.
alter table history_day alter column packed set storage external;
