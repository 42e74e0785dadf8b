import { object } from 'yup';
import { selectionSchema, type Selection } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { knownTag, loadLocales } from '../localization/locales';
import { startBulkStep, type BulkInput } from '../workflow/bulkSteps';
import { pageType } from './page';
import { selectedPageIds, type PageFilter } from './readPages';

export const startPageBulkRun = defineOperation({
  permission: 'pages.read',
  schema: object({ selection: selectionSchema }),
  async run(context, { selection, input }: { selection: Selection<PageFilter>; input: BulkInput }) {
    const { db } = context;
    const locale = input.locale && knownTag(await loadLocales(db), input.locale);
    return startBulkStep(context, pageType.entityType, { ...input, locale }, () =>
      selectedPageIds(context, selection),
    );
  },
});
