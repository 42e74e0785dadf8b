import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-webhooks',
    sql: `
      create table webhooks (
        id uuid primary key default gen_random_uuid(),
        name text not null,
        url text not null,
        events text[] not null,
        is_active boolean not null default true,
        secret text not null,
        -- It signs too for a day after it was replaced, so that the receiver has time to change over.
        former_secret text,
        former_secret_ends_at timestamptz
      );

      create type delivery_state as enum ('PENDING', 'DELIVERED', 'FAILED');

      create table webhook_deliveries (
        id uuid primary key default gen_random_uuid(),
        webhook_id uuid not null references webhooks on delete cascade,
        event text not null,
        -- Text, since every attempt sends the same bytes.
        body text not null,
        state delivery_state not null default 'PENDING',
        attempts jsonb not null default '[]',
        retries_left integer not null,
        due_at timestamptz default now() check ((due_at is not null) = (state = 'PENDING')),
        created_at timestamptz not null default clock_timestamp()
      );
      create index on webhook_deliveries (webhook_id, created_at);
      create index on webhook_deliveries (due_at) where due_at is not null;`,
  },
];
