import { segmentsOf, type PageContent } from '@waystation/content';
import { counted } from '../../../platform/messages';
import { atLine, atLines, badLine } from '../../bundles/lineErrors';
import { localizedFields, type Entity } from '../../localization/entity';
import type { FieldEdit } from '../../localization/judgeEdit';
import { applyLocalizations, type Localization } from '../../localization/localize';
import { openEntities } from '../../localization/openEntities';
import { publish } from '../../workflow/publishing';
import type { Snapshot } from '../../workflow/versions';
import { composeVariation } from '../composeVariation';
import { pageType } from '../page';
import { describeUnready, publishablePages, sourceNotLive } from '../publishPages';
import { withLinkIds, type ImportedPage, type PageImport } from './pageImport';

type Translation = ImportedPage['translations'][number];

/** The texts that a linked translation brings, by their segments' addresses. */
function givenTexts(
  { names }: PageImport,
  { line }: ImportedPage,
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
    if (paragraph != null) texts.set(address, withLinkIds(paragraph, names));
  }
  return texts;
}

function editsOf(
  scope: PageImport,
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

  const texts = givenTexts(scope, imported, translation, entity);
  // Text that is to go live is a translation of the live source, whatever its draft says.
  const live = publish ? page.live.get(page.sourceLocale) : undefined;
  const liveTexts = new Map(
    live && segmentsOf(live.content).map(({ address, value }) => [address, value]),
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

/** Hands the translations to the localization service, and publishes those that ask for it. */
export async function importTranslations(
  scope: PageImport,
  pages: readonly ImportedPage[],
): Promise<void> {
  const { context, run, cmsSite } = scope;
  const translated = pages.filter(({ translations }) => translations.length > 0);
  const entities = await openEntities(
    context,
    pageType,
    translated.map(({ page }) => page.id),
    { lock: true },
  );
  const work = translated.flatMap((imported) => {
    const entity = entities.get(imported.page.id);
    return entity
      ? imported.translations.map((translation) => ({ imported, translation, entity }))
      : [];
  });

  const localizations: Localization[] = [];
  for (const { imported, translation, entity } of work) {
    const edits = await atLine(imported.line, () => editsOf(scope, imported, translation, entity));
    localizations.push({ entity, locale: translation.locale, edits });
  }
  await atLines(new Map(translated.map(({ page, line }) => [page.id, line])), () =>
    applyLocalizations(context, localizations),
  );

  const snapshots: Snapshot<PageContent>[] = [];
  for (const {
    imported: { line, page },
    translation: { locale, publish },
    entity,
  } of work) {
    if (!publish) continue;
    const composition = await atLine(line, () =>
      composeVariation(context.db, { page, locale, entity }, cmsSite),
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
  await publish(context, publishablePages, snapshots);
}
