import { segmentsOf, type PageContent, type PageModel } from '@waystation/content';
import type { Context } from '../../platform/context';
import type { Entity } from '../localization/entity';
import { saveVersions } from '../workflow/versions';
import { composePreview, type Variation } from './composeVariation';
import { loadPages, pageType } from './page';
import { loadPageScopes } from './pageScope';

/** A linked variation's draft also notes where it shows the source for want of a translation. */
export type VersionContent = PageContent & { untranslated?: string[] };

export function linkedDraftOf(variation: Variation, model: PageModel): VersionContent {
  const content = composePreview(variation, model);
  const written = variation.entity?.translations.get(variation.locale);
  const addresses = segmentsOf(content, model).map(({ address }) => address);
  return { ...content, untranslated: addresses.filter((one) => !written?.get(one)?.value) };
}

/** A linked variation stores no draft, so its versions are composed whenever a part of it is saved. */
export async function saveLinkedVersions(
  context: Context,
  changed: readonly { entity: Entity; locale: string }[],
): Promise<void> {
  const linked = changed.filter(({ entity, locale }) => !entity.detachedFields.has(locale));
  if (linked.length === 0) return;
  const ids = linked.map(({ entity }) => entity.entityId);
  const loaded = await loadPages(context.db, ids, { lock: true });
  const pages = new Map(loaded.map((page) => [page.id, page]));
  const scopeOf = await loadPageScopes(context);
  const drafts = linked.flatMap(({ entity, locale }) => {
    const page = pages.get(entity.entityId);
    if (!page) return [];
    const content = linkedDraftOf({ page, locale, entity }, scopeOf(page.type));
    return { subjectId: page.id, locale, content };
  });
  await saveVersions(context, pageType.entityType, drafts);
}
