import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-releases',
    sql: `
      create type release_state as enum ('DRAFT', 'PUBLISHED', 'ROLLED_BACK');

      create table releases (
        id uuid primary key default gen_random_uuid(),
        name text not null,
        description text not null default '',
        allow_unapproved boolean not null default false,
        state release_state not null default 'DRAFT',
        -- When it came to be in its state, and through whom.
        state_since timestamptz not null default now(),
        state_by text not null,
        creator_id uuid references users on delete set null,
        created_by text not null,
        updated_at timestamptz not null default now(),
        revision integer not null default 1,
        field_revisions jsonb not null default '{}'
      );
      create trigger track_revisions before update on releases for each row
        execute function track_revisions('name', 'description', 'allow_unapproved');

      create type release_item_step as enum ('PUBLISH', 'UNPUBLISH');

      create table release_items (
        id uuid primary key default gen_random_uuid(),
        release_id uuid not null references releases on delete cascade,
        subject_type text not null,
        subject_id uuid not null,
        locale text not null,
        step release_item_step not null,
        -- As it was when it was added. It names a subject that has been deleted since.
        title text not null,
        -- Of a published release: what was live just before it, and just after. Null is nothing.
        former_version_id bigint references versions on delete cascade,
        released_version_id bigint references versions on delete cascade,
        unique (release_id, subject_id, locale)
      );
      create index on release_items (subject_id);
      create index on release_items (former_version_id);
      create index on release_items (released_version_id);`,
  },
];
