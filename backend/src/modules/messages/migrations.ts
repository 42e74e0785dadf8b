import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-messages',
    sql: `
      -- The messages that have been dealt with, so that a repeat is known.
      create table message_inbox (
        service_id text not null,
        message_id text not null,
        received_at timestamptz not null default now(),
        primary key (service_id, message_id)
      );
      create index on message_inbox (received_at);

      -- Answers that the broker has not confirmed yet.
      create table message_outbox (
        position bigint generated always as identity primary key,
        id uuid not null default gen_random_uuid(),
        routing_key text not null,
        correlation_id text,
        body text not null,
        created_at timestamptz not null default now()
      );

      create table parked_messages (
        id uuid primary key default gen_random_uuid(),
        position bigint generated always as identity unique,
        routing_key text not null,
        message_id text,
        correlation_id text,
        -- As far as the body names them.
        service_id text,
        entity_type text,
        entity_id text,
        -- Only its start, where the size is over the limit.
        body bytea not null,
        size integer not null,
        error_code text not null,
        error_message text not null,
        attempts integer not null default 1,
        is_due boolean not null default false,
        received_at timestamptz not null default clock_timestamp()
      );
      create index on parked_messages (service_id, entity_type, entity_id);
      create index on parked_messages (position) where is_due;

      -- A row for each process that was given a broker.
      create table broker_connections (
        id uuid primary key,
        -- Null while it is connected.
        problem text,
        seen_at timestamptz not null
      );`,
  },
];
