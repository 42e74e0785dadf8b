import type { Migration } from '../../platform/database/migrate';
import { createAssignments } from './assignments/migration';
import { createDiscussion } from './discussion/migration';
import { createGlossary } from './glossary/migration';
import { createMemory } from './memory/migration';

export const migrations: Migration[] = [
  {
    name: 'create-localization',
    sql: `
      create table locales (
        tag text primary key,
        is_default boolean not null default false,
        is_active boolean not null default true,
        fallback text references locales on delete set null,
        check (is_active or not is_default)
      );
      create unique index locales_one_default on locales (is_default) where is_default;
      insert into locales (tag, is_default) values ('en', true);

      create table entity_definitions (
        id integer generated always as identity primary key,
        service_id text not null,
        entity_type text not null,
        title text not null,
        description text,
        fields jsonb not null,
        unique (service_id, entity_type)
      );

      create table source_entities (
        id bigint generated always as identity primary key,
        definition_id integer not null references entity_definitions,
        entity_id text not null,
        source_locale text not null references locales,
        title text not null default '',
        image_id text,
        texts jsonb not null default '{}',
        -- Null where the definition has the fields.
        own_fields jsonb,
        -- The fields of each locale that has a structure of its own.
        detached_fields jsonb not null default '{}',
        -- Stands for the whole source, for those locales.
        stamp text not null default '',
        -- These three come from another service alone.
        source_version double precision,
        received_at timestamptz,
        related jsonb not null default '[]',
        is_deleted boolean not null default true,
        field_count integer not null default 0,
        word_count integer not null default 0,
        -- Null for a type that is not published by locale.
        live_locales text[],
        search_text text not null default '',
        updated_at timestamptz not null default now(),
        unique (definition_id, entity_id)
      );

      create type field_state as enum ('UNTRANSLATED', 'REVIEW_PENDING', 'APPROVED', 'REJECTED');
      create type translation_origin as enum ('MEMORY', 'MACHINE');

      create table translations (
        source_id bigint not null references source_entities,
        locale text not null references locales,
        field_name text not null,
        value text not null,
        state field_state not null,
        translated_from text not null,
        note text,
        -- What wrote the text, if no person did.
        origin translation_origin,
        dismissed_warnings text[] not null default '{}',
        revision integer not null,
        updated_at timestamptz not null default now(),
        updated_by text not null,
        primary key (source_id, locale, field_name)
      );

      -- Derived, for lists. An entity has no row for a locale in which nothing was written.
      create table translation_progress (
        source_id bigint not null references source_entities,
        locale text not null references locales,
        total integer not null,
        untranslated integer not null,
        review_pending integer not null,
        approved integer not null,
        rejected integer not null,
        outdated integer not null,
        -- Each word is in one of these, and an outdated one in no other.
        untranslated_words integer not null,
        review_pending_words integer not null,
        approved_words integer not null,
        rejected_words integer not null,
        outdated_words integer not null,
        updated_at timestamptz not null,
        primary key (source_id, locale)
      );

      create table localization_outbox (
        id bigint generated always as identity primary key,
        entity_type text not null,
        entity_id text not null
      );
      create index on localization_outbox (entity_type, entity_id);

      -- A statement trigger. Its arguments are the entity type, the id column and the watched columns.
      -- It runs as its owner, so that a role which may write the table needs no right to the outbox.
      create function note_source_changes() returns trigger
      language plpgsql security definer set search_path from current as $$
      declare
        columns text := (select string_agg(quote_ident(name), ', ') from unnest(tg_argv[1:]) as name);
        changed text := case tg_op
          when 'INSERT' then 'table new_rows'
          when 'DELETE' then 'table old_rows'
          when 'TRUNCATE' then format('table %I.%I', tg_table_schema, tg_table_name)
          else format(
            '(select %1$s from new_rows except select %1$s from old_rows) union all
             (select %1$s from old_rows except select %1$s from new_rows)', columns)
        end;
        noted bigint;
      begin
        execute format(
          'insert into localization_outbox (entity_type, entity_id)
           select distinct $1, %I::text from (%s) as changed', tg_argv[1], changed)
        using tg_argv[0];
        get diagnostics noted = row_count;
        if noted > 0 then
          perform graphile_worker.add_job('localization.apply-outbox');
        end if;
        return null;
      end $$;`,
  },
  createMemory,
  createGlossary,
  createDiscussion,
  createAssignments,
];
