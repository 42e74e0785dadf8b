import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-relations',
    sql: `
      create table relation_types (
        key text primary key,
        name text not null,
        is_circle boolean not null
      );

      -- A group is one whole circle, or one pair. It never has fewer than two members.
      create table relation_members (
        group_id uuid not null,
        type text not null references relation_types on delete cascade,
        page_id uuid not null references pages,
        locale text not null references locales,
        primary key (group_id, page_id, locale)
      );
      create index on relation_members (page_id);`,
  },
];
