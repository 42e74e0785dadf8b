import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import { isAnyOf } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { isSelected, selectionSchema, type Selection } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { binChanged, isRestorable, matches, recyclablesOf, type BinFilter } from './recycleBin';

/** Deletes for good what the caller could restore, and says how many that were. */
export const eraseDeletedItems = defineOperation({
  permission: 'workflow.erase',
  schema: selectionSchema,
  async run(context, selection: Selection<BinFilter>): Promise<number> {
    const { db } = context;
    const items = await db
      .deleteFrom('deletedItems')
      .where(isSelected('id', selection, matches))
      .where(isRestorable(context))
      .returning(['id', 'type', 'title'])
      .execute();
    for (const [type, own] of groupBy(items, (item) => item.type)) {
      const ids = own.map(({ id }) => id);
      const recyclable = recyclablesOf(context).find((one) => one.type === type);
      await recyclable?.erase?.(context, ids);
      await db.deleteFrom('submissions').where(isAnyOf('subjectId', ids)).execute();
      await db.deleteFrom('versions').where(isAnyOf('subjectId', ids)).execute();
    }
    await audit(
      context,
      items.map(({ id, ...details }) => ({ action: 'workflow.erase', subjectId: id, details })),
    );
    await reportActivity(context, binChanged);
    return items.length;
  },
});
