import { notify } from '../overlays/Notifications';
import { tryStorage } from '../tryStorage';

const prefix = 'waystation.unsaved ';
const keptMs = 30 * 24 * 60 * 60 * 1000;

let ownerId: string | undefined;

interface Entry<Value> {
  at: number;
  value: Value;
}

function read<Value>(name: string): Entry<Value> | undefined {
  return tryStorage(() => JSON.parse(localStorage.getItem(name) ?? '') as Entry<Value>);
}

/** From now on the browser keeps this person's unsaved text, for 30 days. The shell calls it. */
export function keepUnsavedTextFor(userId: string): void {
  ownerId = userId;
  for (const name of tryStorage(() => Object.keys(localStorage)) ?? []) {
    if (name.startsWith(prefix) && !(Date.now() - (read(name)?.at ?? 0) < keptMs))
      localStorage.removeItem(name);
  }
}

let lastAnnounced = 0;

/** Says so once for a screen, which may hold hundreds of drafts. */
export function announceRestored(): void {
  if (Date.now() - lastAnnounced > 5000) notify({ title: 'Your unsaved text is back' });
  lastAnnounced = Date.now();
}

/**
 * The unsaved fields of one draft or form, in the browser's storage. Another tab may keep fields of
 * the same draft, so only those that this one wrote or took over are ever removed.
 */
export class KeptText<Value> {
  readonly #name: string | undefined;
  #own: Record<string, Value> = {};

  constructor(key: string) {
    this.#name = ownerId && `${prefix}${ownerId} ${key}`;
  }

  takeOver(): Record<string, Value> {
    this.#own = this.#stored();
    return this.#own;
  }

  write(fields: Record<string, Value>): void {
    const name = this.#name;
    const before = this.#own;
    if (!name || Object.keys({ ...before, ...fields }).length === 0) return;
    const others = Object.entries(this.#stored()).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(before[field]),
    );
    const value = { ...Object.fromEntries(others), ...fields };
    tryStorage(() => {
      if (Object.keys(value).length === 0) localStorage.removeItem(name);
      else localStorage.setItem(name, JSON.stringify({ at: Date.now(), value }));
      this.#own = fields;
    });
  }

  #stored(): Record<string, Value> {
    return (this.#name && read<Record<string, Value>>(this.#name)?.value) || {};
  }
}
