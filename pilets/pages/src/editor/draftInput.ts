import { partsOfKind, type PageParts } from '@waystation/content';
import { fromFieldParts } from '@waystation/portal';

/** Edits as the API takes them. */
interface DraftInput extends Partial<Pick<PageParts, 'title' | 'description' | 'template'>> {
  fields?: object;
  blocks?: object;
  order?: object;
}

export function toDraftInput(changes: Partial<PageParts>): DraftInput {
  const { title, description, template } = changes;
  const ofKind = (kind: 'block' | 'order'): object =>
    Object.fromEntries(partsOfKind(changes, kind).map(([key, value]) => [key, value ?? null]));
  return {
    title,
    description,
    template,
    fields: fromFieldParts(changes),
    blocks: ofKind('block'),
    order: ofKind('order'),
  };
}
