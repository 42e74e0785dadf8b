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
        updated_at timestamptz not null default now(),
        unique (definition_id, entity_id)
      ) with (toast_tuple_target = 512);
      -- Lists read many of these rows and none of their texts. Compressing takes longer than storing.
      alter table source_entities alter texts set storage external;
      create index on source_entities (updated_at, id);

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
      create index on translation_progress (updated_at, source_id, locale);

      -- Derived, for searching: all that an entity says in a locale, folded. The locale is empty for
      -- the source. Indexing costs more than writing, so a job does it.
      create table searchable_texts (
        source_id bigint not null references source_entities,
        locale text not null,
        text text not null,
        is_indexed boolean not null default false,
        primary key (source_id, locale)
      ) with (toast_tuple_target = 8160);
      create index on searchable_texts using gin (text gin_trgm_ops) where is_indexed;
      create index on searchable_texts (source_id) where not is_indexed;

      create table localization_outbox (
        id bigint generated always as identity primary key,
        entity_type text not null,
        entity_id text not null
      );
      create index on localization_outbox (entity_type, entity_id);`,
  },
  createMemory,
  createGlossary,
  createDiscussion,
  createAssignments,
];
