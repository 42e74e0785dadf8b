import { expect, test } from 'vitest';
import { ResponseCache } from './ResponseCache';

test.each([0, 4000])(
  'endless distinct answers of %i bytes stay within the size of the cache',
  (bytes) => {
    const cache = new ResponseCache(100_000, { subscribe: () => undefined });
    const keys = Array.from({ length: 10_000 }, (_, index) => `/?${index}`);
    for (const key of keys) cache.reserve(key)({ body: Buffer.alloc(bytes) });
    const kept = keys.filter((key) => cache.get(key));
    expect(kept).toContain(keys.at(-1));
    expect(kept.length * (bytes + 500)).toBeLessThanOrEqual(100_000);
  },
);
