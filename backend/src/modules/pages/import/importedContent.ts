import {
  allBlocks,
  blockPart,
  fieldPart,
  linkTarget,
  mainPlaceholder,
  pageLimits,
  partsOfKind,
  toParts,
  type Block,
  type Field,
  type FieldValues,
  type PageContent,
  type Placeholders,
} from '@waystation/content';
import { invalidField } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { cleanEdits, editsBetween, withCleanEdits, type PartEdits } from '../edits/applyEdits';
import { editsFrom, type DraftInput } from '../edits/draftInput';
import { storeEmbeddedImages } from '../edits/storeEmbeddedImages';
import type { PageScope } from '../pageScope';
import { idFor, withLinkIds, type PageImport, type Targets } from './pageImport';

/** What a line, or one of its translations, says of a draft. */
export interface ContentLine extends Omit<DraftInput, 'blocks' | 'order'> {
  placeholders?: object;
}

/** A block without an id gets one from its position, so importing again finds the same block. */
function blocksFrom(job: PageImport, given: unknown, prefix = '', depth = 1): Placeholders {
  if (depth > pageLimits.depth)
    throw invalidField('placeholders', `Blocks can be nested ${pageLimits.depth} deep at most.`);
  const entries = Object.entries(Object(given)).map(([placeholder, lines]) => {
    if (!Array.isArray(lines))
      throw invalidField(
        'placeholders',
        `The placeholder ${quoted(placeholder)} must be a list of blocks.`,
      );
    const blocks = lines.map((line, index): Block => {
      const {
        id = `${prefix}${placeholder}-${index + 1}`,
        document,
        placeholders,
        ...own
      } = Object(line);
      const block = { ...own, id: String(id) };
      if (document != null) block.documentId = idFor(job.documents, String(document));
      if (own.type === 'element')
        block.placeholders = blocksFrom(job, placeholders, `${id}-`, depth + 1);
      else if (placeholders)
        throw invalidField('placeholders', 'Only an element has "placeholders".');
      return block;
    });
    return [placeholder, blocks];
  });
  return Object.fromEntries(entries);
}

/** Each placeholder that is given is replaced, and the others stay. */
function blockEdits(job: PageImport, stored: PageContent, given: object): PartEdits {
  const next = { ...stored, placeholders: { ...stored.placeholders, ...blocksFrom(job, given) } };
  const seen = new Set<string>();
  for (const { block } of allBlocks(next)) {
    if (seen.has(block.id))
      throw invalidField('placeholders', `Two blocks have the id ${quoted(block.id)}.`);
    seen.add(block.id);
  }
  return editsBetween(toParts(stored), toParts(next));
}

function valueWithIds(
  { pages, documents }: Targets,
  type: Field['type'] | undefined,
  value: unknown,
): unknown {
  const pageId = (name: unknown): unknown =>
    typeof name === 'string' && name ? idFor(pages, name) : name;
  if (type === 'reference') return pageId(value);
  if (type === 'references' && Array.isArray(value)) return value.map(pageId);
  if (type === 'image' && typeof value === 'string' && value) return idFor(documents, value);
  const target = type === 'link' && linkTarget(String(Object(value).href));
  if (!target) return value;
  const id = idFor(target.to === 'page' ? pages : documents, target.id);
  return { ...Object(value), href: Object(value).href.replace(`:${target.id}`, `:${id}`) };
}

/** Field values with ids in place of the names of pages and documents. */
export function fieldsWithIds(
  targets: Targets,
  { fields }: PageScope,
  given: object = {},
): FieldValues {
  const typeOf = (key: string): string | undefined =>
    fields.find((field) => field.key === key)?.type;
  return Object.fromEntries(
    Object.entries(given).map(([key, value]) => [key, valueWithIds(targets, typeOf(key), value)]),
  );
}

export async function importedContent(
  job: PageImport,
  scope: PageScope,
  stored: PageContent,
  { placeholders, ...line }: ContentLine,
): Promise<PageContent> {
  const main = mainPlaceholder(scope.cmsSite, line.template ?? stored.template);
  if (placeholders && main in placeholders && line.body !== undefined)
    throw invalidField(
      'body',
      `"body" goes into "${main}", so "placeholders" cannot have that too.`,
    );
  const given = {
    ...(placeholders && blockEdits(job, stored, placeholders)),
    ...editsFrom(scope, stored, { ...line, fields: fieldsWithIds(job, scope, line.fields) }),
  };
  const edits = cleanEdits(
    scope,
    toParts(stored),
    await storeEmbeddedImages(job.context, scope, given),
  );

  // Only clean HTML can be searched for links.
  for (const [id, block] of partsOfKind(edits, 'block')) {
    if (block?.type === 'richText')
      edits[blockPart(id)] = { ...block, html: withLinkIds(block.html, job) };
  }
  for (const { key } of scope.fields.filter(({ type }) => type === 'richText')) {
    const html = edits[fieldPart(key)];
    if (typeof html === 'string') edits[fieldPart(key)] = withLinkIds(html, job);
  }
  return withCleanEdits(scope, stored, edits);
}
