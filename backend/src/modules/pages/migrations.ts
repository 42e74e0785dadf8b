import type { Migration } from '../../platform/database/migrate';
import { createListedPages } from './listedPages';

export const migrations: Migration[] = [
  {
    name: 'create-pages',
    sql: `
      -- Every id that content mentions: the pages and documents that it may point at.
      -- Most content has none, and "like" tells that sooner than the pattern does.
      create function ids_in(content jsonb) returns uuid[] language plpgsql immutable strict as $$
      declare
        written text := content;
      begin
        if written not like '%-____-____-____-%' then return '{}'; end if;
        return array(select distinct id[1]::uuid
          from regexp_matches(written, '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}', 'g') as matches (id));
      end $$;

      -- No draft text is kept here, so that the live site can read this table.
      create table pages (
        id uuid primary key default gen_random_uuid(),
        name text not null,
        type text not null default 'page' references content_types,
        source_locale text not null references locales,
        created_at timestamptz not null default now(),
        created_by text not null,
        deleted_at timestamptz
      );
      create unique index pages_name on pages (name) where deleted_at is null;
      create index on pages (type);

      -- The source and each detached variation. A linked one is made of translations alone.
      -- Here and in live_pages, a page of the usual size stays in its row, and is not compressed.
      create table page_drafts (
        page_id uuid not null references pages,
        locale text not null references locales,
        is_source boolean not null,
        content jsonb not null,
        content_hash text not null generated always as (md5(content::text)) stored,
        mentions uuid[] not null generated always as (ids_in(content)) stored,
        title text not null generated always as (content #>> '{fields,title}') stored,
        revision integer not null,
        field_revisions jsonb not null,
        updated_at timestamptz not null default now(),
        updated_by text not null,
        primary key (page_id, locale)
      ) with (toast_tuple_target = 8160);
      create index on page_drafts using gin (mentions);

      -- What a linked variation has in place of its source's values, where they are not text.
      create table page_locale_values (
        page_id uuid not null references pages,
        locale text not null references locales,
        fields jsonb not null,
        mentions uuid[] not null generated always as (ids_in(fields)) stored,
        revision integer not null,
        field_revisions jsonb not null,
        primary key (page_id, locale)
      );
      create index on page_locale_values using gin (mentions);

      -- Where a variation does not simply follow the live source. Most have no row.
      create table variation_marks (
        page_id uuid not null references pages,
        locale text not null references locales on delete cascade,
        is_deleted boolean not null default false,
        -- The published source that a linked one stays on until it is updated.
        held_version_id bigint references versions,
        -- By the id of a picture in the source, the id of the locale's copy.
        pictures jsonb not null default '{}',
        mentions uuid[] not null generated always as (ids_in(jsonb_path_query_array(pictures, '$.*'))) stored,
        primary key (page_id, locale)
      );
      create index on variation_marks using gin (mentions);

      create table live_pages (
        page_id uuid not null references pages,
        locale text not null references locales,
        content jsonb not null,
        content_hash text not null generated always as (md5(content::text)) stored,
        mentions uuid[] not null generated always as (ids_in(content)) stored,
        published_at timestamptz not null default now(),
        primary key (page_id, locale)
      ) with (toast_tuple_target = 8160);
      create index on live_pages using gin (mentions);

      create table former_page_names (
        name text not null,
        page_id uuid not null references pages,
        left_at timestamptz not null default now(),
        primary key (name, page_id)
      );`,
  },
  createListedPages,
];
