import { pageNameSchema } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import { validate } from '../../platform/validation';
import { nameTaken, type Recyclable } from '../workflow/recycleBin';
import { pageType } from './page';
import { freeNameFor, refuseTakenName } from './storeName';

/** Deleting only marks a page, so its drafts, translations, versions and places are all still there. */
export const recyclablePages: Recyclable = {
  type: pageType.entityType,
  title: 'Page',
  permission: 'pages.edit',
  async restore(context, item) {
    const { db } = context;
    const name = item.name ?? '';
    validate({ name }, object({ name: pageNameSchema }));
    const namesake = await db
      .selectFrom('pages')
      .select('id')
      .where('name', '=', name)
      .where('deletedAt', 'is', null)
      .executeTakeFirst();
    if (namesake) throw nameTaken(name, await freeNameFor(context, name));
    await db
      .updateTable('pages')
      .set({ name, deletedAt: null })
      .where('id', '=', item.id)
      .execute()
      .catch(refuseTakenName(name));
    await audit(context, { action: 'pages.restore', subjectId: item.id, details: { name } });
  },
};
