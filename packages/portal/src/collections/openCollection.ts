import {
  builtInFieldRules,
  checkFields,
  collectionTopic,
  toCollectionDefinition,
  type CollectionDeclaration,
  type Field,
} from '@waystation/content';
import type { EntityQuery, List, ListRequest, Selection } from '@waystation/ui';
import { mixed, object, type Schema } from 'yup';
import type { FieldFilter } from '../fields/fieldFilter';
import { refusalOf } from '../fields/FieldInput';
import type { ResultOf } from '../graphql';
import { request } from '../request';
import * as documents from './collectionDocuments';

export type { CollectionDeclaration };

export interface CollectionEntry<Values> {
  id: string;
  /** The value of the collection's `titleField`. */
  title: string;
  /** Empty text is `''`, an empty list `[]`, an unticked box `false`, and any other empty value null. */
  values: Values;
  revision: number;
  createdAt: string;
  createdBy: string;
  updatedAt: string;
  updatedBy: string;
}

export interface CollectionFilter {
  /** Words of any text field. */
  search?: string;
  fields?: FieldFilter[];
}

export type CollectionSortKey<Values> = (keyof Values & string) | 'createdAt' | 'updatedAt';

/** A pilet's own storage. Each member fits a prop of `Explorer`, `Details` or `Create`. */
export interface Collection<Values> {
  /** Also its entity type, for slots, localization and the station `${key}-details`. */
  key: string;
  fields: readonly Field[];
  titleField: string;
  permissions: { read: string; edit: string };
  /** For `usePresence`. A query whose key starts with it is read again when an entry changes. */
  topic: string;
  emptyValues: Values;
  /** The rules that a browser can judge. The server checks them all again. */
  schema: Schema;
  list: (
    request?: Partial<ListRequest<CollectionFilter, CollectionSortKey<Values>>>,
  ) => Promise<List<CollectionEntry<Values>>>;
  query: (id: string) => EntityQuery<CollectionEntry<Values>>;
  create: (values: Partial<Values>) => Promise<CollectionEntry<Values>>;
  /** It fails with `CONFLICT` when one of these fields has changed since `baseRevision`. */
  update: (
    id: string,
    changes: Partial<Values>,
    baseRevision: number,
  ) => Promise<CollectionEntry<Values>>;
  /** Moves entries to the recycle bin, and answers with how many. */
  delete: (selection: Selection<CollectionFilter>) => Promise<number>;
}

const emptyByType: Record<string, unknown> = {
  text: '',
  longText: '',
  richText: '',
  boolean: false,
  choices: [],
  references: [],
};

function schemaOf(field: Field): Schema {
  return mixed()
    .nullable()
    .test((value, { createError }) => {
      const [problem] = checkFields(builtInFieldRules, [field], { [field.key]: value });
      const message = refusalOf(field, value) ?? problem?.message;
      return !message || createError({ message: () => message });
    });
}

/** JSON would leave out an emptied field, which the server would then keep. */
function withNulls(values: object): object {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value ?? null]));
}

/**
 * The API of a collection that the pilet's package.json declares.
 *
 * @example
 * import { waystation } from '../package.json';
 * const notes = openCollection<{ title: string }>('note', waystation.collections.note);
 * const { items } = await notes.list({ filter: { search: 'oak' } });
 */
export function openCollection<Values extends object>(
  key: string,
  declaration: CollectionDeclaration<keyof Values & string>,
): Collection<Values> {
  const collection = key;
  const { fields, titleField } = toCollectionDefinition(declaration);
  const topic = collectionTopic(key);
  const valuesFrom = (stored: Record<string, unknown>): Values =>
    Object.fromEntries(
      fields.map(({ key, type }) => [key, stored[key] ?? emptyByType[type] ?? null]),
    ) as Values;
  const toEntry = (entry: ResultOf<typeof documents.entryFields>): CollectionEntry<Values> => ({
    ...entry,
    values: valuesFrom(Object(entry.values)),
  });

  return {
    key,
    fields,
    titleField,
    topic,
    permissions: { read: `${topic}.read`, edit: `${topic}.edit` },
    emptyValues: valuesFrom({}),
    schema: object(Object.fromEntries(fields.map((field) => [field.key, schemaOf(field)]))),
    async list(asked) {
      const { collectionEntries } = await request(documents.listDocument, { ...asked, collection });
      return { ...collectionEntries, items: collectionEntries.items.map(toEntry) };
    },
    query: (id) => ({
      queryKey: [topic, id],
      async queryFn() {
        const { collectionEntry } = await request(documents.entryDocument, { collection, id });
        return collectionEntry && toEntry(collectionEntry);
      },
    }),
    async create(values) {
      const variables = { collection, values: withNulls(values) };
      return toEntry((await request(documents.createDocument, variables)).createCollectionEntry);
    },
    async update(id, changes, baseRevision) {
      const variables = { collection, id, baseRevision, values: withNulls(changes) };
      return toEntry((await request(documents.updateDocument, variables)).updateCollectionEntry);
    },
    delete: async (selection) =>
      (await request(documents.deleteDocument, { collection, selection })).deleteCollectionEntries,
  };
}
