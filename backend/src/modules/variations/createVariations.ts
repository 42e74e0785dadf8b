import { localeName } from '@waystation/translation';
import { array, object } from 'yup';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { requireAccess } from '../identity/access/checkAccess';
import { loadLocales } from '../localization/locales';
import { itemOf, keyOf } from '../workflow/subject';
import { bringUpToDate } from './bringUpToDate';
import { detach } from './detachVariation';
import { requireVariations, type OpenVariation, type VariationKey } from './variation';

export interface NewVariation extends VariationKey {
  isDetached?: boolean | null;
}

interface Creation {
  variations: readonly NewVariation[];
  /** Otherwise one that exists refuses them all. */
  skipExisting?: boolean | null;
}

const maxVariations = 1000;

function nameOf({ page, locale }: OpenVariation): string {
  return `"${page.name}" in ${localeName(locale)}`;
}

function refuseExisting(existing: readonly OpenVariation[]): WaystationError {
  const named = existing.slice(0, 5).map(nameOf).join(', ');
  const more = existing.length > 5 ? `, and ${existing.length - 5} more` : '';
  const keys = existing.map(({ subjectId, locale }) => ({ pageId: subjectId, locale }));
  const message = `Nothing was created, since these exist already: ${named}${more}.`;
  return new WaystationError('CONFLICT', message, { existing: keys });
}

/**
 * Creates variations as drafts, all or none, and gives those that are new. It never writes over one.
 * A deleted one comes back with its text, and stays detached if it was.
 *
 * @example await createVariations(context, { variations: [{ pageId, locale: 'de' }], skipExisting: true });
 */
export const createVariations = defineOperation({
  permission: 'localization.translate',
  schema: object({
    variations: array().max(maxVariations, 'Create at most 1,000 variations at once.'),
  }),
  async run(context, { variations: wanted, skipExisting }: Creation): Promise<NewVariation[]> {
    const opened = await requireVariations(context, wanted);
    const active = (await loadLocales(context.db)).filter(({ isActive }) => isActive);
    const seen = new Set<string>();
    for (const variation of opened) {
      if (!active.some(({ tag }) => tag === variation.locale))
        throw invalidField('locale', `${localeName(variation.locale)} is not active.`);
      if (seen.has(keyOf(variation)))
        throw invalidField('variations', `${nameOf(variation)} is given twice.`);
      seen.add(keyOf(variation));
    }
    const existing = opened.filter(({ exists }) => exists);
    if (existing.length > 0 && !skipExisting) throw refuseExisting(existing);

    const created = opened.filter(({ exists }) => !exists);
    const detaching = opened.filter(
      (one, index) => !one.exists && !one.isDetached && wanted[index]?.isDetached,
    );
    // Writing a translation creates a linked one too. The rest is for editors to decide.
    await requireAccess(context, 'localization.translate', created.map(itemOf));
    const edited = [...detaching, ...created.filter(({ isDeleted }) => isDeleted)];
    if (edited.length > 0) await requireAccess(context, 'pages.edit', edited.map(itemOf));

    await bringUpToDate(context, created);
    for (const variation of detaching) await detach(context, variation);
    return created.map(({ page, locale }) => ({
      pageId: page.id,
      locale,
      isDetached: page.drafts.has(locale),
    }));
  },
});
