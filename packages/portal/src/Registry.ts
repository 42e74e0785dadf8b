import { Store } from '@waystation/ui';
import type { Disposer } from './piletApi';

/** Values by key. The newest for a key wins, and the one before comes back when it is removed. */
export class Registry<Value> {
  readonly current = new Store<ReadonlyMap<string, Value>>(new Map());
  readonly #entries = new Set<readonly [string, Value]>();

  get(key: string): Value | undefined {
    return this.current.get().get(key);
  }

  add(key: string, value: Value): Disposer {
    const entry = [key, value] as const;
    this.#entries.add(entry);
    this.current.set(new Map(this.#entries));
    return () => {
      if (this.#entries.delete(entry)) this.current.set(new Map(this.#entries));
    };
  }
}
