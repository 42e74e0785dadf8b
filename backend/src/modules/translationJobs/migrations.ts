import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-translation-jobs',
    sql: `
      create type translation_job_state as enum ('STARTING', 'WAITING', 'DONE', 'FAILED', 'CANCELLED');

      create table translation_jobs (
        id integer generated always as identity primary key,
        module text not null,
        state translation_job_state not null default 'STARTING',
        message text not null default '',
        -- Each is a page's id and a locale.
        copies jsonb not null,
        page_ids uuid[] not null,
        -- The module's own.
        memo jsonb,
        -- Polls in a row that went wrong.
        failure_count integer not null default 0,
        -- In milliseconds, since a poll reads it and looks for it again.
        due_at timestamptz(3) not null default now(),
        requester jsonb not null,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      create index on translation_jobs (due_at) where state in ('STARTING', 'WAITING');

      create table translation_job_imports (
        import_id uuid primary key references translation_imports on delete cascade,
        job_id integer not null references translation_jobs
      );
      create index on translation_job_imports (job_id);`,
  },
];
