import type { Migration } from '../../../platform/database/migrate';

export const createRedirects: Migration = {
  name: 'create-redirects',
  sql: `
    create table redirects (
      id uuid primary key default gen_random_uuid(),
      site_id uuid not null references sites on delete cascade,
      path text not null,
      page_id uuid references pages on delete cascade,
      document_id uuid references documents on delete cascade,
      url text,
      -- Where the URL is on one of our sites, which is how chains are found.
      target_site_id uuid references sites on delete set null,
      target_path text,
      is_permanent boolean not null,
      revision integer not null default 1,
      updated_at timestamptz not null default now(),
      unique (site_id, path),
      check (num_nonnulls(page_id, document_id, url) = 1)
    );
    create index on redirects (page_id);
    create index on redirects (document_id);
    create index on redirects (target_site_id, target_path);

    -- Addresses with no prefix used to be in these locales.
    create table former_first_locales (
      site_id uuid not null references sites on delete cascade,
      locale text not null,
      left_at timestamptz not null default now(),
      primary key (site_id, locale)
    );`,
};
