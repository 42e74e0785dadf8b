import { LRUCache } from 'lru-cache';
import type { ChangeFeed } from '../platform/changeFeed';
import type { LiveResponse } from './liveResponse';

/** An entry costs this much beside its key and body. */
const entryOverheadBytes = 500;

/** Responses to anonymous visitors, until anything is published. */
export class ResponseCache {
  readonly #entries?: LRUCache<string, LiveResponse>;
  #generation = 0;

  constructor(maxBytes: number, changes: ChangeFeed) {
    if (maxBytes > 0)
      this.#entries = new LRUCache({
        maxSize: maxBytes,
        sizeCalculation: ({ body }, key) => body.length + key.length + entryOverheadBytes,
      });
    changes.subscribe(() => {
      this.#generation++;
      this.#entries?.clear();
    });
  }

  get(key: string): LiveResponse | undefined {
    return this.#entries?.get(key);
  }

  /** Call it before making a response. One is not kept if something was published meanwhile. */
  reserve(key: string): (response: LiveResponse) => void {
    const startedIn = this.#generation;
    return (response) => {
      if (startedIn === this.#generation) this.#entries?.set(key, response);
    };
  }
}
