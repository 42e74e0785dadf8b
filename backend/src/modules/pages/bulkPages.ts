import { object } from 'yup';
import { isSelected, selectionSchema, type Selection } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { loadColumns } from '../contentTypes/readTypes';
import { knownTag, loadLocales } from '../localization/locales';
import { startBulkStep, type BulkInput } from '../workflow/bulkSteps';
import { pageType } from './page';
import { matchesFilter, selectVisiblePages, type PageFilter } from './readPages';

export const startPageBulkRun = defineOperation({
  permission: 'pages.read',
  schema: object({ selection: selectionSchema }),
  async run(context, { selection, input }: { selection: Selection<PageFilter>; input: BulkInput }) {
    const { db } = context;
    const locale = input.locale && knownTag(await loadLocales(db), input.locale);
    return startBulkStep(context, pageType.entityType, { ...input, locale }, async () => {
      const columns = await loadColumns(db);
      const selected = await selectVisiblePages(context)
        .clearSelect()
        .select('pages.id')
        .where(isSelected('pages.id', selection, (filter) => matchesFilter(filter, columns)))
        .orderBy('pages.name')
        .execute();
      return selected.map(({ id }) => id);
    });
  },
});
