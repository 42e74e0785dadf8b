import { hasValuesByLocale, segmentsOf, type PageContent } from '@waystation/content';
import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../../platform/context';
import { applyLocalizations } from '../localization/localize';
import { openEntities } from '../localization/openEntities';
import type { Snapshot } from '../workflow/subject';
import { composePreview, publishedTextCheck } from './composeVariation';
import { applyContent } from './edits/applyEdits';
import type { VersionContent } from './linkedVersions';
import { storeLocaleValues } from './localeValues';
import { lockPage, pageType, sourceDraftOf, type Page } from './page';
import { loadPageScopes, type PageScope } from './pageScope';
import { storeDrafts } from './storeDrafts';

/** Segments that the source has gained since keep their text, and those that it has lost stay lost. */
async function restoreTranslations(
  context: Context,
  scope: PageScope,
  page: Page,
  { locale, content }: Snapshot<VersionContent>,
): Promise<void> {
  const entity = (await openEntities(context, pageType, [page.id], { lock: true })).get(page.id);
  if (!entity) return;
  const preview = composePreview({ page, locale, entity }, scope);
  const present = new Map(segmentsOf(preview, scope).map((one) => [one.address, one.value]));
  const isSourceText = publishedTextCheck(context.db, page, scope);
  const edits = [];
  for (const { address, value } of segmentsOf(content, scope)) {
    if (!present.has(address) || present.get(address) === value) continue;
    const isBlank = content.untranslated?.includes(address) ?? (await isSourceText(address, value));
    edits.push({ fieldName: address, fieldValue: isBlank ? '' : value });
  }
  await applyLocalizations(context, [{ entity, locale, edits }]);
}

/** The values in which a variation's content differs from its source, and null for the others. */
export function ownValuesOf(scope: PageScope, page: Page, { fields }: PageContent): object {
  const source = sourceDraftOf(page).content.fields;
  const entries = scope.fields
    .filter(hasValuesByLocale)
    .map(({ key }) => [key, isDeepStrictEqual(fields[key], source[key]) ? null : fields[key]]);
  return Object.fromEntries(entries);
}

/** A linked variation gets its translations back, for review, and keeps its source's structure. */
export async function restoreVariation(
  context: Context,
  snapshot: Snapshot<VersionContent>,
): Promise<void> {
  const { subjectId, locale } = snapshot;
  const { untranslated: _untranslated, ...content } = snapshot.content;
  const page = await lockPage(context.db, subjectId);
  const scope = (await loadPageScopes(context))(page.type);
  const draft = page.drafts.get(locale);
  if (draft) {
    const checked = applyContent(scope, draft.content, content);
    return storeDrafts(context, [{ page, locale, content: checked }]);
  }
  await restoreTranslations(context, scope, page, snapshot);
  await storeLocaleValues(context, scope, page, {
    locale,
    fields: ownValuesOf(scope, page, content),
  });
}
