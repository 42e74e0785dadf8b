import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-identity',
    sql: `
      create table users (
        id uuid primary key default gen_random_uuid(),
        username text not null,
        display_name text not null,
        password_hash text,
        roles text[] not null default '{}',
        is_disabled boolean not null default false,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      create unique index users_username on users (lower(username));
      create trigger track_revisions before update on users for each row
        execute function track_revisions('display_name', 'roles', 'is_disabled');

      create table groups (
        id uuid primary key default gen_random_uuid(),
        name text not null unique
      );

      create table group_members (
        group_id uuid not null references groups on delete cascade,
        user_id uuid not null references users on delete cascade,
        primary key (user_id, group_id)
      );
      create index on group_members (group_id);

      create table sign_ins (
        secret_hash text primary key,
        user_id uuid not null references users on delete cascade,
        created_at timestamptz not null default now(),
        expires_at timestamptz not null
      );
      create index on sign_ins (user_id);

      create table sign_in_attempts (
        key text primary key,
        count integer not null,
        resets_at timestamptz not null
      );

      create table api_tokens (
        id uuid primary key default gen_random_uuid(),
        user_id uuid not null references users on delete cascade,
        name text not null,
        secret_hash text not null unique,
        is_from_environment boolean not null default false,
        created_at timestamptz not null default now(),
        expires_at timestamptz
      );`,
  },
];
