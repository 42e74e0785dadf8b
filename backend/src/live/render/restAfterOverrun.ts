import { LRUCache } from 'lru-cache';
import { isOverLimit } from '../../modules/design/liquid/liquidProblems';
import type { Scene } from './scene';

const restMs = 30_000;

/** By catalog, so that publishing anything gives every page another try. */
const overruns = new WeakMap<object, LRUCache<string, Error>>();

/**
 * Rendering holds up the whole process. So what has broken a limit fails at once for a while,
 * however often and under whichever address it is asked for.
 */
export async function restAfterOverrun<Result>(
  { place: { catalog, site, locale }, channel }: Scene,
  subject: string,
  render: () => Promise<Result> | Result,
): Promise<Result> {
  const key = [subject, site?.settings.id, locale, channel].join(' ');
  const earlier = overruns.get(catalog)?.get(key);
  if (earlier) throw earlier;
  try {
    return await render();
  } catch (error) {
    if (isOverLimit(error)) {
      const known = overruns.get(catalog) ?? new LRUCache({ max: 1000, ttl: restMs });
      overruns.set(catalog, known.set(key, error as Error));
    }
    throw error;
  }
}
