-- Designs compared on a unit's history. A result never changes. Its maps are large, so lists leave `result` out.
create table comparison (
    id          uuid primary key,
    unit        text collate "C" not null references unit on delete cascade,
    request     jsonb            not null,
    origin      jsonb            not null,
    period_from timestamptz      not null,
    period_to   timestamptz      not null,
    result      jsonb            not null,
    created_at  timestamptz      not null
);

create index comparison_by_unit on comparison (unit, created_at desc);
