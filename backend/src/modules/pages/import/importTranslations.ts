import {
  fieldPart,
  hasValuesByLocale,
  segmentsOf,
  type FieldValues,
  type PageContent,
} from '@waystation/content';
import { invalidField } from '../../../platform/errors';
import { counted, quoted } from '../../../platform/messages';
import { atLine, atLines, badLine } from '../../bundles/lineErrors';
import { filterAccessible } from '../../identity/access/checkAccess';
import { localizedFields, type Entity } from '../../localization/entity';
import type { FieldEdit } from '../../localization/judgeEdit';
import { applyLocalizations, type Localization } from '../../localization/localize';
import { openEntities } from '../../localization/openEntities';
import { publish as publishSnapshots } from '../../workflow/publishing';
import { bySubject, itemOf, type Snapshot } from '../../workflow/subject';
import { composeVariation } from '../composeVariation';
import { storeLocaleValues } from '../localeValues';
import { pageType, type Page } from '../page';
import { describeUnready, sourceNotLive } from '../pageWorkflow';
import { publishablePages } from '../publishablePages';
import { loadMarks, storeMarks } from '../variationMarks';
import { publishDetached } from './importDrafts';
import { fieldsWithIds } from './importedContent';
import { linesById, withLinkIds, type ImportedPage, type PageImport } from './pageImport';

type Translation = ImportedPage['translations'][number];

/** A linked translation's `fields` are text for translators, or values of the locale's own. */
function splitFields(
  { scopeOf }: PageImport,
  page: Page,
  { fields = {} }: Translation,
): Record<'texts' | 'values', FieldValues> {
  const keys = scopeOf(page.type)
    .fields.filter(hasValuesByLocale)
    .map(({ key }) => key);
  const entries = Object.entries(fields);
  return {
    texts: Object.fromEntries(entries.filter(([key]) => !keys.includes(key))),
    values: Object.fromEntries(entries.filter(([key]) => keys.includes(key))),
  };
}

async function importValues(job: PageImport, page: Page, translation: Translation): Promise<void> {
  const { locale, template } = translation;
  if (page.drafts.has(locale)) return;
  if (template)
    throw invalidField('template', `${locale} is linked, so it has its source's template.`);
  const scope = job.scopeOf(page.type);
  const fields = fieldsWithIds(job, scope, splitFields(job, page, translation).values);
  await storeLocaleValues(job.context, scope, page, { locale, fields });
}

/** The texts that a linked translation brings, by their segments' addresses. */
function givenTexts(
  job: PageImport,
  { line, page }: ImportedPage,
  translation: Translation,
  entity: Entity,
): Map<string, string> {
  const { locale, title, description, paragraphs } = translation;
  if (description && !entity.texts.has('description')) {
    throw badLine(line, `The page has no description, so ${locale} has none to translate.`);
  }
  const addresses = entity.fields
    .filter(({ isInline }) => isInline)
    .map(({ fieldName }) => fieldName);
  if (paragraphs && paragraphs.length !== addresses.length) {
    throw badLine(
      line,
      `The body has ${counted(addresses.length, 'paragraph')}, but ${locale} lists ${paragraphs.length}.`,
    );
  }
  const texts = new Map<string, string>();
  if (title !== undefined) texts.set('title', title);
  if (description !== undefined && entity.texts.has('description'))
    texts.set('description', description);
  for (const [index, address] of addresses.entries()) {
    const paragraph = paragraphs?.[index];
    if (paragraph != null) texts.set(address, withLinkIds(paragraph, job));
  }

  const others = [
    ...Object.entries(splitFields(job, page, translation).texts).map(([key, text]) => [
      fieldPart(key),
      text,
    ]),
    ...Object.entries(translation.captions ?? {}).map(([id, text]) => [`${id}/caption`, text]),
  ];
  for (const [address, text] of others) {
    if (typeof address !== 'string' || typeof text !== 'string' || !entity.texts.has(address))
      throw badLine(
        line,
        `The page has no plain text to translate at ${quoted(String(address))}. Rich text goes into "paragraphs".`,
      );
    texts.set(address, text);
  }
  for (const [address, text] of Object.entries(translation.segments ?? {})) {
    if (!entity.texts.has(address))
      throw badLine(line, `The page has no segment ${quoted(address)}.`);
    texts.set(address, addresses.includes(address) ? withLinkIds(text, job) : text);
  }
  return texts;
}

