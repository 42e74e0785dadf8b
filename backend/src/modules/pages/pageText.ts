import {
  cleanRichText,
  ContentError,
  htmlRuleFor,
  withSegments,
  type CmsSite,
  type PageContent,
} from '@waystation/content';
import { invalidField } from '../../platform/errors';

/** The parts of a page that are edited, and merged, one by one. */
export interface PageText {
  title: string;
  description: string;
  /** The rich text of the template's main placeholder. */
  body: string;
}

const bodyBlockId = 'body';

function refusingBadContent<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ContentError ? invalidField(field, error.message) : error;
  }
}

export function textOfPage({ fields, placeholders }: PageContent): PageText {
  const body = Object.values(placeholders)
    .flat()
    .find(({ id }) => id === bodyBlockId);
  return { ...fields, body: body?.html ?? '' };
}

export function emptyContent({ pageTemplates: [template] }: CmsSite): PageContent {
  return { template: template.id, fields: { title: '', description: '' }, placeholders: {} };
}

/** The content with the given parts replaced. The body is cleaned by its placeholder's HTML rule. */
export function withText(
  content: PageContent,
  edits: Partial<PageText>,
  cmsSite: CmsSite,
): PageContent {
  const before = textOfPage(content);
  const { title = before.title, description = before.description, body } = edits;
  const fields = { title, description };
  if (body === undefined) return { ...content, fields };

  const { placeholders = [] } =
    cmsSite.pageTemplates.find(({ id }) => id === content.template) ?? {};
  const main = placeholders.includes('main') ? 'main' : (placeholders[0] ?? 'main');
  const html = refusingBadContent('body', () =>
    cleanRichText(body, htmlRuleFor(cmsSite, main), before.body),
  );
  const block = { id: bodyBlockId, type: 'richText' as const, html };
  return { ...content, fields, placeholders: { ...content.placeholders, [main]: [block] } };
}

/** The content with other text in some of its segments. */
export function withTranslations(
  content: PageContent,
  values: Record<string, string>,
  cmsSite: CmsSite,
): PageContent {
  return refusingBadContent('fields', () =>
    withSegments(content, values, (id) => htmlRuleFor(cmsSite, id)),
  );
}
