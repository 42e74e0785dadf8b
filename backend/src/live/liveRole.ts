import { string, type ObjectShape } from 'yup';
import { signInProvidersOf } from '../modules/identity/signIn/providers';
import type { Context } from '../platform/context';
import { replaceGrants, type Grant } from '../platform/database/grants';

declare module '../platform/config' {
  interface Config {
    /** A PostgreSQL role for `live` processes. It is given what visitors may see, and no drafts. */
    liveDatabaseRole?: string;
  }
}

declare module '../platform/plugin' {
  interface Plugin {
    /**
     * What the plugin's data sources, resolvers and providers read, for `liveDatabaseRole`.
     *
     * @example liveGrants: [{ table: 'terms', rows: 'is_published' }]
     */
    liveGrants?: readonly Grant[];
  }
}

export const liveRoleShape: ObjectShape = { liveDatabaseRole: string().min(1) };

const withoutDrafts = `
  installation migrations locales content_types sites site_defaults aliases redirects reader_limits
  pages documents live_pages live_documents live_designs live_navigations live_assignments
  live_document_assignments frozen_elements search_entries rendition_secret
  former_paths former_page_names former_document_names former_first_locales entity_definitions
  users groups group_members custom_roles access_rules`;

const isOfLiveDocument = (hash: string): string =>
  `exists (select from live_documents where content #>> '{file,hash}' = ${hash})`;

const isForSite = "audience like 'site:%'";

export const liveGrants: Grant[] = [
  ...withoutDrafts
    .trim()
    .split(/\s+/)
    .map((table) => ({ table })),
  {
    table: 'blob_chunks',
    rows: `${isOfLiveDocument('hash')} or hash in (select value from live_designs, jsonb_each_text(files))`,
  },
  { table: 'renditions', privileges: 'select, insert', rows: isOfLiveDocument('source_hash') },

  // For `approvedTexts`. The types that are published have their translations in the live tables.
  { table: 'source_entities', privileges: 'select (id, definition_id, entity_id, source_locale)' },
  {
    table: 'translations',
    privileges: 'select (source_id, locale, field_name, value, state)',
    rows: `state = 'APPROVED' and exists (
      select from source_entities as source join entity_definitions on entity_definitions.id = definition_id
      where source.id = source_id and service_id = 'waystation' and entity_type not in ('page', 'document', 'node'))`,
  },

  // Visitors sign in to sites. A sign-in to the portal would be a way to the drafts.
  { table: 'sign_ins', privileges: 'select, insert, delete', rows: isForSite },
  { table: 'sign_in_attempts', privileges: 'select, insert, update, delete' },
  { table: 'users', privileges: 'update (last_signed_in_at)' },
  { table: 'audit_entries', privileges: 'insert' },
];

/** A provider's account becomes a user at its first sign-in, and its groups follow the provider. */
const providerGrants: Grant[] = [
  { table: 'sign_in_flows', privileges: 'select, insert, delete', rows: isForSite },
  { table: 'external_accounts', privileges: 'select, insert' },
  {
    table: 'users',
    privileges: 'insert (username, display_name), update (display_name, email, roles)',
  },
  { table: 'groups', privileges: 'insert (name)' },
  { table: 'group_members', privileges: 'insert, delete' },
];

export async function grantLiveRole(context: Context): Promise<void> {
  const { db, config, plugins } = context;
  if (!config.liveDatabaseRole) return;
  await replaceGrants(db, config.liveDatabaseRole, [
    ...plugins.flatMap((plugin) => plugin.liveGrants ?? []),
    ...(signInProvidersOf(context).length > 0 ? providerGrants : []),
  ]);
}
