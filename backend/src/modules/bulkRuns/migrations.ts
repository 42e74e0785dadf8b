import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-bulk-runs',
    sql: `
      create table bulk_runs (
        id uuid primary key default gen_random_uuid(),
        task text not null,
        type text not null,
        item_ids text[] not null,
        input jsonb not null,
        doing text not null,
        done text not null,
        requester jsonb not null,
        -- How many of the items have had their turn, and for how many there was nothing to do.
        handled_count integer not null default 0,
        skipped_count integer not null default 0,
        refused_count integer not null default 0,
        refusals jsonb not null default '[]',
        created_at timestamptz not null default now()
      );`,
  },
];
