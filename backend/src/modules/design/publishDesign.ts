import { describeProblem, isError } from '@waystation/content';
import type { FileHashes } from '../../platform/blobs';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { fingerprintOfHashes } from '../../platform/readFolder';
import { publish } from '../workflow/publishing';
import type { Publishable } from '../workflow/workflowType';
import { checkDraft } from './check/checkDraft';
import { lockDraft } from './draftDesign';

/** What the workflow keeps of a design. */
export interface DesignContent {
  files: FileHashes;
}

export const publishableDesign: Publishable<DesignContent> = {
  type: 'design',
  permission: 'design.publish',
  async check(context, snapshots) {
    for (const { content } of snapshots) {
      const errors = (await checkDraft(context, content)).filter(isError);
      if (!errors[0]) continue;
      const message = `A design with ${counted(errors.length, 'error')} cannot be published.`;
      throw new WaystationError('INVALID_INPUT', `${message} ${describeProblem(errors[0])}`, {
        problems: errors,
      });
    }
  },
  async goLive({ db, changes }, snapshots) {
    await db
      .insertInto('liveDesigns')
      .values(
        snapshots.map(({ subjectId, content: { files } }) => ({
          designId: subjectId,
          fingerprint: fingerprintOfHashes(files),
          files: jsonb(files),
        })),
      )
      .onConflict((conflict) =>
        conflict.column('designId').doUpdateSet(fromExcluded(['fingerprint', 'files'])),
      )
      .execute();
    await changes.announce(db, 'sites');
  },
};

/** `revision` is that of the draft which the publisher has seen, with what it would orphan. */
export const publishDesign = defineOperation({
  permission: publishableDesign.permission,
  async run(context, revision: number) {
    const draft = await lockDraft(context.db);
    if (revision !== draft.revision) {
      throw new WaystationError(
        'CONFLICT',
        'The design has changed since you saw it. Look at the changes again, then publish.',
      );
    }
    const snapshot = { subjectId: draft.id, locale: '', content: { files: draft.files } };
    await publish(context, publishableDesign, [snapshot]);
    return draft;
  },
});
