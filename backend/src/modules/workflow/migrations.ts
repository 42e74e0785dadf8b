import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-workflow',
    sql: `
      create table versions (
        id bigint generated always as identity primary key,
        subject_type text not null,
        subject_id uuid not null,
        -- Empty for a subject that has no variations.
        locale text not null,
        major integer not null,
        -- 0 for a published version, which never changes.
        minor integer not null,
        content jsonb not null,
        author_id uuid,
        author_name text not null,
        created_at timestamptz not null default now(),
        unique (subject_id, locale, major, minor)
      );

      create table publications (
        subject_id uuid not null,
        locale text not null,
        version_id bigint not null references versions,
        primary key (subject_id, locale)
      );`,
  },
];
