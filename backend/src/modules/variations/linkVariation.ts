import type { PageContent } from '@waystation/content';
import { localeName, type Progress } from '@waystation/translation';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation, defineQuery } from '../../platform/operations';
import type { Translation } from '../localization/entity';
import { progressOf } from '../localization/progress';
import { storeTranslations } from '../localization/storeTranslations';
import { composePreview } from '../pages/composeVariation';
import { linkedDraftOf } from '../pages/linkedVersions';
import { noValues, storeLocaleValues } from '../pages/localeValues';
import { pageType } from '../pages/page';
import { ownValuesOf } from '../pages/restoreVariation';
import { compareContents, type FieldChange } from '../workflow/compareContents';
import { outdateSubmissions } from '../workflow/submissions';
import { sealVersions } from '../workflow/versions';
import { planLinking } from './planLinking';
import {
  auditVariations,
  lockForEditing,
  requireVariations,
  type OpenVariation,
  type VariationKey,
} from './variation';

export interface LinkingPreview {
  /** From the detached draft to the linked one. */
  changes: FieldChange[];
  /** Of the linked one. */
  progress: Progress;
  fingerprint: string;
}

interface Linking extends Omit<LinkingPreview, 'changes'> {
  before: PageContent;
  after: PageContent;
  translations: Translation[];
  /** Its own values for the fields that are not text. */
  fields: object;
}

async function rehearseLinking({ db }: Context, variation: OpenVariation): Promise<Linking> {
  const { page, locale, entity, scope } = variation;
  const before = page.drafts.get(locale)?.content;
  if (!before) throw invalidField('locale', `${localeName(locale)} is linked already.`);
  const translations = await planLinking(db, variation, before);
  const fields = ownValuesOf(scope, page, before);

  const ownValues = Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));
  const linked = {
    locale,
    page: {
      ...page,
      drafts: new Map([...page.drafts].filter(([tag]) => tag !== locale)),
      values: new Map([[locale, { ...noValues, fields: ownValues }]]),
    },
    entity: {
      ...entity,
      detachedFields: new Map(),
      translations: new Map([[locale, new Map(translations.map((one) => [one.fieldName, one]))]]),
    },
  };
  const after = composePreview(linked, scope);
  const fingerprint = contentHash(JSON.stringify([before, after]));
  return {
    before,
    after,
    translations,
    fields,
    fingerprint,
    progress: progressOf(linked.entity, locale),
  };
}

export const previewLinking = defineQuery({
  permission: 'pages.read',
  async run(context, key: VariationKey): Promise<LinkingPreview> {
    const [variation] = (await requireVariations(context, [key], { lock: false })) as [
      OpenVariation,
    ];
    const { before, after, progress, fingerprint } = await rehearseLinking(context, variation);
    const subject = { ...variation, type: pageType.entityType };
    return {
      progress,
      fingerprint,
      changes: await compareContents(context, subject, before, after),
    };
  },
});

/** Gives a detached variation its source's structure again. Its draft stays a version, and what is live stays. */
export const linkVariation = defineOperation({
  permission: 'pages.edit',
  async run(
    context,
    { fingerprint: seen, ...key }: VariationKey & { fingerprint?: string | null },
  ) {
    const { db } = context;
    const detached = await lockForEditing(context, key);
    const { subjectId, locale } = detached;
    const { before, translations, fields, fingerprint } = await rehearseLinking(context, detached);
    if (seen && seen !== fingerprint) {
      const message = 'The page has changed since you saw this. Look at the changes again.';
      throw new WaystationError('CONFLICT', message);
    }
    await sealVersions(context, pageType.entityType, [{ subjectId, locale, content: before }]);
    await db
      .deleteFrom('pageDrafts')
      .where('pageId', '=', subjectId)
      .where('locale', '=', locale)
      .execute();

    const linked = await lockForEditing(context, key);
    const { page, entity, scope } = linked;
    const changes = translations.map(({ sourceId, revision, updatedAt, ...change }) => ({
      ...change,
      entity,
    }));
    await storeTranslations(db, [entity], changes);
    await storeLocaleValues(context, scope, page, { locale, fields });
    const draft = { subjectId, locale, content: linkedDraftOf(linked, scope) };
    await sealVersions(
      context,
      pageType.entityType,
      [draft],
      `Linked to ${localeName(page.sourceLocale)} again`,
    );
    await outdateSubmissions(context, pageType.entityType, [subjectId]);
    await auditVariations(context, 'link', [linked]);
  },
});
