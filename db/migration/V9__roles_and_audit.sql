-- An invited person has no password yet, and one from single sign-on has a `subject` in its place.
alter table account
    alter column password_hash drop not null,
    add column disabled boolean not null default false,
    add column subject text unique,
    add column signed_in_at timestamptz;

create table invitation (
    username   text primary key references account (username),
    token_hash text        not null unique,
    expires_at timestamptz not null
);

create table token (
    id           uuid primary key,
    hash         text        not null unique,
    name         text        not null,
    role         text        not null,
    created_at   timestamptz not null,
    created_by   text        not null,
    expires_at   timestamptz,
    last_used_at timestamptz,
    revoked_at   timestamptz
);

-- A campaign or a unit of an account or a token. It goes with them, so a key that is used again opens nothing.
create table access_grant (
    holder   uuid not null,
    campaign text collate "C" references campaign on delete cascade,
    unit     text collate "C" references unit on delete cascade,
    check ((campaign is null) <> (unit is null))
);

create index access_grant_by_holder on access_grant (holder);

create table sign_in_failure (
    id        uuid primary key,
    name_hash text        not null,
    address   text        not null,
    failed_at timestamptz not null
);

create table audit (
    id      bigint generated always as identity primary key,
    at      timestamptz not null,
    actor   text        not null,
    address text        not null,
    action  text        not null,
    request text        not null,
    status  integer,
    note    text
);

create function refuse_audit_edit() returns trigger language plpgsql as $$
begin
    raise exception 'The audit trail cannot be edited';
end $$;

create trigger audit_is_kept before delete or truncate on audit execute function refuse_audit_edit();

-- An entry gets its outcome once.
create trigger audit_is_final before update on audit for each row
    when (old.status is not null or (old.id, old.at, old.address, old.action, old.request) <> (new.id, new.at, new.address, new.action, new.request))
    execute function refuse_audit_edit();

alter table job add column campaign text collate "C" references campaign on delete cascade;

create index job_unended on job (created_by, created_at) where status in ('QUEUED', 'RUNNING');
