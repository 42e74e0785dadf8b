import isEqual from 'react-fast-compare';
import type { Schema } from 'yup';
import { schemaErrors } from '../fields/schemaErrors';
import { errorCode, errorMessage, isWorthRetrying, RequestError } from '../RequestError';
import { Store } from '../Store';
import { Draft, fieldsOf, type FieldName, type Saved, type UnsavedField } from './Draft';
import type { KeptText } from './keptText';

export type SaveStatus = 'saved' | 'saving' | 'retrying' | 'refused' | 'invalid' | 'conflict';

export interface AutosaverOptions<Values> {
  /** Stores the changed fields, and answers with all that the server then holds. */
  save: (changes: Partial<Values>, baseRevision: number) => Promise<Saved<Values>>;
  /** Reads what the server holds, to show the other side of a conflict. */
  reload: () => Promise<Saved<Values>>;
  /** A field that fails it is held back, and the others are saved. Its tests must be synchronous. */
  schema?: Schema;
}

export interface AutosaveState<Values> {
  values: Values;
  revision: number;
  status: SaveStatus;
  errors: Partial<Record<FieldName<Values>, string>>;
  /** The other person's value of each field that both changed. */
  conflicts: Partial<Values>;
  /** Why the last save failed, when no one field is to blame. */
  failure?: string;
}

const pauseMs = 700;
const longestWaitMs = 5000;
const longestRetryMs = 15_000;

/** Decides when a draft is saved, one request at a time, and what follows a failure. */
export class Autosaver<Values extends object> {
  readonly state: Store<AutosaveState<Values>>;
  options: AutosaverOptions<Values>;
  #draft: Draft<Values>;
  #received: Saved<Values>;
  readonly #refusedFields = new Map<FieldName<Values>, string>();
  #failure?: { error: unknown; attempts: number };
  #request?: Promise<void>;
  #sending: Partial<Values> = {};
  #kept?: KeptText<UnsavedField>;
  #arrivedMeanwhile?: Saved<Values>;
  #timer?: ReturnType<typeof setTimeout>;
  #waitingSince?: number;
  #isComposing = false;

