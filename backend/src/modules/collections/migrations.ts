import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-collections',
    sql: `
      create table collections (
        key text primary key,
        pilet text not null,
        -- The one in force, which is put together from the declarations.
        definition jsonb not null
      );

      create table collection_declarations (
        collection text not null references collections,
        -- Null for what a developer's "npm start" last declared.
        version text,
        definition jsonb not null,
        declared_at timestamptz not null default clock_timestamp(),
        unique nulls not distinct (collection, version)
      );

      create table collection_entries (
        id uuid primary key default gen_random_uuid(),
        collection text not null references collections,
        field_values jsonb not null,
        title text not null,
        search_text text not null,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        created_at timestamptz not null default now(),
        created_by text not null,
        updated_at timestamptz not null default now(),
        updated_by text not null
      );
      create index on collection_entries (collection, updated_at);`,
  },
];
