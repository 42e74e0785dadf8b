import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-pages',
    sql: `
      -- No draft text is kept here, so that the live site can read this table.
      create table pages (
        id uuid primary key default gen_random_uuid(),
        name text not null,
        source_locale text not null references locales,
        created_at timestamptz not null default now(),
        created_by text not null,
        deleted_at timestamptz
      );
      create unique index pages_name on pages (name) where deleted_at is null;

      -- The source and each detached variation. A linked one is made of translations alone.
      create table page_drafts (
        page_id uuid not null references pages,
        locale text not null references locales,
        content jsonb not null,
        content_hash text not null generated always as (md5(content::text)) stored,
        title text not null generated always as (content #>> '{fields,title}') stored,
        revision integer not null,
        field_revisions jsonb not null,
        updated_at timestamptz not null default now(),
        updated_by text not null,
        primary key (page_id, locale)
      );
      create index on page_drafts using gin (title gin_trgm_ops);

      create table live_pages (
        page_id uuid not null references pages,
        locale text not null references locales,
        content jsonb not null,
        content_hash text not null generated always as (md5(content::text)) stored,
        published_at timestamptz not null default now(),
        primary key (page_id, locale)
      );

      create table page_readers (
        page_id uuid not null references pages,
        group_id uuid not null references groups,
        primary key (page_id, group_id)
      );`,
  },
];
