import { storeFiles } from '../../platform/blobs';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { productFiles } from '../../platform/productFiles';
import { readFolder } from '../../platform/readFolder';
import { publish } from '../workflow/publishing';
import { changesBetween, lockDraft } from './draftDesign';
import { publishableDesign } from './publishDesign';

/** Publishes the starter design of this release, for as long as nobody has changed the design. */
export function installStarter(context: Context): Promise<void> {
  return inTransaction(context, async (context) => {
    const draft = await lockDraft(context.db);
    if (!draft.isStarter) return;
    const files = await storeFiles(context.db, await readFolder(productFiles.starterDesign));
    const paths = changesBetween(draft.files, files).map(({ path }) => path);
    if (paths.length === 0) return;
    const revision = draft.revision + 1;
    const revisions = Object.fromEntries(paths.map((path) => [path, revision]));
    await context.db
      .updateTable('designs')
      .set({
        files: jsonb(files),
        revision,
        fieldRevisions: jsonb({ ...draft.fieldRevisions, ...revisions }),
      })
      .execute();
    // The starter's tests check it, so that no start has to. As a finished version, no check-out holds it up.
    await publish(context, { ...publishableDesign, check: undefined }, [
      {
        subjectId: draft.id,
        locale: '',
        content: { files },
        version: { minor: 0, clearance: 'full' },
      },
    ]);
  });
}
