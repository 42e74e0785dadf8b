import { sql } from 'kysely';
import { WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { selectDocuments } from './document';
import { encodeStem, splitName } from './documentNames';
import { renameDocument } from './writeDocuments';

export interface Renaming {
  from: string;
  to: string;
  /** Why the document keeps its name. */
  problem?: string;
}

/** Gives every document the name that `encodeName` makes of its own, as an ordinary rename. */
export const reencodeDocumentNames = defineOperation({
  permission: 'documents.edit',
  async run(context, { dryRun }: { dryRun?: boolean | null }): Promise<Renaming[]> {
    const { db } = context;
    const documents = await selectDocuments(db)
      .clearSelect()
      .select(['id', 'name'])
      .orderBy('name')
      .execute();
    const renamings: Renaming[] = [];
    await sql`savepoint all_names`.execute(db);
    for (const { id, name: from } of documents) {
      const { stem, extension } = splitName(from);
      const to = `${encodeStem(context, stem)}.${extension}`;
      if (to === from) continue;
      // A name that is taken, or that a hook refuses, holds up no other.
      await sql`savepoint one_name`.execute(db);
      try {
        await renameDocument(context, { id, name: to });
        renamings.push({ from, to });
      } catch (error) {
        if (!(error instanceof WaystationError)) throw error;
        await sql`rollback to one_name`.execute(db);
        renamings.push({ from, to, problem: error.message });
      }
      await sql`release one_name`.execute(db);
    }
    if (dryRun) await sql`rollback to all_names`.execute(db);
    return renamings;
  },
});
