import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-documents',
    sql: `
      -- No draft text is kept here, so that the live site can read this table.
      create table documents (
        id uuid primary key,
        name text not null,
        source_locale text not null references locales,
        created_at timestamptz not null default now(),
        created_by text not null,
        deleted_at timestamptz
      );
      create unique index documents_name on documents (name) where deleted_at is null;

      -- Each name that a document has had after it was first published, for redirects.
      create table former_document_names (
        name text primary key,
        document_id uuid not null references documents
      );

      create table document_drafts (
        document_id uuid primary key references documents,
        content jsonb not null,
        title text not null generated always as (content ->> 'title') stored,
        alt text not null generated always as (content ->> 'alt') stored,
        type text not null generated always as (content ->> 'type') stored references content_types,
        revision integer not null,
        field_revisions jsonb not null,
        updated_at timestamptz not null default now(),
        updated_by text not null
      );

      -- Every file that a document has had. The workflow's versions fold, and would forget some.
      create table document_files (
        document_id uuid not null references documents,
        version integer not null,
        file jsonb not null,
        hash text not null generated always as (file ->> 'hash') stored references blobs,
        uploaded_as text not null,
        created_at timestamptz not null default now(),
        created_by text not null,
        primary key (document_id, version),
        unique (document_id, hash)
      );

      create table live_documents (
        document_id uuid primary key references documents,
        content jsonb not null,
        translations jsonb not null,
        -- It went live with something that uses it, and goes offline with the last of those.
        is_for_uses boolean not null default false,
        type text not null generated always as (content ->> 'type') stored references content_types
      );

      create index on live_documents ((content #>> '{file,hash}'));

      -- A cache that all processes share. Emptying it loses nothing.
      create unlogged table renditions (
        key text primary key,
        source_hash text not null,
        data bytea not null,
        created_at timestamptz not null default now()
      );

      -- One row. It signs the sizes that visitors may ask for.
      create table rendition_secret (secret text not null);
      insert into rendition_secret values (gen_random_uuid()::text || gen_random_uuid());`,
  },
];
