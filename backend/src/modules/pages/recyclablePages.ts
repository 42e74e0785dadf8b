import { pageNameSchema } from '@waystation/content';
import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import { isAnyOf } from '../../platform/database/expressions';
import { validate } from '../../platform/validation';
import { eraseTranslations } from '../localization/eraseTranslations';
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
  /** Its name and title stay, since links, nodes and the audit log may still point at it. */
  async erase(context, ids) {
    const { db } = context;
    const isOfThem = isAnyOf('pageId', ids);
    await db.deleteFrom('pageLocaleValues').where(isOfThem).execute();
    await db.deleteFrom('variationMarks').where(isOfThem).execute();
    await db.deleteFrom('pageDrafts').where(isOfThem).where('isSource', '=', false).execute();
    const blank = sql`jsonb_build_object('template', content -> 'template', 'placeholders', '{}'::jsonb,
      'fields', jsonb_build_object('title', title, 'description', ''))`;
    await sql`update page_drafts set content = ${blank} where page_id = any(${ids})`.execute(db);
    await sql`update pages set type = default where id = any(${ids})`.execute(db);
    await eraseTranslations(context, pageType.entityType, ids);
  },
};
