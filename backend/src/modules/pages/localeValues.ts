import { fieldPart, hasValuesByLocale, type FieldValues } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { mergeParts } from '../../platform/revisions';
import { withFieldEdits } from '../contentTypes/fieldValues';
import { requireAccess } from '../identity/access/checkAccess';
import { openEntities } from '../localization/openEntities';
import { saveLinkedVersions } from './linkedVersions';
import { lockPage, pageType, type LocaleValues, type Page } from './page';
import { loadPageScopes, type PageScope } from './pageScope';
import { localeOf } from './writePages';

export const noValues: LocaleValues = { fields: {}, revision: 0, fieldRevisions: {} };

interface ValueEdits {
  locale: string;
  fields: object;
  /** Left out, nothing conflicts. */
  baseRevision?: number;
}

/** Saves the values that a linked variation of a locked page has in place of its source's. */
export async function storeLocaleValues(
  context: Context,
  scope: PageScope,
  page: Page,
  { locale, fields: edits, baseRevision }: ValueEdits,
): Promise<LocaleValues> {
  const stored = page.values.get(locale) ?? noValues;
  const own = { ...scope, fields: scope.fields.filter(hasValuesByLocale) };
  const fields = withFieldEdits(own, stored.fields, { ...edits });
  const asParts = (values: FieldValues): FieldValues =>
    Object.fromEntries(Object.keys(edits).map((key) => [fieldPart(key), values[key]]));
  const changed = mergeParts(
    stored,
    asParts(stored.fields),
    asParts(fields),
    baseRevision ?? stored.revision,
  );
  if (changed.length === 0) return stored;

  const revision = stored.revision + 1;
  const fieldRevisions = {
    ...stored.fieldRevisions,
    ...Object.fromEntries(changed.map((part) => [part, revision])),
  };
  await context.db
    .insertInto('pageLocaleValues')
    .values({
      pageId: page.id,
      locale,
      revision,
      fields: jsonb(fields),
      fieldRevisions: jsonb(fieldRevisions),
    })
    .onConflict((conflict) =>
      conflict
        .columns(['pageId', 'locale'])
        .doUpdateSet(fromExcluded(['fields', 'revision', 'fieldRevisions'])),
    )
    .execute();
  await audit(context, { action: 'pages.save', subjectId: page.id, details: { locale } });
  const values = { fields, revision, fieldRevisions };
  page.values.set(locale, values);
  const entity = (await openEntities(context, pageType, [page.id])).get(page.id);
  await saveLinkedVersions(context, entity ? [{ entity, locale }] : []);
  return values;
}

export const updateLocaleValues = defineOperation({
  permission: 'pages.edit',
  schema: object({ fields: object().typeError('"fields" must be an object.') }),
  async run(context, { id, ...edits }: ValueEdits & { id: string }): Promise<LocaleValues> {
    const page = await lockPage(context.db, id);
    const locale = await localeOf(context, page, edits.locale);
    await requireAccess(context, 'pages.edit', [{ id, locale }]);
    if (page.drafts.has(locale))
      throw invalidField('locale', `${locale} has a draft of its own. Save its fields there.`);
    const scope = (await loadPageScopes(context))(page.type);
    return storeLocaleValues(context, scope, page, { ...edits, locale });
  },
});
