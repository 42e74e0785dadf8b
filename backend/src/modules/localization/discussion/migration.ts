import type { Migration } from '../../../platform/database/migrate';

export const createDiscussion: Migration = {
  name: 'create-discussion',
  sql: `
    create table translation_comments (
      id uuid primary key default gen_random_uuid(),
      source_id bigint not null references source_entities,
      locale text not null references locales,
      field_name text not null,
      text text not null,
      author_id uuid references users on delete set null,
      author text not null,
      created_at timestamptz not null default clock_timestamp(),
      -- Null while it is open.
      resolved_by text
    );
    create index on translation_comments (source_id, locale);

    -- What a translation was before each change. The present one is not repeated here.
    create table former_translations (
      id bigint generated always as identity primary key,
      source_id bigint not null references source_entities,
      locale text not null references locales,
      field_name text not null,
      value text not null,
      state field_state not null,
      note text,
      origin translation_origin,
      updated_at timestamptz not null,
      updated_by text not null
    );
    create index on former_translations (source_id, locale, field_name, id);`,
};
