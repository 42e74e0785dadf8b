import type { Migration } from '../../../platform/database/migrate';

export const createGlossary: Migration = {
  name: 'create-glossary',
  sql: `
    create table glossary_terms (
      id uuid primary key default gen_random_uuid(),
      locale text not null references locales,
      text text not null,
      description text not null default '',
      is_case_sensitive boolean not null default false,
      is_translatable boolean not null default true,
      -- By locale.
      translations jsonb not null default '{}',
      updated_at timestamptz not null default now(),
      updated_by text not null,
      unique (locale, text)
    );`,
};
