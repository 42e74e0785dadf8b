import type { DesignProblem } from '@waystation/content';
import { defineOperation } from '../../platform/operations';
import { numberOf } from '../workflow/versions';
import { checkDraft } from './check/checkDraft';
import { changesBetween, lockDraft, unpublishedChanges, type FileChange } from './draftDesign';
import { findOrphans, type OrphanReport } from './orphans';
import { saveDraft, storeGiven, type GivenFile } from './writeDraft';

export interface PushReport {
  /** For `publishDesign`. */
  revision: number;
  changes: FileChange[];
  /** The version that holds the unpublished draft which the push has replaced. */
  replaced?: { number: string; authorName: string };
  problems: DesignProblem[];
  orphans: OrphanReport;
}

/** Makes these files, and no others, the draft. */
export const pushDesign = defineOperation({
  permission: 'design.edit',
  async run(context, given: readonly GivenFile[]): Promise<PushReport> {
    const { db } = context;
    const before = await lockDraft(db);
    const latest = await db
      .selectFrom('versions')
      .select(['major', 'minor', 'authorName'])
      .where('subjectId', '=', before.id)
      .where('minor', '>', 0)
      .orderBy('id', 'desc')
      .limit(1)
      .executeTakeFirst();
    const files = await storeGiven(context, given);
    const draft = await saveDraft(context, before, files, {
      action: 'design.push',
      replaces: true,
    });
    const wasUnpublished = draft !== before && (await unpublishedChanges(db, before)).length > 0;
    return {
      revision: draft.revision,
      changes: changesBetween(before.files, files),
      replaced:
        wasUnpublished && latest
          ? { number: numberOf(latest), authorName: latest.authorName }
          : undefined,
      problems: await checkDraft(context, draft),
      orphans: await findOrphans(context, draft),
    };
  },
});
