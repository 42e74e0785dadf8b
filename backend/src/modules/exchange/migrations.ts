import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-exchange',
    sql: `
      -- For a file that comes back without its stamps.
      create table translation_exports (
        source_id bigint not null references source_entities,
        locale text not null references locales on delete cascade,
        exported_at timestamptz not null,
        primary key (source_id, locale)
      );

      create type translation_import_state as enum ('CHECKING', 'CHECKED', 'APPLYING', 'APPLIED', 'FAILED');
      create type translation_import_outcome as enum (
        'NEW', 'CHANGED', 'SOURCE_CHANGED', 'EDITED', 'BROKEN', 'UNKNOWN', 'REFUSED', 'EMPTY', 'UNCHANGED');

      create table translation_imports (
        id uuid primary key default gen_random_uuid(),
        file_name text not null,
        locales text[] not null,
        state translation_import_state not null,
        overwrites boolean not null default false,
        origin translation_origin,
        unit_count integer not null,
        handled_count integer not null default 0,
        failure text,
        requester jsonb not null,
        created_at timestamptz not null default now()
      );

      create table translation_import_units (
        import_id uuid not null references translation_imports on delete cascade,
        position integer not null,
        unit jsonb not null,
        -- Null until it has been checked.
        outcome translation_import_outcome,
        finding jsonb,
        is_written boolean not null default false,
        primary key (import_id, position)
      );`,
  },
];