  constructor(saved: Saved<Values>, options: AutosaverOptions<Values>) {
    this.#draft = new Draft(saved);
    this.#received = saved;
    this.options = options;
    this.state = new Store(this.#describe());
  }

  readonly edit = (changes: Partial<Values>): void => {
    const edited = fieldsOf(changes).filter(
      (field) => !isEqual(changes[field], this.#draft.values[field]),
    );
    if (edited.length === 0) return;
    this.#draft.edit(changes);
    for (const field of edited) this.#refusedFields.delete(field);
    if (this.#failure && !isWorthRetrying(this.#failure.error)) this.#failure = undefined;
    this.#carryOn();
  };

  readonly resolve = (field: FieldName<Values>, side: 'mine' | 'theirs'): void => {
    this.#draft.conflicts.delete(field);
    if (side === 'theirs') this.edit(pick(this.#draft.saved.values, [field]));
    this.#carryOn();
  };

  /** Saves now, and tells whether that left nothing unsaved. */
  readonly flush = async (): Promise<boolean> => {
    do await this.#save();
    while (!this.#failure && this.#savableFields().length > 0);
    return this.state.get().status === 'saved';
  };

  /** Takes in what was last read. It may be given again and again, and may lag behind a save. */
  receive(saved: Saved<Values>): void {
    if (isEqual(saved, this.#received)) return;
    this.#received = saved;
    if (this.#request) {
      // It may already hold the save that is under way, which would look like someone else's.
      this.#arrivedMeanwhile = saved;
    } else {
      this.#draft.merge(saved);
      this.#carryOn();
    }
  }

  /** Keeps unsaved text there from now on, and tells whether an earlier visit had left some. */
  keepIn(kept: KeptText<UnsavedField>): boolean {
    if (this.#kept) return false;
    this.#kept = kept;
    const unsaved = kept.takeOver();
    if (Object.keys(unsaved).length === 0) return false;
    this.#draft.restore(unsaved);
    this.#carryOn();
    return this.#draft.changedFields.length > 0;
  }

  /** Half-composed text is not what the person means, so it waits for the input method. */
  setComposing(isComposing: boolean): void {
    this.#isComposing = isComposing;
    if (this.state.get().status !== 'saved') this.#carryOn();
  }

  discard(): void {
    this.#draft = new Draft(this.#draft.saved);
    this.#refusedFields.clear();
    this.#sending = {};
    this.#carryOn();
  }

  #errors(): AutosaveState<Values>['errors'] {
    const changed: string[] = this.#draft.changedFields;
    if (changed.length === 0) return {};
    const errors = [
      ...this.#refusedFields,
      ...Object.entries(schemaErrors(this.options.schema, this.#draft.values)),
    ].filter(([field]) => changed.includes(field));
    return Object.fromEntries(errors) as AutosaveState<Values>['errors'];
  }

  #savableFields(): FieldName<Values>[] {
    const errors = this.#errors();
    return this.#draft.changedFields.filter(
      (field) => !errors[field] && !this.#draft.conflicts.has(field),
    );
  }

  #status(): SaveStatus {
    if (this.#failure) return isWorthRetrying(this.#failure.error) ? 'retrying' : 'refused';
    if (this.#request || this.#savableFields().length > 0) return 'saving';
    if (this.#draft.conflicts.size > 0) return 'conflict';
    return this.#draft.changedFields.length > 0 ? 'invalid' : 'saved';
  }

  #describe(): AutosaveState<Values> {
    const { values, saved, conflicts } = this.#draft;
    return {
      values,
      revision: saved.revision,
      status: this.#status(),
      errors: this.#errors(),
      conflicts: pick(saved.values, [...conflicts]),
      failure: this.#failure && errorMessage(this.#failure.error),
    };
  }

  #carryOn(): void {
    clearTimeout(this.#timer);
    if (this.#savableFields().length === 0) {
      this.#failure = undefined;
      this.#waitingSince = undefined;
    } else if (!this.#request && !this.#isComposing && this.#status() !== 'refused') {
      this.#timer = setTimeout(() => void this.#save(), this.#delay());
    }
    this.#kept?.write(this.#draft.describeUnsaved(this.#sending));
    this.state.set(this.#describe());
  }

  #delay(): number {
    this.#waitingSince ??= Date.now();
    const waited = Date.now() - this.#waitingSince;
    if (!this.#failure) return Math.min(pauseMs, longestWaitMs - waited);
    return Math.min(1000 * 2 ** (this.#failure.attempts - 1), longestRetryMs) - waited;
  }

  #save(): Promise<void> {
    const fields = this.#savableFields();
    if (this.#request || fields.length === 0) return this.#request ?? Promise.resolve();

    this.#waitingSince = undefined;
    this.#sending = pick(this.#draft.values, fields);
    this.#request = this.#send(this.#sending)
      .then(
        () => (this.#failure = undefined),
        (error: unknown) =>
          (this.#failure = { error, attempts: (this.#failure?.attempts ?? 0) + 1 }),
      )
      .then(() => {
        if (this.#arrivedMeanwhile) this.#draft.merge(this.#arrivedMeanwhile);
        this.#arrivedMeanwhile = this.#request = undefined;
        this.#sending = {};
        this.#carryOn();
      });
    this.#carryOn();
    return this.#request;
  }

  async #send(changes: Partial<Values>): Promise<void> {
    const draft = this.#draft;
    const baseRevision = draft.saved.revision;
    try {
      const answer = await this.options.save(changes, baseRevision);
      if (draft === this.#draft) draft.accept(changes, answer);
      else this.#draft.merge(answer);
    } catch (error) {
      if (isWorthRetrying(error)) {
        draft.markUnanswered(changes);
        throw error;
      }
      if (errorCode(error) === 'CONFLICT') {
        draft.merge(await this.options.reload());
        // With no newer revision it is another kind of conflict, such as a name that is taken.
        if (draft.saved.revision > baseRevision) return;
      }
      this.#blameFields(changes, error);
    }
  }

  #blameFields(sent: Partial<Values>, error: unknown): void {
    const messages = error instanceof RequestError ? error.fields : {};
    const blamed = fieldsOf(sent).filter((field) => field in messages);
    if (blamed.length === 0) throw error;
    for (const field of blamed) {
      // Text typed since then has not been refused.
      if (isEqual(sent[field], this.#draft.values[field])) {
        this.#refusedFields.set(field, messages[field] ?? errorMessage(error));
      }
    }
  }
}

function pick<Values>(values: Values, fields: readonly (keyof Values)[]): Partial<Values> {
  return Object.fromEntries(fields.map((field) => [field, values[field]])) as Partial<Values>;
}
