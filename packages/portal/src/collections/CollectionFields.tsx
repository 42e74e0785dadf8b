import type { ReactNode } from 'react';
import { ContentFields } from '../fields/ContentFields';
import type { Collection } from './openCollection';

export interface CollectionFieldsProps<Values> {
  collection: Collection<Values>;
  /** The keys of the fields to show. All unless given. */
  only?: readonly (keyof Values & string)[];
}

/**
 * Edits a collection's fields inside a form, each with the editor of its type. Any `…Field` with
 * a field's key as its `name` can stand beside it.
 *
 * @example <CollectionFields collection={notes} only={['title', 'body']} />
 */
export function CollectionFields<Values>({
  collection,
  only,
}: CollectionFieldsProps<Values>): ReactNode {
  const fields = collection.fields.filter(({ key }) => only?.some((one) => one === key) ?? true);
  return <ContentFields fields={fields} nameOf={(key) => key} />;
}
