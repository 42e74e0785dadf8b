import { parse } from 'yaml';
import { importBundle } from '../modules/bundles/importBundle';
import { bundleVersion } from '../modules/bundles/bundleFormat';
import { systemActor, type Context } from '../platform/context';
import { inTransaction } from '../platform/database/transactions';
import { productFiles } from '../platform/productFiles';
import { readFolder } from '../platform/readFolder';

async function isEmpty({ db }: Context): Promise<boolean> {
  for (const table of ['sites', 'pages', 'documents', 'reviews', 'sourceEntities'] as const) {
    if (await db.selectFrom(table).select('id').limit(1).executeTakeFirst()) return false;
  }
  return true;
}

/**
 * Fills an empty database with sample content. Each file is a bundle written as a YAML list, and
 * they are imported in turn, since work that is changed or outdated needs something before it.
 */
export async function importDemo(context: Context): Promise<void> {
  if (!(await isEmpty(context))) return;
  const files = await readFolder(productFiles.demo);
  await inTransaction({ ...context, actor: systemActor('Demo') }, async (context) => {
    for (const content of files.values()) {
      const lines: object[] = [
        { kind: 'bundle', version: bundleVersion },
        ...parse(content.toString()),
      ];
      await importBundle(context, {
        bundle: Buffer.from(lines.map((line) => JSON.stringify(line)).join('\n')),
      });
    }
  });
}
