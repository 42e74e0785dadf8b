// Writes what is derived from the backend: table types, the GraphQL schema, and its types for pilets.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { minifyIntrospection, outputIntrospectionFile } from '@gql.tada/internal';
import { introspectionFromSchema, printSchema } from 'graphql';
import { generate, PostgresDialect, type GenerateOptions } from 'kysely-codegen';
import { pino } from 'pino';
import { builtInPlugins } from '../backend/src/app/builtInPlugins';
import { createLiveAccess } from '../backend/src/live/liveAccess';
import { startEmbeddedPostgres } from '../backend/src/platform/dataFolder/startEmbeddedPostgres';
import { createDatabase, createPool } from '../backend/src/platform/database/connect';
import { migrate } from '../backend/src/platform/database/migrate';
import { buildSchema } from '../backend/src/platform/graphql/buildSchema';

const root = path.resolve(import.meta.dirname, '..');
const plugins = builtInPlugins(createLiveAccess('http://localhost'));

const revisions = 'Generated<Record<string, number>>';
const requester = '{ id: string | null; name: string; permissions?: string[] }';

/** What the JSON columns hold. */
const columns = {
  'users.field_revisions': revisions,
  'groups.field_revisions': revisions,
  'custom_roles.field_revisions': revisions,
  'api_tokens.scope':
    'Generated<{ permissions?: string[]; serviceId?: string; pilets?: string[] }>',
  'sign_in_flows.memo': 'Record<string, string>',
  'reviews.field_revisions': revisions,
  'releases.field_revisions': revisions,
  'sites.field_revisions': revisions,
  'nodes.field_revisions': revisions,
  'site_columns.field_revisions': revisions,
  'site_columns.settings': 'Generated<Record<string, unknown>>',
  'content_types.field_revisions': revisions,
  'content_types.own_fields': 'Generated<Fields>',
  'page_drafts.field_revisions': 'Record<string, number>',
  'document_drafts.field_revisions': 'Record<string, number>',
  'document_drafts.content': 'DocumentContent',
  'document_files.file': 'DocumentFile',
  'live_documents.content': 'DocumentContent',
  'live_documents.translations': 'DocumentTranslations',
  'audit_entries.details': 'Record<string, unknown>',
  'notices.link': '{ station: string; segments?: Record<string, string> } | null',
  'entity_definitions.fields': 'FieldDefinitions',
  'source_entities.texts': 'Generated<Record<string, string>>',
  'source_entities.related': 'Generated<{ entityType: string; entityId: string }[]>',
  'source_entities.own_fields': 'FieldDefinitions | null',
  'source_entities.detached_fields': 'Generated<Record<string, FieldDefinitions>>',
  'glossary_terms.translations': 'Generated<Record<string, string>>',
  'versions.content': 'unknown',
  'submissions.companion_ids': 'Generated<number[]>',
  'schedules.companion_version_ids': 'number[]',
  'schedules.requester': requester,
  'translation_imports.requester': requester,
  'translation_import_units.unit': 'unknown',
  'translation_import_units.finding': 'unknown',
  'translation_jobs.requester': requester,
  'translation_jobs.copies': '{ pageId: string; locale: string }[]',
  'translation_jobs.memo': 'Generated<unknown>',
  'bulk_runs.requester': requester,
  'bulk_runs.refusals': 'Generated<{ id: string; message: string }[]>',
  'bulk_runs.input': 'unknown',
  'webhook_deliveries.attempts':
    'Generated<{ at: string; status: number | null; text: string; durationMs: number }[]>',
  'pilets.config': 'Generated<Record<string, unknown>>',
  'pilet_versions.entry':
    '{ spec: "v2" | "v3"; rootScript: string; requireRef: string; integrity: string; dependencies: Record<string, string>; custom?: unknown }',
  'pilet_versions.manifest': 'Record<string, unknown>',
  'pilet_versions.files': 'Record<string, string>',
  'deleted_items.remains': 'unknown',
  'designs.files': 'Generated<Record<string, string>>',
  'designs.field_revisions': revisions,
  'live_designs.files': 'Record<string, string>',
  'page_drafts.content': 'PageContent',
  'page_locale_values.fields': 'Record<string, unknown>',
  'page_locale_values.field_revisions': 'Record<string, number>',
  'variation_marks.pictures': 'Generated<Record<string, string>>',
  'variation_settings.field_revisions': revisions,
  'frozen_elements.list': 'unknown',
  'site_defaults.error_pages': 'Record<string, string>',
  'live_pages.content': 'PageContent',
  'sites.host_channels': 'Generated<Record<string, string>>',
  'sites.error_pages': 'Generated<Record<string, string>>',
  'collections.definition': 'CollectionDefinition',
  'collection_declarations.definition': 'CollectionDefinition',
  'collection_entries.field_values': 'Record<string, unknown>',
  'collection_entries.field_revisions': revisions,
  'services.field_revisions': revisions,
  'signing_keys.private_key': 'Record<string, string>',
  'live_navigations.nodes': 'unknown',
};

async function writeTableTypes(): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), 'waystation-generate-'));
  const postgres = await startEmbeddedPostgres(folder);
  const db = createDatabase(createPool(postgres.connection, pino()));
  try {
    await migrate(db, plugins);
    const options: GenerateOptions = {
      db: db.withoutPlugins(),
      dialect: new PostgresDialect(),
      camelCase: true,
      overrides: { columns },
      typeMapping: { int8: 'number', timestamptz: 'Date' },
    };
    await generate({
      ...options,
      excludePattern: 'reviews',
      customImports: {
        CollectionDefinition: '@waystation/content',
        DocumentContent: '@waystation/content',
        DocumentFile: '@waystation/content',
        DocumentTranslations: '@waystation/content',
        FieldDefinitions: '@waystation/translation',
        Fields: '@waystation/content',
        PageContent: '@waystation/content',
      },
      outFile: path.join(root, 'backend/src/platform/database/tables.generated.ts'),
    });
    await generate({
      ...options,
      includePattern: 'reviews',
      outFile: path.join(root, 'backend/src/modules/reviews/tables.generated.ts'),
    });
  } finally {
    await db.destroy();
    await postgres.stop();
    await rm(folder, { recursive: true });
  }
}

async function writeSchema(): Promise<void> {
  const schema = buildSchema(plugins);
  const introspection = minifyIntrospection(introspectionFromSchema(schema));
  await writeFile(path.join(root, 'backend/schema.graphql'), `${printSchema(schema)}\n`);
  await writeFile(
    path.join(root, 'packages/portal/src/schema.generated.d.ts'),
    outputIntrospectionFile(introspection, { fileType: '.d.ts', shouldPreprocess: true }),
  );
}

await writeSchema();
await writeTableTypes();
