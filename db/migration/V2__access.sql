create table account (
    id            uuid primary key,
    username      text        not null unique,
    password_hash text        not null,
    role          text        not null,
    created_at    timestamptz not null
);

create table first_account_link (
    token_hash text primary key,
    expires_at timestamptz not null
);

-- The tables that Spring Session JDBC expects.
create table spring_session (
    primary_id            char(36) primary key,
    session_id            char(36) not null unique,
    creation_time         bigint   not null,
    last_access_time      bigint   not null,
    max_inactive_interval integer  not null,
    expiry_time           bigint   not null,
    principal_name        varchar(100)
);

create index spring_session_by_expiry on spring_session (expiry_time);
create index spring_session_by_principal on spring_session (principal_name);

create table spring_session_attributes (
    session_primary_id char(36)     not null references spring_session on delete cascade,
    attribute_name     varchar(200) not null,
    attribute_bytes    bytea        not null,
    primary key (session_primary_id, attribute_name)
);
