import DataLoader from 'dataloader';
import type { Database } from './connect';

const options = { cache: false, batchScheduleFn: setImmediate, maxBatchSize: 50 };

/**
 * For what every request looks up: those that come in together share one query, since a round trip costs
 * more than a row. Nothing is remembered. `load` answers in the order of the questions, and must not fail
 * because of one of them, as that would fail other people's requests.
 */
export function sharedLookup<Question, Answer>(
  load: (db: Database, questions: readonly Question[]) => Promise<Answer[]>,
): (db: Database, question: Question) => Promise<Answer> {
  const loaders = new WeakMap<Database, DataLoader<Question, Answer>>();
  return (db, question) => {
    let loader = loaders.get(db);
    if (!loader) loaders.set(db, (loader = new DataLoader((all) => load(db, all), options)));
    return loader.load(question);
  };
}
