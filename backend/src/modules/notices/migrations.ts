import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-notices',
    sql: `
      create table notices (
        id bigint generated always as identity primary key,
        user_id uuid not null references users on delete cascade,
        text text not null,
        detail text,
        link jsonb,
        created_at timestamptz not null default now(),
        is_read boolean not null default false,
        awaits_mail boolean not null default false
      );
      create index on notices (user_id, id);
      create index on notices (id) where awaits_mail;

      create table notice_mail_opt_outs (
        user_id uuid primary key references users on delete cascade
      );`,
  },
];
