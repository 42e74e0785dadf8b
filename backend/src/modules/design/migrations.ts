import type { Migration } from '../../platform/database/migrate';

export const migrations: Migration[] = [
  {
    name: 'create-designs',
    sql: `
      -- The draft. An installation has one.
      create table designs (
        id uuid primary key default gen_random_uuid(),
        -- The blob of each file, by its path.
        files jsonb not null default '{}',
        -- Until somebody changes it, each release brings its own starter.
        is_starter boolean not null default true,
        revision integer not null default 1,
        field_revisions jsonb not null default '{}'
      );
      create unique index designs_one on designs ((true));
      insert into designs default values;

      create table live_designs (
        design_id uuid primary key references designs,
        fingerprint text not null,
        files jsonb not null
      );`,
  },
  {
    name: 'create-branding',
    sql: `
      create table branding (
        accent text,
        logo bytea,
        logo_hash text generated always as (left(encode(sha256(logo), 'hex'), 16)) stored
      );
      create unique index branding_one on branding ((true));
      insert into branding default values;`,
  },
];
