import { familyOf } from '@waystation/content';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { loadContentTypes } from './readTypes';

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction that changed the fields of these types, inherited ones included. */
    onFieldsChanged?: (context: Context, typeKeys: readonly string[]) => Promise<void>;
  }
}

/** Changes to types and columns take turns, since their rules span several rows. */
export async function lockTypes({ db }: Context): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('waystation content types'))`.execute(db);
}

export async function announceFields(context: Context, keys: readonly string[]): Promise<void> {
  const types = await loadContentTypes(context.db);
  const affected = [...new Set(keys.flatMap((key) => familyOf(types, key)))];
  for (const plugin of context.plugins) await plugin.onFieldsChanged?.(context, affected);
  await context.changes.announce(context.db, 'sites');
}
