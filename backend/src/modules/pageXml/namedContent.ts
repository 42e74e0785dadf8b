import type { Block, FieldValues, PageContent, Placeholders } from '@waystation/content';
import type { DocumentBlock, DocumentBody, DocumentContent, Values } from '@waystation/exchange';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import type { NamedIds } from '../bundles/namedIds';
import { filterAccessible } from '../identity/access/checkAccess';
import { fieldsWithIds } from '../pages/import/importedContent';
import { idFor, withLinkIds, type Targets } from '../pages/import/pageImport';
import type { PageScope } from '../pages/pageScope';

const uuid = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/**
 * Names for the ids that some texts mention, or else for all. One that is deleted, or closed to the
 * caller, keeps its id.
 */
export async function loadNames(context: Context, texts?: readonly string[]): Promise<Targets> {
  const ids = [...new Set(texts?.flatMap((text) => text.match(uuid) ?? []))];
  async function namesOf(table: keyof Targets): Promise<NamedIds> {
    const rows = await context.db
      .selectFrom(table)
      .select(['id', 'name'])
      .$if(texts !== undefined, (all) => all.where(isAnyOf('id', ids)))
      .where('deletedAt', 'is', null)
      .execute();
    const visible = await filterAccessible(context, `${table}.read`, rows);
    const names = new Map(visible.map(({ id, name }) => [id, name]));
    return { has: (id) => names.has(id), idOf: (id) => names.get(id) ?? id };
  }
  return { pages: await namesOf('pages'), documents: await namesOf('documents') };
}

export function namedValues(names: Targets, scope: PageScope, values: FieldValues): Values {
  const named: Values = fieldsWithIds(names, scope, values);
  for (const { key, type } of scope.fields) {
    const value = named[key];
    if (type === 'richText' && typeof value === 'string') named[key] = withLinkIds(value, names);
  }
  return named;
}

function namedBlock(names: Targets, block: Block): DocumentBlock {
  if (block.type === 'richText') return { ...block, html: withLinkIds(block.html, names) };
  if (block.type === 'element')
    return { ...block, placeholders: namedBlocks(names, block.placeholders) };
  const { documentId, ...own } = block;
  return { ...own, document: documentId ? idFor(names.documents, documentId) : undefined };
}

function namedBlocks(names: Targets, placeholders: Placeholders): DocumentContent {
  return Object.fromEntries(
    Object.entries(placeholders).map(([id, blocks]) => [
      id,
      blocks.map((block) => namedBlock(names, block)),
    ]),
  );
}

/** Values of fields that the type has dropped are left out, since no import could take them. */
export function namedBody(
  names: Targets,
  scope: PageScope,
  { template, fields, placeholders }: PageContent,
): DocumentBody {
  const keys = new Set(['title', 'description', ...scope.fields.map(({ key }) => key)]);
  const current = Object.fromEntries(Object.entries(fields).filter(([key]) => keys.has(key)));
  return {
    template,
    properties: namedValues(names, scope, current),
    content: namedBlocks(names, placeholders),
  };
}
