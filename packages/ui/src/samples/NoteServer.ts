import { fieldsOf, type Saved } from '../autosave/Draft';
import { RequestError } from '../RequestError';

/** One entity in memory, with the backend's rules for revisions, for stories and tests. */
export class NoteServer<Values extends object> {
  saved: Saved<Values>;
  readonly #changedIn = new Map<string, number>();

  constructor(
    values: Values,
    private readonly latencyMs = 0,
  ) {
    this.saved = { values, revision: 1 };
  }

  readonly read = (): Promise<Saved<Values>> => this.#answer(this.saved);

  readonly save = async (
    changes: Partial<Values>,
    baseRevision: number,
  ): Promise<Saved<Values>> => {
    const differing = fieldsOf(changes).filter(
      (field) => changes[field] !== this.saved.values[field],
    );
    const contested = differing.filter((field) => (this.#changedIn.get(field) ?? 0) > baseRevision);
    if (contested.length > 0) {
      const message = 'Someone else changed this since you opened it.';
      const fields = Object.fromEntries(contested.map((field) => [field, message]));
      throw new RequestError('CONFLICT', message, { fields });
    }
    if (differing.length > 0) this.change(changes);
    return this.#answer(this.saved);
  };

  /** Stores changes at once, as someone else's save would. */
  change(changes: Partial<Values>): void {
    const revision = this.saved.revision + 1;
    for (const field of fieldsOf(changes)) this.#changedIn.set(field, revision);
    this.saved = { values: { ...this.saved.values, ...changes }, revision };
  }

  #answer(saved: Saved<Values>): Promise<Saved<Values>> {
    return new Promise((resolve) => setTimeout(resolve, this.latencyMs, saved));
  }
}
