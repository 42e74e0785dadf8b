import type { Context } from '../../platform/context';
import { inTransaction, rehearse, withSavepoint } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { defineQuery } from '../../platform/operations';
import { selectDocuments } from './document';
import { encodeStem, splitName } from './documentNames';
import { renameDocument } from './writeDocuments';

export interface Renaming {
  from: string;
  to: string;
  /** Why the document keeps its name. */
  problem?: string;
}

async function renameAll(context: Context): Promise<Renaming[]> {
  const { db } = context;
  const documents = await selectDocuments(db)
    .clearSelect()
    .select(['id', 'name'])
    .orderBy('name')
    .execute();
  const renamings: Renaming[] = [];
  for (const { id, name: from } of documents) {
    const { stem, extension } = splitName(from);
    const to = `${encodeStem(context, stem)}.${extension}`;
    if (to === from) continue;
    try {
      // A name that is taken, or that a hook refuses, holds up no other.
      await withSavepoint(db, () => renameDocument(context, { id, name: to }));
      renamings.push({ from, to });
    } catch (error) {
      if (!(error instanceof WaystationError)) throw error;
      renamings.push({ from, to, problem: error.message });
    }
  }
  return renamings;
}

/** Gives every document the name that `encodeName` makes of its own, as an ordinary rename. */
export const reencodeDocumentNames = defineQuery({
  permission: 'documents.edit',
  run: (context, { dryRun }: { dryRun?: boolean | null }): Promise<Renaming[]> =>
    (dryRun ? rehearse : inTransaction)(context, renameAll),
});
