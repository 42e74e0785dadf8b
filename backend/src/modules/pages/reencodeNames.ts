import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { encodeName } from '../../platform/nameEncoding';
import { defineQuery } from '../../platform/operations';
import { reencodeDocumentNames } from '../documents/reencodeDocumentNames';
import { renamePage } from './writePages';

export interface Reencoding {
  kind: 'page' | 'document';
  from: string;
  to: string;
  /** Why it keeps its name. */
  problem?: string;
}

async function reencodePageNames(context: Context, dryRun: boolean): Promise<Reencoding[]> {
  const pages = await context.db
    .selectFrom('pages')
    .select(['id', 'name'])
    .where('deletedAt', 'is', null)
    .orderBy('name')
    .execute();
  const taken = new Set(pages.map(({ name }) => name));
  const results: Reencoding[] = [];
  for (const { id, name: from } of pages) {
    const to = encodeName(context, from);
    if (to === from) continue;
    const result: Reencoding = { kind: 'page', from, to };
    results.push(result);
    try {
      if (taken.has(to))
        throw new WaystationError('CONFLICT', `Another page has the name "${to}".`);
      if (!dryRun) await renamePage(context, { id, name: to });
      taken.add(to).delete(from);
    } catch (error) {
      if (!(error instanceof WaystationError)) throw error;
      result.problem = error.message;
    }
  }
  return results;
}

/** Each is an ordinary renaming in a transaction of its own, so one refusal stops no other. */
export const reencodeNames = defineQuery({
  permission: 'names.reencode',
  async run(context, { dryRun }: { dryRun: boolean }): Promise<Reencoding[]> {
    const pages = await reencodePageNames(context, dryRun);
    const documents = await reencodeDocumentNames(context, { dryRun });
    return [...pages, ...documents.map((one) => ({ ...one, kind: 'document' as const }))];
  },
});
