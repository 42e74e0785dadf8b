import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-workflow',
    sql: `
      -- Who has vouched for a version: nobody, someone who worked on it, or someone else.
      create type clearance as enum ('none', 'own', 'full');

      create table versions (
        id bigint generated always as identity primary key,
        subject_type text not null,
        subject_id uuid not null,
        -- Empty for a subject that has no variations.
        locale text not null,
        major integer not null,
        -- 0 for a published version.
        minor integer not null,
        content jsonb not null,
        -- Later saves fold into a version until it is sealed.
        is_sealed boolean not null,
        clearance clearance not null default 'none',
        comment text,
        author_id uuid,
        author_name text not null,
        created_at timestamptz not null default now(),
        saved_at timestamptz not null default now(),
        unique (subject_id, locale, major, minor)
      ) with (toast_tuple_target = 4096);

      create table publications (
        subject_id uuid not null,
        locale text not null,
        version_id bigint not null references versions,
        primary key (subject_id, locale)
      );
      -- Without it, erasing reads the whole table for each version.
      create index on publications (version_id);

      create type submission_state as enum ('SUBMITTED', 'APPROVED', 'REJECTED', 'WITHDRAWN');

      create table submissions (
        id bigint generated always as identity primary key,
        subject_type text not null,
        subject_id uuid not null,
        locale text not null,
        version_id bigint not null references versions,
        state submission_state not null default 'SUBMITTED',
        -- It is its subject's latest, and nothing has been published since.
        is_open boolean not null default true,
        -- The subject has changed since.
        is_outdated boolean not null default false,
        -- Those of the subjects that would go live with it. They are decided with it.
        companion_ids jsonb not null default '[]',
        comment text,
        submitter_id uuid,
        submitted_by text not null,
        submitted_at timestamptz not null default now(),
        -- The submitter, and whoever has worked on the subject since it was last published.
        author_ids uuid[] not null,
        reason text,
        decider_id uuid,
        decided_by text,
        decided_at timestamptz
      );
      create unique index on submissions (subject_id, locale) where is_open;
      create index on submissions (version_id);

      create table check_outs (
        subject_type text not null,
        subject_id uuid not null,
        locale text not null,
        -- What discarding goes back to.
        version_id bigint not null references versions,
        holder_id uuid not null references users on delete cascade,
        since timestamptz not null default now(),
        primary key (subject_id, locale)
      );
      create index on check_outs (holder_id);

      create type scheduled_step as enum ('PUBLISH', 'UNPUBLISH');

      create table schedules (
        id bigint generated always as identity primary key,
        subject_type text not null,
        subject_id uuid not null,
        locale text not null,
        step scheduled_step not null,
        due_at timestamptz not null,
        version_id bigint references versions check ((version_id is null) = (step = 'UNPUBLISH')),
        companion_version_ids jsonb not null,
        requester jsonb not null,
        attempts integer not null default 0,
        failure text,
        unique (subject_id, locale, step)
      );
      create index on schedules (due_at) where failure is null;

      create table deleted_items (
        id uuid primary key,
        type text not null,
        title text not null,
        name text,
        -- What its owner needs to bring it back, where the rows themselves are gone.
        remains jsonb,
        deleted_by text not null,
        deleted_at timestamptz not null default now()
      );`,
  },
];
