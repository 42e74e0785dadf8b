import { localeName } from '@waystation/translation';
import { array, object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { batches, jsonb } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { invalidField } from '../../platform/errors';
import type { Selection } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { requesterOf } from '../identity/requester';
import { knownTag, loadLocales } from '../localization/locales';
import type { PageFilter } from '../pages/readPages';
import { relatePages } from '../relations/relations';
import {
  loadRelationTypes,
  requireRelationType,
  translationRelation,
} from '../relations/relationTypes';
import { createVariations } from '../variations/createVariations';
import type { VariationKey } from '../variations/variation';
import { localizationIdsOf, writeSlugs } from './copyTexts';
import { planTranslation } from './planTranslation';
import { advanceJob, type StoredJob } from './runJobs';
import { chosenModule, type PageCopy, type TranslationModule } from './translationModule';

interface TranslateInput {
  selection: Selection<PageFilter>;
  locales: readonly string[];
  isDetached?: boolean | null;
  /** Circles for the copies to join. A module names its own. */
  relationTypes?: readonly string[] | null;
}

export interface TranslationStart {
  createdCount: number;
  pageIds: string[];
  /** What there is to translate, for an export. */
  localizationIds: string[];
  job?: StoredJob;
}

type Copy = PageCopy & VariationKey & { exists: boolean };

async function chooseCopies(
  context: Context,
  { selection, locales }: TranslateInput,
): Promise<Copy[]> {
  const known = await loadLocales(context.db);
  const tags = locales.map((tag) => knownTag(known, tag, 'locales'));
  const { pages } = await planTranslation(context, { selection });
  const wanted = pages.flatMap(({ copies, ...original }) =>
    copies
      .filter(({ locale }) => tags.includes(locale))
      .map((copy) => ({ ...copy, original, pageId: original.id })),
  );
  const possible = wanted.filter(({ obstacle }) => !obstacle);
  if (possible.length > 0) return possible;
  const [first] = wanted;
  const cause = first
    ? `"${first.original.name}" in ${localeName(first.locale)}: ${first.obstacle}.`
    : 'Choose an active locale that the pages are not written in.';
  throw invalidField('locales', `There is nothing to translate. ${cause}`);
}

async function joinOriginals(
  context: Context,
  copies: readonly Copy[],
  input: TranslateInput,
  module?: TranslationModule,
): Promise<void> {
  const types = await loadRelationTypes(context.db);
  const keys = module ? module.relationTypes : input.relationTypes;
  for (const key of keys ?? []) {
    if (key === translationRelation.key) continue;
    const type = requireRelationType(types, key);
    if (!module && !type.isCircle)
      throw invalidField('relationTypes', `"${type.name}" is no circle.`);
    for (const { pageId, locale } of copies)
      await relatePages(context, { type: key, from: { pageId }, to: { pageId, locale } });
  }
}

async function insertJob(
  context: Context,
  module: TranslationModule,
  copies: readonly Copy[],
): Promise<StoredJob> {
  const job = await context.db
    .insertInto('translationJobs')
    .values({
      module: module.name,
      copies: jsonb(copies.map(({ pageId, locale }) => ({ pageId, locale }))),
      pageIds: [...new Set(copies.map(({ pageId }) => pageId))],
      requester: jsonb(requesterOf(context)),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  const details = { module: module.name, count: copies.length };
  await audit(context, { action: 'translation-jobs.start', subjectId: String(job.id), details });
  return job;
}

/** Creates the missing copies, all or none, and writes over none that exists. Then the module begins, if there is one. */
export const translatePages = defineQuery({
  permission: 'pages.edit',
  schema: object({ locales: array().min(1, 'Choose at least one locale.') }),
  async run(context, input: TranslateInput): Promise<TranslationStart> {
    const module = chosenModule(context);
    const copies = await chooseCopies(context, input);
    const missing = copies.filter(({ exists }) => !exists);
    // Before anything is locked, since a module may ask another server.
    const names = (missing.length > 0 && (await module?.nameCopies?.(context, missing))) || [];

    const start = await inTransaction(context, async (scope): Promise<TranslationStart> => {
      const created: Copy[] = [];
      for (const batch of batches(missing)) {
        const variations = batch.map(({ pageId, locale }) => ({
          pageId,
          locale,
          isDetached: input.isDetached,
        }));
        const made = await createVariations(scope, { variations, skipExisting: true });
        const keys = new Set(made.map(({ pageId, locale }) => pageId + locale));
        created.push(...batch.filter(({ pageId, locale }) => keys.has(pageId + locale)));
      }
      const named = new Map(missing.map((copy, index) => [copy, names[index]]));
      await writeSlugs(scope, named, module?.isMachine ? 'MACHINE' : null);
      await joinOriginals(scope, created, input, module);
      if (created.length > 0) await module?.initializeCopies?.(scope, created);
      return {
        createdCount: created.length,
        pageIds: [...new Set(copies.map(({ pageId }) => pageId))],
        localizationIds: await localizationIdsOf(scope, copies),
        job: module && (await insertJob(scope, module, copies)),
      };
    });
    return { ...start, job: start.job && ((await advanceJob(context, start.job.id)) ?? start.job) };
  },
});
