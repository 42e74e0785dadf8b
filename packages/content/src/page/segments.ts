import { htmlRuleFor } from '../cmsSite';
import { fieldPart, type Field, type FieldValues } from '../fields';
import { allBlocks, mapBlocks } from './blockTree';
import type { Block, PageContent, PageModel } from './pageContent';
import { paragraphSegments, withParagraphs, type ParagraphKind } from './richTextSegments';

export type SegmentKind = 'title' | 'description' | 'text' | 'longText' | 'caption' | ParagraphKind;

/** One piece of a page that is translated by itself. */
export interface Segment {
  /**
   * It outlasts edits and moves: `title`, `description`, `field:<key>`, `<block id>/caption`, or a
   * block's id or a field's address with `/<paragraph id>`.
   */
  address: string;
  kind: SegmentKind;
  /** Inline HTML for a paragraph of any kind, and plain text for the rest. */
  value: string;
  /** The content type's field that it is from. */
  field?: Field;
}

type Texts = Readonly<Record<string, string>>;

const textTypes = ['text', 'longText', 'richText', 'link'];

/** Localizable text goes to translators. */
function isTranslated({ isLocalizable, type }: Field): boolean {
  return isLocalizable && textTypes.includes(type);
}

/** Any other localizable field, such as a price or a picture, can have a value in each locale. */
export function hasValuesByLocale(field: Field): boolean {
  return field.isLocalizable && !isTranslated(field);
}

function textOf({ key, type }: Field, values: FieldValues): string {
  const text = type === 'link' ? Object(values[key]).label : values[key];
  return typeof text === 'string' ? text : '';
}

function segmentsOfField(field: Field, values: FieldValues): Segment[] {
  const [address, value] = [fieldPart(field.key), textOf(field, values)];
  const segments: Segment[] =
    field.type === 'richText'
      ? paragraphSegments(address, value)
      : [{ address, kind: field.type === 'longText' ? 'longText' : 'text', value }];
  return segments.map((segment) => ({ ...segment, field }));
}

function segmentsOfBlock(block: Block): Segment[] {
  if (block.type === 'richText') return paragraphSegments(block.id, block.html);
  if (block.type === 'element') return [];
  return [{ address: `${block.id}/caption`, kind: 'caption', value: block.caption }];
}

/** All that there is to translate in a page, in reading order. */
export function segmentsOf(content: PageContent, { cmsSite, fields }: PageModel): Segment[] {
  const { title, description } = content.fields;
  const others: Segment[] = [
    { address: 'description', kind: 'description', value: description },
    ...fields.filter(isTranslated).flatMap((field) => segmentsOfField(field, content.fields)),
    ...allBlocks(content, cmsSite).flatMap(({ block }) => segmentsOfBlock(block)),
  ];
  return [
    { address: 'title', kind: 'title', value: title },
    ...others.filter(({ value }) => value.trim()),
  ];
}

function fieldsWith({ fields: values }: PageContent, texts: Texts, model: PageModel): FieldValues {
  const entries = model.fields.filter(isTranslated).flatMap((field) => {
    const [address, text] = [fieldPart(field.key), textOf(field, values)];
    if (!text) return [];
    if (field.type === 'richText')
      return [[field.key, withParagraphs(address, text, texts, htmlRuleFor(model.cmsSite))]];
    const label = texts[address] ?? text;
    return [[field.key, field.type === 'link' ? { ...Object(values[field.key]), label } : label]];
  });
  return Object.fromEntries(entries);
}

/**
 * The page with `texts` in place of the segments at those addresses.
 *
 * @example withSegments(content, { title: 'Hallo' }, model)
 */
export function withSegments(content: PageContent, texts: Texts, model: PageModel): PageContent {
  const { title = content.fields.title, description = content.fields.description } = texts;
  return {
    ...content,
    fields: { ...content.fields, ...fieldsWith(content, texts, model), title, description },
    placeholders: mapBlocks(content.placeholders, (block, placeholderId) => {
      if (block.type === 'element') return block;
      if (block.type !== 'richText')
        return { ...block, caption: texts[`${block.id}/caption`] ?? block.caption };
      const rule = htmlRuleFor(model.cmsSite, placeholderId);
      return { ...block, html: withParagraphs(block.id, block.html, texts, rule) };
    }),
  };
}
