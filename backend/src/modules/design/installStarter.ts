import { storeFiles, type FileHashes } from '../../platform/blobs';
import type { Context } from '../../platform/context';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { productFiles } from '../../platform/productFiles';
import { fingerprintOf, readFolder } from '../../platform/readFolder';
import { publish, type Publishable } from '../workflow/publishing';

const designs: Publishable<{ fingerprint: string; files: FileHashes }> = {
  type: 'design',
  permission: 'design.publish',
  async goLive({ db, changes }, snapshots) {
    await db
      .insertInto('liveDesigns')
      .values(
        snapshots.map(({ subjectId, content }) => ({
          designId: subjectId,
          fingerprint: content.fingerprint,
          files: jsonb(content.files),
        })),
      )
      .onConflict((conflict) =>
        conflict.column('designId').doUpdateSet(fromExcluded(['fingerprint', 'files'])),
      )
      .execute();
    await changes.announce(db, 'sites');
  },
};

/** Publishes the starter design of this release, unless it is live already. */
export async function installStarter(context: Context): Promise<void> {
  const files = await readFolder(productFiles.starterDesign);
  await inTransaction(context, async (context) => {
    const { id } = await context.db
      .insertInto('designs')
      .values({ key: 'starter' })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ key: 'starter' }))
      .returning('id')
      .executeTakeFirstOrThrow();
    const content = {
      fingerprint: fingerprintOf(files),
      files: await storeFiles(context.db, files),
    };
    await publish(context, designs, [{ subjectId: id, locale: '', content }]);
  });
}
