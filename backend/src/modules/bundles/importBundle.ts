import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { inTransaction, rehearse, takeLock } from '../../platform/database/transactions';
import { defineQuery } from '../../platform/operations';
import type { BundleKind, ImportRun } from './bundleKind';
import type { LineMessage } from './lineErrors';
import { readBundle, readConverted } from './readBundle';

export interface ImportInput {
  bundle: Buffer;
  publishAll?: boolean;
  dryRun?: boolean;
}

export interface ImportReport {
  /** How many lines of each kind there were. */
  counts: Record<string, number>;
  warnings: LineMessage[];
}

const largeBundleBytes = 4 * 1024 * 1024;

function kindsOf({ plugins }: Context): BundleKind[] {
  const kinds = plugins.flatMap((plugin) => plugin.bundleKinds ?? []);
  return [...kinds.filter((kind) => !kind.runsLast), ...kinds.filter((kind) => kind.runsLast)];
}

/** All or nothing. Each kind checks the permissions that its own lines need. */
export const importBundle = defineQuery({
  permission: 'bundles.import',
  async run(context, { bundle, publishAll = false, dryRun }: ImportInput): Promise<ImportReport> {
    const kinds = kindsOf(context);
    const format = context.plugins
      .flatMap(({ bundleFormats = [] }) => bundleFormats)
      .find(({ recognizes }) => recognizes(bundle));
    const lines = format
      ? readConverted(await format.read(context, bundle), kinds)
      : readBundle(bundle, kinds);
    const counts = Object.fromEntries([...lines].map(([kind, { length }]) => [kind, length]));

    return (dryRun ? rehearse : inTransaction)(context, async (context) => {
      // Two imports of the same new page would otherwise both try to create it.
      await takeLock(context.db, 'import');
      const warnings: LineMessage[] = [];
      const run: ImportRun = {
        publishAll,
        warn: ({ lineNumber }, message) => warnings.push({ lineNumber, message }),
      };
      for (const kind of kinds) {
        const own = lines.get(kind.kind);
        if (own) await kind.import(context, own, run);
      }
      await audit(context, { action: 'bundles.import', details: { counts } });
      // Until PostgreSQL notices by itself, it would plan queries for the tables' old sizes.
      if (!dryRun && bundle.length > largeBundleBytes) await sql`analyze`.execute(context.db);
      return { counts, warnings };
    });
  },
});
