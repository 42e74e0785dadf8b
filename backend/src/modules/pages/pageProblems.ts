import {
  blockKind,
  blockPart,
  checkBlocks,
  checkFields,
  kindLabel,
  referencesIn,
  shownBlocks,
  templatesFor,
  type PageContent,
  type Problem,
  type Reference,
} from '@waystation/content';
import type { Context } from '../../platform/context';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { describeDocuments } from '../documents/readDocuments';
import type { Page } from './page';
import type { PageScope, PageScopes } from './pageScope';
import { loadSitesOfPages, siteLimit } from './siteLimits';

/** What could go live. */
export interface Candidate {
  page: Pick<Page, 'id' | 'name' | 'type'>;
  content: PageContent;
}

export interface Verdict {
  /** Any one of them stops publishing. */
  problems: Problem[];
  /** The documents that it shows and that are not live. They go live with it. */
  draftDocuments: { id: string; title: string }[];
}

type Documents = Awaited<ReturnType<typeof describeDocuments>>;

function templateProblems({ cmsSite, lineage }: PageScope, { template }: PageContent): Problem[] {
  const fitting = templatesFor(cmsSite, lineage, lineage[0]?.key ?? '');
  if (fitting.some(({ id }) => id === template)) return [];
  const message = `The design no longer has “${template}” for this type. Choose another.`;
  return [{ part: 'template', label: 'Template', message }];
}

function settingProblems(scope: PageScope, content: PageContent): Problem[] {
  const { cmsSite, dataSources, fieldTypes } = scope;
  return shownBlocks(content, cmsSite).flatMap(({ block }) => {
    if (block.type !== 'element') return [];
    const given = cmsSite.elementTemplates.find(({ id }) => id === block.template)?.dataSource;
    const { settings = [] } = dataSources.find(({ name }) => name === given?.name) ?? {};
    const open = settings.filter(({ key }) => key in block.settings || !given?.settings[key]);
    return checkFields(fieldTypes, open, block.settings).map(({ label, message }) => ({
      part: blockPart(block.id),
      label: kindLabel(cmsSite, blockKind(block)),
      message: `${label}: ${message}`,
    }));
  });
}

function referenceMessage(
  { to, id }: Reference,
  pageIds: Set<string>,
  documents: Documents,
): string | false {
  if (to === 'page') return !pageIds.has(id) && 'This points to a page that has been deleted.';
  const document = documents.get(id);
  if (!document) return 'This uses a document that has been deleted.';
  if (to === 'image') return !document.isImage && `“${document.title}” is not an image.`;
  return to === 'video' && !document.isVideo && `“${document.title}” is not a video.`;
}

/** Judges any number of candidates with a fixed number of queries. The verdicts are in their order. */
export async function judgePages(
  context: Context,
  scopeOf: PageScopes,
  candidates: readonly Candidate[],
): Promise<Verdict[]> {
  const { db } = context;
  const references = candidates.map(({ page, content }) =>
    referencesIn(content, scopeOf(page.type)),
  );
  const idsOf = (isWanted: (reference: Reference) => boolean): string[] =>
    [
      ...new Set(
        references
          .flat()
          .filter(isWanted)
          .map(({ id }) => id),
      ),
    ].filter(isUuid);

  const documents = await describeDocuments(
    db,
    idsOf(({ to }) => to !== 'page'),
  );
  const sites = await loadSitesOfPages(
    context,
    candidates.map(({ page }) => page.id),
  );
  const pages = await db
    .selectFrom('pages')
    .select('id')
    .where(
      isAnyOf(
        'id',
        idsOf(({ to }) => to === 'page'),
      ),
    )
    .where('deletedAt', 'is', null)
    .execute();
  const pageIds = new Set(pages.map(({ id }) => id));

  return candidates.map(({ page, content }, index) => {
    const scope = scopeOf(page.type);
    const own = references[index] ?? [];
    const problems = [
      ...templateProblems(scope, content),
      ...(sites.get(page.id) ?? []).flatMap((site) => {
        const message = siteLimit(scope, content.template, site);
        return message ? { part: 'template', label: 'Template', message } : [];
      }),
      ...checkFields(scope.fieldTypes, scope.fields, content.fields),
      ...checkBlocks(content, scope.cmsSite),
      ...settingProblems(scope, content),
      ...own.flatMap(({ part, label, ...target }) => {
        // A dead link in running text is shown as its words, and must not hold up a correction.
        const isTextLink = target.to === 'page' && !isReferenceField(scope, part);
        const message =
          !isTextLink && referenceMessage({ part, label, ...target }, pageIds, documents);
        return message ? { part, label, message } : [];
      }),
    ];
    const used = new Set(own.map(({ id }) => documents.get(id)));
    const draftDocuments = [...used].flatMap((one) => (one && !one.isLive ? one : []));
    return { problems, draftDocuments };
  });
}

function isReferenceField({ fields }: PageScope, part: string): boolean {
  return fields.some(({ key, type }) => part === `field:${key}` && type !== 'richText');
}
