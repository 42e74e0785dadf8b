import { Store } from '@waystation/ui';
import type { Disposer } from './piletApi';

/**
 * Values by key. For one key the lowest rank wins, and of equal ranks the newest. The one that it
 * beat comes back when it is removed.
 */
export class Registry<Value> {
  readonly current = new Store<ReadonlyMap<string, Value>>(new Map());
  readonly #entries = new Set<{ key: string; value: Value; rank: string }>();

  get(key: string): Value | undefined {
    return this.current.get().get(key);
  }

  add(key: string, value: Value, rank = ''): Disposer {
    const entry = { key, value, rank };
    this.#entries.add(entry);
    this.#publish();
    return () => {
      if (this.#entries.delete(entry)) this.#publish();
    };
  }

  #publish(): void {
    const winnersLast = [...this.#entries].sort(
      (a, b) => Number(a.rank < b.rank) - Number(a.rank > b.rank),
    );
    this.current.set(new Map(winnersLast.map(({ key, value }) => [key, value])));
  }
}
