import type { Context } from './context';
import type { Database } from './database/connect';
import { batches } from './database/expressions';
import { afterCommit } from './database/transactions';

/** That something changed, and never what it is now. Browsers read that through the API. */
export interface Activity {
  /** For an audit entry, the part of its action before the dot. */
  topic: string;
  /** What changed. Without them, anything of the topic may have. */
  ids?: readonly string[];
  /** The only people to tell. Without them, it is everyone who may read the topic. */
  userIds?: readonly string[];
}

/** More than these are reported as "anything", which keeps a bulk change to one short message. */
const maxIds = 50;
const maxIdLength = 64;

/** With the ids, a message stays below the 8,000 bytes that PostgreSQL passes on. */
const usersPerMessage = 100;

interface Gathered {
  ids: Set<string> | undefined;
  userIds: Set<string> | undefined;
}

const gatheredByTransaction = new WeakMap<Database, Map<string, Gathered>>();

function gather(topics: Map<string, Gathered>, { topic, ids, userIds }: Activity): void {
  const key = `${userIds ? 'some' : 'all'} ${topic}`;
  const gathered = topics.get(key) ?? { ids: new Set(), userIds: userIds && new Set() };
  topics.set(key, gathered);
  for (const id of ids ?? []) gathered.ids?.add(id);
  for (const id of userIds ?? []) gathered.userIds?.add(id);
  const fits = ids?.every((id) => Buffer.byteLength(JSON.stringify(id)) <= maxIdLength);
  if (!fits || (gathered.ids?.size ?? 0) > maxIds) gathered.ids = undefined;
}

function send({ db, changes }: Context, topics: Map<string, Gathered>): void {
  gatheredByTransaction.delete(db);
  for (const [key, { ids, userIds }] of topics) {
    const activity = { topic: key.slice(key.indexOf(' ') + 1), ids: ids && [...ids] };
    if (!userIds) changes.broadcast(activity);
    for (const some of batches([...(userIds ?? [])], usersPerMessage))
      changes.broadcast({ ...activity, userIds: some });
  }
}

/**
 * Has open portals read again what changed, once the transaction has committed. `audit` calls it,
 * so it is only needed for a change that has no audit entry. A transaction sends one message a topic.
 *
 * @example await reportActivity(context, { topic: 'glossary', ids: [term.id] });
 */
export async function reportActivity(
  context: Context,
  activities: Activity | readonly Activity[],
): Promise<void> {
  const pending = gatheredByTransaction.get(context.db);
  const topics = pending ?? new Map<string, Gathered>();
  for (const activity of [activities].flat()) gather(topics, activity);
  if (pending) return;
  gatheredByTransaction.set(context.db, topics);
  afterCommit(context.db, () => send(context, topics));
}
