import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-variations',
    sql: `
      create type variation_update_mode as enum ('AUTOMATIC', 'SCHEDULED', 'MANUAL');

      -- A site that has no row has these defaults.
      create table variation_settings (
        site_id uuid primary key references sites on delete cascade,
        update_mode variation_update_mode not null default 'AUTOMATIC',
        -- 1 is Monday, and null is every day.
        weekday integer,
        time_of_day text not null default '06:00',
        time_zone text not null default 'UTC',
        recreates_deleted boolean not null default false,
        copies_pictures boolean not null default false,
        notifies_translators boolean not null default false,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      create trigger track_revisions before update on variation_settings for each row
        execute function track_revisions('update_mode', 'weekday', 'time_of_day', 'time_zone',
          'recreates_deleted', 'copies_pictures', 'notifies_translators');

      -- Pages that come to be on the site, or from the node down, get a variation in the locale.
      create table hierarchies (
        id uuid primary key default gen_random_uuid(),
        site_id uuid not null references sites on delete cascade,
        node_id uuid references nodes on delete cascade,
        locale text not null references locales on delete cascade,
        unique nulls not distinct (site_id, node_id, locale)
      );

      create table variation_updates (
        page_id uuid not null references pages,
        locale text not null references locales on delete cascade,
        -- Null while it waits for someone to ask.
        due_at timestamptz,
        primary key (page_id, locale)
      );
      create index on variation_updates (due_at);

      -- What translators have yet to be told of.
      create table variation_news (
        page_id uuid not null references pages,
        locale text not null references locales on delete cascade,
        primary key (page_id, locale)
      );

      create table picture_copies (
        original_id uuid not null references documents,
        locale text not null references locales on delete cascade,
        copy_id uuid not null references documents,
        primary key (original_id, locale)
      );`,
  },
];
