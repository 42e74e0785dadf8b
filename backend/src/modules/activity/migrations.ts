import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-activity',
    sql: `
      -- Unlogged, since every open station writes here and a crash loses half a minute of it.
      create unlogged table visits (
        user_id uuid not null references users on delete cascade,
        id text not null,
        topic text not null,
        subject_id text not null,
        place text,
        began_at timestamptz not null default now(),
        seen_at timestamptz not null default now(),
        primary key (user_id, id)
      );
      create index on visits (subject_id);`,
  },
];
