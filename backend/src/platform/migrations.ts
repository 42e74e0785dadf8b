import type { Migration } from './database/migrate';
import { createWakeJob } from './database/Notifier';

export const migrations: Migration[] = [
  {
    name: 'create-platform',
    sql: `
      create extension if not exists pg_trgm;

      ${createWakeJob}

      create table audit_entries (
        id bigint generated always as identity primary key,
        at timestamptz not null default now(),
        actor_id uuid,
        actor_name text not null,
        action text not null,
        subject_id text,
        details jsonb not null
      );
      create index on audit_entries (subject_id, id);
      create index on audit_entries (actor_id, id);
      create index on audit_entries (action, id);
      create index on audit_entries using brin (at);

      create function refuse_audit_change() returns trigger language plpgsql as $$
      begin
        raise exception 'The audit log can only be added to.';
      end $$;
      create trigger append_only before update or delete or truncate on audit_entries
        for each statement execute function refuse_audit_change();

      create table blobs (
        hash text primary key,
        size bigint not null,
        -- A set of files names it, in JSON, where no foreign key can hold it.
        is_pinned boolean not null default false
      );
      create table blob_chunks (
        hash text not null references blobs on delete cascade,
        position integer not null,
        data bytea not null,
        primary key (hash, position)
      );

      -- A row trigger whose arguments are column names. It counts the row's revisions, and notes in
      -- field_revisions the one in which each column last changed, whoever changed it.
      create function track_revisions() returns trigger language plpgsql as $$
      declare
        old_row jsonb := to_jsonb(old);
        new_row jsonb := to_jsonb(new);
        changed jsonb;
      begin
        select jsonb_object_agg(name, old.revision + 1) into changed
        from unnest(tg_argv) as name
        where old_row -> name is distinct from new_row -> name;
        if changed is not null then
          new.revision := old.revision + 1;
          new.field_revisions := old.field_revisions || changed;
          new.updated_at := now();
        end if;
        return new;
      end $$;`,
  },
];
