import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-feed',
    sql: `
      create table pilets (
        id uuid primary key default gen_random_uuid(),
        name text not null unique,
        is_built_in boolean not null default false,
        is_disabled boolean not null default false,
        is_pinned boolean not null default false,
        -- Who may load it. With none, everyone may.
        roles text[] not null default '{}',
        config jsonb not null default '{}',
        live_version_id uuid,
        -- The version of a built-in pilet that came with this release, if it still has one.
        shipped_version_id uuid
      );

      create table pilet_versions (
        id uuid primary key default gen_random_uuid(),
        pilet_id uuid not null references pilets on delete cascade,
        version text not null,
        description text not null,
        fingerprint text not null unique,
        -- What the feed says of it, and the "waystation" object of its package.json.
        entry jsonb not null,
        manifest jsonb not null,
        files jsonb not null,
        size bigint not null,
        published_by text not null,
        publisher_id uuid references users on delete set null,
        published_at timestamptz not null default clock_timestamp(),
        -- When it last went to everyone, unless it was withdrawn since. A rollback returns to the latest.
        released_at timestamptz,
        withdrawn_at timestamptz,
        unique (pilet_id, version)
      );
      alter table pilets
        add foreign key (live_version_id) references pilet_versions,
        add foreign key (shipped_version_id) references pilet_versions;

      -- A version that some people get in place of the live one.
      create table pilet_rollouts (
        pilet_id uuid primary key references pilets on delete cascade,
        version_id uuid not null references pilet_versions on delete cascade,
        user_id uuid references users on delete cascade,
        group_ids uuid[] not null,
        percentage integer not null,
        started_at timestamptz not null default now()
      );

      create type pilet_failure_kind as enum ('DOWNLOAD', 'SETUP', 'TIMEOUT', 'RENDER', 'CONFLICT');

      -- One row for each person and kind, so that no browser can make the table grow.
      create table pilet_failures (
        version_id uuid not null references pilet_versions on delete cascade,
        user_id uuid not null references users on delete cascade,
        kind pilet_failure_kind not null,
        message text not null,
        last_at timestamptz not null default now(),
        primary key (version_id, user_id, kind)
      );`,
  },
];
