import { isEmptyValue, type FieldValues } from '@waystation/content';
import { RequestError, type ListRequest, type Selection } from '@waystation/ui';
import { ValidationError } from 'yup';
import type { Collection, CollectionEntry, CollectionFilter } from '../collections/openCollection';
import type { FieldFilter } from '../fields/fieldFilter';
import { getViewer } from '../viewer';
import type { Resolver } from './fakeBackend';

type TestCollection = Pick<Collection<object>, 'key' | 'titleField' | 'schema'>;

type Entry = CollectionEntry<FieldValues>;

function compare(one: unknown, other: unknown): number {
  if (typeof one === 'number' && typeof other === 'number') return one - other;
  return String(one ?? '').localeCompare(String(other ?? ''));
}

function hasWords(value: unknown, search = ''): boolean {
  const text = [value]
    .flat()
    .filter((part) => typeof part === 'string')
    .join(' ')
    .toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function meets(value: unknown, { is, contains, from, to, isSet }: FieldFilter): boolean {
  return (
    (is == null || [value ?? false].flat().includes(is)) &&
    (from == null || (value != null && compare(value, from) >= 0)) &&
    (to == null || (value != null && compare(value, to) <= 0)) &&
    (isSet == null || isSet !== isEmptyValue(value)) &&
    hasWords(value, contains)
  );
}

function matches({ values }: Entry, { search, fields = [] }: CollectionFilter = {}): boolean {
  return (
    hasWords(Object.values(values), search) && fields.every((one) => meets(values[one.key], one))
  );
}

function check({ schema }: TestCollection, values: FieldValues): void {
  try {
    schema.validateSync(values, { abortEarly: false });
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    const fields = Object.fromEntries(error.inner.map(({ path, message }) => [path, message]));
    throw new RequestError('INVALID_INPUT', error.errors.join(' '), { fields });
  }
}

/** The collections' part of the API, in memory. It knows no permissions, patterns or unique values. */
export function fakeCollections(collections: readonly TestCollection[]): Record<string, Resolver> {
  const stores = new Map(
    collections.map((one) => [one.key, { ...one, entries: new Map<string, Entry>() }]),
  );

  function open(key: string): TestCollection & { entries: Map<string, Entry> } {
    const store = stores.get(key);
    if (store) return store;
    throw new RequestError(
      'NOT_FOUND',
      `The test portal has no collection "${key}". List it in "collections".`,
    );
  }

  function save(key: string, edits: FieldValues, before?: Entry): Entry {
    const collection = open(key);
    const values = { ...before?.values, ...edits };
    check(collection, values);
    const [updatedAt, updatedBy] = [new Date().toISOString(), getViewer().displayName];
    const entry = {
      ...(before ?? { id: crypto.randomUUID(), createdAt: updatedAt, createdBy: updatedBy }),
      ...{ values, updatedAt, updatedBy },
      title: String(values[collection.titleField] || 'Untitled'),
      revision: (before?.revision ?? 0) + 1,
    };
    collection.entries.set(entry.id, entry);
    return entry;
  }

  return {
    collectionEntries(
      args: Partial<ListRequest<CollectionFilter, string>> & { collection: string },
    ) {
      const { collection, filter, sort, offset = 0, limit = 50 } = args;
      const { by, direction } = sort ?? { by: 'updatedAt', direction: 'DESC' };
      const keyOf = (entry: Entry): unknown => ({ ...entry, ...entry.values })[by as 'title'];
      const found = [...open(collection).entries.values()]
        .filter((entry) => matches(entry, filter))
        .sort((one, other) => compare(keyOf(one), keyOf(other)));
      if (direction === 'DESC') found.reverse();
      return { items: found.slice(offset, offset + limit), totalCount: found.length };
    },
    collectionEntry: ({ collection, id }) => open(collection).entries.get(id),
    createCollectionEntry: ({ collection, values }) => save(collection, values),
    updateCollectionEntry({ collection, id, values }) {
      const before = open(collection).entries.get(id);
      if (!before) throw new RequestError('NOT_FOUND', 'This entry does not exist.');
      return save(collection, values, before);
    },
    deleteCollectionEntries(args: { collection: string; selection: Selection<CollectionFilter> }) {
      const { selection } = args;
      const { entries } = open(args.collection);
      const selected = [...entries.values()].filter((entry) =>
        'ids' in selection
          ? selection.ids.includes(entry.id)
          : matches(entry, selection.filter) && !selection.exceptIds.includes(entry.id),
      );
      for (const { id } of selected) entries.delete(id);
      return selected.length;
    },
  };
}
