import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-share-links',
    sql: `
      create table share_links (
        id uuid primary key default gen_random_uuid(),
        -- It is in the link. Whoever can read it here can read the draft too, so it is not hashed.
        secret text not null unique,
        -- Signs the addresses of the page's documents. It is never shown.
        signing_key uuid not null default gen_random_uuid(),
        page_id uuid not null references pages on delete cascade,
        locale text not null references locales (tag) on delete cascade,
        creator_id uuid not null references users on delete cascade,
        created_by text not null,
        created_at timestamptz not null default clock_timestamp(),
        expires_at timestamptz not null
      );
      create index on share_links (page_id);`,
  },
];
