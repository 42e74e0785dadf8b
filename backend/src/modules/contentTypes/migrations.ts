import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-content-types',
    sql: `
      create table site_columns (
        key text primary key,
        label text not null,
        help text not null default '',
        type text not null,
        settings jsonb not null default '{}',
        is_required boolean not null default false,
        is_localizable boolean not null default false,
        panel text not null default '',
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      -- A design may name a field in any letter case.
      create unique index site_columns_key on site_columns (lower(key));
      create trigger track_revisions before update on site_columns for each row execute function
        track_revisions('label', 'help', 'settings', 'is_required', 'is_localizable', 'panel');

      create type content_kind as enum ('page', 'document');
      create table content_types (
        key text constraint content_types_key primary key,
        name text not null,
        kind content_kind not null,
        parent text references content_types,
        sites text[] not null default '{}',
        -- Copies of site columns, which follow their column only when a change is pushed.
        own_fields jsonb not null default '[]',
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      create trigger track_revisions before update on content_types for each row
        execute function track_revisions('name', 'sites', 'own_fields');

      with given (position, key, label, help, type, is_localizable, panel) as (values
        (1, 'metaDescription', 'Meta description',
          'What search engines show. Without it they get the description.',
          'longText', true, 'Search and sharing'),
        (2, 'socialImage', 'Social image', 'Shown when someone shares a link to the page.',
          'image', false, 'Search and sharing'),
        (3, 'noindex', 'Keep out of search engines', '', 'boolean', false, 'Search and sharing'),
        (4, 'origin', 'Origin', 'Where the content comes from.', 'text', false, 'Origin and dates'),
        (5, 'validOn', 'Valid on', 'The date that the content is about.',
          'dateTime', false, 'Origin and dates'),
        (6, 'validFrom', 'Valid from', 'For the design to show. It does not publish the page.',
          'dateTime', false, 'Origin and dates'),
        (7, 'validTill', 'Valid till', 'For the design to show. It does not unpublish the page.',
          'dateTime', false, 'Origin and dates')
      ), added as (
        insert into site_columns (key, label, help, type, is_localizable, panel)
        select key, label, help, type, is_localizable, panel from given
      )
      insert into content_types (key, name, kind, own_fields)
      select 'page', 'Page', 'page', jsonb_agg(jsonb_build_object(
        'key', key, 'label', label, 'help', help, 'type', type, 'settings', '{}'::jsonb,
        'isRequired', false, 'isLocalizable', is_localizable, 'panel', panel) order by position)
      from given;
      insert into content_types (key, name, kind) values ('document', 'Document', 'document');`,
  },
];
