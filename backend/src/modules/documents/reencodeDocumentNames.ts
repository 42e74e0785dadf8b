import { defineQuery } from '../../platform/operations';
import { renameEach, type Renaming } from '../../platform/renameEach';
import { selectDocuments } from './document';
import { encodeStem, splitName } from './documentNames';
import { renameDocument } from './writeDocuments';

/** Gives every document the name that `encodeName` makes of its own, as an ordinary rename. */
export const reencodeDocumentNames = defineQuery({
  permission: 'documents.edit',
  async run(context, { dryRun }: { dryRun?: boolean | null }): Promise<Renaming[]> {
    const items = await selectDocuments(context.db)
      .clearSelect()
      .select(['id', 'name'])
      .orderBy('name')
      .execute();
    function encode(name: string): string {
      const { stem, extension } = splitName(name);
      return `${encodeStem(context, stem)}.${extension}`;
    }
    return renameEach(context, { items, encode, rename: renameDocument, dryRun });
  },
});
