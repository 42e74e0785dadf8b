import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-services',
    sql: `
      create table services (
        id uuid primary key default gen_random_uuid(),
        key text not null unique,
        name text not null,
        url text not null,
        roles text[] not null,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      create trigger track_revisions before update on services for each row
        execute function track_revisions('name', 'url', 'roles');

      -- It has one row.
      create table signing_keys (
        id text primary key,
        private_key jsonb not null
      );
      create unique index on signing_keys ((true));`,
  },
];
