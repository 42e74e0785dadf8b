import { encodeName } from '../../platform/nameEncoding';
import { defineQuery } from '../../platform/operations';
import { renameEach, type Renaming } from '../../platform/renameEach';
import { reencodeDocumentNames } from '../documents/reencodeDocumentNames';
import { renamePage } from './writePages';

export interface Reencoding extends Renaming {
  kind: 'page' | 'document';
}

export const reencodeNames = defineQuery({
  permission: 'names.reencode',
  async run(context, { dryRun }: { dryRun: boolean }): Promise<Reencoding[]> {
    const items = await context.db
      .selectFrom('pages')
      .select(['id', 'name'])
      .where('deletedAt', 'is', null)
      .orderBy('name')
      .execute();
    const encode = (name: string): string => encodeName(context, name);
    const pages = await renameEach(context, { items, encode, rename: renamePage, dryRun });
    const documents = await reencodeDocumentNames(context, { dryRun });
    return [
      ...pages.map((one) => ({ ...one, kind: 'page' as const })),
      ...documents.map((one) => ({ ...one, kind: 'document' as const })),
    ];
  },
});
