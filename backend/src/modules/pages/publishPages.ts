import { WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { requireAccess } from '../identity/access/checkAccess';
import { publish, unpublish } from '../workflow/publishing';
import { readySnapshotOf, type Consent } from '../workflow/standing';
import { requireStanding } from '../workflow/steps';
import { lockPage } from './page';
import { pageWorkflow } from './pageWorkflow';
import { localeOf } from './writePages';

interface PublishInput extends Consent {
  id: string;
  /** The default is the page's source locale. */
  locale?: string | null;
  /** The draft's revision that the publisher saw. */
  baseRevision?: number | null;
}

/** Publishes one variation. No other locale changes with it. */
export const publishPage = defineOperation({
  permission: 'pages.publish',
  async run(context, { id, baseRevision, ...input }: PublishInput) {
    const page = await lockPage(context.db, id);
    const locale = await localeOf(context, page, input.locale);
    await requireAccess(context, 'pages.publish', [{ id, locale }]);
    const draft = page.drafts.get(locale);
    if (draft && baseRevision != null && baseRevision !== draft.revision) {
      throw new WaystationError(
        'CONFLICT',
        `${draft.updatedBy} has changed this draft since you saw it. Read it again, then publish.`,
      );
    }
    const standing = await requireStanding(context, {
      type: pageWorkflow.type,
      subjectId: page.id,
      locale,
    });
    await publish(context, standing.workflowType, [readySnapshotOf(standing, input)]);
  },
});

export const unpublishPage = defineOperation({
  permission: 'pages.publish',
  async run(context, input: Pick<PublishInput, 'id' | 'locale'>) {
    const page = await lockPage(context.db, input.id);
    const locale = await localeOf(context, page, input.locale);
    await unpublish(context, pageWorkflow, [{ subjectId: page.id, locale }]);
  },
});
