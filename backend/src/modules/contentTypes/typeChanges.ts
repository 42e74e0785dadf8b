import { familyOf } from '@waystation/content';
import type { Context } from '../../platform/context';
import { takeLock } from '../../platform/database/transactions';
import { loadContentTypes } from './readTypes';

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction that changed the fields of these types, inherited ones included. */
    onFieldsChanged?: (context: Context, typeKeys: readonly string[]) => Promise<void>;
  }
}

/** Changes to types and columns take turns, since their rules span several rows. */
export async function lockTypes({ db }: Context): Promise<void> {
  await takeLock(db, 'content types');
}

export async function announceFields(context: Context, keys: readonly string[]): Promise<void> {
  const types = await loadContentTypes(context.db);
  const affected = [...new Set(keys.flatMap((key) => familyOf(types, key)))];
  for (const plugin of context.plugins) await plugin.onFieldsChanged?.(context, affected);
  await context.changes.announce(context.db, 'sites');
}
