import { fieldPart, isId, type Field, type LinkValue } from '../fields';
import { linkedDocuments } from '../documentLinks';
import { linkedPages } from '../pageLinks';
import { blockKind, kindLabel, placeholderLabel } from './blockRules';
import { placeholderOf, shownBlocks } from './blockTree';
import type { Block, PageContent, PageModel } from './pageContent';
import { blockPart } from './pageParts';

/** A page or a document that some part of a page points at. */
export interface Reference {
  part: string;
  label: string;
  /** `image` and `video` are documents that have to be one. */
  to: 'page' | 'document' | 'image' | 'video';
  id: string;
}

type Target = Pick<Reference, 'to' | 'id'>;

function inRichText(html: string): Target[] {
  return [
    ...linkedPages(html).map((id): Target => ({ to: 'page', id })),
    ...linkedDocuments(html).map((id): Target => ({ to: 'document', id })),
  ];
}

/** What a link field leads to, unless it is an address. */
export function linkTarget(href: string): { to: 'page' | 'document'; id: string } | undefined {
  const [, to, id = ''] = /^(page|document):([^#]*)/.exec(href) ?? [];
  return to === 'page' || to === 'document' ? { to, id } : undefined;
}

function inField({ type }: Field, value: unknown): Target[] {
  if (value == null) return [];
  const ids = [value].flat().filter(isId);
  if (type === 'image') return ids.map((id) => ({ to: 'image', id }));
  if (type === 'reference' || type === 'references') return ids.map((id) => ({ to: 'page', id }));
  if (type === 'link')
    return [linkTarget((value as LinkValue | undefined)?.href ?? '') ?? []].flat();
  return type === 'richText' && typeof value === 'string' ? inRichText(value) : [];
}

function inBlock(block: Block): Target[] {
  if (block.type === 'richText') return inRichText(block.html);
  return 'documentId' in block && block.documentId
    ? [{ to: block.type, id: block.documentId }]
    : [];
}

/** All that the visible parts of a page point at. */
export function referencesIn(content: PageContent, { cmsSite, fields }: PageModel): Reference[] {
  const ofFields = fields.flatMap((field) =>
    inField(field, content.fields[field.key]).map((target) => ({
      ...target,
      part: fieldPart(field.key),
      label: field.label,
    })),
  );
  const ofBlocks = shownBlocks(content, cmsSite).flatMap(({ block, slot }) =>
    inBlock(block).map((target) => ({
      ...target,
      part: blockPart(block.id),
      label: `${placeholderLabel(cmsSite, placeholderOf(slot))} › ${kindLabel(cmsSite, blockKind(block))}`,
    })),
  );
  return [...ofFields, ...ofBlocks];
}
