create table job (
    id         uuid primary key,
    kind       text             not null,
    unit       text collate "C" not null references unit on delete cascade,
    request    jsonb            not null,
    status     text             not null check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    progress   double precision not null,
    attempts   integer          not null,
    result_url text,
    error      text,
    created_at timestamptz      not null,
    created_by text             not null,
    ended_at   timestamptz
);

create index job_by_unit on job (unit);

-- The table that db-scheduler expects.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index scheduled_tasks_by_time on scheduled_tasks (execution_time);
create index scheduled_tasks_by_heartbeat on scheduled_tasks (last_heartbeat);

-- A result never changes. `summary` is what lists show; the whole of it is in analysis_detail.
create table analysis (
    id            uuid primary key,
    unit          text collate "C" not null references unit on delete cascade,
    whole_history boolean          not null,
    request       jsonb            not null,
    origin        jsonb            not null,
    summary       jsonb            not null,
    created_at    timestamptz      not null
);

create index analysis_by_unit on analysis (unit, created_at desc);

create table analysis_detail (
    analysis    uuid primary key references analysis on delete cascade,
    performance jsonb not null
);
