import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-identity',
    sql: `
      create table users (
        id uuid primary key default gen_random_uuid(),
        username text not null,
        display_name text not null,
        email text,
        password_hash text,
        roles text[] not null default '{}',
        -- The locales that they may change things in. With none, there is no limit.
        locales text[] not null default '{}',
        is_disabled boolean not null default false,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        last_signed_in_at timestamptz,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      create unique index users_username on users (lower(username));
      create unique index users_email on users (lower(email));
      create trigger track_revisions before update on users for each row
        execute function track_revisions('display_name', 'email', 'roles', 'locales', 'is_disabled');

      -- Who a user is to a sign-in provider.
      create table external_accounts (
        issuer text not null,
        subject text not null,
        user_id uuid not null references users on delete cascade,
        primary key (issuer, subject)
      );
      create index on external_accounts (user_id);

      -- The roles that administrators made. The built-in ones are in the code.
      create table custom_roles (
        key text primary key,
        title text not null,
        description text not null default '',
        permissions text[] not null,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      create unique index custom_roles_title on custom_roles (lower(title));
      create trigger track_revisions before update on custom_roles for each row
        execute function track_revisions('title', 'description', 'permissions');

      create table groups (
        id uuid primary key default gen_random_uuid(),
        name text not null constraint groups_name unique,
        description text not null default '',
        roles text[] not null default '{}',
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      create trigger track_revisions before update on groups for each row
        execute function track_revisions('name', 'description', 'roles');

      create table group_members (
        group_id uuid not null references groups on delete cascade,
        user_id uuid not null references users on delete cascade,
        primary key (user_id, group_id)
      );
      create index on group_members (group_id);

      -- What inherits access from what. The ids are of any table, so they have no foreign keys.
      create table item_parents (
        item_id uuid not null,
        parent_id uuid not null,
        primary key (item_id, parent_id)
      );
      create index on item_parents (parent_id, item_id);

      -- The roles that a user, a group or, with neither, everyone else has on an item and below it.
      create table access_rules (
        id uuid primary key default gen_random_uuid(),
        item_id uuid not null,
        user_id uuid references users on delete cascade,
        group_id uuid references groups on delete cascade,
        roles text[] not null,
        check (user_id is null or group_id is null),
        constraint access_rules_holder unique nulls not distinct (item_id, user_id, group_id)
      );
      create index on access_rules (user_id, group_id);

      create table sign_ins (
        secret_hash text primary key,
        audience text not null,
        user_id uuid not null references users on delete cascade,
        created_at timestamptz not null default now(),
        expires_at timestamptz not null
      );
      create index on sign_ins (user_id);

      -- Someone who has been sent to a provider, and is not back yet.
      create table sign_in_flows (
        secret_hash text primary key,
        audience text not null,
        provider text not null,
        callback_url text not null,
        return_to text not null,
        state text not null,
        memo jsonb not null,
        expires_at timestamptz not null
      );

      -- An invitation, or a link to reset a password.
      create table password_links (
        secret_hash text primary key,
        user_id uuid not null references users on delete cascade,
        expires_at timestamptz not null
      );
      create index on password_links (user_id);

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
        scope jsonb not null default '{}',
        is_from_environment boolean not null default false,
        last_used_at timestamptz,
        created_at timestamptz not null default now(),
        expires_at timestamptz
      );`,
  },
];