function editsOf(
  job: PageImport,
  imported: ImportedPage,
  translation: Translation,
  entity: Entity,
): FieldEdit[] {
  const { page } = imported;
  const { locale, note, publish } = translation;
  const state = publish ? 'APPROVED' : translation.state;
  const fields = localizedFields(entity, locale);
  if (page.drafts.has(locale)) {
    if (!state) return [];
    return fields.map(({ definition, fieldValue }) => ({
      fieldName: definition.fieldName,
      fieldValue: fieldValue ?? '',
      state,
      note,
    }));
  }

  const texts = givenTexts(job, imported, translation, entity);
  // Text that is to go live is a translation of the live source, whatever its draft says.
  const live = publish ? page.live.get(page.sourceLocale) : undefined;
  const liveTexts = new Map(
    live &&
      segmentsOf(live.content, job.scopeOf(page.type)).map(({ address, value }) => [
        address,
        value,
      ]),
  );
  return fields.flatMap(({ definition: { fieldName }, translation: stored }): FieldEdit | [] => {
    const fieldValue = texts.get(fieldName);
    if (fieldValue !== undefined) {
      return {
        fieldName,
        fieldValue,
        note,
        state: fieldValue.trim() ? state : undefined,
        sourceValue: liveTexts.get(fieldName),
      };
    }
    if (!publish || stored?.state !== 'REVIEW_PENDING') return [];
    return { fieldName, fieldValue: stored.value, state, sourceValue: stored.translatedFrom };
  });
}

/** A translation that is imported is of the present source, and brings a deleted variation back. */
async function unmark(
  { context: { db } }: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const byId = new Map(pages.map((imported) => [imported.page.id, imported]));
  // Read again, since publishing the sources may have held variations back.
  const marked = (await loadMarks(db, [...byId.keys()])).filter(({ pageId, locale }) =>
    byId.get(pageId)?.translations.some((one) => one.locale === locale),
  );
  for (const { pageId, locale, pictures } of marked)
    byId.get(pageId)?.page.marks.set(locale, { isDeleted: false, held: null, pictures });
  const subjects = marked.map(({ pageId, locale }) => ({ subjectId: pageId, locale }));
  await storeMarks(db, ['isDeleted', 'heldVersionId'], subjects);
}

/** Hands the translations to the localization service, and publishes those that ask for it. */
export async function importTranslations(
  job: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const { context, run, scopeOf } = job;
  const translated = pages.filter(({ translations }) => translations.length > 0);
  await unmark(job, translated);
  // These go first and arrive approved, so that the localization service reads and writes them once.
  const published = await publishDetached(job, translated);
  const approvable = bySubject(
    await filterAccessible(
      context,
      'localization.approve',
      published.map((one) => ({ ...one, ...itemOf(one) })),
    ),
  );
  const entities = await openEntities(
    context,
    pageType,
    translated.map(({ page }) => page.id),
    { lock: true, arrivesApproved: (subjectId, locale) => !!approvable({ subjectId, locale }) },
  );
  const work = translated.flatMap((imported) => {
    const entity = entities.get(imported.page.id);
    return entity
      ? imported.translations.map((translation) => ({ imported, translation, entity }))
      : [];
  });

  const localizations: Localization[] = [];
  for (const { imported, translation, entity } of work) {
    const edits = await atLine(imported.line, () => editsOf(job, imported, translation, entity));
    await atLine(imported.line, () => importValues(job, imported.page, translation));
    localizations.push({ entity, locale: translation.locale, edits });
  }
  await atLines(linesById(pages), () => applyLocalizations(context, localizations));

  const snapshots: Snapshot<PageContent>[] = [];
  for (const {
    imported: { line, page },
    translation: { locale, publish },
    entity,
  } of work) {
    if (!publish || page.drafts.has(locale)) continue;
    const composition = await atLine(line, () =>
      composeVariation(context.db, { page, locale, entity }, scopeOf(page.type)),
    );
    if (!composition) throw badLine(line, sourceNotLive(page, locale).message);
    if (composition.unready.length > 0) {
      run.warn(
        line,
        `"${page.name}" shows source text in ${locale}: ${describeUnready(composition.unready)}.`,
      );
    }
    snapshots.push({ subjectId: page.id, locale, content: composition.content });
  }
  await atLines(linesById(pages), () => publishSnapshots(context, publishablePages, snapshots));
}
