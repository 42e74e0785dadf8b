import type { Migration } from 'waystation';
import type { DB } from './tables.generated';

declare module 'waystation' {
  interface Tables extends DB {}
}

export const migrations: Migration[] = [
  {
    name: 'create-reviews',
    sql: `
      create table reviews (
        id uuid primary key default gen_random_uuid(),
        title text not null check (char_length(title) <= 100),
        description text not null,
        rating integer check (rating between 0 and 100),
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        created_at timestamptz not null default now(),
        created_by text not null default 'Database',
        updated_at timestamptz not null default now(),
        updated_by text not null default 'Database'
      );
      create trigger track_revisions before update on reviews for each row
        execute function track_revisions('title', 'description', 'rating');`,
  },
];
