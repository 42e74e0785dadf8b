import type { Migration } from '../../../platform/database/migrate';

export const createMemory: Migration = {
  name: 'create-memory',
  sql: `
    -- Each source text once, however many entities and locales it is in.
    create table memory_texts (
      id bigint generated always as identity primary key,
      locale text not null,
      hash text not null,
      html text not null,
      length integer not null,
      similarity_keys integer[] not null,
      unique (locale, hash)
    );
    -- A short pending list, since every lookup reads all of it.
    create index on memory_texts using gin (similarity_keys) with (gin_pending_list_limit = 256);

    create table memory_entries (
      id uuid primary key default gen_random_uuid(),
      text_id bigint not null references memory_texts,
      locale text not null,
      -- The field that it was learned from, so that a correction replaces it. For an import, its hash.
      identity text not null,
      html text not null,
      search_text text not null,
      source_id bigint references source_entities,
      imported_from text,
      updated_at timestamptz not null default now(),
      unique (text_id, locale, identity),
      check ((source_id is null) <> (imported_from is null))
    );`,
};
