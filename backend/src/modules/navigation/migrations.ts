import type { Migration } from '../../platform/database/migrate';
import { inheritAccess } from './inheritAccess';
import { createRedirects } from './redirects/migration';

export const migrations: Migration[] = [
  {
    name: 'create-navigation',
    sql: `
      create type site_handling as enum ('error', 'redirect', 'switch', 'ignore');
      create type site_untranslated as enum ('fallback', 'notFound');

      create table sites (
        id uuid primary key default gen_random_uuid(),
        position integer generated always as identity,
        key text not null constraint sites_key unique,
        name text not null,
        hosts text[] not null default '{}',
        locales text[] not null,
        base_url text,
        home_page_id uuid references pages,
        handling site_handling not null default 'error',
        name_format text,
        -- Of name URLs, without its dot. The former ones still redirect.
        name_extension text,
        former_extensions text[] not null default '{}',
        allows_anonymous boolean not null default true,
        untranslated site_untranslated not null default 'fallback',
        requires_approval boolean not null default false,
        allows_self_approval boolean not null default false,
        -- By the kind of error: a page's id, or "file:" and a path in the design.
        error_pages jsonb not null default '{}',
        -- Ids in the design's CmsSite.xml, as are the channels, which are by host.
        master_page text,
        stylesheet text,
        host_channels jsonb not null default '{}',
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now()
      );
      create trigger track_revisions before update on sites for each row execute function
        track_revisions('requires_approval', 'allows_self_approval',
          'name', 'hosts', 'locales', 'base_url', 'home_page_id', 'handling',
          'name_format', 'name_extension', 'allows_anonymous',
          'untranslated', 'error_pages', 'master_page', 'stylesheet', 'host_channels');

      -- One row.
      create table site_defaults (error_pages jsonb not null);
      insert into site_defaults values ('{}');

      -- An array can have no foreign key. This mirror of sites.locales gives it one.
      create table site_locales (
        site_id uuid not null references sites on delete cascade,
        locale text not null references locales,
        primary key (site_id, locale)
      );

      -- Those beside the main menu, which every site has.
      create table menus (
        site_id uuid not null references sites on delete cascade,
        key text not null,
        name text not null,
        primary key (site_id, key)
      );

      create table nodes (
        id uuid primary key default gen_random_uuid(),
        site_id uuid not null references sites on delete cascade,
        parent_id uuid references nodes on delete cascade,
        -- Null in the main menu, and below the top level.
        menu text check (menu is null or parent_id is null),
        position integer not null,
        key text not null,
        source_locale text not null references locales,
        label text not null,
        slug text not null,
        page_id uuid references pages,
        document_id uuid references documents,
        external_url text,
        further_page_ids uuid[] not null default '{}',
        further_document_ids uuid[] not null default '{}',
        is_hidden boolean not null default false,
        external_id text,
        provider text,
        master_page text,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}',
        updated_at timestamptz not null default now(),
        unique (site_id, key),
        foreign key (site_id, menu) references menus,
        check (num_nonnulls(page_id, document_id, external_url) <= 1)
      );
      create index on nodes (parent_id);
      create index on nodes (page_id);
      create index on nodes (document_id);
      create index on nodes using gin (further_page_ids);
      create index on nodes using gin (further_document_ids);
      create trigger track_revisions before update on nodes for each row
        execute function track_revisions('label', 'slug', 'page_id', 'document_id', 'external_url',
          'further_page_ids', 'further_document_ids', 'is_hidden', 'external_id', 'provider', 'master_page');

      create table aliases (
        id uuid not null unique default gen_random_uuid(),
        site_id uuid not null references sites on delete cascade,
        path text not null,
        page_id uuid not null references pages,
        position integer not null,
        revision integer not null default 1,
        -- In milliseconds, since an import reads it and writes it back.
        updated_at timestamptz(3) not null default now(),
        primary key (site_id, path)
      );
      create index on aliases (page_id);

      create table live_navigations (
        site_id uuid primary key references sites on delete cascade,
        nodes jsonb not null
      );

      create table live_assignments (
        page_id uuid not null references pages,
        site_id uuid not null references sites on delete cascade,
        -- No foreign key: a deleted node stays live until the navigation is published.
        node_id uuid not null,
        is_standard boolean not null,
        position integer not null,
        primary key (page_id, node_id)
      );
      create index on live_assignments (site_id);

      create table live_document_assignments (
        document_id uuid not null references documents,
        site_id uuid not null references sites on delete cascade,
        node_id uuid not null,
        is_standard boolean not null,
        position integer not null,
        primary key (document_id, node_id)
      );
      create index on live_document_assignments (site_id);

      -- The path of a node that a page or a document was live at, as its standard element or a further one.
      create table former_paths (
        id uuid primary key default gen_random_uuid(),
        site_id uuid not null references sites on delete cascade,
        locale text not null,
        path text not null,
        element_id uuid not null,
        is_standard boolean not null,
        left_at timestamptz not null default now()
      );
      -- A deep path in a script of three bytes a letter is too long for an index.
      create unique index on former_paths (site_id, locale, md5(path), element_id, is_standard);`,
  },
  createRedirects,
  inheritAccess,
];
