import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { productVersion } from '../../platform/productFiles';
import { readFolder } from '../../platform/readFolder';
import { readPilet, type BuiltPilet } from './packages/readPilet';
import { builtInScope, ensurePilet, loadVersions, recordStep, storeVersion } from './pilet';
import { releaseToEveryone } from './releases';

export async function readBuiltInPilets(
  folder: string,
  leftOut: readonly string[],
): Promise<BuiltPilet[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  return Promise.all(
    names
      .filter((name) => !leftOut.includes(name) && existsSync(path.join(folder, name, 'index.js')))
      .map(async (name) =>
        readPilet(
          { name: `${builtInScope}${name}-pilet`, version: productVersion },
          await readFolder(path.join(folder, name)),
        ),
      ),
  );
}

/** Only a change of what is shipped releases anything, so a restart undoes no rollback. */
async function install(context: Context, built: BuiltPilet): Promise<void> {
  const { db } = context;
  const pilet = await ensurePilet(db, { name: built.name, isBuiltIn: true });
  const versions = await loadVersions(db, pilet.id);
  const known = versions.find(({ fingerprint }) => fingerprint === built.fingerprint);
  if (known?.id === pilet.shippedVersionId) return;

  // A checkout builds other code under the same version number.
  const isTaken = versions.some(({ version }) => version === built.version);
  const version = isTaken ? `${built.version}+${built.fingerprint.slice(0, 8)}` : built.version;
  const shipped = known ?? (await storeVersion(context, pilet.id, { ...built, version }));
  await db
    .updateTable('pilets')
    .set({ shippedVersionId: shipped.id })
    .where('id', '=', pilet.id)
    .execute();
  if (!pilet.isPinned) await releaseToEveryone(db, shipped);
  if (versions.length > 0)
    await recordStep(context, pilet.isPinned ? 'stage' : 'upgrade', pilet, {
      version: shipped.version,
    });
}

/** They are stored like any others, so that a pin or an open portal outlasts an upgrade. */
export function installBuiltInPilets(
  context: Context,
  pilets: readonly BuiltPilet[],
): Promise<void> {
  return inTransaction(context, async (scope) => {
    for (const pilet of pilets) await install(scope, pilet);
    const names = pilets.map(({ name }) => name);
    await scope.db
      .updateTable('pilets')
      .set({ shippedVersionId: null })
      .where((eb) => eb.not(isAnyOf('name', names)))
      .execute();
  });
}
