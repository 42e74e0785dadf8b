import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-readers',
    sql: `
      create type limited_kind as enum ('site', 'node', 'page', 'document');

      -- No foreign keys. A deleted node stays live until the navigation is published, and deleting
      -- a group must not open what only that group could read.
      create table reader_limits (
        item_id uuid primary key,
        kind limited_kind not null,
        group_ids uuid[] not null
      );
      create index on reader_limits (kind);`,
  },
];
