import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-designs',
    sql: `
      create table designs (
        id uuid primary key default gen_random_uuid(),
        key text not null unique
      );

      create table live_designs (
        design_id uuid primary key references designs,
        fingerprint text not null,
        files jsonb not null
      );`,
  },
];
