import {
  blockPart,
  blocksIn,
  fieldPart,
  hasRoomFor,
  mainPlaceholder,
  orderPart,
  startingBlocks,
  type CmsSite,
  type PageContent,
  type RichTextBlock,
} from '@waystation/content';
import { object } from 'yup';
import { defaultValues } from '../../contentTypes/fieldValues';
import type { PageScope } from '../pageScope';
import { requireTemplate, type PartEdits } from './applyEdits';

/** Edits as the API takes them. In `fields`, `blocks` and `order`, null takes an entry away. */
export interface DraftInput {
  title?: string;
  description?: string;
  template?: string;
  /** Short for the HTML of the first text block in the main placeholder. */
  body?: string;
  fields?: object;
  blocks?: object;
  order?: object;
}

const byName = object().typeError('"${path}" must be an object.').optional();
export const draftInputSchema = object({ fields: byName, blocks: byName, order: byName });

export interface PreviewEdits extends DraftInput {
  /** Translations, by the addresses of their segments. */
  segments?: Record<string, string>;
}

export const previewEditsSchema = draftInputSchema.shape({
  segments: byName.test('texts', '"segments" must hold texts.', (texts = {}) =>
    Object.values(texts).every((text) => typeof text === 'string'),
  ),
});

const bodyId = 'body';

export function bodyOf(content: PageContent, cmsSite: CmsSite): RichTextBlock | undefined {
  const blocks = blocksIn(content.placeholders, mainPlaceholder(cmsSite, content.template));
  return blocks.find((block) => block.type === 'richText');
}

/** The part that `body` stands for. */
export function bodyPart(content: PageContent, cmsSite: CmsSite): `block:${string}` {
  return blockPart(bodyOf(content, cmsSite)?.id ?? bodyId);
}

export function editsFrom(
  { cmsSite }: PageScope,
  content: PageContent,
  input: DraftInput,
): PartEdits {
  const { title, description, template, body } = input;
  const named = (entries: object | undefined, name: (key: string) => string): unknown[][] =>
    Object.entries(entries ?? {}).map(([key, value]) => [name(key), value ?? undefined]);
  const edits: PartEdits = Object.fromEntries([
    ...Object.entries({ title, description, template }).filter(([, value]) => value !== undefined),
    ...named(input.fields, fieldPart),
    ...named(input.blocks, blockPart),
    ...named(input.order, orderPart),
  ]);
  if (body !== undefined) {
    const next = { ...content, template: template ?? content.template };
    const slot = mainPlaceholder(cmsSite, next.template);
    edits[bodyPart(next, cmsSite)] = { type: 'richText', slot, html: body };
  }
  return edits;
}

export function emptyContent(scope: PageScope, template?: string): PageContent {
  const fields = { ...defaultValues(scope), title: '', description: '' };
  return { template: requireTemplate(scope, template), fields, placeholders: {} };
}

/** For a page that a person starts: the blocks that it must have, and somewhere to write. */
export function withStartingBlocks(content: PageContent, cmsSite: CmsSite): PageContent {
  const { placeholders: ids = [] } =
    cmsSite.pageTemplates.find(({ id }) => id === content.template) ?? {};
  const placeholders = startingBlocks(cmsSite, ids);
  const main = mainPlaceholder(cmsSite, content.template);
  const blocks = blocksIn(placeholders, main);
  const hasText = blocks.some(({ type }) => type === 'richText');
  if (ids.includes(main) && !hasText && hasRoomFor(cmsSite, main, blocks, 'richText'))
    placeholders[main] = [{ id: bodyId, type: 'richText', html: '' }, ...blocks];
  return { ...content, placeholders };
}
