import DataLoader from 'dataloader';
import type { Context } from '../context';

/**
 * Turns a look-up of many keys into a look-up of one that batches the calls of a request, so that
 * a list makes one query rather than one for each row.
 */
export function defineLoader<Key, Value>(
  load: (context: Context, keys: readonly Key[]) => Promise<ReadonlyMap<Key, Value>>,
): (context: Context, key: Key) => Promise<Value | undefined> {
  const loaders = new WeakMap<Context, DataLoader<Key, Value | undefined>>();
  return (context, key) => {
    const loadBatch = async (keys: readonly Key[]): Promise<(Value | undefined)[]> => {
      // Nothing is remembered, since a later mutation of the same request may change it. Left in the
      // map, the loader would also keep its request's memory until the next full collection.
      loaders.delete(context);
      const values = await load(context, keys);
      return keys.map((key) => values.get(key));
    };
    const loader = loaders.get(context) ?? new DataLoader(loadBatch, { cache: false });
    loaders.set(context, loader);
    return loader.load(key);
  };
}
